import type { Position } from "@/lib/plan/schema";

/** What a path meets, in metres. */
export interface Crossing {
  /** Through footprints. */
  builtM: number;
  /** What a typical path would: its length, by the share of the square kilometre around it that is built on. */
  typicalM: number;
  /** The whole path lies where buildings were loaded. */
  known: boolean;
}

export interface PathOptions {
  /** Whether the point at this share of the way counts. Without it, all do. */
  counts?(share: number): boolean;
  /** By end: leave out the footprint that it stands in. */
  indoors?: [boolean, boolean];
}

/** Footprints that are at hand, read without waiting. */
export interface Buildings {
  along(a: Position, b: Position, lengthM: number, options?: PathOptions): Crossing;
}

/** For buildings that are switched on but have no data: every path among them is marked unknown. */
export const UNKNOWN_BUILDINGS: Buildings = { along: () => ({ builtM: 0, typicalM: 0, known: false }) };
