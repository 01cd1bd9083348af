import { replaceCalibration } from "@/lib/plan/edits";
import type { Plan, PlanCalibration } from "@/lib/plan/schema";
import { sameBand } from "@/lib/propagation/correction";
import type { CalibrationScope } from "./calibrate";

export const covers = (a: CalibrationScope, b: CalibrationScope): boolean =>
  a.environment === b.environment && sameBand(a.frequencyMhz, b.frequencyMhz);

/** Each environment and band that has checks, the one with most first. */
export function scopesOf(plan: Plan): CalibrationScope[] {
  const scopes: CalibrationScope[] = [];
  for (const { environment, frequencyMhz } of plan.checks) {
    if (!scopes.some((scope) => covers(scope, { environment, frequencyMhz })))
      scopes.push({ environment, frequencyMhz });
  }
  const count = (scope: CalibrationScope): number => plan.checks.filter((check) => covers(scope, check)).length;
  return scopes.sort((first, second) => count(second) - count(first));
}

/** The plan with a calibration in place of the one that it had for that model, environment and band. */
export function acceptCalibration(plan: Plan, calibration: PlanCalibration): Plan {
  const replaced = plan.calibrations.find((each) => each.model === calibration.model && covers(each, calibration));
  return replaceCalibration(plan, replaced, calibration);
}
