import type { Pictures } from "@/lib/plan/pictures";
import type {
  Area,
  Check,
  Line,
  Mark,
  NamedBuilding,
  Plan,
  RadioType,
  SitePlan,
  Talkgroup,
  Terminal,
  Vertex,
} from "@/lib/plan/schema";
import type { Template } from "@/lib/plan/template";
import type { ColumnRole, TableKind } from "@/lib/i18n/codes/columns";
import type { Failure } from "@/lib/i18n/codes/failures";
import type { ImportNote, Skipped } from "@/lib/i18n/codes/imports";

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

/** `radioId` and `talkgroupIds` point into the import's own lists, or at the built-in types and the default group. */
export type ImportedTerminal = Omit<Terminal, "id"> & {
  /** The name of the terminal that it reports to. */
  superior?: string;
  /** The name of the phase that the row belongs to. */
  phase?: string;
};
/** A check that states no frequency or environment takes the plan's. */
export type ImportedCheck = Omit<Check, "id" | "frequencyMhz" | "environment"> &
  Partial<Pick<Check, "frequencyMhz" | "environment">>;
/** A whole radio type, or only a name to look for in the plan, with the kind that stands in when it is not there. */
export type ImportedRadio = RadioType | Pick<RadioType, "id" | "name" | "kind">;
/** A whole building, or only the name that rows give it, with the class that they state. */
export type ImportedBuilding =
  NamedBuilding | (Pick<NamedBuilding, "id" | "name"> & Partial<Pick<NamedBuilding, "kind">>);
export type ImportedTalkgroup = Talkgroup | Pick<Talkgroup, "id" | "name">;

/** What "O" stands for beside a longitude. */
export type LetterO = "east" | "west";

/** What a word of the file stands for: a role or a built-in type by its id, a radio type by its name, or "" for none. */
export interface Meaning {
  column: "type" | "role";
  word: string;
  means: string;
}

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
  /** Set where a longitude has that letter. */
  letterO?: LetterO;
}

export interface Features {
  kind: "features";
  terminals: ImportedTerminal[];
  areas: Area[];
  /** What `inside` points into. */
  buildings?: ImportedBuilding[];
  lines: Line[];
  marks: Mark[];
  checks: ImportedCheck[];
  radios: ImportedRadio[];
  talkgroups: ImportedTalkgroup[];
  notes: ImportNote[];
  skipped: Skipped[];
  table?: TablePreview;
  sitePlans?: SitePlan[];
  pictures?: Pictures;
  /** Some of the eastings and northings of a file that names no coordinate system, in its own order of axes. */
  gridPoints?: Vertex[];
  /** Only our own geographic exports carry these two. */
  settings?: Plan["settings"];
  calibrations?: Plan["calibrations"];
}

export interface Backup {
  kind: "backup";
  /** Those that open, each with its text as a slice of the file, so that a backup of any size fits in memory. */
  plans: { name: string; text: Blob }[];
  refused: { name: string; failure: Failure }[];
  /** Each picture's entry as a slice of the file, for `readCarried`. */
  pictures: Blob[];
}

export interface TemplateFile {
  kind: "template";
  template: Template;
  /** The crest, if it has one. */
  pictures: Pictures;
}

export type Imported = { kind: "plan"; plan: Plan; pictures?: Pictures } | Backup | TemplateFile | Features;

export interface ImportFile {
  name: string;
  size: number;
  bytes(): Promise<Uint8Array>;
  /** The same, to be read in parts. */
  blob?(): Promise<Blob>;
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
  /** For a file that names no coordinate system: anything that `openCrs` takes. */
  crs?: string;
  letterO?: LetterO;
  meanings?: Meaning[];
  /** Keeps the earlier positions of a name as terminals too. */
  everyFix?: boolean;
  /** Takes polygons as buildings, not as areas. */
  asBuildings?: boolean;
  /** The plan's, for field checks that state none. */
  frequencyMhz?: number;
}
