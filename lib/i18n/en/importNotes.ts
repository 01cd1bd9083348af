import { byCode, someNames } from "../byCode";
import type { ColumnRole } from "../codes/columns";
import type { ImportNote, Skipped, SkipReason } from "../codes/imports";
import { formatNumber as n } from "../formatting";
import { coordinateNotes, some } from "./formats";
import { coordinateFailures } from "./formatsFailures";

const column: Record<ColumnRole, string> = {
  ignore: "Not used",
  name: "Name",
  lat: "Latitude",
  lon: "Longitude",
  position: "Position or WKT",
  type: "Type",
  role: "Role",
  talkgroup: "Talkgroup",
  heightM: "Antenna height (m)",
  heightFt: "Antenna height (ft)",
  environment: "Environment",
  building: "Building",
  extraLossDb: "Extra loss (dB)",
  off: "Switched off",
  locked: "Locked",
  radio: "Radio type's name",
  powerDbm: "Power (dBm)",
  txLossDb: "Transmit loss (dB)",
  rxLossDb: "Receive loss (dB)",
  gainDb: "Antenna gain (dB)",
  sensitivityDbm: "Sensitivity (dBm)",
  radioHeightM: "Radio type's height (m)",
  fromLat: "Caller's latitude",
  fromLon: "Caller's longitude",
  fromPosition: "Caller's position",
  toLat: "Listener's latitude",
  toLon: "Listener's longitude",
  toPosition: "Listener's position",
  result: "Result",
  levelDbm: "Level (dBm)",
  pathLossDb: "Path loss (dB)",
  time: "Time",
  frequencyMhz: "Frequency (MHz)",
  fromType: "Caller's radio",
  toType: "Listener's radio",
  fromHeightM: "Caller's height (m)",
  toHeightM: "Listener's height (m)",
  fromBuilding: "Caller's building",
  toBuilding: "Listener's building",
  illustrative: "Illustrative bearing",
};

const note = byCode<ImportNote>({
  ...coordinateNotes,
  "no-header": "The table has no header that is known, so its columns were told by their values. Check them.",
  "guessed-columns": ({ names }) => `The position was taken from ${someNames(names)}, going by the values. Check it.`,
  "no-position-columns": "No columns with a position were found. Name them “lat” and “lon”.",
  "no-result-column": "Field checks need a column with a result, a level in dBm or a path loss.",
  "no-coordinates": "No row holds usable coordinates. Addresses are not looked up.",
  "no-rows": "The table has a header but no rows.",
  "no-features": "The file holds no usable points, lines or polygons.",
  swapped: "Latitude and longitude were swapped, as the latitudes were beyond 90°. Check the places on the map.",
  "maybe-swapped": "Nothing says which value is the latitude. The first was taken for it: check the places on the map.",
  projected: "The coordinates look like projected metres, not degrees. Export them in WGS 84 (EPSG:4326).",
  "xy-columns": "X was read as longitude and Y as latitude.",
  "whole-degrees": "Every position is in whole degrees, so it may be off by many kilometres.",
  "checks-use-plan": "Checks that state no frequency or environment take the plan's.",
  "guessed-encoding": ({ encoding }) => `The text is not UTF-8 and was read as ${encoding}. Check the names.`,
  "damaged-text": ({ encoding }) => `Some characters are not valid ${encoding} and show as “�”. Check the names.`,
  "ignored-columns": ({ names }) => `Columns not used: ${someNames(names)}.`,
  "duplicate-column": ({ used, ignored }) =>
    `“${used}” and “${ignored}” could mean the same. The first of these was used.`,
  "other-sheets": ({ names }) => `Sheets not read: ${someNames(names)}.`,
  "height-column": ({ value }) => `“${value}” was read as the antenna's height above the ground, in metres.`,
  "far-away": ({ names }) => `Far from all the others, perhaps by a wrong sign or swapped values: ${someNames(names)}.`,
  "extra-command-posts": ({ names }) =>
    `A plan has one command post. These became ordinary terminals: ${someNames(names)}.`,
  "unknown-type": ({ value, count }) =>
    `Unknown radio type “${value}” (${n(count)}×): read as a handheld, unless the plan has a type of that name.`,
  "unknown-value": ({ column: role, value, count }) =>
    `${column[role]}: “${value}” (${n(count)}×) is not understood and was left empty.`,
  overlays: ({ count }) => `The file holds ${some(count, "image overlay")}. Pictures are not imported.`,
  models: ({ count }) => `The file holds ${some(count, "3D model")}. Models are not imported.`,
  "network-links": ({ count }) =>
    `The file holds ${some(count, "network link")} to another map. Links are never followed: export that map's data itself as KML.`,
  "derived-shapes": ({ count }) => `Exported circles and links (${n(count)}) were left out. They are worked out anew.`,
  reprojected: ({ value }) => `Coordinates were converted from ${value} to WGS 84.`,
  "radio-differs": ({ value }) =>
    `The radio type “${value}” has other figures in the file, so it was added beside the plan's.`,
  "talkgroup-differs": ({ value }) =>
    `The talkgroup “${value}” is set up differently in the file. The plan's set-up stands.`,
  "not-settings": ({ value }) => `The settings in this export cannot be read (${value}) and were left out.`,
  "settings-kept": "The file has other settings or calibrations than this plan. The plan's stand.",
});

const reason = byCode<SkipReason>({
  ...coordinateFailures,
  "no-position": "No position.",
  "half-position": "Only one of latitude and longitude is given.",
  "zero-position": "The position is 0, 0, which stands for “unknown”.",
  "no-result": "No result, level or path loss.",
  "too-few-vertices": "The shape has too few vertices.",
  "repeated-header": "It repeats the header.",
  "cell-count": ({ count, expected }) =>
    `It has ${count} cells where ${expected} are expected. Put quotes around cells that hold the separator.`,
  "bad-geometry": ({ value }) => `The geometry cannot be read: ${value}`,
  "bad-cell": ({ column: role, value }) => `${column[role]}: “${value}” cannot be read.`,
  "out-of-bounds": ({ column: role, value, min, max }) =>
    `${column[role]}: ${value} is not between ${n(min, 3)} and ${n(max)}.`,
});

export const importNotes = {
  note,
  column,
  skipped: (item: Skipped): string =>
    `${item.unit === "row" ? "Row" : "Feature"} ${item.number}${item.name && ` (${item.name.slice(0, 60)})`}: ${reason(item.reason)}`,
};
