import type { NamedBuilding, Plan, Position, Vertex } from "@/lib/plan/schema";
import { boxAround, boxCentre, boxSizeKm, cellsOf, KM_PER_DEGREE_LAT, paddedBox } from "./boxes";
import { toPosition, wrapLon } from "./geometry";
import { kmPerDegreeLon } from "./scanlines";

type Outline = Vertex[][][];

const M_PER_DEGREE_LAT = 1000 * KM_PER_DEGREE_LAT;
/** The deepest point is found to within about a hundredth of the building's width. */
const CELLS_A_ROUND = 400;
const ROUNDS = 3;

/** How far inside an outline a place lies, from the nearest wall, a courtyard's too. It is negative outside. */
export function depthM(outline: Outline, { lat, lon }: Position): number {
  const mPerDegreeLon = 1000 * kmPerDegreeLon(lat);
  let [nearestM, inside] = [Infinity, false];
  for (const rings of outline) {
    let inPart = false;
    for (const ring of rings) {
      const flat = (i: number): Vertex => [
        (wrapLon(ring.at(i)![0], lon) - lon) * mPerDegreeLon,
        (ring.at(i)![1] - lat) * M_PER_DEGREE_LAT,
      ];
      let [fromX, fromY] = flat(-1);
      for (let i = 0; i < ring.length; i++) {
        const [x, y] = flat(i);
        const [dx, dy] = [x - fromX, y - fromY];
        if (fromY > 0 !== y > 0 && fromX - (fromY * dx) / dy > 0) inPart = !inPart;
        const share = Math.min(1, Math.max(0, -(fromX * dx + fromY * dy) / (dx * dx + dy * dy) || 0));
        nearestM = Math.min(nearestM, Math.sqrt((fromX + share * dx) ** 2 + (fromY + share * dy) ** 2));
        [fromX, fromY] = [x, y];
      }
    }
    inside ||= inPart;
  }
  return inside ? nearestM : -nearestM;
}

/** The building whose outline holds a place. Where several do, it is the one that was added last. */
export function buildingAt({ buildings }: Pick<Plan, "buildings">, at: Position): NamedBuilding | undefined {
  return buildings?.findLast(({ outline }) => outline && depthM(outline, at) >= 0);
}

export const cornersOf = (outline: Outline): Position[] => outline.flatMap(([outer]) => outer.map(toPosition));

/** Those that lie inside the outline, of about `count` places spread evenly over its box. */
export function spotsInside(outline: Outline, count: number): Position[] {
  return cellsOf(boxAround(cornersOf(outline))!, count)
    .map(boxCentre)
    .map(({ lat, lon }) => ({ lat, lon: wrapLon(lon) }))
    .filter((at) => depthM(outline, at) > 0);
}

/** The place that is farthest from every outer wall. */
export function deepestPoint(outline: Outline): Position {
  const corners = cornersOf(outline);
  let box = boxAround(corners)!;
  let [best, bestM] = [corners[0], 0];
  for (let round = 0; round < ROUNDS; round++) {
    let bestCell = box;
    for (const cell of cellsOf(box, CELLS_A_ROUND)) {
      const m = depthM(outline, boxCentre(cell));
      if (m > bestM) [best, bestM, bestCell] = [boxCentre(cell), m, cell];
    }
    if (bestCell === box) break;
    box = paddedBox(bestCell, boxSizeKm(bestCell).widthKm);
  }
  return { lat: best.lat, lon: wrapLon(best.lon) };
}
