import { chordOfKm, ROUNDING_KM } from "@/lib/geo/sphere";
import { hasPlaceIndoors } from "@/lib/plan/floors";
import type { Plan, Terminal } from "@/lib/plan/schema";
import type { Station, Warning } from "@/lib/propagation/types";
import { flatGainDb, hilltopGainDb } from "./bounds";
import type { LinkModel } from "./model";
import type { Pair } from "./pair";
import { stationOf } from "./stations";
import { sumBounds } from "./term";

/**
 * Terminals that are alike, but for antenna heights and extra losses between those of `weak` and `strong`.
 * Those with a place indoors are all taken to share one building, on the highest of their floors, which bounds them all.
 */
export interface StationClass {
  weak: Station;
  strong: Station;
}

/** What holds for every pair from two classes, as chords, where the terms that have edges do nothing: for the forward and reverse max range, and the min range. */
export interface ClassBounds {
  sureKm: number[];
  neverKm: number[];
  /** The pairs' own, where each class holds one kind of station. */
  pair?: Pair;
  /** No pair has more in hand for the min range at that distance. */
  mostSpareDb(km: number): number;
  warnings: Warning[];
}

const MAX_CLASSES = 64;
const FLOORS_A_CLASS = 5;
const ANY_BUILDING = "*";
/** Range is not quite monotonic in height, so the extremes of two classes are widened by this share. */
const SLACK = 0.02;
const SLACK_DB = 0.5;

/** Sorts terminals into classes: one for each kind of station, or as narrow as they can be where kinds are too many. */
export function classesOf(plan: Plan): { classes: StationClass[]; classOf: Uint16Array } {
  const classOf = new Uint16Array(plan.terminals.length);
  const keyOf = (terminal: Terminal, stepDb: number): string => {
    const { radioId, heightM, extraLossDb, environment } = terminal;
    const building = hasPlaceIndoors(terminal)
      ? `${stationOf(plan, terminal).building} ${Math.ceil((terminal.floor ?? 0) / FLOORS_A_CLASS)}`
      : terminal.building;
    if (!(heightM || extraLossDb || environment || building)) return `|${radioId}`;
    const height = stepDb && heightM ? Math.floor((20 * Math.log10(heightM)) / stepDb) : heightM;
    const extra = stepDb && extraLossDb ? Math.floor(extraLossDb / stepDb) : extraLossDb;
    return `${height} ${extra} ${environment} ${building}|${radioId}`;
  };
  for (let stepDb = 0; ; stepDb = 2 * stepDb || 0.25) {
    const classes: StationClass[] = [];
    const byKey = new Map<string, number>();
    const fits = plan.terminals.every((terminal, i) => {
      const key = keyOf(terminal, stepDb);
      let index = byKey.get(key);
      if (index === undefined) {
        index = classes.push({ weak: stationOf(plan, terminal), strong: stationOf(plan, terminal) }) - 1;
        byKey.set(key, index);
      }
      const { weak, strong } = classes[index];
      const { heightM = weak.heightM, extraLossDb = 0 } = terminal;
      weak.heightM = Math.min(weak.heightM, heightM);
      strong.heightM = Math.max(strong.heightM, heightM);
      weak.extraLossDb = Math.max(weak.extraLossDb, extraLossDb);
      strong.extraLossDb = Math.min(strong.extraLossDb, extraLossDb);
      if (hasPlaceIndoors(terminal)) {
        const place = { inside: ANY_BUILDING, floor: Math.max(weak.floor ?? 0, terminal.floor ?? 0) };
        for (const station of [weak, strong]) Object.assign(station, place);
      }
      classOf[i] = index;
      return classes.length <= MAX_CLASSES || stepDb >= 8;
    });
    if (fits) return { classes, classOf };
  }
}

function extremes({ weak, strong }: StationClass, end: keyof StationClass): Station[] {
  const { extraLossDb } = end === "weak" ? weak : strong;
  return (weak.heightM === strong.heightM ? [weak] : [weak, strong]).map((station) => ({ ...station, extraLossDb }));
}

export function classBounds(model: LinkModel, a: StationClass, b: StationClass, frequencyMhz: number): ClassBounds {
  const sameLoss = [a, b].every(({ weak, strong }) => weak.extraLossDb === strong.extraLossDb);
  const corners = (sameLoss ? (["weak"] as const) : (["weak", "strong"] as const)).flatMap((end) =>
    extremes(a, end).flatMap((first) => extremes(b, end).map((second) => model.pairOf(first, second, frequencyMhz))),
  );
  const slack = corners.length === 1 ? 0 : SLACK;
  const spans = (["forward", "reverse", "reliable"] as const).map((test) =>
    corners.map(({ usualBounds }) => usualBounds[test]),
  );
  const terms = corners.map(({ pair }) => sumBounds(model.terms, pair, a.strong, b.strong));
  const mostSpareDb = (km: number): number =>
    corners.reduce(
      (db, { pair }, i) =>
        Math.max(db, pair.spareDb(km, true) + flatGainDb(terms[i], km) + hilltopGainDb(terms[i], km, true)),
      -Infinity,
    ) + (slack ? SLACK_DB : 0);
  const anyGainToKm = Math.max(...terms.map((each) => each.anyGainToKm ?? 0));
  return {
    mostSpareDb: (km) => (km < anyGainToKm ? Infinity : mostSpareDb(km)),
    sureKm: spans.map((all) => chordOfKm(Math.min(...all.map(({ sureKm }) => sureKm)) * (1 - slack)) - ROUNDING_KM),
    neverKm: spans.map((all) => chordOfKm(Math.max(...all.map(({ neverKm }) => neverKm)) * (1 + slack)) + ROUNDING_KM),
    pair: slack ? undefined : corners[0].pair,
    warnings: corners.flatMap(({ bounds }) => bounds.warnings),
  };
}
