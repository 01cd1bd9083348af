import { freeSpaceLossDb } from "./freeSpace";
import type { Calibration, Conditions, Environment } from "./types";

/** Bands split at 300, 600 and 1,000 MHz, so that 380 to 470 MHz is one and 806 to 921 MHz another. */
export function sameBand(firstMhz: number, secondMhz: number): boolean {
  return firstMhz === secondMhz || [300, 600, 1000].every((edgeMhz) => firstMhz < edgeMhz === secondMhz < edgeMhz);
}

export function calibrationFor(conditions: Conditions, environment: Environment): Calibration | undefined {
  return conditions.calibrations.find(
    (each) =>
      each.model === conditions.model &&
      each.environment === environment &&
      sameBand(each.frequencyMhz, conditions.frequencyMhz),
  );
}

/**
 * A model's loss with a calibration added. Outside the measured distances the correction holds its nearest end value,
 * and only where that adds loss, so it never lengthens a range there. The result never falls below free space, and
 * never falls with distance.
 */
export function calibratedLoss(
  modelLossDb: (distanceKm: number) => number,
  { offsetDb, slopeDbPerDecade, fromKm, toKm }: Calibration,
  frequencyMhz: number,
): (distanceKm: number) => number {
  const fittedDb = (km: number): number => offsetDb + slopeDbPerDecade * Math.log10(km);
  const nearestDb = modelLossDb(fromKm) + fittedDb(fromKm);
  const correctedDb = (km: number): number => {
    if (km < fromKm) return Math.min(modelLossDb(km) + Math.max(0, fittedDb(fromKm)), nearestDb);
    const addedDb = km > toKm ? Math.max(0, fittedDb(toKm)) : fittedDb(km);
    // Near a mast a model rises only as free space does, which a falling correction can outrun.
    return Math.max(modelLossDb(km) + addedDb, nearestDb);
  };
  return (km) => Math.max(correctedDb(km), freeSpaceLossDb(frequencyMhz, km));
}
