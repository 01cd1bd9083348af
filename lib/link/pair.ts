import { pairRange, pathLoss } from "@/lib/propagation/range";
import type { Direction, PairRange } from "@/lib/propagation/range";
import type { Conditions, Station } from "@/lib/propagation/types";
import { LINK_FORWARD, LINK_RELIABLE, LINK_REVERSE, LINK_TERRAIN_UNKNOWN } from "./flags";
import type { Effect } from "./term";

/** Two stations on one frequency, wherever they stand: their loss against distance, and the two tests of a link. */
export class Pair {
  /** On open, level ground. */
  readonly range: PairRange;
  private readonly laws: Partial<Record<Direction, (km: number) => number>> = {};

  constructor(a: Station, b: Station, conditions: Conditions) {
    this.range = pairRange(a, b, conditions);
  }

  /** The model's loss with its calibration, building entry, and the user's extra loss. */
  baseDb(direction: Direction, km: number): number {
    const { range } = this;
    return (this.laws[direction] ??= pathLoss(range, direction))(km) + range.buildingDb + range.extraDb;
  }

  /** What the weaker direction has left for the terms. */
  spareDb(km: number): number {
    const { forward, reverse } = this.range;
    return Math.min(forward.maplDb - this.baseDb("forward", km), reverse.maplDb - this.baseDb("reverse", km));
  }

  /** Whether one direction passes the test of the min or the max range, with `addedDb` from the terms. */
  passes(direction: Direction, edge: "minKm" | "maxKm", km: number, addedDb = 0): boolean {
    const { range } = this;
    if (km > (addedDb < 0 ? range.horizonKm : range[direction][edge])) return false;
    const heldBackDb = edge === "minKm" ? range.spreadDb : 0;
    return !addedDb || this.baseDb(direction, km) + heldBackDb + addedDb <= range[direction].maplDb;
  }

  /** The `LINK_*` bits at a distance; 0 when out of range. */
  flags(km: number, effect?: Effect): number {
    const forward = this.passes("forward", "maxKm", km, effect?.db);
    const reverse = this.passes("reverse", "maxKm", km, effect?.db);
    if (!forward && !reverse) return 0;
    const reliable =
      forward &&
      reverse &&
      this.passes("forward", "minKm", km, effect?.cautiousDb) &&
      this.passes("reverse", "minKm", km, effect?.cautiousDb);
    const heard = (forward ? LINK_FORWARD : 0) | (reverse ? LINK_REVERSE : 0);
    return heard | (reliable ? LINK_RELIABLE : 0) | (effect?.unknown ? LINK_TERRAIN_UNKNOWN : 0);
  }
}
