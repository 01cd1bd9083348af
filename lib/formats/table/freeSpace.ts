import { distanceKm } from "@/lib/geo/geometry";
import { BUILT_IN_RADIOS, emptyPlan } from "@/lib/plan/defaults";
import type { RadioType } from "@/lib/plan/schema";
import { freeSpaceLossDb } from "@/lib/propagation/freeSpace";
import type { ImportedCheck } from "../types";

/** A reflection off the ground can double the field. */
const REFLECTION_DB = 6;
const STRONGEST = BUILT_IN_RADIOS.reduce((most, radio) => (radio.powerDbm > most.powerDbm ? radio : most));

/** A type whose figures only the plan knows gets the benefit of the doubt. */
const radioOf = ({ radioId }: ImportedCheck["from"]): RadioType =>
  BUILT_IN_RADIOS.find(({ id }) => id === radioId) ?? STRONGEST;

/** Whether a measurement is stronger than any path could deliver, as is the 0 that loggers write for "no reading". */
export function beatsFreeSpace(check: ImportedCheck, planMhz = emptyPlan("").settings.frequencyMhz): boolean {
  const { from, to, result, frequencyMhz = planMhz } = check;
  const leastLossDb = freeSpaceLossDb(frequencyMhz, distanceKm(from, to)) - REFLECTION_DB;
  if (result.kind === "loss") return result.lossDb < leastLossDb;
  if (result.kind !== "level") return false;
  const [tx, rx] = [radioOf(from), radioOf(to)];
  return result.levelDbm === 0 || result.levelDbm > tx.powerDbm + tx.gainDb + rx.gainDb - leastLossDb;
}
