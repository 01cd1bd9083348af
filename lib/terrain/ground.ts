/** Ground heights that are at hand, read without waiting. */
export interface Ground {
  /** Metres above sea level, bilinear between samples. NaN in a void or outside the data. */
  heightM(lat: number, lon: number): number;
  /** A quicker way to what `heightM` gives at even steps, of so many degrees each, the first of them at the place itself. */
  readAlong?(lat: number, lon: number, latStep: number, lonStep: number, heightsM: Float64Array): void;
  /** The heights include roofs and trees, so they are not all bare ground. */
  surfaceModel?: boolean;
  /** Some heights lie less than 10 m apart, so they show ditches and banks. */
  fine?: boolean;
}

/** For terrain that is switched on but has no data: every path over it is marked unknown. */
export const UNKNOWN_GROUND: Ground = { heightM: () => NaN };
