import { normalHazard } from "@/lib/propagation/normal";
import type { Calibration } from "@/lib/propagation/types";

/** What one check says of the model's error. */
export interface Evidence {
  km: number;
  /** The measured loss less the uncalibrated prediction; for a bound, the MAPL less that prediction. */
  excessDb: number;
  /** 0 for a level; -1 where the error is at most `excessDb`, and 1 where it is at least that. */
  side: -1 | 0 | 1;
  /** The loss was within the radios' budget. */
  worked: boolean;
  /** How far one check may be expected to stray from the median. */
  scatterDb: number;
}

export type Correction = Pick<Calibration, "offsetDb" | "slopeDbPerDecade" | "fromKm" | "toKm">;

/** What the checks as a whole can carry. A fit that leaves some out keeps the same form. */
export interface Form {
  withSlope: boolean;
  /** Fewer than `MIN_CHECKS`. */
  fewLevels: boolean;
}

export const MIN_CHECKS = 5;
/**
 * How far the model is expected to be out. Bounds alone leave the offset anywhere between them, so while there are
 * fewer than `MIN_CHECKS` levels this holds it near zero unless the checks say otherwise.
 */
const MODEL_DOUBT_DB = 12;
/** Every model rises by 29.8 dB a decade or more once it leaves free space, so the total loss keeps rising. */
const MIN_SLOPE_DB = -25;
const MAX_SLOPE_DB = 40;
/** Failures that move the offset by less than this were to be expected anyway. */
const NOTICEABLE_DB = 0.5;
const SETTLED_DB = 1e-3;

interface Line {
  offsetDb: number;
  slopeDbPerDecade: number;
}

/**
 * The most likely line through levels and bounds with normal scatter (censored regression), by Newton's method.
 * With levels alone it is least squares. `decades` holds each check's lg km.
 */
function likeliest(evidence: Evidence[], decades: number[], start: Line, freeSlope: boolean, prior: number): Line {
  let { offsetDb, slopeDbPerDecade } = start;
  for (let round = 0; round < 50; round++) {
    let [pull, turn, weight, moment, inertia] = [-prior * offsetDb, 0, prior, 0, 0];
    for (let index = 0; index < evidence.length; index++) {
      const { excessDb, side, scatterDb } = evidence[index];
      const decade = decades[index];
      const deviate = (excessDb - offsetDb - slopeDbPerDecade * decade) / scatterDb;
      const hazard = side && normalHazard(side * deviate);
      const force = (side ? side * hazard : deviate) / scatterDb;
      const stiffness = (side ? hazard * (hazard - side * deviate) : 1) / (scatterDb * scatterDb);
      pull += force;
      turn += force * decade;
      weight += stiffness;
      moment += stiffness * decade;
      inertia += stiffness * decade * decade;
    }
    const slopeStepDb = freeSlope ? (turn * weight - pull * moment) / (inertia * weight - moment * moment) : 0;
    const offsetStepDb = (pull - moment * slopeStepDb) / weight;
    offsetDb += offsetStepDb;
    slopeDbPerDecade += slopeStepDb;
    if (Math.abs(offsetStepDb) + Math.abs(slopeStepDb) < SETTLED_DB) break;
  }
  return { offsetDb, slopeDbPerDecade };
}

/** The nearest and the furthest of some checks. */
export function spanOf(evidence: Evidence[]): Pick<Correction, "fromKm" | "toKm"> {
  let [fromKm, toKm] = [Infinity, 0];
  for (const { km } of evidence) [fromKm, toKm] = [Math.min(fromKm, km), Math.max(toKm, km)];
  return { fromKm, toKm };
}

/** The line with neither end below zero, or none if that leaves nothing of it. */
function onlyShortening(correction: Correction): Correction | undefined {
  const { offsetDb, slopeDbPerDecade, fromKm, toKm } = correction;
  const [near, far] = [fromKm, toKm].map(Math.log10);
  const [nearDb, farDb] = [near, far].map((decade) => offsetDb + slopeDbPerDecade * decade);
  if (Math.min(nearDb, farDb) >= 0) return correction;
  if (Math.max(nearDb, farDb) <= 0) return undefined;
  const slopeDb = (Math.max(0, farDb) - Math.max(0, nearDb)) / (far - near);
  return { fromKm, toKm, slopeDbPerDecade: slopeDb, offsetDb: Math.max(0, nearDb) - slopeDb * near };
}

/**
 * The correction that the evidence supports; none where it is one-sided. `start` is a guess that saves time.
 * A call that failed far away proves little, so the measured distances are those of levels and of calls that got
 * through. Where none did, the failures can only shorten a range.
 */
export function fitCorrection(
  evidence: Evidence[],
  { withSlope, fewLevels }: Form,
  start?: Line,
): Correction | undefined {
  const levels = evidence.filter(({ side }) => side === 0);
  if (evidence.every(({ side }) => side < 0)) return undefined;
  const allFailed = evidence.every(({ side }) => side > 0);
  const { fromKm, toKm } = spanOf(withSlope ? levels : evidence.filter(({ side }) => side <= 0 || allFailed));
  const freeSlope = withSlope && toKm > 1.01 * fromKm;
  const decades = evidence.map(({ km }) => (freeSlope ? Math.log10(Math.min(toKm, Math.max(fromKm, km))) : 0));
  const prior = fewLevels ? MODEL_DOUBT_DB ** -2 : 0;

  const guess = { offsetDb: start?.offsetDb ?? 0, slopeDbPerDecade: freeSlope ? (start?.slopeDbPerDecade ?? 0) : 0 };
  let line = likeliest(evidence, decades, guess, freeSlope, prior);
  const slopeDbPerDecade = Math.min(MAX_SLOPE_DB, Math.max(MIN_SLOPE_DB, line.slopeDbPerDecade));
  if (slopeDbPerDecade !== line.slopeDbPerDecade) {
    line = likeliest(evidence, decades, { ...line, slopeDbPerDecade }, false, prior);
  }
  const correction = { ...line, fromKm, toKm };
  if (allFailed) return line.offsetDb >= NOTICEABLE_DB ? correction : undefined;
  // Checks that all worked may be the lucky ones.
  return evidence.every(({ worked }) => worked) ? onlyShortening(correction) : correction;
}
