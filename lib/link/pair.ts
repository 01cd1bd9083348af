import { freeSpaceLossDb } from "@/lib/propagation/freeSpace";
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
  /** By law: the last distance that was asked for, and its loss. One link asks for each several times. */
  private readonly lastKm = [NaN, NaN, NaN, NaN];
  private readonly lastDb = [NaN, NaN, NaN, NaN];
  private readonly freeAt1KmDb: number;

  constructor(a: Station, b: Station, conditions: Conditions) {
    this.range = pairRange(a, b, conditions);
    this.freeAt1KmDb = freeSpaceLossDb(conditions.frequencyMhz, 1);
  }

  /** The model's loss in the open, with its calibration. */
  pathDb(direction: Direction, km: number, cautious = false): number {
    // Only a calibration tells the two tests apart.
    const law = Number(direction === "forward") + (cautious && this.range.calibration ? 2 : 0);
    if (this.lastKm[law] !== km) {
      this.lastDb[law] = (this.laws[law] ??= pathLoss(this.range, direction, cautious))(km);
      this.lastKm[law] = km;
    }
    return this.lastDb[law];
  }

  /** The path with the terms' effects, which take it no lower than free space; then buildings, and the user's extra loss. */
  predictedDb(direction: Direction, km: number, cautious: boolean, effect?: Effect): number {
    const { range } = this;
    const own = effect?.path;
    const pathDb = own ? own.pathDb(direction, cautious) : this.pathDb(direction, km, cautious);
    const buildingDb = own ? own.terms.reduce((sum, { db }) => sum + db, 0) : range.buildingDb;
    const addedDb = (cautious ? effect?.cautiousDb : effect?.db) ?? 0;
    const leastDb = addedDb < 0 ? Math.min(pathDb, this.freeAt1KmDb + 20 * Math.log10(own?.slantKm ?? km)) : -Infinity;
    return Math.max(pathDb + addedDb, leastDb) + buildingDb + range.extraDb;
  }

  /** The loss that is held against the MAPL: for the min range with `cautious`, and otherwise for the max range. */
  lossDb(direction: Direction, km: number, cautious: boolean, effect?: Effect): number {
    const medianDb = Math.max(this.predictedDb(direction, km, cautious, effect), effect?.atLeastDb || -Infinity);
    if (!cautious) return medianDb;
    const lossDb = medianDb + Math.max(effect?.path?.spreadDb ?? this.range.spreadDb, effect?.leastSpreadDb ?? 0);
    return effect?.doubted ? Math.max(lossDb, this.range[direction].maplDb + JUST_PAST_DB) : lossDb;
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
    const mayGain = addedDb < 0 || effect?.path || effect?.horizonKm;
    if (km > (mayGain ? Math.max(horizonKm, effect?.horizonKm ?? 0) : own[edge])) return false;
    if (!effect && own[edge] > 0) return true;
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
