import { freeSpaceLossDb } from "./freeSpace";
import type { Environment } from "./types";

export type BuiltUp = Exclude<Environment, "rural">;

/** Dense urban is lower than urban in the Recommendation. */
const URBAN_LOSS_DB: Record<BuiltUp, number> = { suburban: 0, urban: 6.8, "dense-urban": 2.3 };
/** The location terms at p = 0.5: where line of sight ends, and what is left of its correction. */
const SIGHT_KM = (79.2 - 70 * 0.5) / 1000;
const SIGHT_CORRECTION_DB = 1.5624 * 7 * (Math.sqrt(2 * Math.LN2) - 1.1774);
const TRANSITION_KM = 0.02;

/**
 * ITU-R P.1411 section 4.3.1, both terminals near street level. It takes no antenna heights.
 * Only the median is computed, as the plan's margin stands for location variability.
 */
export function p1411LossDb(frequencyMhz: number, environment: BuiltUp, distanceKm: number): number {
  const inSightDb = (km: number): number => freeSpaceLossDb(frequencyMhz, km) + SIGHT_CORRECTION_DB;
  const hiddenDb = (km: number): number =>
    9.5 + 45 * Math.log10(frequencyMhz) + 40 * Math.log10(km) + URBAN_LOSS_DB[environment];

  if (distanceKm < SIGHT_KM) return inSightDb(distanceKm);
  if (distanceKm > SIGHT_KM + TRANSITION_KM) return hiddenDb(distanceKm);
  const share = (distanceKm - SIGHT_KM) / TRANSITION_KM;
  return inSightDb(SIGHT_KM) + share * (hiddenDb(SIGHT_KM + TRANSITION_KM) - inSightDb(SIGHT_KM));
}
