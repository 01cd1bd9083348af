import { distanceKm } from "@/lib/geo/geometry";
import { chordBetweenKm, nearbySearch, toPoints } from "@/lib/geo/sphere";
import type { Points } from "@/lib/geo/sphere";
import type { Plan } from "@/lib/plan/schema";
import { LINK_FORWARD, LINK_RELIABLE, LINK_REVERSE } from "./flags";
import type { KeptLink, KeptLinks } from "./kept";
import type { LinkModel } from "./model";
import { classBounds, classesOf } from "./stationClasses";
import type { StationClass, ClassBounds } from "./stationClasses";
import { endOf, stationKey } from "./stations";
import type { End } from "./stations";
import { sumEffects } from "./term";

const MAX_BOUNDS_KEPT = 50_000;

const SILENT: KeptLink = { flags: 0, spareDb: -Infinity };

const flagsWithin = (km: number, limitsKm: number[]): number =>
  (km <= limitsKm[0] ? LINK_FORWARD : 0) |
  (km <= limitsKm[1] ? LINK_REVERSE : 0) |
  (km <= limitsKm[2] ? LINK_RELIABLE : 0);

/**
 * Answers as the model does for pairs of a plan's terminals, by index. It settles a pair from its chord and its
 * classes' bounds where those agree, and works out the terms where they do not.
 */
export class PairTester {
  readonly classOf: Uint16Array;
  private readonly classes: StationClass[];
  private readonly points: Points;
  private readonly ends: End[] = [];
  private readonly known = new Map<number, Map<number, ClassBounds>>();
  private knownCount = 0;
  /** The terminals that a term with edges may take something from. */
  private readonly singledOut: boolean[];
  /** Links that take long are kept with the model, by the numbers that it gives their ends on each frequency. */
  private readonly kept?: KeptLinks;
  private readonly numbers = new Map<number, number[]>();

  constructor(
    private readonly plan: Plan,
    private readonly model: LinkModel,
  ) {
    ({ classes: this.classes, classOf: this.classOf } = classesOf(plan));
    this.points = toPoints(plan.terminals);
    const local = model.terms.some((term) => term.edges);
    this.singledOut = local ? plan.terminals.map((_, i) => model.edges(this.end(i)).length > 0) : [];
    if (model.sampled) this.kept = model.kept.links(plan.terminals.length * (plan.talkgroups.length + 1));
  }

  boundsOf(a: number, b: number, frequencyMhz: number): ClassBounds {
    const key = a * this.classes.length + b;
    let bounds = this.known.get(frequencyMhz)?.get(key);
    if (bounds) return bounds;
    if (++this.knownCount % MAX_BOUNDS_KEPT === 0) this.known.clear();
    bounds = classBounds(this.model, this.classes[a], this.classes[b], frequencyMhz);
    this.known.set(frequencyMhz, (this.known.get(frequencyMhz) ?? new Map()).set(key, bounds));
    return bounds;
  }

  /** The `LINK_*` bits from `a` to `b`; 0 when out of range. */
  flags(a: number, b: number, frequencyMhz: number): number {
    const km = chordBetweenKm(this.points, a, this.points, b);
    const bounds = this.boundsOf(this.classOf[a], this.classOf[b], frequencyMhz);
    const most = flagsWithin(km, bounds.neverKm);
    const settled = most === flagsWithin(km, bounds.sureKm) && !(this.singledOut[a] && this.singledOut[b]);
    return !most || settled ? most : this.inFull(a, b, frequencyMhz).flags;
  }

  /** What a link that is in range has in hand for the min range; or, where that is quick to tell, some figure that is at most `toBeatDb`. */
  spareDb(a: number, b: number, frequencyMhz: number, toBeatDb = -Infinity): number {
    const bounds = this.boundsOf(this.classOf[a], this.classOf[b], frequencyMhz);
    const mostDb = bounds.mostSpareDb(chordBetweenKm(this.points, a, this.points, b));
    if (mostDb <= toBeatDb || (bounds.pair && !this.model.terms.length)) return mostDb;
    // The figure is the same both ways, and links are tried from the lower index.
    return this.inFull(Math.min(a, b), Math.max(a, b), frequencyMhz).spareDb;
  }

  /** Visits, in order and with `a < b`, every pair that may be in range on a frequency that `a` uses. */
  forEachNearPair(frequenciesMhz: (a: number) => number[], visit: (a: number, b: number) => void): void {
    const count = this.classOf.length;
    const nearby = nearbySearch(this.points);
    const reachesKm = new Map<number, number[]>();
    for (let a = 0; a < count; a++) {
      let reachKm = -1;
      for (const frequencyMhz of frequenciesMhz(a)) {
        if (!reachesKm.has(frequencyMhz)) reachesKm.set(frequencyMhz, []);
        const ownKm = (reachesKm.get(frequencyMhz)![this.classOf[a]] ??= this.reachKm(this.classOf[a], frequencyMhz));
        reachKm = Math.max(reachKm, ownKm);
      }
      if (reachKm < 0) continue;
      const found = nearby(a, reachKm);
      // In a crowd, trying everyone is quicker than sorting those found.
      if (found.length > count / 2) for (let b = a + 1; b < count; b++) visit(a, b);
      else for (const b of found.sort()) if (b > a) visit(a, b);
    }
  }

  private inFull(a: number, b: number, frequencyMhz: number): KeptLink {
    const { kept } = this;
    if (!kept) return this.workOut(a, b, frequencyMhz);
    if (!this.numbers.has(frequencyMhz)) {
      const keyOf = (end: End): string => `${frequencyMhz} ${end.lat} ${end.lon} ${stationKey(end)}`;
      this.numbers.set(
        frequencyMhz,
        this.plan.terminals.map((_, i) => kept.numberOf(keyOf(this.end(i)))),
      );
    }
    const numbers = this.numbers.get(frequencyMhz)!;
    let link = kept.get(numbers[a], numbers[b]);
    if (!link) kept.set(numbers[a], numbers[b], (link = this.workOut(a, b, frequencyMhz)));
    return link;
  }

  private workOut(a: number, b: number, frequencyMhz: number): KeptLink {
    const ends: [End, End] = [this.end(a), this.end(b)];
    const pair =
      this.boundsOf(this.classOf[a], this.classOf[b], frequencyMhz).pair ??
      this.model.pairOf(...ends, frequencyMhz).pair;
    const km = distanceKm(...ends);
    if (this.model.silences(ends, km, pair)) return SILENT;
    const effect = sumEffects(this.model.terms, ends, km, pair);
    const flags = pair.flags(km, effect);
    return flags ? { flags, spareDb: pair.spareDb(km, true, effect) } : SILENT;
  }

  private reachKm(own: number, frequencyMhz: number): number {
    return Math.max(...this.classes.flatMap((_, other) => this.boundsOf(own, other, frequencyMhz).neverKm));
  }

  private end(terminal: number): End {
    return (this.ends[terminal] ??= endOf(this.plan, this.plan.terminals[terminal]));
  }
}
