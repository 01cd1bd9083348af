import type { Buildings } from "@/lib/buildings/buildings";
import type { Edge } from "@/lib/geo/nearest";
import type { Plan, Position } from "@/lib/plan/schema";
import type { Hilltop } from "@/lib/propagation/hilltop";
import type { Direction } from "@/lib/propagation/range";
import type { Station } from "@/lib/propagation/types";
import type { Ground } from "@/lib/terrain/ground";
import type { Pair } from "./pair";
import type { End } from "./stations";

/** What is known of the world outside the plan. */
export interface Surroundings {
  /** Absent with terrain off. */
  ground?: Ground;
  /** Absent with buildings from the map off. */
  buildings?: Buildings;
  /** The places that a remedy is being sought for. */
  mending?: Position[];
}

/** One part of a loss. A gain is negative. */
export interface LossTerm {
  id: string;
  db: number;
}

/** A way between two ends that takes the place of the pair's own loss and spread. Only "outside" passes over ground. */
export interface OwnPath {
  kind: "outside" | "inside" | "window";
  slantKm: number;
  /** Its loss in the open, which the other terms add to. */
  pathDb(direction: Direction, cautious: boolean): number;
  /** What the building adds to that. */
  terms: LossTerm[];
  spreadDb: number;
}

/** What a term does to one link, the same in either direction. A gain is negative. */
export interface Effect {
  /** The best estimate, which the max range is tested with. */
  db: number;
  /** What the min range is tested with, on top of the margin. */
  cautiousDb: number;
  /** The min range holds back at least this, where the margin and the buildings' scatter come to less. */
  leastSpreadDb?: number;
  /** The horizon lies this far off, where that is farther than the antennas' own. */
  horizonKm?: number;
  path?: OwnPath;
  /** Nothing was measured on paths like this, so a crew must walk it. */
  unproven?: boolean;
  /** The term's data has a gap on this path. */
  unknown?: boolean;
  /** The whole loss is at least this, whatever the other terms make it. */
  atLeastDb?: number;
  /** The link is marginal at best. */
  doubted?: boolean;
  /** A field check has shown that the link works, so a gap in another term's data does not matter. */
  confirmed?: boolean;
}

/** The most that a term can add to either loss of a pair, and take from it, wherever the two stand. */
export interface TermBounds {
  lossDb: number;
  gainDb: number;
  /** A gain besides `gainDb`, on links no longer than `toKm`. */
  nearGain?: { db: number; toKm: number };
  /** A gain besides `gainDb`, which grows with distance and is spent by diffraction. */
  hilltop?: Hilltop;
  /** It does nothing to a link that is shorter than this. */
  fromKm?: number;
  /** The farthest that it can move the horizon to. */
  horizonKm?: number;
  /** Up to this distance, `gainDb` does not bound it. */
  anyGainToKm?: number;
}

/** True only for a path on which neither end hears the other. It may miss some. */
export type Screen = (a: End, b: End, km: number) => boolean;

/** Something that makes a link's loss differ from that of open, level ground. */
export interface Term {
  id: string;
  /** It counts on a path that stays within one building too. */
  indoorsToo?: boolean;
  /** What it does changes over tens of metres, not from step to step, so fewer places need to be tried. */
  smooth?: boolean;
  /** Undefined where the term has nothing to say. */
  effect(a: End, b: End, km: number, pair: Pair): Effect | undefined;
  /** Of the stations, it reads only what `pair` does not hold: their places indoors. */
  bounds(pair: Pair, a: Station, b: Station): TermBounds;
  /**
   * For a term that only loses, and only in some places: the lines where its effect on a link from `end` changes.
   * None means that it takes nothing from any such link. Without this, promises over the term are sampled.
   */
  edges?(end: End): Edge[];
  /** A quick way to rule out a pair's paths in the open, given the bounds of all the terms together. */
  screen?(pair: Pair, bounds: TermBounds): Screen;
}

/** Gives no term for a plan that does not use it. */
export type TermMaker = (plan: Plan, surroundings: Surroundings) => Term | undefined;

function together(first: Effect, second: Effect): Effect {
  const confirmed = first.confirmed || second.confirmed;
  return {
    db: first.db + second.db,
    cautiousDb: first.cautiousDb + second.cautiousDb,
    unknown: (first.unknown || second.unknown) && !confirmed,
    unproven: (first.unproven || second.unproven) && !confirmed,
    leastSpreadDb: Math.max(first.leastSpreadDb ?? 0, second.leastSpreadDb ?? 0),
    horizonKm: Math.max(first.horizonKm ?? 0, second.horizonKm ?? 0),
    path: first.path ?? second.path,
    atLeastDb: Math.max(first.atLeastDb ?? 0, second.atLeastDb ?? 0),
    doubted: first.doubted || second.doubted,
    confirmed,
  };
}

/** What the terms do together; undefined where none has an effect. `found` is told each one's own. */
export function sumEffects(
  terms: Term[],
  ends: [End, End],
  km: number,
  pair: Pair,
  found?: Map<string, Effect>,
): Effect | undefined {
  let sum: Effect | undefined;
  for (let i = 0; i < terms.length; i++) {
    const term = terms[i];
    if (sum?.path && sum.path.kind !== "outside" && !term.indoorsToo) continue;
    const effect = term.effect(ends[0], ends[1], km, pair);
    if (!effect) continue;
    found?.set(term.id, effect);
    sum = sum ? together(sum, effect) : effect;
  }
  return sum;
}

export function sumBounds(terms: Term[], pair: Pair, a: Station, b: Station): TermBounds {
  const all = terms.map((term) => term.bounds(pair, a, b));
  const fromKm = Math.min(...all.map((each) => (each.lossDb ? (each.fromKm ?? -1) : Infinity)));
  const sum = (side: "lossDb" | "gainDb"): number => all.reduce((db, each) => db + each[side], 0);
  const most = (limit: "horizonKm" | "anyGainToKm"): number => Math.max(0, ...all.map((each) => each[limit] ?? 0));
  return {
    lossDb: sum("lossDb"),
    gainDb: sum("gainDb"),
    nearGain: all.find((each) => each.nearGain)?.nearGain,
    hilltop: all.find((each) => each.hilltop)?.hilltop,
    fromKm,
    horizonKm: most("horizonKm"),
    anyGainToKm: most("anyGainToKm"),
  };
}
