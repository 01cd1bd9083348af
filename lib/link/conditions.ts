import type { Plan } from "@/lib/plan/schema";
import type { Calibration, Conditions } from "@/lib/propagation/types";
import { guardedCalibrations } from "./evidence";

const guarded = new WeakMap<Plan, Calibration[]>();

/** What a range depends on, besides its two stations. */
export function conditionsOf(plan: Plan, frequencyMhz = plan.settings.frequencyMhz): Conditions {
  if (plan.calibrations.length && !guarded.has(plan)) guarded.set(plan, guardedCalibrations(plan));
  const { marginDb, model } = plan.settings;
  return { frequencyMhz, marginDb, model, calibrations: guarded.get(plan) ?? [] };
}
