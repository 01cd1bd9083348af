import { evidenceOf, passesOutside } from "@/lib/link/evidence";
import { correctionDb } from "@/lib/link/link";
import type { LinkModel } from "@/lib/link/model";
import { updateSettings } from "@/lib/plan/edits";
import { MAX_PLACE_WEIGHTS } from "@/lib/plan/limits";
import type { Check, Plan, PlanCalibration } from "@/lib/plan/schema";
import { sameBand } from "@/lib/propagation/correction";
import type { Calibration, Environment } from "@/lib/propagation/types";
import { PlaceFit } from "./byPlace";
import type { Residual } from "./byPlace";
import { weighCheck } from "./checks";
import { fitCorrection, MIN_CHECKS, spanOf } from "./fit";
import type { Correction, Evidence } from "./fit";

export interface CalibrationScope {
  environment: Environment;
  frequencyMhz: number;
}

export interface Errors {
  /** Over the levels; absent where there are none. */
  rmsDb?: number;
  /** Graded checks that the prediction puts on the wrong side of the MAPL. */
  wrongBounds: number;
}

export type CalibrationResult =
  /** "one-sided": the checks all failed, or all worked, and show no more loss than predicted. It needs one of the other kind. */
  | { ok: false; reason: "too-few" | "one-sided"; have: number; need: number }
  | {
      ok: true;
      calibration: PlanCalibration;
      usedSlope: boolean;
      levels: number;
      bounds: number;
      before: Errors;
      /** Each check is predicted by a fit that leaves it out. */
      after: Errors;
    };

/** Only levels can carry a slope: from grades, a steeper loss cannot be told from a smaller scatter. */
const MIN_SLOPE_LEVELS = 10;
const MIN_SLOPE_SPAN = 3;
/** The scatter of one check outdoors, which Lee and Kim (2014) take as their margin. */
const SCATTER_DB = 8;
/** A check between ends closer than this says nothing of range. */
const NEAREST_KM = 0.01;
/** Leaving out one at a time takes the square of the count, so past this many checks they are left out in groups. */
const MAX_SINGLY = 1000;
const GROUPS = 50;

interface Sample extends Evidence {
  check: Check;
  /** It was made outdoors, at places that are known. */
  placed: boolean;
  /** What a calibration adds to this check's prediction, through the code that applies it. */
  addedDb(calibration: Calibration): number;
}

function sampleOf(plan: Plan, check: Check, model: LinkModel): Sample {
  const { verdict, link } = weighCheck(plan, check, model);
  const { distanceKm: km, predictedLossDb, maplDb, measuredLossDb, bound } = verdict;
  return {
    check,
    placed: !check.illustrative && evidenceOf(plan, check).ends.every(({ building }) => building === "outdoors"),
    km,
    excessDb: (measuredLossDb ?? maplDb) - predictedLossDb,
    side: bound ? (bound === "at-most" ? -1 : 1) : 0,
    worked: measuredLossDb === undefined ? bound === "at-most" : measuredLossDb <= maplDb,
    scatterDb: link.spreadDb,
    addedDb: (calibration) => correctionDb(link, "forward", calibration),
  };
}

function errorsOf(samples: Sample[], addedDb: (sample: Sample, index: number) => number): Errors {
  let [squares, levels, wrongBounds] = [0, 0, 0];
  samples.forEach((sample, index) => {
    const errorDb = sample.excessDb - addedDb(sample, index);
    if (sample.side === 0) [squares, levels] = [squares + errorDb ** 2, levels + 1];
    else if (sample.side * errorDb > 0) wrongBounds++;
  });
  return levels ? { rmsDb: Math.sqrt(squares / levels), wrongBounds } : { wrongBounds };
}

/**
 * Fits a correction of the plan's model to its checks in one environment and band: a line in lg d through what the other
 * terms leave, and then, by place, what that leaves of the outdoor checks. Any calibration that the plan already has is
 * ignored, and the plan is not changed.
 */
export function calibrate(plan: Plan, scope: CalibrationScope, model: LinkModel): CalibrationResult {
  const { environment, frequencyMhz } = scope;
  const uncalibrated = { ...updateSettings(plan, { marginDb: SCATTER_DB }), calibrations: [] };
  const plain = model.forPlan(uncalibrated);
  const samples = plan.checks
    .filter((check) => check.environment === environment && sameBand(check.frequencyMhz, frequencyMhz))
    .filter(passesOutside)
    .map((check) => sampleOf(uncalibrated, check, plain))
    .filter(({ km }) => km >= NEAREST_KM);
  if (samples.length < MIN_CHECKS) return { ok: false, reason: "too-few", have: samples.length, need: MIN_CHECKS };

  const levels = samples.filter(({ side }) => side === 0);
  const { fromKm, toKm } = spanOf(levels);
  const usedSlope = levels.length >= MIN_SLOPE_LEVELS && toKm / fromKm >= MIN_SLOPE_SPAN - 1e-9;
  const form = { withSlope: usedSlope, fewLevels: levels.length < MIN_CHECKS };
  const correction = fitCorrection(samples, form);
  if (!correction) return { ok: false, reason: "one-sided", have: 0, need: 1 };

  const named = (fit: Correction): Calibration => ({ model: plan.settings.model, environment, frequencyMhz, ...fit });
  const groups = samples.length <= MAX_SINGLY ? samples.length : GROUPS;
  const fits = Array.from({ length: groups }, (_, group) => {
    const others = samples.filter((_sample, index) => index % groups !== group);
    return fitCorrection(others, form, correction);
  });
  const placed = samples.filter((sample) => sample.placed).slice(-MAX_PLACE_WEIGHTS);
  const places = new PlaceFit(placed.map(({ check }) => check));
  const residualsOf = (line: Calibration): Residual[] =>
    placed.map(({ side, excessDb, addedDb }) => ({ side, excessDb: excessDb - addedDb(line) }));
  const byPlace = places.weights(residualsOf(named(correction)));
  return {
    ok: true,
    calibration: { ...named(correction), checkCount: samples.length, ...(byPlace.length > 0 && { byPlace }) },
    usedSlope,
    levels: levels.length,
    bounds: samples.length - levels.length,
    before: errorsOf(samples, () => 0),
    after: errorsOf(samples, (sample, index) => {
      const fit = fits[index % groups];
      if (!fit) return 0;
      const own = placed.indexOf(sample);
      return sample.addedDb(named(fit)) + (own < 0 ? 0 : places.leftOutDb(own, residualsOf(named(fit))));
    }),
  };
}
