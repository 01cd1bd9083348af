import { formatNumber } from "../formatting";
import { importNotes } from "./importNotes";

const counted =
  (one: string, many: string) =>
  (count: number): string =>
    `${formatNumber(count)} ${count === 1 ? one : many}`;

/** The import preview and its notes. It is no part of the first load: see `importText`. */
export const imports = {
  ...importNotes,
  pasted: "pasted rows",
  importing: (name: string): string => `Import: ${name}`,
  reading: "Reading…",
  unchanged: "The open plan is unchanged.",
  count: {
    terminals: counted("terminal", "terminals"),
    areas: counted("area", "areas"),
    buildings: counted("building", "buildings"),
    sitePlans: counted("site plan", "site plans"),
    lines: counted("line", "lines"),
    marks: counted("mark", "marks"),
    checks: counted("field check", "field checks"),
  },
  found: (content: string): string => `Found ${content}`,
  foundNothing: "Found nothing to import",
  planNamed: (name: string): string => `Plan: ${name}`,
  firstTerminal: (name: string, position: string): string => `The first is ${name}, at ${position}.`,
  skippedCount: (count: number): string => `${formatNumber(count)} skipped, listed below.`,
  skippedTitle: "Skipped",
  asBuildings: "Take the polygons as buildings",
  rowsAre: "Rows are",
  tableKind: { terminals: "Terminals", checks: "Field checks" },
  headerRow: "Header row",
  noHeader: "None",
  encoding: "Text encoding",
  encodings: {
    "utf-8": "UTF-8",
    "utf-16le": "UTF-16 LE",
    "utf-16be": "UTF-16 BE",
    "euc-kr": "Korean (CP949)",
    "windows-1252": "Western (Windows-1252)",
    "windows-1250": "Central European (Windows-1250)",
    "windows-1251": "Cyrillic (Windows-1251)",
    "windows-1253": "Greek (Windows-1253)",
    "windows-1254": "Turkish (Windows-1254)",
    "windows-1257": "Baltic (Windows-1257)",
    gb18030: "Simplified Chinese (GBK)",
    big5: "Traditional Chinese (Big5)",
    shift_jis: "Japanese (Shift JIS)",
  },
  sheet: "Sheet",
  firstRows: "The first rows",
  columnNumber: (number: number): string => `Column ${number}`,
  swap: "Swap latitude and longitude",
  letterO: "“O” stands for",
  sides: { east: "East", west: "West" },
  meaningOf: {
    type: (word: string): string => `The type “${word}” is`,
    role: (word: string): string => `The role “${word}” is`,
  },
  noRole: "No role",
  everyFix: "Keep earlier positions as terminals too",
  needsSystem: "Found eastings and northings",
  gridColumn: { lat: "Northing", lon: "Easting" },
  update: {
    title: "If you update this plan by name",
    nothing: "Nothing changes.",
    goes: (name: string): string => `${name} is removed.`,
    comes: (name: string): string => `${name} is added.`,
    moves: (name: string, distance: string): string => `${name} moves ${distance}.`,
    changes: (name: string, fields: string): string => `${name} changes: ${fields}.`,
    removeUnlisted: (count: number): string =>
      `Remove the ${count === 1 ? "terminal" : `${formatNumber(count)} terminals`} that the table does not list`,
    action: "Update this plan",
    done: "Updated the plan from the table.",
  },
  add: "Add to this plan",
  openAsNew: "Open as new",
  imported: (content: string): string => `Imported ${content}.`,
};

export type ImportText = typeof imports;
