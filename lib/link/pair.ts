import { pairRange, pathLoss } from "@/lib/propagation/range";
import type { Direction, PairRange } from "@/lib/propagation/range";
import type { Conditions, Station } from "@/lib/propagation/types";
import { LINK_FORWARD, LINK_RELIABLE, LINK_REVERSE, LINK_TERRAIN_UNKNOWN } from "./flags";
import type { Effect } from "./term";

const JUST_PAST_DB = 0.1;

/** Two stations on one frequency, wherever they stand: their loss against distance, and the two tests of a link. */
export class Pair {
  /** On open, level ground. */
  readonly range: PairRange;
  private readonly laws: ((km: number) => number)[] = [];

  constructor(a: Station, b: Station, conditions: Conditions) {
    this.range = pairRange(a, b, conditions);
  }

  /** The model's loss with its calibration, building entry, and the user's extra loss. */
  baseDb(direction: Direction, km: number, cautious = false): number {
    const { range } = this;
    const law = (this.laws[Number(direction === "forward") + 2 * Number(cautious)] ??= pathLoss(
      range,
      direction,
      cautious,
    ));
    return law(km) + range.buildingDb + range.extraDb;
  }

  /** The loss that is held against the MAPL: for the min range with `cautious`, and otherwise for the max range. */
  lossDb(direction: Direction, km: number, cautious: boolean, effect?: Effect): number {
    const { spreadDb, [direction]: own } = this.range;
    const baseDb = this.baseDb(direction, km, cautious);
    const atLeastDb = effect?.atLeastDb || -Infinity;
    if (!cautious) return Math.max(baseDb + (effect?.db ?? 0), atLeastDb);
    const lossDb = Math.max(baseDb + (effect?.cautiousDb ?? 0), atLeastDb) + spreadDb;
    return effect?.doubted ? Math.max(lossDb, own.maplDb + JUST_PAST_DB) : lossDb;
  }

  /** What the weaker direction has in hand after the test of the min range, or of the max range. */
  spareDb(km: number, cautious: boolean, effect?: Effect): number {
    const { forward, reverse } = this.range;
    return Math.min(
      forward.maplDb - this.lossDb("forward", km, cautious, effect),
      reverse.maplDb - this.lossDb("reverse", km, cautious, effect),
    );
  }

  /** Whether one direction passes the test of the min or the max range. */
  passes(direction: Direction, edge: "minKm" | "maxKm", km: number, effect?: Effect): boolean {
    const { horizonKm, [direction]: own } = this.range;
    const addedDb = (edge === "minKm" ? effect?.cautiousDb : effect?.db) ?? 0;
    if (km > (addedDb < 0 ? horizonKm : own[edge])) return false;
    if (!addedDb && !effect?.doubted && own[edge] > 0) return true;
    return this.lossDb(direction, km, edge === "minKm", effect) <= own.maplDb;
  }

  /** The `LINK_*` bits at a distance; 0 when out of range. */
  flags(km: number, effect?: Effect): number {
    const forward = this.passes("forward", "maxKm", km, effect);
    const reverse = this.passes("reverse", "maxKm", km, effect);
    if (!forward && !reverse) return 0;
    const reliable =
      forward && reverse && this.passes("forward", "minKm", km, effect) && this.passes("reverse", "minKm", km, effect);
    const heard = (forward ? LINK_FORWARD : 0) | (reverse ? LINK_REVERSE : 0);
    return heard | (reliable ? LINK_RELIABLE : 0) | (effect?.unknown ? LINK_TERRAIN_UNKNOWN : 0);
  }
}
