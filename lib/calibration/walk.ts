import { distanceKm } from "@/lib/geo/geometry";
import type { Position } from "@/lib/plan/schema";

/** Where a phone says that it is. */
export interface Fix extends Position {
  /** It is within this of the truth, 95 times in 100. */
  accuracyM: number;
  /** When it was taken, in milliseconds since 1970. */
  takenAt: number;
}

/** A check speaks for places within 25 m of its ends, and a walker covers that in about 20 s. */
const POOR_M = 25;
const STALE_MS = 20_000;
/** Nearer than this, the two radios stand side by side. */
const NEAREST_M = 5;
const FARTHEST_KM = 120;

/** Why a fix is not taken unasked. */
export function doubtOf({ accuracyM, takenAt }: Fix, now: number): "poor" | "stale" | undefined {
  if (now - takenAt > STALE_MS) return "stale";
  return accuracyM <= POOR_M ? undefined : "poor";
}

/** Why no check can be logged from a fix at all. */
export function misplaced(fix: Fix, partner: Position): "near" | "far" | undefined {
  const km = distanceKm(fix, partner);
  if (km > FARTHEST_KM) return "far";
  return 1000 * km < NEAREST_M ? "near" : undefined;
}
