import { distanceKm, wrapLon } from "@/lib/geo/geometry";
import type { Edge } from "@/lib/geo/nearest";
import { hasPlaceIndoors, usesFloors } from "@/lib/plan/floors";
import type { Plan, Position } from "@/lib/plan/schema";
import type { Station } from "@/lib/propagation/types";
import { boundsOf, silentKm } from "./bounds";
import type { Bounds } from "./bounds";
import { conditionsOf } from "./conditions";
import { Kept } from "./kept";
import { linkOf } from "./link";
import type { Link } from "./link";
import { Pair } from "./pair";
import { handheldPartner, stationKey } from "./stations";
import type { End } from "./stations";
import { sumBounds, sumEffects } from "./term";
import type { Effect, Screen, Surroundings, Term, TermMaker } from "./term";
import { buildingsTerm } from "./terms/buildings";
import { failedChecksTerm } from "./terms/failedChecks";
import { floorsTerm } from "./terms/floors";
import { hilltopTerm } from "./terms/hilltop";
import { placeChecksTerm } from "./terms/placeChecks";
import { terrainTerm } from "./terms/terrain";

/** Every term of a link's loss. A new one is listed here, and nowhere else. Floors come first, as they choose the path. */
export const TERMS: TermMaker[] = [
  floorsTerm,
  terrainTerm,
  hilltopTerm,
  buildingsTerm,
  placeChecksTerm,
  failedChecksTerm,
];

/** The parts of a plan that its model is made from. Plans that agree in them can share one. */
export function modelInputs(plan: Plan): unknown[] {
  const { settings, calibrations, checks, radios, buildings } = plan;
  return [settings, calibrations, checks, radios, buildings, usesFloors(plan)];
}

/** One end, prepared for a partner who may stand at many places. Forward is from the end to the partner. */
export interface Anchor {
  end: End;
  partner: Station;
  frequencyMhz: number;
  pair: Pair;
  bounds: Bounds;
  /** Some term that has no edges counts here, so searches must try places. */
  sampled: boolean;
  /** The `LINK_*` bits of the link to a place; 0 when out of range. */
  flagsAt(at: Position): number;
  /** Where the terms that have edges change the link. */
  edges(): Edge[];
}

const MAX_PAIRS_KEPT = 20_000;
/** What a path costs to work out with its terms, in about microseconds: a fixed part, and one for its length. */
const PATH_WORK = 4;
const PATH_WORK_PER_KM = 1;
/** What one costs that a screen rules out. */
const SCREEN_WORK = 2;

/** A pair with its bounds: for any two places, and for places where the terms that have edges do nothing. */
interface Bounded {
  pair: Pair;
  bounds: Bounds;
  usualBounds: Bounds;
}

/** Whether two radios reach each other, and why, under one plan's settings. It does not depend on the plan's terminals. */
export class LinkModel {
  /** The work done by anchors. Searches budget by it, not by the clock, so that a plan always gives the same answer. */
  work = 0;
  readonly terms: Term[];
  /** Some term that has no edges counts outdoors, so searches must try places, which takes far longer. */
  readonly sampled: boolean;
  readonly kept = new Kept();
  private readonly screens = new WeakMap<Pair, Screen[]>();
  private unchecked?: LinkModel;
  private readonly pairs = new Map<string, Bounded>();

  constructor(
    private readonly plan: Plan,
    readonly surroundings: Surroundings = {},
    private readonly makers = TERMS,
  ) {
    this.terms = makers.flatMap((make) => make(plan, surroundings) ?? []);
    const outdoors = handheldPartner(plan);
    this.sampled =
      this.terms.length > 0 && !this.pairOf(outdoors, outdoors, plan.settings.frequencyMhz).usualBounds.exact;
  }

  /** The model of a plan with other settings, in the same surroundings. */
  forPlan(plan: Plan): LinkModel {
    return new LinkModel(plan, this.surroundings, this.makers);
  }

  /** The model as it would be had no check failed, which is what checks are compared with. */
  get predicted(): LinkModel {
    return (this.unchecked ??= new LinkModel(
      this.plan,
      this.surroundings,
      this.makers.filter((make) => make !== failedChecksTerm),
    ));
  }

  /** The model for remedies: a terminal at one of these places is not mended by merely stepping out of a failed check's bounds. */
  mending(ends: End[]): LinkModel {
    if (!ends.some((end) => this.edges(end).length)) return this;
    return new LinkModel(this.plan, { ...this.surroundings, mending: ends }, this.makers);
  }

  /** The answer, with every term that went into it. This is the plain rule, which every faster path must agree with. */
  link(a: End, b: End, frequencyMhz: number): Link {
    const { pair } = this.pairOf(a, b, frequencyMhz);
    const km = distanceKm(a, b);
    const found = new Map<string, Effect>();
    return linkOf(pair, km, sumEffects(this.terms, [a, b], km, pair, found), found);
  }

  from(end: End, partner: Station, frequencyMhz: number): Anchor {
    const { pair, ...known } = this.pairOf(end, partner, frequencyMhz);
    let edges: Edge[] | undefined;
    const edgesOnce = (): Edge[] => (edges ??= this.edges(end));
    const bounds = known.bounds === known.usualBounds || edgesOnce().length ? known.bounds : known.usualBounds;
    const ends: [End, End] = [end, { ...partner, lat: 0, lon: 0 }];
    const flagsAt = ({ lat, lon }: Position): number => {
      ends[1].lat = lat;
      ends[1].lon = wrapLon(lon);
      const km = distanceKm(end, ends[1]);
      if (bounds.exact || km > silentKm(bounds)) {
        this.work++;
        return pair.flags(km);
      }
      const silent = this.silences(ends, km, pair);
      this.work += silent ? SCREEN_WORK : PATH_WORK + (this.sampled ? PATH_WORK_PER_KM * km : 0);
      return silent ? 0 : pair.flags(km, sumEffects(this.terms, ends, km, pair));
    };
    return { end, partner, frequencyMhz, pair, bounds, sampled: !known.usualBounds.exact, flagsAt, edges: edgesOnce };
  }

  bounds(a: Station, b: Station, frequencyMhz: number): Bounds {
    return this.pairOf(a, b, frequencyMhz).bounds;
  }

  /** None where the terms that have edges take nothing from any link of this end. */
  edges(end: End): Edge[] {
    return this.terms.flatMap((term) => term.edges?.(end) ?? []);
  }

  /** For searches that try high ground first: NaN where it is unknown, and 0 with terrain off. */
  groundM({ lat, lon }: Position): number {
    return this.surroundings.ground?.heightM(lat, lon) ?? 0;
  }

  /** Whether every term that counts on an anchor's links, and has no edges, is smooth. */
  isSmooth({ end, partner, pair }: Anchor): boolean {
    return this.terms.every(
      (term) => term.smooth || term.edges || boundsOf(pair, term.bounds(pair, end, partner)).exact,
    );
  }

  /** False at a place that no path is known to. */
  knows(at: Position): boolean {
    return !Number.isNaN(this.groundM(at));
  }

  /** For lib/link's own fast paths: true where some term can tell quickly that neither end hears the other. */
  silences([a, b]: [End, End], km: number, pair: Pair): boolean {
    if (hasPlaceIndoors(a) || hasPlaceIndoors(b)) return false;
    let screens = this.screens.get(pair);
    if (!screens) {
      const bounds = sumBounds(this.terms, pair, a, b);
      this.screens.set(pair, (screens = this.terms.flatMap((term) => term.screen?.(pair, bounds) ?? [])));
    }
    for (const screen of screens) if (screen(a, b, km)) return true;
    return false;
  }

  /** For lib/link's own fast paths. */
  pairOf(a: Station, b: Station, frequencyMhz: number): Bounded {
    const key = `${frequencyMhz} ${stationKey(a)} ${stationKey(b)}`;
    let known = this.pairs.get(key);
    if (!known) {
      if (this.pairs.size >= MAX_PAIRS_KEPT) this.pairs.clear();
      const pair = new Pair(a, b, conditionsOf(this.plan, frequencyMhz));
      const bounds = boundsOf(pair, sumBounds(this.terms, pair, a, b));
      const everywhere = this.terms.filter((term) => !term.edges);
      const usualBounds =
        everywhere.length < this.terms.length ? boundsOf(pair, sumBounds(everywhere, pair, a, b)) : bounds;
      this.pairs.set(key, (known = { pair, bounds, usualBounds }));
    }
    return known;
  }
}
