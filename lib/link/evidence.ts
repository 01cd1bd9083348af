import { distanceKm } from "@/lib/geo/geometry";
import type { Check, Plan } from "@/lib/plan/schema";
import { maxPathLossDb } from "@/lib/propagation/budget";
import { sameBand } from "@/lib/propagation/correction";
import type { Calibration } from "@/lib/propagation/types";
import { endOf } from "./stations";
import type { End } from "./stations";

/** A check within one building has no path outside, so it says nothing of the outdoor model. */
export const passesOutside = ({ from, to }: Check): boolean => from.inside === undefined || from.inside !== to.inside;

/** What a field check showed, whatever was predicted. */
export interface Evidence {
  check: Check;
  ends: [End, End];
  km: number;
  /** Of the direction that was called. */
  maplDb: number;
  /** From a level or a loss. A level is taken at the receiver's input, where its sensitivity is stated. */
  measuredLossDb?: number;
  /** A measurement is clear with the margin in hand, and has failed past the MAPL. */
  outcome: "clear" | "noisy" | "failed";
}

/** A failure keeps a lengthened min range this far short of it. */
const SHORT_OF_KM = 0.001;

export function evidenceOf(plan: Plan, check: Check): Evidence {
  const { result, environment } = check;
  const [from, to] = [check.from, check.to].map((end) => endOf(plan, { ...end, environment }));
  const maplDb = maxPathLossDb(from, to);
  const shown = { check, ends: [from, to] as [End, End], km: distanceKm(from, to), maplDb };
  if (result.kind !== "level" && result.kind !== "loss") {
    return { ...shown, outcome: result.kind === "clear" || result.kind === "noisy" ? result.kind : "failed" };
  }
  const measuredLossDb = result.kind === "loss" ? result.lossDb : maplDb + to.sensitivityDbm - result.levelDbm;
  const spareDb = maplDb - measuredLossDb;
  return {
    ...shown,
    measuredLossDb,
    outcome: spareDb < 0 ? "failed" : spareDb < plan.settings.marginDb ? "noisy" : "clear",
  };
}

/**
 * The plan's calibrations, each with how far its checks let it lengthen a min range: to the farthest that was clear,
 * and short of the nearest that failed. It is worked out on use, so it binds a calibration however old.
 */
export function guardedCalibrations(plan: Plan): Calibration[] {
  return plan.calibrations.map((calibration) => {
    let [clearKm, failedKm] = [0, Infinity];
    for (const check of plan.checks) {
      if (check.environment !== calibration.environment || !sameBand(check.frequencyMhz, calibration.frequencyMhz))
        continue;
      if (!passesOutside(check)) continue;
      const { outcome, km } = evidenceOf(plan, check);
      if (outcome === "clear") clearKm = Math.max(clearKm, km);
      if (outcome === "failed") failedKm = Math.min(failedKm, km);
    }
    return { ...calibration, clearToKm: Math.min(clearKm, failedKm - SHORT_OF_KM) };
  });
}
