import type { Building } from "./types";

const COEFFICIENTS = {
  traditional: { r: 12.64, s: 3.72, t: 0.96, u: 9.6, v: 2.0, w: 9.1, x: -3.0, y: 4.5, z: -2.0 },
  efficient: { r: 28.19, s: -3.0, t: 8.48, u: 13.5, v: 3.8, w: 27.8, x: -2.9, y: 9.4, z: -2.1 },
};

/** The inverse standard normal distribution at 84 %. */
export const DEVIATE_84 = 0.994457883209753;

/**
 * Building entry loss (ITU-R P.2109-1) not exceeded at the probability whose standard normal `deviate` is given;
 * 0 is the median. A DMO path meets the wall level, so ranges leave `elevationDeg` at 0.
 */
export function buildingEntryLossDb(frequencyMhz: number, building: Building, deviate = 0, elevationDeg = 0): number {
  if (building === "outdoors") return 0;
  const { r, s, t, u, v, w, x, y, z } = COEFFICIENTS[building];
  const lgGhz = Math.log10(frequencyMhz / 1000);
  const firstDb = r + s * lgGhz + t * lgGhz ** 2 + 0.212 * Math.abs(elevationDeg) + (u + v * lgGhz) * deviate;
  const secondDb = w + x * lgGhz + (y + z * lgGhz) * deviate;
  return 10 * Math.log10(10 ** (firstDb / 10) + 10 ** (secondDb / 10) + 10 ** -0.3);
}
