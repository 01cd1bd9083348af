/** Ground heights that are at hand, read without waiting. */
export interface Ground {
  /** Metres above sea level, bilinear between samples. NaN in a void or outside the data. */
  heightM(lat: number, lon: number): number;
}

/** Degrees. `east` may pass 180, and `west` -180, for a box across the 180th meridian. */
export interface Box {
  west: number;
  south: number;
  east: number;
  north: number;
}

/** For terrain that is switched on but has no data: every path over it is marked unknown. */
export const UNKNOWN_GROUND: Ground = { heightM: () => NaN };
