import type { Area, Check, Line, Mark, Plan, RadioType, Talkgroup, Terminal } from "@/lib/plan/schema";
import type { CoordinateFailure, Failure } from "./failure";

const RADIO_TERMS = ["powerDbm", "txLossDb", "rxLossDb", "gainDb", "sensitivityDbm", "radioHeightM"] as const;

const TERMINAL_ROLES = [
  "ignore",
  "name",
  "lat",
  "lon",
  "position",
  "type",
  "role",
  "talkgroup",
  "heightM",
  "heightFt",
  "environment",
  "building",
  "extraLossDb",
  "off",
  "locked",
  "radio",
  ...RADIO_TERMS,
] as const;

const CHECK_ROLES = [
  "ignore",
  "name",
  "fromLat",
  "fromLon",
  "fromPosition",
  "toLat",
  "toLon",
  "toPosition",
  "result",
  "levelDbm",
  "pathLossDb",
  "time",
  "frequencyMhz",
  "environment",
  "fromType",
  "toType",
  "fromHeightM",
  "toHeightM",
  "fromBuilding",
  "toBuilding",
  "illustrative",
] as const;

export type TableKind = "terminals" | "checks";
export type ColumnRole = (typeof TERMINAL_ROLES)[number] | (typeof CHECK_ROLES)[number];

/** What a column may be taken for, in the order in which to offer it. */
export const COLUMN_ROLES: Record<TableKind, ColumnRole[]> = {
  terminals: [...TERMINAL_ROLES],
  checks: [...CHECK_ROLES],
};

/** `TextDecoder` labels. "euc-kr" is Windows' CP949. Those after "windows-1252" are never guessed, only chosen. */
export const ENCODINGS = [
  "utf-8",
  "utf-16le",
  "utf-16be",
  "euc-kr",
  "windows-1252",
  "windows-1250",
  "windows-1251",
  "windows-1253",
  "windows-1254",
  "windows-1257",
  "gb18030",
  "big5",
  "shift_jis",
] as const;
export type Encoding = (typeof ENCODINGS)[number];

/** Something that was assumed, left out or found suspect. `rows` are numbered as a spreadsheet shows them. */
export type Note =
  | { code: "utm-band-s" | "utm-south" | "map-centre" | "zero-position" }
  | { code: "coarse-mgrs"; sizeM: number }
  | { code: "no-header" | "no-position-columns" | "no-result-column" | "no-coordinates" | "no-rows" | "no-features" }
  | { code: "swapped" | "maybe-swapped" | "projected" | "xy-columns" | "whole-degrees" | "checks-use-plan" }
  | { code: "guessed-encoding" | "damaged-text"; encoding: string }
  | { code: "guessed-columns"; names: string[] }
  | { code: "ignored-columns" | "other-sheets" | "far-away" | "extra-command-posts"; names: string[] }
  | { code: "duplicate-column"; used: string; ignored: string }
  | { code: "unknown-type"; value: string; count: number }
  | { code: "unknown-value"; column: ColumnRole; value: string; count: number }
  | { code: "overlays" | "network-links" | "derived-shapes" | "models"; count: number }
  | { code: "height-column" | "reprojected" | "radio-differs" | "talkgroup-differs" | "not-settings"; value: string }
  | { code: "settings-kept" };

export type SkipReason =
  | CoordinateFailure
  | { code: "no-position" | "half-position" | "zero-position" | "no-result" | "too-few-vertices" | "repeated-header" }
  | { code: "cell-count"; count: number; expected: number }
  | { code: "bad-geometry"; value: string }
  | { code: "bad-cell"; column: ColumnRole; value: string }
  | { code: "out-of-bounds"; column: ColumnRole; value: string; min: number; max: number };

/** A row of a table, or a feature of a map file, that was left out. Both count from 1. */
export interface Skipped {
  unit: "row" | "feature";
  number: number;
  name: string;
  reason: SkipReason;
}

/** `radioId` and `talkgroupIds` point into the import's own lists, or at the built-in types and the default group. */
export type ImportedTerminal = Omit<Terminal, "id">;
/** A check that states no frequency or environment takes the plan's. */
export type ImportedCheck = Omit<Check, "id" | "frequencyMhz" | "environment"> &
  Partial<Pick<Check, "frequencyMhz" | "environment">>;
/** A whole radio type, or only a name to look for in the plan, with the kind that stands in when it is not there. */
export type ImportedRadio = RadioType | Pick<RadioType, "id" | "name" | "kind">;
export type ImportedTalkgroup = Talkgroup | Pick<Talkgroup, "id" | "name">;

/** How a table was read, for the user to check and correct. */
export interface TablePreview {
  /** Empty strings where the table has no header. */
  headers: string[];
  columns: ColumnRole[];
  /** The first rows below the header. */
  sample: string[][];
  /** The header's row, from 1; 0 when there is none. */
  headerRow: number;
  encoding?: Encoding;
  sheets?: string[];
  sheet?: string;
  as: TableKind;
  swapLatLon: boolean;
}

export interface Features {
  kind: "features";
  terminals: ImportedTerminal[];
  areas: Area[];
  lines: Line[];
  marks: Mark[];
  checks: ImportedCheck[];
  radios: ImportedRadio[];
  talkgroups: ImportedTalkgroup[];
  notes: Note[];
  skipped: Skipped[];
  table?: TablePreview;
  /** Only our own geographic exports carry these two. */
  settings?: Plan["settings"];
  calibrations?: Plan["calibrations"];
}

export interface Backup {
  kind: "backup";
  plans: Plan[];
  refused: { name: string; failure: Failure }[];
}

export type Imported = { kind: "plan"; plan: Plan } | Backup | Features;

export interface ImportFile {
  name: string;
  size: number;
  bytes(): Promise<Uint8Array>;
}

/** The user's corrections. What is left out is detected. */
export interface ImportOptions {
  columns?: ColumnRole[];
  /** From 1; 0 for a table with no header. */
  headerRow?: number;
  encoding?: Encoding;
  sheet?: string;
  swapLatLon?: boolean;
  as?: TableKind;
}
