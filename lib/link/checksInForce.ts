import { chordBetweenKm, toPoints } from "@/lib/geo/sphere";
import type { Points } from "@/lib/geo/sphere";
import type { Plan } from "@/lib/plan/schema";
import { maxPathLossDb } from "@/lib/propagation/budget";
import { sameBand } from "@/lib/propagation/correction";
import { evidenceOf } from "./evidence";
import type { Evidence } from "./evidence";
import type { End } from "./stations";

/** A check on the ground. A place is at one of its ends within `nearKm` of it, on its floor, with an antenna no higher. */
export interface Placed extends Evidence {
  points: Points;
  nearKm: number;
  /** Its place in the plan's list, which orders checks that have no time or the same one. */
  index: number;
}

const NEAREST_KM = 0.025;
const NEAR_SHARE = 1 / 5;
/** The indices of a check's two ends, or a link's. */
export const SIDES = [0, 1];

export function isLater(check: Placed, other: Placed): boolean {
  const [time, otherTime] = [check.check.time, other.check.time];
  return time && otherTime && time !== otherTime ? time > otherTime : check.index > other.index;
}

export const floorOf = ({ floor = 0 }: End): number => floor;

const weakerMaplDb = ([a, b]: End[]): number => Math.min(maxPathLossDb(a, b), maxPathLossDb(b, a));

/** The link's first end is at that `side` of the check and its second at the other, with antennas no lower. */
function matches(clear: Placed, side: number, ends: End[], points: Points, nearKm: number): boolean {
  for (let which = 0; which < 2; which++) {
    const own = clear.ends[side ^ which];
    if (chordBetweenKm(clear.points, side ^ which, points, which) > nearKm) return false;
    if (floorOf(own) !== floorOf(ends[which]) || own.heightM > ends[which].heightM) return false;
  }
  return true;
}

/** A clear check at the same spots, on the same band, with radios no better. */
export function confirms(
  clear: Placed,
  ends: End[],
  points: Points,
  frequencyMhz: number,
  nearKm = clear.nearKm,
): boolean {
  return (
    (matches(clear, 0, ends, points, nearKm) || matches(clear, 1, ends, points, nearKm)) &&
    sameBand(clear.check.frequencyMhz, frequencyMhz) &&
    weakerMaplDb(clear.ends) <= weakerMaplDb(ends)
  );
}

/** The real checks of a plan: those that were clear, and the failures that no later clear check has replaced. */
export function checksInForce(plan: Plan): { clear: Placed[]; failed: Placed[]; replaced: Placed[] } {
  const all = plan.checks.flatMap((check, index) => {
    if (check.illustrative) return [];
    const evidence = evidenceOf(plan, check);
    return {
      ...evidence,
      index,
      points: toPoints(evidence.ends),
      nearKm: Math.max(NEAREST_KM, evidence.km * NEAR_SHARE),
    };
  });
  const clear = all.filter(({ outcome }) => outcome === "clear");
  const isReplaced = (failure: Placed): boolean =>
    clear.some(
      (each) =>
        isLater(each, failure) &&
        confirms(each, failure.ends, failure.points, failure.check.frequencyMhz, failure.nearKm),
    );
  const failures = all.filter(({ outcome }) => outcome === "failed");
  const replaced = failures.filter(isReplaced);
  return { clear, replaced, failed: failures.filter((each) => !replaced.includes(each)) };
}

export function replacedCheckIds(plan: Plan): Set<string> {
  return new Set(checksInForce(plan).replaced.map(({ check }) => check.id));
}
