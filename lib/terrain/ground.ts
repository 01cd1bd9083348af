/** Ground heights that are at hand, read without waiting. */
export interface Ground {
  /** Metres above sea level, bilinear between samples. NaN in a void or outside the data. */
  heightM(lat: number, lon: number): number;
  /** The heights include roofs and trees, so they are not all bare ground. */
  surfaceModel?: boolean;
}

/** For terrain that is switched on but has no data: every path over it is marked unknown. */
export const UNKNOWN_GROUND: Ground = { heightM: () => NaN };
