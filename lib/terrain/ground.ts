/** Ground heights that are at hand, read without waiting. */
export interface Ground {
  /** Metres above sea level, bilinear between samples. NaN in a void or outside the data. */
  heightM(lat: number, lon: number): number;
  /** The heights include roofs and trees, so they are not all bare ground. */
  surfaceModel?: boolean;
  /** Some heights lie less than 10 m apart, so they show ditches and banks. */
  fine?: boolean;
}

/** For terrain that is switched on but has no data: every path over it is marked unknown. */
export const UNKNOWN_GROUND: Ground = { heightM: () => NaN };
