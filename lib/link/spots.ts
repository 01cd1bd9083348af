import { pairRange, pathLoss } from "@/lib/propagation/range";
import type { PairRange } from "@/lib/propagation/range";
import type { Conditions, Station } from "@/lib/propagation/types";
import type { Ground } from "@/lib/terrain/ground";
import { CELL, CELL_TERRAIN_UNKNOWN } from "@/lib/geo/grid";
import { pathTerrainLoss } from "./terms/terrain";
import type { End } from "./stations";

/** Two-way reach from one end to a partner who may stand anywhere: `linkBetween`'s rule, with the pair worked out once. */
export class Spots {
  readonly range: PairRange;
  private readonly forwardDb: (km: number) => number;
  private readonly reverseDb: (km: number) => number;
  private readonly far: End;

  constructor(
    readonly end: End,
    readonly partner: Station,
    conditions: Conditions,
    readonly ground: Ground,
  ) {
    this.range = pairRange(end, partner, conditions);
    this.forwardDb = pathLoss(this.range, "forward");
    this.reverseDb = pathLoss(this.range, "reverse");
    this.far = { ...partner, lat: end.lat, lon: end.lon };
  }

  /** What the weaker direction has left for terrain. */
  spareDb(km: number): number {
    const { forward, reverse, buildingDb, extraDb } = this.range;
    return Math.min(forward.maplDb - this.forwardDb(km), reverse.maplDb - this.reverseDb(km)) - buildingDb - extraDb;
  }

  /** The class of a spot inside the max circle whose path has unknown terrain. */
  unknownClass(km: number): number {
    return (km <= this.range.minKm ? CELL.reliable : CELL.marginal) | CELL_TERRAIN_UNKNOWN;
  }

  classOf(km: number, spareDb: number, deltaDb: number, edgeDb: number): number {
    if (deltaDb > spareDb) return CELL.uncovered;
    const reliable = km <= this.range.minKm && deltaDb + this.range.spreadDb <= spareDb && edgeDb <= spareDb;
    return reliable ? CELL.reliable : CELL.marginal;
  }

  /** The class of a spot `km` away, inside the max circle, from its own profile. */
  classAt(lat: number, lon: number, km: number): number {
    this.far.lat = lat;
    this.far.lon = lon;
    const loss = pathTerrainLoss(this.end, this.far, this.range.path.frequencyMhz, this.ground);
    return loss ? this.classOf(km, this.spareDb(km), loss.deltaDb, loss.edgeDb) : this.unknownClass(km);
  }
}
