import type { Position } from "@/lib/plan/schema";
import type { Box } from "@/lib/terrain/ground";
import { boxCentre, boxSizeKm, cellsOf, gridSize } from "./boxes";
import { ROOM_KM } from "./sitingGoals";
import type { Goal, Merit } from "./sitingGoals";
import type { Standing } from "./standing";

/** A place with the goal that it serves best. */
export interface Spot extends Merit {
  at: Position;
  goal: Goal;
  /** A terminal may stand there. */
  allowed: boolean;
}

/** A spot for each cell of a grid. */
export interface Survey {
  box: Box;
  width: number;
  height: number;
  spots: Spot[];
}

export function spotAt(goals: Goal[], at: Position, allowed = true): Spot {
  let best: Spot | undefined;
  for (const goal of goals) {
    const { score, splits } = goal.meritAt(at);
    if (!best || (score - best.score || best.splits - splits) > 0) best = { score, splits, at, goal, allowed };
  }
  return best!;
}

/** Cells where nothing may stand are scored too: how near a spot is to losing a link does not depend on fences. */
export function survey(
  goals: Goal[],
  standing: Standing,
  box: Box,
  cellCount: number,
  onProgress?: (share: number) => void,
): Survey {
  const { width, height } = gridSize(box, cellCount);
  const spots = cellsOf(box, width, height).map((cell, i) => {
    if (i % (4 * width) === 0) onProgress?.(i / (width * height));
    const place = standing(cell);
    return spotAt(goals, place ?? boxCentre(cell), place !== undefined);
  });
  return { box, width, height, spots };
}

/** Each cell's distance from the nearest that is not `good`, or from the border, by a two-pass chamfer transform. */
function clearancesKm({ box, width, height, spots }: Survey, good: (spot: Spot) => boolean): Float64Array {
  const { widthKm, heightKm } = boxSizeKm(box);
  const [acrossKm, downKm] = [widthKm / width, heightKm / height];
  const slantKm = Math.hypot(acrossKm, downKm);
  const km = new Float64Array(spots.length);
  spots.forEach((spot, i) => (km[i] = good(spot) ? Infinity : 0));
  const at = (column: number, row: number): number =>
    column < 0 || column >= width || row < 0 || row >= height ? 0 : km[row * width + column];
  for (const way of [1, -1]) {
    for (let step = 0; step < km.length; step++) {
      const i = way > 0 ? step : km.length - 1 - step;
      if (!km[i]) continue;
      const [column, row] = [i % width, Math.floor(i / width)];
      const slant = Math.min(at(column - 1, row - way), at(column + 1, row - way)) + slantKm;
      km[i] = Math.min(km[i], at(column - way, row) + acrossKm, at(column, row - way) + downKm, slant);
    }
  }
  return km;
}

/** Of the spots as good as `best`: those with room, of them those with the fewest splits, and of them the most central. */
export function roomiest(found: Survey, best: Spot): { spot: Spot; clearanceKm: number } | undefined {
  const least = best.goal.asGoodAs(best.score);
  const asGood = (spot: Spot): boolean => spot.goal === best.goal && spot.score >= least;
  const clearKm = clearancesKm(found, asGood);
  const { spots } = found;
  const open = [...spots.keys()].filter((i) => spots[i].allowed && clearKm[i]);
  if (!open.length) return undefined;
  // A clearance runs to the middle of the next cell, so it overstates the room by up to a cell.
  const { widthKm, heightKm } = boxSizeKm(found.box);
  const cellKm = Math.max(widthKm / found.width, heightKm / found.height);
  const enoughKm = Math.min(ROOM_KM + cellKm, Math.max(...open.map((i) => clearKm[i])));
  const roomy = open.filter((i) => clearKm[i] >= enoughKm);
  const fewest = Math.min(...roomy.map((i) => spots[i].splits));
  const calmKm = clearancesKm(found, (spot) => asGood(spot) && spot.splits <= fewest);
  const chosen = roomy.reduce((a, b) => ((calmKm[b] - calmKm[a] || clearKm[b] - clearKm[a]) > 0 ? b : a));
  return { spot: spots[chosen], clearanceKm: clearKm[chosen] };
}
