import { placeFinder } from "@/lib/geo/allowedPlaces";
import { boxCentre, cellOf, cellsOf, circleBox, overlapBox, paddedBox, unionBox } from "@/lib/geo/boxes";
import type { Box } from "@/lib/geo/boxes";
import { travel } from "@/lib/geo/geometry";
import type { Grid } from "@/lib/geo/grid";
import { boxOf } from "@/lib/geo/scanlines";
import type { Reach } from "@/lib/link/bounds";
import type { LinkModel } from "@/lib/link/model";
import { finderOf } from "../mayStand";
import type { Fences } from "../mayStand";
import { ROOM_KM } from "./goals";
import type { Goal } from "./goals";
import { onHighGround } from "./highGround";
import { boundOf, radiusKm, roomiest, spotAt, survey } from "./survey";
import type { Search, Spot, Survey } from "./survey";

/**
 * A survey gets this much of the model's work, within these numbers of cells; the other steps scale with it.
 * Where places must be tried, there may be two surveys, and a closer look stops sooner.
 */
const EFFORT = {
  exact: { surveyWork: 1_500_000, finestKm: 0.001 },
  sampled: { surveyWork: 120_000, finestKm: 0.005 },
};
const SURVEY_CELLS = { trial: 36, min: 144, max: 48 * 48 };
const CLOSER_CELLS = { min: 36, max: 300 };
const ROOMS_M = [5, 10, 25, 50, 100];

const effortOf = ({ sampled }: LinkModel): typeof EFFORT.exact => (sampled ? EFFORT.sampled : EFFORT.exact);

/** A search that has been made. */
interface Outcome {
  search: Search;
  found: Survey;
  best: Spot;
  cellCount: number;
}

/** Shrinks a box to the part where a repeater might be of use. */
function usefulBox(search: Omit<Search, "placeIn">, box: Box): Box | undefined {
  const useful = cellsOf(box, 64).filter((cell) => boundOf(search, cell) > 0);
  if (!useful.length) return undefined;
  const smaller = unionBox(useful);
  const worthAgain = radiusKm(smaller) < radiusKm(box) / 2 && radiusKm(smaller) > ROOM_KM;
  return worthAgain ? usefulBox(search, smaller) : smaller;
}

/** The allowed cells that score most, the best first. */
function leadingCells({ scores, allowed }: Survey, count: number): number[] {
  const leading: number[] = [];
  for (let i = 0; i < scores.length; i++) {
    if (!allowed[i] || scores[i] <= (leading.length < count ? 0 : scores[leading[count - 1]])) continue;
    let at = leading.length;
    while (at > 0 && scores[leading[at - 1]] < scores[i]) at--;
    leading.splice(at, 0, i);
    if (leading.length > count) leading.pop();
  }
  return leading;
}

/** Branch and bound: splits the cells that might hold a better spot, the most promising `beamWidth` of each size. */
function improve(search: Search, from: Box[], beamWidth: number, finestKm: number, start?: Spot): Spot | undefined {
  let best = start;
  for (let cells = from; cells.length && radiusKm(cells[0]) > finestKm;) {
    const hopeful: { cell: Box; bound: number; score: number }[] = [];
    for (const cell of cells.flatMap((each) => cellsOf(each, 2))) {
      const place = search.placeIn(cell);
      const bound = place ? boundOf(search, cell) : 0;
      if (!place || bound <= (best?.score ?? 0)) continue;
      const spot = spotAt(search.goals, place);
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
function settle({ search, found: first, best, cellCount }: Outcome, finestKm: number): Spot {
  const least = best.goal.asGoodAs(best.score);
  const closerCells = Math.max(CLOSER_CELLS.min, Math.min(CLOSER_CELLS.max, cellCount / 3));
  let spot = best;
  for (let found = first; ;) {
    const choice = roomiest(found, found === first ? search.goals.indexOf(best.goal) : 0, least);
    spot = choice?.spot ?? spot;
    if (found.cellKm < finestKm || (choice && choice.clearanceKm > 2.5 * found.cellKm)) return spot;
    const sideKm = Math.min(4 * found.cellKm, radiusKm(found.box) / 3);
    found = survey(
      { ...search, goals: [best.goal] },
      circleBox(spot.at, sideKm, boxCentre(first.box).lon),
      closerCells,
    );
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

/** With `reach` "neverKm" it takes in all that a gain could reach, and tries the highest place of each cell. */
function searchTo(
  reach: Reach,
  goals: Goal[],
  model: LinkModel,
  { within, allowed: mayStand }: Fences,
  onProgress: (share: number) => void,
): Outcome | undefined {
  const boxes = goals.flatMap((goal) => goal.box(reach) ?? []);
  if (!boxes.length) return undefined;
  const allowed = within ? overlapBox(unionBox(boxes), paddedBox(boxOf(within), 2 * ROOM_KM)) : unionBox(boxes);
  const box = allowed && usefulBox({ goals, reach }, allowed);
  if (!box) return undefined;
  const placeIn = finderOf(placeFinder(box, within), mayStand);
  const search = { goals, reach, placeIn: reach === "neverKm" ? onHighGround(placeIn, model) : placeIn };
  const { surveyWork, finestKm } = effortOf(model);

  model.work = 0;
  const trials = cellsOf(box, SURVEY_CELLS.trial).map((cell) => spotAt(goals, boxCentre(cell)));
  const affordable = (surveyWork * trials.length) / model.work;
  const cellCount = Math.max(SURVEY_CELLS.min, Math.min(SURVEY_CELLS.max, affordable));
  const found = survey(search, box, cellCount, (share) => onProgress(0.6 * share));
  const beamWidth = Math.ceil(cellCount / 32);
  const leading = leadingCells(found, reach === "neverKm" ? beamWidth : 1);
  // Bounds that allow for every gain rule out little, so the survey is then the better guide.
  const from = reach === "neverKm" ? leading.map((i) => cellOf(box, found.width, found.height, i)) : [box];
  const best = improve(search, from, beamWidth, finestKm, leading.length ? found.spotIn(leading[0]) : undefined);
  return best && { search, found, best, cellCount };
}

/**
 * The best spot for any of the goals, within the fences, and a map of how good the others are. It looks where level
 * ground would allow a repeater, and then, where a term may gain, on the high ground all round.
 */
export function searchSpot(
  goals: Goal[],
  model: LinkModel,
  fences: Fences,
  onProgress: (share: number) => void,
): { spot: Spot; grid: Grid; roomM: number } | undefined {
  const reaches: Reach[] = goals.some(({ mayGain }) => mayGain) ? ["usualKm", "neverKm"] : ["usualKm"];
  const [outcome] = reaches
    .flatMap(
      (reach, i) => searchTo(reach, goals, model, fences, (share) => onProgress((i + share) / reaches.length)) ?? [],
    )
    .sort((a, b) => b.best.score - a.best.score);
  if (!outcome) return undefined;
  const { found, best } = outcome;
  const spot = settle(outcome, effortOf(model).finestKm);
  return { spot, grid: shade(found, best, spot), roomM: roomAround(spot, best.goal.asGoodAs(best.score)) };
}
