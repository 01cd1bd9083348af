import { placeFinder } from "@/lib/geo/allowedPlaces";
import type { PlaceFinder } from "@/lib/geo/allowedPlaces";
import { boxCentre, cellsOf, circleBox, overlapBox, paddedBox, unionBox } from "@/lib/geo/boxes";
import type { Box } from "@/lib/geo/boxes";
import { travel } from "@/lib/geo/geometry";
import type { Grid } from "@/lib/geo/grid";
import { boxOf } from "@/lib/geo/scanlines";
import type { LinkModel } from "@/lib/link/model";
import { finderOf } from "../mayStand";
import type { Fences } from "../mayStand";
import { ROOM_KM } from "./goals";
import type { Goal } from "./goals";
import { boundOf, radiusKm, roomiest, spotAt, survey } from "./survey";
import type { Spot, Survey } from "./survey";

/** The survey gets this much of the model's work, within these numbers of cells; the other steps scale with it. */
const SURVEY_WORK = 1_500_000;
const SURVEY_CELLS = { trial: 36, min: 256, max: 64 * 64 };
const CLOSER_CELLS = 300;
const ROOMS_M = [5, 10, 25, 50, 100];
const FINEST_KM = 0.001;

/** Shrinks a box to the part where a repeater might be of use. */
function usefulBox(goals: Goal[], box: Box): Box | undefined {
  const useful = cellsOf(box, 64).filter((cell) => boundOf(goals, cell) > 0);
  if (!useful.length) return undefined;
  const smaller = unionBox(useful);
  const worthAgain = radiusKm(smaller) < radiusKm(box) / 2 && radiusKm(smaller) > ROOM_KM;
  return worthAgain ? usefulBox(goals, smaller) : smaller;
}

/** Branch and bound: splits the cells that might hold a better spot, the most promising `beamWidth` of each size. */
function improve(goals: Goal[], placeIn: PlaceFinder, box: Box, beamWidth: number, start?: Spot): Spot | undefined {
  let best = start;
  for (let cells = [box]; cells.length && radiusKm(cells[0]) > FINEST_KM;) {
    const hopeful: { cell: Box; bound: number; score: number }[] = [];
    for (const cell of cells.flatMap((each) => cellsOf(each, 2))) {
      const place = placeIn(cell);
      const bound = place ? boundOf(goals, cell) : 0;
      if (!place || bound <= (best?.score ?? 0)) continue;
      const spot = spotAt(goals, place);
      if (spot.score > (best?.score ?? 0)) best = spot;
      hopeful.push({ cell, bound, score: spot.score });
    }
    cells = hopeful
      .filter(({ bound }) => bound > (best?.score ?? 0))
      .sort((a, b) => b.bound + b.score - a.bound - a.score)
      .slice(0, beamWidth)
      .map(({ cell }) => cell);
  }
  return best;
}

/**
 * Moves to the middle of the patch that is as good as `best`, looking closer while the patch is only a few cells
 * wide.
 */
function settle(goals: Goal[], placeIn: PlaceFinder, first: Survey, best: Spot, cellCount: number): Spot {
  const least = best.goal.asGoodAs(best.score);
  let spot = best;
  for (let found = first; ;) {
    const choice = roomiest(found, found === first ? goals.indexOf(best.goal) : 0, least);
    spot = choice?.spot ?? spot;
    if (found.cellKm < FINEST_KM || (choice && choice.clearanceKm > 2.5 * found.cellKm)) return spot;
    const closer = circleBox(spot.at, Math.min(4 * found.cellKm, radiusKm(found.box) / 3), boxCentre(first.box).lon);
    found = survey([best.goal], placeIn, closer, cellCount);
  }
}

function shade({ box, width, height, scores, allowed }: Survey, best: Spot, chosen: Spot): Grid {
  const least = best.goal.asGoodAs(best.score);
  const cells = allowed.map((isAllowed, i) => (!isAllowed || !scores[i] ? 0 : scores[i] >= least ? 2 : 1));
  // The chosen patch may be smaller than a cell.
  const { lat, lon } = boxCentre(circleBox(chosen.at, 0, boxCentre(box).lon));
  const column = Math.floor(((lon - box.west) / (box.east - box.west)) * width);
  const row = Math.floor(((box.north - lat) / (box.north - box.south)) * height);
  if (column >= 0 && column < width && row >= 0 && row < height) cells[row * width + column] = 2;
  return { box, width, height, cells };
}

/** How far a spot may be missed and still be as good, tried in eight directions at each of `ROOMS_M`. */
function roomAround({ at, goal }: Spot, least: number): number {
  const holdsAt = (km: number): boolean =>
    [0, 45, 90, 135, 180, 225, 270, 315].every((deg) => goal.meritAt(travel(at, km, deg)).score >= least);
  const tooFar = ROOMS_M.findIndex((m) => !holdsAt(m / 1000));
  return tooFar === 0 ? 0 : ROOMS_M[(tooFar < 0 ? ROOMS_M.length : tooFar) - 1];
}

/** The best spot for any of the goals, within the fences, and a map of how good the others are. */
export function searchSpot(
  goals: Goal[],
  model: LinkModel,
  { within, allowed: mayStand }: Fences,
  onProgress: (share: number) => void,
): { spot: Spot; grid: Grid; roomM: number } | undefined {
  if (!goals.length) return undefined;
  const reach = unionBox(goals.map(({ box }) => box));
  const allowed = within ? overlapBox(reach, paddedBox(boxOf(within), 2 * ROOM_KM)) : reach;
  const box = allowed && usefulBox(goals, allowed);
  if (!box) return undefined;
  const placeIn = finderOf(placeFinder(box, within), mayStand);

  model.work = 0;
  const trials = cellsOf(box, SURVEY_CELLS.trial).map((cell) => spotAt(goals, boxCentre(cell)));
  const affordable = (SURVEY_WORK * trials.length) / model.work;
  const cellCount = Math.max(SURVEY_CELLS.min, Math.min(SURVEY_CELLS.max, affordable));
  const found = survey(goals, placeIn, box, cellCount, (share) => onProgress(0.5 * share));
  let [top, topScore] = [-1, 0];
  found.scores.forEach((score, i) => {
    if (score > topScore && found.allowed[i]) [top, topScore] = [i, score];
  });
  const start = top < 0 ? undefined : found.spotIn(top);
  const best = improve(goals, placeIn, box, Math.ceil(cellCount / 32), start);
  onProgress(0.8);
  if (!best) return undefined;
  const spot = settle(goals, placeIn, found, best, CLOSER_CELLS);
  return { spot, grid: shade(found, best, spot), roomM: roomAround(spot, best.goal.asGoodAs(best.score)) };
}
