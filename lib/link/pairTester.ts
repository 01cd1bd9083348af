import type { Plan } from "@/lib/plan/schema";
import type { Ground } from "@/lib/terrain/ground";
import { flagsOfLink, LINK_FORWARD, LINK_RELIABLE, LINK_REVERSE } from "./flags";
import { bandRange, bandsOf } from "./stationClasses";
import type { Band, BandRange } from "./stationClasses";
import { linkBetween } from "./link";
import { chordBetweenKm, nearbySearch, toPoints } from "@/lib/geo/sphere";
import type { Points } from "@/lib/geo/sphere";
import { conditionsOf, endOf } from "./stations";
import type { End } from "./stations";

const MAX_RANGES_KEPT = 50_000;

/**
 * Answers as `linkBetween` does for pairs of a plan's terminals, by index. It settles a pair from its chord and its
 * bands' ranges where that is certain, and asks `linkBetween` near a range's edge and wherever terrain could matter.
 */
export class LinkTester {
  readonly bandOf: Uint16Array;
  private readonly bands: Band[];
  private readonly points: Points;
  private readonly ends: End[] = [];
  private readonly ranges = new Map<number, Map<number, BandRange>>();
  private rangeCount = 0;

  constructor(
    private readonly plan: Plan,
    private readonly ground?: Ground,
  ) {
    ({ bands: this.bands, bandOf: this.bandOf } = bandsOf(plan));
    this.points = toPoints(plan.terminals);
  }

  rangeOfBands(a: number, b: number, frequencyMhz: number): BandRange {
    const key = a * this.bands.length + b;
    let range = this.ranges.get(frequencyMhz)?.get(key);
    if (range) return range;
    if (++this.rangeCount % MAX_RANGES_KEPT === 0) this.ranges.clear();
    range = bandRange(this.bands[a], this.bands[b], conditionsOf(this.plan, frequencyMhz));
    this.ranges.set(frequencyMhz, (this.ranges.get(frequencyMhz) ?? new Map()).set(key, range));
    return range;
  }

  /** The `LINK_*` bits from `a` to `b`; 0 when out of range. */
  flags(a: number, b: number, frequencyMhz: number): number {
    const km = chordBetweenKm(this.points, a, this.points, b);
    const range = this.rangeOfBands(this.bandOf[a], this.bandOf[b], frequencyMhz);
    const most =
      (km <= range.neverForwardKm ? LINK_FORWARD : 0) |
      (km <= range.neverReverseKm ? LINK_REVERSE : 0) |
      (km <= range.neverMinKm ? LINK_RELIABLE : 0);
    const least =
      (km <= range.sureForwardKm ? LINK_FORWARD : 0) |
      (km <= range.sureReverseKm ? LINK_REVERSE : 0) |
      (km <= range.sureMinKm ? LINK_RELIABLE : 0);
    if (!most || (most === least && !this.ground)) return most;
    const conditions = conditionsOf(this.plan, frequencyMhz);
    return flagsOfLink(linkBetween(this.end(a), this.end(b), conditions, this.ground, range.exact));
  }

  /** Visits, in order and with `a < b`, every pair that may be in range on a frequency that `a` uses. */
  forEachNearPair(frequenciesMhz: (a: number) => number[], visit: (a: number, b: number) => void): void {
    const count = this.bandOf.length;
    const nearby = nearbySearch(this.points);
    const reachesKm = new Map<number, number[]>();
    for (let a = 0; a < count; a++) {
      let reachKm = -1;
      for (const frequencyMhz of frequenciesMhz(a)) {
        if (!reachesKm.has(frequencyMhz)) reachesKm.set(frequencyMhz, []);
        const bandKm = (reachesKm.get(frequencyMhz)![this.bandOf[a]] ??= this.reachKm(this.bandOf[a], frequencyMhz));
        reachKm = Math.max(reachKm, bandKm);
      }
      if (reachKm < 0) continue;
      const found = nearby(a, reachKm);
      // In a crowd, trying everyone is quicker than sorting those found.
      if (found.length > count / 2) for (let b = a + 1; b < count; b++) visit(a, b);
      else for (const b of found.sort()) if (b > a) visit(a, b);
    }
  }

  private reachKm(band: number, frequencyMhz: number): number {
    return this.bands.reduce((km, _, other) => {
      const range = this.rangeOfBands(band, other, frequencyMhz);
      return Math.max(km, range.neverForwardKm, range.neverReverseKm);
    }, 0);
  }

  private end(terminal: number): End {
    return (this.ends[terminal] ??= endOf(this.plan, this.plan.terminals[terminal]));
  }
}
