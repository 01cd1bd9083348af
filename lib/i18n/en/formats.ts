import type { Note } from "../codes/notes";
import { byCode } from "../byCode";
import type { Sentences } from "../byCode";
import { formatNumber as n } from "../formatting";
import { failure } from "./formatsFailures";

export const some = (count: number, thing: string): string => `${n(count)} ${thing}${count === 1 ? "" : "s"}`;

export const coordinateNotes: Sentences<Note> = {
  "utm-band-s": "UTM “S” was read as the band from 32° to 40° north. For the southern hemisphere write “south”.",
  "utm-south": "UTM “S” was read as the southern hemisphere, as the northing does not fit band S.",
  "map-centre": "The link marks no point, so this is the middle of its map view.",
  "zero-position": "0, 0 is in the Atlantic, and often stands for “unknown”.",
  "o-as-east": "“O” was read as east, as in German and Dutch. In French, Spanish, Italian and Portuguese it is west.",
  "o-as-west": "“O” was read as west, as in French, Spanish, Italian and Portuguese. In German and Dutch it is east.",
  "northing-first": "The first number was read as the northing, as only that fits your grid.",
  destination: "The link gives directions. Their destination was taken.",
  "grid-reference": ({ grid, sizeM, doubtM }) =>
    `Read as ${grid === "irish" ? "an Irish" : "a British"} grid reference${sizeM > 1 ? `: the south-west corner of a ${n(sizeM)} m square` : ""}. The shift to WGS 84 is good to about ${doubtM} m.`,
  "coarse-mgrs": ({ sizeM }) => `The grid reference names a square ${n(sizeM)} m wide. Its middle was taken.`,
};

/** Text that goes into exported files. */
const exported = {
  folder: {
    terminal: "Terminals",
    link: "Links",
    circle: "Range circles",
    "call-in": "Call-in spots",
    area: "Areas",
    building: "Buildings",
    line: "Lines",
    mark: "Marks",
    check: "Field checks",
  },
  circle: { min: "min range", max: "max range" },
  margin: (db: string): string => `${db} margin`,
  calibrated: (where: string, checkCount: number): string =>
    `calibrated for ${where} on ${some(checkCount, "field check")}`,
  terrain: { flat: "flat ground", used: "terrain included", unknown: "terrain unknown" },
  predicted: "predicted, not measured",
  circlesTo: (partner: string): string => `Circles are two-way ranges on flat ground to: ${partner}.`,
  ownType: "each terminal's own type",
  onlyHears: (listener: string, caller: string): string => `${listener} hears ${caller} but cannot answer`,
  linksLeftOut: (shown: number, count: number): string =>
    `Only ${n(shown)} of the ${n(count)} links are drawn, those of the command post and repeaters first.`,
};

export const formats = { exported, failure, note: byCode<Note>(coordinateNotes) };
