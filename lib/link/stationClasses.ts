import type { Plan, Terminal } from "@/lib/plan/schema";
import { pairRange } from "@/lib/propagation/range";
import type { PairRange } from "@/lib/propagation/range";
import type { Conditions, Station, Warning } from "@/lib/propagation/types";
import { chordOfKm, ROUNDING_KM } from "@/lib/geo/sphere";
import { stationOf } from "./stations";

/** Terminals that are alike, but for antenna heights and extra losses between those of `weak` and `strong`. */
export interface Band {
  weak: Station;
  strong: Station;
}

/** What holds for every pair from two bands. Up to a `sure` chord a range is met; beyond a `never` chord it is not. */
export interface BandRange {
  sureForwardKm: number;
  neverForwardKm: number;
  sureReverseKm: number;
  neverReverseKm: number;
  sureMinKm: number;
  neverMinKm: number;
  /** The pairs' own range, where each band holds one kind of station. */
  exact?: PairRange;
  warnings: Warning[];
}

const MAX_BANDS = 64;
/** Range is not quite monotonic in height, so the extremes of two bands are widened by this share. */
const SLACK = 0.02;

/** Sorts terminals into bands: one for each kind of station, or as narrow as they can be where kinds are too many. */
export function bandsOf(plan: Plan): { bands: Band[]; bandOf: Uint16Array } {
  const bandOf = new Uint16Array(plan.terminals.length);
  const keyOf = ({ radioId, heightM, extraLossDb, environment, building }: Terminal, stepDb: number): string => {
    if (!(heightM || extraLossDb || environment || building)) return `|${radioId}`;
    const height = stepDb && heightM ? Math.floor((20 * Math.log10(heightM)) / stepDb) : heightM;
    const extra = stepDb && extraLossDb ? Math.floor(extraLossDb / stepDb) : extraLossDb;
    return `${height} ${extra} ${environment} ${building}|${radioId}`;
  };
  for (let stepDb = 0; ; stepDb = 2 * stepDb || 0.25) {
    const bands: Band[] = [];
    const byKey = new Map<string, number>();
    const fits = plan.terminals.every((terminal, i) => {
      const key = keyOf(terminal, stepDb);
      let index = byKey.get(key);
      if (index === undefined) {
        index = bands.push({ weak: stationOf(plan, terminal), strong: stationOf(plan, terminal) }) - 1;
        byKey.set(key, index);
      }
      const { weak, strong } = bands[index];
      const { heightM = weak.heightM, extraLossDb = 0 } = terminal;
      weak.heightM = Math.min(weak.heightM, heightM);
      strong.heightM = Math.max(strong.heightM, heightM);
      weak.extraLossDb = Math.max(weak.extraLossDb, extraLossDb);
      strong.extraLossDb = Math.min(strong.extraLossDb, extraLossDb);
      bandOf[i] = index;
      return bands.length <= MAX_BANDS || stepDb >= 8;
    });
    if (fits) return { bands, bandOf };
  }
}

function extremes({ weak, strong }: Band, end: keyof Band): Station[] {
  const { extraLossDb } = end === "weak" ? weak : strong;
  return (weak.heightM === strong.heightM ? [weak] : [weak, strong]).map((station) => ({ ...station, extraLossDb }));
}

export function bandRange(a: Band, b: Band, conditions: Conditions): BandRange {
  const corners = (end: keyof Band): PairRange[] =>
    extremes(a, end).flatMap((first) => extremes(b, end).map((second) => pairRange(first, second, conditions)));
  const weak = corners("weak");
  const sameLoss = [a, b].every((band) => band.weak.extraLossDb === band.strong.extraLossDb);
  const all = sameLoss ? weak : [...weak, ...corners("strong")];
  const exact = all.length === 1 ? all[0] : undefined;
  const slack = exact ? 0 : SLACK;
  const sure = (km: (range: PairRange) => number): number =>
    chordOfKm(Math.min(...all.map(km)) * (1 - slack)) - ROUNDING_KM;
  const never = (km: (range: PairRange) => number): number =>
    chordOfKm(Math.max(...all.map(km)) * (1 + slack)) + ROUNDING_KM;
  return {
    sureForwardKm: sure(({ forward }) => forward.maxKm),
    neverForwardKm: never(({ forward }) => forward.maxKm),
    sureReverseKm: sure(({ reverse }) => reverse.maxKm),
    neverReverseKm: never(({ reverse }) => reverse.maxKm),
    sureMinKm: sure(({ minKm }) => minKm),
    neverMinKm: never(({ minKm }) => minKm),
    exact,
    warnings: all.flatMap(({ warnings }) => warnings),
  };
}
