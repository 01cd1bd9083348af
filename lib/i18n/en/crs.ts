import type { HeightUnit } from "../codes/terrain";

/** Choosing a coordinate system, and what else a terrain file may leave unsaid. */
export const crs = {
  title: "Coordinate system",
  ask: "The file does not name its coordinate system. Choose the one that puts it in the right place.",
  noneLikely: "None of the usual systems fits these numbers. Search for the one that the file's source names.",
  looking: "Looking for likely systems…",
  loadFailed: "The list of coordinate systems could not be loaded. Check the connection, and try again.",
  search: "Another system, by name, country or EPSG code",
  searchDisplay: "Grid, by name, country or EPSG code",
  nothingFound: "No system has that name or code.",
  northingFirst: "northing first",
  swap: "The northing comes first",
  lands: (place: string) => `Lands at ${place}`,
  landsNear: (place: string, distance: string) => `Lands at ${place}, ${distance} from the map's centre`,
  nowhere: "In this system the numbers are no place on earth.",
  outside: (area: string) => `That lies outside the area where this system is used (${area}).`,
  doubt: (size: string) => `Positions may be out by about ${size}, as the exact datum shift to WGS 84 is not at hand.`,
  formats: { british: "British grid reference", irish: "Irish grid reference", other: "Another grid…" },
  offGrid: "Positions off this grid are shown in decimal degrees.",
  printed: (grid: string, lettered: boolean) =>
    `Positions are ${lettered ? "grid references" : "easting and northing"} in ${grid}; any off that grid are latitude, longitude (WGS 84).`,
  fitting: "These numbers are not degrees, and name no grid. Choose the grid that you mean.",
  side: { east: "East of Greenwich", west: "West of Greenwich" },
  take: { east: "Take east", west: "Take west" },
  terrain: {
    unit: "Heights are in",
    units: { m: "metres", ft: "feet", dm: "decimetres", cm: "centimetres" } satisfies Record<HeightUnit, string>,
    takenAs: (unit: string) => `The file names no unit, so its heights are taken as ${unit}.`,
    readIn: (system: string) => `Read in ${system}.`,
    ask: "Choose the system that puts it in the right place, or add its .prj file.",
    notAdded: (names: string) => `Not added, as no coordinate system was confirmed: ${names}`,
    prjAlone: (name: string) => `${name} holds no heights. Add the grid of the same name too.`,
    reading: (name: string) => `Reading ${name}…`,
    add: "Add this terrain",
    leaveOut: "Leave it out",
  },
  map: "Where the file would land",
  scale: "Map scale",
  scales: { region: "Region", close: "Close up" },
};

export type CrsText = typeof crs;
