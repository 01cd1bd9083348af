import type { Plan } from "@/lib/plan/schema";
import type { Ground } from "@/lib/terrain/ground";
import type { Pair } from "./pair";
import type { End } from "./stations";

/** What is known of the world outside the plan. */
export interface Surroundings {
  /** Absent with terrain off. */
  ground?: Ground;
}

/** What a term does to one link, the same in either direction. A gain is negative. */
export interface Effect {
  /** The best estimate, which the max range is tested with. */
  db: number;
  /** What the min range is tested with, on top of the margin. */
  cautiousDb: number;
  /** The term's data has a gap on this path. */
  unknown?: boolean;
}

/** The most that a term can add to either loss of a pair, and take from it, wherever the two stand. */
export interface TermBounds {
  lossDb: number;
  gainDb: number;
}

/** A term's faster form, for spots that are visited outward along one bearing after another. */
export interface RayForm {
  /** Moves on to the next bearing, given in degrees a kilometre. Spots are then judged on the bearing before it. */
  turn(latPerKm: number, lonPerKm: number): void;
  /** The two-way flags of a spot that has so much left for this term; undefined where the full rule must decide. */
  flagsAt(northDeg: number, eastDeg: number, km: number, spareDb: number, cautiousSpareDb: number): number | undefined;
}

/** Something that makes a link's loss differ from that of open, level ground. */
export interface Term {
  id: string;
  /** Undefined where the term has nothing to say. */
  effect(a: End, b: End, km: number, pair: Pair): Effect | undefined;
  bounds(pair: Pair): TermBounds;
  /** For spots up to `reachKm` from `end`, none of which has more than `gainDb` from the other terms. */
  alongRays?(end: End, pair: Pair, reachKm: number, gainDb: number): RayForm;
}

/** Gives no term for a plan that does not use it. */
export type TermMaker = (plan: Plan, surroundings: Surroundings) => Term | undefined;

/** What the terms do together; undefined where none has an effect. `found` is told each one's own. */
export function sumEffects(
  terms: Term[],
  [a, b]: [End, End],
  km: number,
  pair: Pair,
  found?: { id: string; db: number }[],
): Effect | undefined {
  let sum: Effect | undefined;
  for (const term of terms) {
    const effect = term.effect(a, b, km, pair);
    if (!effect) continue;
    found?.push({ id: term.id, db: effect.db });
    sum = sum
      ? {
          db: sum.db + effect.db,
          cautiousDb: sum.cautiousDb + effect.cautiousDb,
          unknown: sum.unknown || effect.unknown,
        }
      : effect;
  }
  return sum;
}

export function sumBounds(terms: Term[], pair: Pair): TermBounds {
  const all = terms.map((term) => term.bounds(pair));
  const sum = (side: keyof TermBounds): number => all.reduce((db, each) => db + each[side], 0);
  return { lossDb: sum("lossDb"), gainDb: sum("gainDb") };
}
