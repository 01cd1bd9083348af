import type { Position } from "@/lib/plan/schema";
import type { Box } from "@/lib/geo/boxes";
import { boxCentre, boxSizeKm, cellOf, gridSize } from "@/lib/geo/boxes";
import { ROOM_KM } from "./goals";
import type { Goal, Merit } from "./goals";
import type { Reach } from "@/lib/link/bounds";
import type { PlaceFinder } from "@/lib/geo/allowedPlaces";

/** A place with the goal that it serves best. */
export interface Spot extends Merit {
  at: Position;
  goal: Goal;
}

/** What one search looks for, which place stands for each cell, and how far its bounds take links to go. */
export interface Search {
  goals: Goal[];
  placeIn: PlaceFinder;
  reach: Reach;
}

/** The merit of each cell of a grid, as parallel arrays. */
export interface Survey {
  box: Box;
  width: number;
  height: number;
  /** The longer side of a cell. */
  cellKm: number;
  scores: Float64Array;
  splits: Float64Array;
  /** Which of the goals the score is for. */
  goalIndices: Uint16Array;
  /** 1 where a terminal may stand in the cell. */
  allowed: Uint8Array;
  spotIn(cell: number): Spot;
}

/** Cells are ruled out in square blocks of this side. */
const BLOCK_CELLS = 6;

export function spotAt(goals: Goal[], at: Position): Spot {
  let best: Spot | undefined;
  for (const goal of goals) {
    const { score, splits } = goal.meritAt(at);
    if (!best || (score - best.score || best.splits - splits) > 0) best = { score, splits, at, goal };
  }
  return best!;
}

export function radiusKm(cell: Box): number {
  const { widthKm, heightKm } = boxSizeKm(cell);
  return Math.sqrt(widthKm ** 2 + heightKm ** 2) / 2;
}

/** A score that no place in a box betters. */
export function boundOf({ goals, reach }: Omit<Search, "placeIn">, cell: Box): number {
  return goals.reduce((bound, goal) => Math.max(bound, goal.boundNear(boxCentre(cell), radiusKm(cell), reach)), 0);
}

/** Cells where nothing may stand are scored too: how near a spot is to losing a link does not depend on fences. */
export function survey(search: Search, box: Box, cellCount: number, onProgress?: (share: number) => void): Survey {
  const { goals, placeIn } = search;
  const blocks = gridSize(box, cellCount / BLOCK_CELLS ** 2);
  const [width, height] = [BLOCK_CELLS * blocks.width, BLOCK_CELLS * blocks.height];
  const size = width * height;
  const [scores, splits] = [new Float64Array(size), new Float64Array(size)];
  const [goalIndices, allowed] = [new Uint16Array(size), new Uint8Array(size)];
  for (let block = 0; block < blocks.width * blocks.height; block++) {
    if (block % blocks.width === 0) onProgress?.(block / blocks.width / blocks.height);
    if (!boundOf(search, cellOf(box, blocks.width, blocks.height, block))) continue;
    const corner = BLOCK_CELLS * (width * Math.floor(block / blocks.width) + (block % blocks.width));
    for (let within = 0; within < BLOCK_CELLS ** 2; within++) {
      const i = corner + width * Math.floor(within / BLOCK_CELLS) + (within % BLOCK_CELLS);
      const cell = cellOf(box, width, height, i);
      const place = placeIn(cell);
      const spot = spotAt(goals, place ?? boxCentre(cell));
      scores[i] = spot.score;
      splits[i] = spot.splits;
      goalIndices[i] = goals.indexOf(spot.goal);
      allowed[i] = place ? 1 : 0;
    }
  }
  const { widthKm, heightKm } = boxSizeKm(box);
  const cellKm = Math.max(widthKm / width, heightKm / height);
  const spotIn = (i: number): Spot => spotAt([goals[goalIndices[i]]], placeIn(cellOf(box, width, height, i))!);
  return { box, width, height, cellKm, scores, splits, goalIndices, allowed, spotIn };
}

/** For the rising `cells`, the distance to the nearest other cell or the border, by a two-pass chamfer transform. */
function clearancesKm({ box, width, height }: Survey, cells: number[]): Map<number, number> {
  const { widthKm, heightKm } = boxSizeKm(box);
  const [acrossKm, downKm] = [widthKm / width, heightKm / height];
  const slantKm = Math.hypot(acrossKm, downKm);
  // The grid with a frame of one cell round it.
  const stride = width + 2;
  const km = new Float64Array(stride * (height + 2));
  const framed = cells.map((i) => i + stride + 1 + 2 * Math.floor(i / width));
  for (const i of framed) km[i] = Infinity;
  for (const way of [1, -1]) {
    for (const i of way > 0 ? framed : framed.toReversed()) {
      const behind = i - way * stride;
      const slant = Math.min(km[behind - 1], km[behind + 1]) + slantKm;
      km[i] = Math.min(km[i], km[i - way] + acrossKm, km[behind] + downKm, slant);
    }
  }
  return new Map(cells.map((cell, i) => [cell, km[framed[i]]]));
}

/**
 * Of the cells that score at least `least` for one goal: those with room, of them those with the fewest splits, and of
 * them the most central.
 */
export function roomiest(
  found: Survey,
  goalIndex: number,
  least: number,
): { spot: Spot; clearanceKm: number } | undefined {
  const { scores, splits, goalIndices, allowed } = found;
  const good: number[] = [];
  for (let i = 0; i < scores.length; i++) if (scores[i] >= least && goalIndices[i] === goalIndex) good.push(i);
  const open = good.filter((i) => allowed[i]);
  if (!open.length) return undefined;
  const clearKm = clearancesKm(found, good);
  // A clearance runs to the middle of the next cell, so it overstates the room by up to a cell.
  const enoughKm = Math.min(ROOM_KM + found.cellKm, Math.max(...open.map((i) => clearKm.get(i)!)));
  const roomy = open.filter((i) => clearKm.get(i)! >= enoughKm);
  const fewest = Math.min(...roomy.map((i) => splits[i]));
  const calmKm = clearancesKm(
    found,
    good.filter((i) => splits[i] <= fewest),
  );
  const lead = (km: Map<number, number>, a: number, b: number): number => (km.get(a) ?? 0) - (km.get(b) ?? 0);
  const chosen = roomy.reduce((a, b) => ((lead(calmKm, b, a) || lead(clearKm, b, a)) > 0 ? b : a));
  return { spot: found.spotIn(chosen), clearanceKm: clearKm.get(chosen)! };
}
