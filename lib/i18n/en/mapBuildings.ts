import { byCode } from "../byCode";
import type { BuildingsFailure } from "../codes/buildings";
import type { Messages } from "./index";

type Some<Whole> = {
  [Key in keyof Whole]?: Whole[Key] extends (...all: never[]) => unknown ? Whole[Key] : Some<Whole[Key]>;
};

/** What takes the place of the catalogue's sentences on terrain. */
function among(terrain: boolean, complete: boolean): Some<Messages> {
  const what = terrain ? "terrain or buildings" : "buildings";
  const What = terrain ? "Terrain or buildings" : "Buildings";
  const blocking = terrain ? "hills or buildings" : "buildings";
  const among = terrain ? "over terrain and among buildings" : "among buildings";
  const mapped = complete ? "buildings from a map that is taken as complete" : "buildings from a map";
  const taken = terrain ? "level ground, typical of the environment" : "typical of the environment";
  return {
    terms: { terrainUnknown: `${what} unknown` },
    verdict: {
      cause: { terrain: `${What} are in the way.` },
      terrainUnknown: (count) =>
        `${What} unknown on ${count} ${count === 1 ? "link" : "links"}: what lies beyond the loaded map is taken as ${taken}.`,
      order: {
        unknown: `${What} unknown in places: taken as ${taken} there.`,
        farther: { terrain: `Farther out, ${blocking} cut contact in places.` },
        change: { terrain: `Close by, ${blocking} block contact: move into the open, or raise the antenna.` },
        teamCut: "It allows for the most that buildings can take.",
        noTeam: { terrain: `No team radius holds everywhere ${among}. Name a command post, and measure from that.` },
      },
      assumptions: { flat: `flat ground, ${mapped}`, terrain: `with terrain and ${mapped}` },
      legend: {
        footprint: `Reliable ${among}`,
        shadow: `Marginal ${among}`,
        unknown: `${What} unknown`,
        unknownLink: `Link with ${what} unknown`,
      },
    },
    links: {
      terrainUnknown: `${What} unknown: part of this path leaves the loaded map. What is known of it can only shorten the link.`,
      chartCaption: (direction) =>
        `Loss in dB in the weaker direction (${direction}), on a typical path. The dot is this link, ${among}.`,
      ranges: (min, max) => `On a typical path: min range ${min}, max range ${max}.`,
      rangesInTheOpen: (min, max) => `On a typical, level path: min range ${min}, max range ${max}.`,
    },
    areas: { unknown: (share) => `${What} unknown for ${share} of the area: taken as ${taken} there.` },
    network: { restsOnUnknown: `This rests on unknown ${what}, taken as ${taken}.` },
    formats: { exported: { terrain: { flat: `flat ground, ${mapped}`, used: `terrain and ${mapped} included` } } },
  };
}

export const mapBuildings = {
  among,
  title: "Buildings",
  use: "Use buildings from the map",
  useHint: "A path through buildings carries less far, and one along an open street farther.",
  source: { online: "Online map", basemap: "My PMTiles basemap", file: "A file of footprints" },
  onlineHint: "Tells the map service where this plan lies.",
  fileHint: "PMTiles, GeoJSON, KML or a zipped shapefile.",
  addFile: "Add a file of footprints",
  complete: "The map shows every building here",
  completeHint:
    "Only then does an open path lengthen a min range. A block that nobody mapped looks like an open square.",
  loading: "Loading buildings…",
  loaded: (count: number): string =>
    count
      ? `${count.toLocaleString("en")} ${count === 1 ? "building" : "buildings"} around this plan.`
      : "The map shows no buildings around this plan.",
  limits: "Every roof is taken as 15 m high. The rule was measured at one site only, at 463 MHz.",
  otherModel: "Buildings from the map do not count: they work only with the Okumura-Hata model.",
  gaps: "Some buildings could not be loaded, so what they block may have been missed.",
  overLimit: (limit: number): string =>
    `Only the nearest ${limit.toLocaleString("en")} buildings are loaded, so what others block may have been missed.`,
  credit: (credit: string): string => `Buildings: ${credit}`,
  rural: (woods: string | undefined, houses: string | undefined): string =>
    `Rural means open land, but the map shows ${[woods && `woods on ${woods}`, houses && `houses on ${houses}`].filter(Boolean).join(" and ")} of the ground here, so these ranges are too long.`,
  suburban: "Use Suburban",
  failure: byCode<BuildingsFailure>({
    "no-source": "This site has no online map of buildings. Add a PMTiles basemap under “Language, units and map”.",
    private: "Private mode allows no online map of buildings. Add a PMTiles basemap under “Language, units and map”.",
    "no-file": "This device holds no file of buildings. Add one in the plan's settings.",
    "no-basemap": "This device holds no PMTiles basemap. Add one under “Language, units and map”.",
    "no-building": "The map shows no building there.",
    cut: "The map holds only part of that building.",
    damaged: ({ name }) => `${name} is damaged, cut short or no longer readable.`,
    "not-vector": ({ name }) => `${name} holds pictures, not the outlines of buildings.`,
    "no-layer": ({ name }) => `${name} has no layer of buildings.`,
    "too-coarse": ({ name }) =>
      `${name} is too coarse to show single buildings. That takes zoom 15 in a Protomaps map, and zoom 14 in others.`,
    "no-polygons": ({ name }) => `${name} holds no polygons.`,
    "not-footprints": ({ name }) => `${name} holds polygons that are kilometres wide, and so are not buildings.`,
    skipped: ({ name, count }) =>
      `${count} of the shapes in ${name} could not be read, and are missing from its buildings.`,
    elsewhere: ({ name }) => `${name} does not cover this place.`,
    unreachable: ({ name }) => `The map of buildings at ${name} could not be reached.`,
    timeout: ({ name }) => `The map of buildings at ${name} did not answer in time.`,
    unreadable: ({ name }) => `${name} sent something other than a map of buildings.`,
    refused: ({ name, status }) => `The map of buildings at ${name} refused the request (HTTP ${status}).`,
    "footprint-limit": ({ limit }) =>
      `No more than ${limit.toLocaleString("en")} buildings are loaded at once. Those farthest from the terminals are left out.`,
    "area-limit":
      "The plan is too wide for all of its buildings to be loaded. Those farthest from the terminals are left out.",
  }),
};

export type BuildingsText = typeof mapBuildings;
