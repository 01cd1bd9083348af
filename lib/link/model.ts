import { distanceKm, wrapLon } from "@/lib/geo/geometry";
import type { Plan, Position } from "@/lib/plan/schema";
import type { Station } from "@/lib/propagation/types";
import { boundsOf, silentKm } from "./bounds";
import type { Bounds } from "./bounds";
import { linkOf } from "./link";
import type { Link, LossTerm } from "./link";
import { Pair } from "./pair";
import { conditionsOf } from "./stations";
import type { End } from "./stations";
import { sumBounds, sumEffects } from "./term";
import type { Surroundings, Term, TermMaker } from "./term";
import { terrainTerm } from "./terms/terrain";

/** Every term of a link's loss. A new one is listed here, and nowhere else. */
export const TERMS: TermMaker[] = [terrainTerm];

/** The parts of a plan that its model is made from. Plans that agree in them can share one. */
export const modelInputs = ({ settings, calibrations }: Plan): unknown[] => [settings, calibrations];

/** One end, prepared for a partner who may stand at many places. Forward is from the end to the partner. */
export interface Anchor {
  end: End;
  partner: Station;
  pair: Pair;
  bounds: Bounds;
  /** The `LINK_*` bits of the link to a place; 0 when out of range. */
  flagsAt(at: Position): number;
}

const MAX_PAIRS_KEPT = 20_000;
/** What a path costs to work out with its terms, in about microseconds: a fixed part, and one for its length. */
const PATH_WORK = 4;
const PATH_WORK_PER_KM = 2;

const keyOf = (end: Station): string =>
  `${end.powerDbm} ${end.txLossDb} ${end.rxLossDb} ${end.gainDb} ${end.sensitivityDbm} ${end.heightM} ${end.environment} ${end.building} ${end.extraLossDb}`;

/** Whether two radios reach each other, and why, under one plan's settings. It does not depend on the plan's terminals. */
export class LinkModel {
  /** The work done by anchors. Searches budget by it, not by the clock, so that a plan always gives the same answer. */
  work = 0;
  readonly terms: Term[];
  private readonly pairs = new Map<string, { pair: Pair; bounds: Bounds }>();

  constructor(
    private readonly plan: Plan,
    readonly surroundings: Surroundings = {},
    private readonly makers = TERMS,
  ) {
    this.terms = makers.flatMap((make) => make(plan, surroundings) ?? []);
  }

  /** The model of a plan with other settings, in the same surroundings. */
  forPlan(plan: Plan): LinkModel {
    return new LinkModel(plan, this.surroundings, this.makers);
  }

  /** The answer, with every term that went into it. This is the plain rule, which every faster path must agree with. */
  link(a: End, b: End, frequencyMhz: number): Link {
    const { pair } = this.pairOf(a, b, frequencyMhz);
    const km = distanceKm(a, b);
    const found: LossTerm[] = [];
    return linkOf(pair, km, sumEffects(this.terms, [a, b], km, pair, found), found);
  }

  from(end: End, partner: Station, frequencyMhz: number): Anchor {
    const { pair, bounds } = this.pairOf(end, partner, frequencyMhz);
    const ends: [End, End] = [end, { ...partner, lat: 0, lon: 0 }];
    const flagsAt = ({ lat, lon }: Position): number => {
      ends[1].lat = lat;
      ends[1].lon = wrapLon(lon);
      const km = distanceKm(end, ends[1]);
      const settled = bounds.exact || km > silentKm(bounds);
      this.work += settled ? 1 : PATH_WORK + PATH_WORK_PER_KM * km;
      return pair.flags(km, settled ? undefined : sumEffects(this.terms, ends, km, pair));
    };
    return { end, partner, pair, bounds, flagsAt };
  }

  bounds(a: Station, b: Station, frequencyMhz: number): Bounds {
    return this.pairOf(a, b, frequencyMhz).bounds;
  }

  /** False at a place that no path is known to. */
  knows({ lat, lon }: Position): boolean {
    return !Number.isNaN(this.surroundings.ground?.heightM(lat, lon));
  }

  /** For lib/link's own fast paths. */
  pairOf(a: Station, b: Station, frequencyMhz: number): { pair: Pair; bounds: Bounds } {
    const key = `${frequencyMhz} ${keyOf(a)} ${keyOf(b)}`;
    let known = this.pairs.get(key);
    if (!known) {
      if (this.pairs.size >= MAX_PAIRS_KEPT) this.pairs.clear();
      const pair = new Pair(a, b, conditionsOf(this.plan, frequencyMhz));
      this.pairs.set(key, (known = { pair, bounds: boundsOf(pair, sumBounds(this.terms, pair)) }));
    }
    return known;
  }
}
