import type { Box } from "./boxes";

/** One class a cell over a box: rows north to south in equal steps of latitude, columns west to east. */
export interface Grid {
  box: Box;
  width: number;
  height: number;
  cells: Uint8Array;
}

/** The classes of a coverage grid or a footprint. */
export const CELL = {
  /** Not part of the area, or beyond the max circle. */
  outside: 0,
  uncovered: 1,
  marginal: 2,
  reliable: 3,
  /** Reached only through a repeater. */
  repeater: 4,
} as const;

/** Set beside a class where the path has unknown terrain, and so keeps its flat-ground class. */
export const CELL_TERRAIN_UNKNOWN = 8;
