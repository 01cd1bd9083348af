import { freeSpaceLossDb } from "./freeSpace";
import type { Environment } from "./types";

export type BuiltUp = Exclude<Environment, "rural">;

/** Dense urban is lower than urban in the Recommendation. */
const URBAN_LOSS_DB: Record<BuiltUp, number> = { suburban: 0, urban: 6.8, "dense-urban": 2.3 };
const TRANSITION_KM = 0.02;
const SCATTER_DB = 7;

/** A share of locations, with the standard normal deviate that it stands for. */
export interface Locations {
  share: number;
  deviate: number;
}

const MEDIAN: Locations = { share: 0.5, deviate: 0 };

/**
 * ITU-R P.1411 section 4.3.1, both terminals near street level: the loss not exceeded at a share of locations.
 * It takes no antenna heights. Ranges use the median, as the plan's margin stands for location variability.
 */
export function p1411LossDb(
  frequencyMhz: number,
  environment: BuiltUp,
  distanceKm: number,
  { share, deviate }: Locations = MEDIAN,
): number {
  const inSightDb = (km: number): number =>
    freeSpaceLossDb(frequencyMhz, km) + 1.5624 * SCATTER_DB * (Math.sqrt(-2 * Math.log(1 - share)) - 1.1774);
  const hiddenDb = (km: number): number =>
    9.5 + 45 * Math.log10(frequencyMhz) + 40 * Math.log10(km) + URBAN_LOSS_DB[environment] + SCATTER_DB * deviate;
  const sightKm = (share < 0.45 ? 212 * Math.log10(share) ** 2 - 64 * Math.log10(share) : 79.2 - 70 * share) / 1000;

  if (distanceKm < sightKm) return inSightDb(distanceKm);
  if (distanceKm > sightKm + TRANSITION_KM) return hiddenDb(distanceKm);
  const passed = (distanceKm - sightKm) / TRANSITION_KM;
  return inSightDb(sightKm) + passed * (hiddenDb(sightKm + TRANSITION_KM) - inSightDb(sightKm));
}
