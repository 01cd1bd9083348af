import { distanceKm, nearestFirst } from "@/lib/geo/geometry";
import { evidenceOf } from "@/lib/link/evidence";
import type { LinkStatus } from "@/lib/link/flags";
import type { Link } from "@/lib/link/link";
import { LinkModel } from "@/lib/link/model";
import { endOf } from "@/lib/link/stations";
import type { Check, Plan } from "@/lib/plan/schema";
import type { Environment } from "@/lib/propagation/types";

/** A field check against the prediction, for the direction in which it was called. */
export interface CheckVerdict {
  distanceKm: number;
  /** Never "one-way". */
  predicted: LinkStatus;
  /** The median: path, calibration, buildings and the best estimate of terrain. */
  predictedLossDb: number;
  maplDb: number;
  /** From a level or a loss. A grade gives a `bound` instead. */
  measuredLossDb?: number;
  /** What a grade says of the loss, against `maplDb`. */
  bound?: "at-most" | "at-least";
  worse: boolean;
  terrainUnknown: boolean;
}

/** The end of a check that is this near a terminal stands in that terminal's environment. */
const SAME_PLACE_KM = 0.025;

/** `judgeCheck` with the link that the prediction came from. */
export function weighCheck(
  plan: Plan,
  check: Check,

  model: LinkModel,
): { verdict: CheckVerdict; link: Link } {
  const {
    ends: [from, to],
    measuredLossDb,
    outcome,
  } = evidenceOf(plan, check);
  // The bearing of an illustrative check is made up, so the ground under it means nothing.
  const link = (check.illustrative ? new LinkModel(plan) : model).predicted.link(from, to, check.frequencyMhz);
  const { forward, distanceKm, unknown: terrainUnknown } = link;
  const { maplDb, lossDb: predictedLossDb } = forward;
  const predicted: LinkStatus = forward.withinMin ? "reliable" : forward.withinMax ? "marginal" : "out-of-range";

  const prediction = { distanceKm, predicted, predictedLossDb, maplDb, terrainUnknown };

  if (measuredLossDb !== undefined) {
    return {
      link,
      verdict: { ...prediction, measuredLossDb, worse: measuredLossDb > predictedLossDb + link.spreadDb },
    };
  }
  const understood = outcome !== "failed";
  const worse = check.result.kind === "nothing" ? forward.withinMax : !understood && forward.withinMin;
  return { link, verdict: { ...prediction, bound: understood ? "at-most" : "at-least", worse } };
}

/**
 * Compares a check with the plan's model and calibrations. It is worse than predicted when the plan promised more:
 * broken speech on a reliable link, nothing heard on a reliable or marginal one, or a measured loss that passes the
 * prediction by more than the margin.
 */
export function judgeCheck(plan: Plan, check: Check, model: LinkModel): CheckVerdict {
  return weighCheck(plan, check, model).verdict;
}

/** A check belongs to the environment in which its two ends stand, by the rule for links. */
export function checkEnvironment(plan: Plan, check: Pick<Check, "from" | "to" | "frequencyMhz">): Environment {
  const [from, to] = [check.from, check.to].map((end) => {
    const [nearest] = nearestFirst(end, plan.terminals);
    const stands = nearest && distanceKm(end, nearest) <= SAME_PLACE_KM;
    return endOf(plan, { ...end, environment: stands ? nearest.environment : undefined });
  });
  return new LinkModel({ ...plan, checks: [], calibrations: [] }).link(from, to, check.frequencyMhz).environment;
}
