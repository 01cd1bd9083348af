/** Heights along a path, from its first end to its last. The arrays may be longer than `count`, so that they can be reused. */
export interface PathProfile {
  /** At least 3. */
  count: number;
  /** Rising from 0. */
  distancesKm: ArrayLike<number>;
  /** Above sea level. */
  heightsM: ArrayLike<number>;
}

/** The wave, and the earth that it bends around. */
export interface Medium {
  frequencyMhz: number;
  /** The effective radius, which allows for refraction. */
  earthRadiusKm: number;
  polarisation: "vertical" | "horizontal";
  /** The share of the path that is over sea, 0 to 1. */
  seaShare: number;
}

/** The median effective earth radius, for a refractivity lapse of 45 N-units a kilometre. */
export const EFFECTIVE_RADIUS_KM = (6371 * 157) / (157 - 45);

/** A TETRA signal over land in a median atmosphere. */
export function overLand(frequencyMhz: number): Medium {
  return { frequencyMhz, earthRadiusKm: EFFECTIVE_RADIUS_KM, polarisation: "vertical", seaShare: 0 };
}

/** With the speed of light rounded as ITU-R P.1812's reference software rounds it. */
export function wavelengthM(frequencyMhz: number): number {
  return 299.8 / frequencyMhz;
}

/** How far the earth rises above the chord of a path, `fromKm` from one end and `toKm` from the other. */
export function bulgeM(fromKm: number, toKm: number, earthRadiusKm: number): number {
  return (500 * fromKm * toKm) / earthRadiusKm;
}

/** The radius of the first Fresnel zone, `fromKm` from one end of a path and `toKm` from the other. */
export function fresnelRadiusM(fromKm: number, toKm: number, frequencyMhz: number): number {
  return fromKm + toKm > 0 ? Math.sqrt((1000 * wavelengthM(frequencyMhz) * fromKm * toKm) / (fromKm + toKm)) : 0;
}
