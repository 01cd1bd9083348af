import { pairRange, pathLoss } from "@/lib/propagation/range";
import type { Direction, PairRange } from "@/lib/propagation/range";
import type { Conditions, TerrainLoss } from "@/lib/propagation/types";
import type { Ground } from "@/lib/terrain/ground";
import { distanceKm } from "@/lib/geo/geometry";
import { pathTerrainLoss } from "./terms/terrain";
import type { End } from "./stations";

export type LinkStatus = "reliable" | "marginal" | "one-way" | "out-of-range";

/** One direction of a link at its real distance. */
export interface DirectionBudget {
  /** Model loss with its calibration. */
  pathLossDb: number;
  /** Path, buildings, extra loss and the best estimate of terrain. */
  totalLossDb: number;
  /** What is left of the budget; negative when the call does not get through. */
  spareDb: number;
  withinMax: boolean;
  withinMin: boolean;
}

/** One pair, worked out in full. `forward` is the first end calling the second. */
export interface Link {
  distanceKm: number;
  status: LinkStatus;
  /** The status on flat ground. It differs from `status` when terrain is the cause. */
  flatStatus: LinkStatus;
  range: PairRange;
  forward: DirectionBudget;
  reverse: DirectionBudget;
  terrain?: TerrainLoss;
  /** Terrain is on, but this path has a void or leaves the data, so it keeps its flat-ground status. */
  terrainUnknown: boolean;
}

type Reach = Pick<DirectionBudget, "withinMax" | "withinMin">;

function statusOf(forward: Reach, reverse: Reach): LinkStatus {
  if (forward.withinMin && reverse.withinMin) return "reliable";
  if (forward.withinMax && reverse.withinMax) return "marginal";
  return forward.withinMax || reverse.withinMax ? "one-way" : "out-of-range";
}

function budget(range: PairRange, direction: Direction, km: number, terrain?: TerrainLoss): DirectionBudget {
  const { maplDb, minKm, maxKm } = range[direction];
  const pathLossDb = pathLoss(range, direction)(km);
  const baseDb = pathLossDb + range.buildingDb + range.extraDb;
  const totalLossDb = baseDb + (terrain?.deltaDb ?? 0);
  const cautiousDb = terrain && baseDb + Math.max(range.spreadDb + terrain.deltaDb, terrain.edgeDb);
  return {
    pathLossDb,
    totalLossDb,
    spareDb: maplDb - totalLossDb,
    withinMax: km <= maxKm && (!terrain || totalLossDb <= maplDb),
    withinMin: km <= minKm && (cautiousDb === undefined || cautiousDb <= maplDb),
  };
}

/** The link between two ends, over `ground` when terrain is on. Pass `range` where it is already known. */
export function linkBetween(
  a: End,
  b: End,
  conditions: Conditions,
  ground?: Ground,
  range: PairRange = pairRange(a, b, conditions),
): Link {
  const km = distanceKm(a, b);
  const flat = (direction: Direction): Reach => ({
    withinMax: km <= range[direction].maxKm,
    withinMin: km <= range[direction].minKm,
  });
  const flatStatus = statusOf(flat("forward"), flat("reverse"));
  // Terrain only ever adds loss, so it cannot matter to a pair that is out of range already.
  const overGround = ground !== undefined && flatStatus !== "out-of-range";
  const terrain = overGround ? pathTerrainLoss(a, b, conditions.frequencyMhz, ground) : undefined;
  const forward = budget(range, "forward", km, terrain);
  const reverse = budget(range, "reverse", km, terrain);
  const status = statusOf(forward, reverse);
  return {
    distanceKm: km,
    status,
    flatStatus,
    range,
    forward,
    reverse,
    terrain,
    terrainUnknown: overGround && !terrain,
  };
}

/** What must be left of the budget for a link to be reliable. */
export function neededDb({ range, terrain }: Link): number {
  return terrain ? Math.max(range.spreadDb, terrain.edgeDb - terrain.deltaDb) : range.spreadDb;
}
