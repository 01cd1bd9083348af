import type { Xy } from "@/lib/geo/crs/crs";

/** Where a grid's samples stand in its own system: x = a column + b row + c, and y = d column + e row + f. */
export interface Lattice {
  width: number;
  height: number;
  affine: number[];
  /** Nothing in the file says which of x and y is the easting. */
  eitherOrder?: boolean;
}

export function xyAt([a, b, c, d, e, f]: number[], column: number, row: number): Xy {
  return [a * column + b * row + c, d * column + e * row + f];
}
