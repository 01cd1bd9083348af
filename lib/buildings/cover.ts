import { boxCentre, cellsOf, circleBox } from "@/lib/geo/boxes";
import { toSquare } from "@/lib/terrain/mercator";
import type { Wanted } from "./load";
import { blockKey, BUILT_UP, COARSE_SHIFT, WOODS } from "./raster";
import type { BuildingMap } from "./raster";

/** The shares of the known ground that lie under woods, and under houses. */
export interface Cover {
  woods: number;
  houses: number;
}

const SPOTS = 400;
/** A coarse cell with this share built on, which is two houses, is no open land. */
const HOUSES_SHARE = 0.04;
/** With less than this share under woods and houses, the land passes for open. */
const OPEN_UP_TO = 0.15;

/** What stands on the ground around some places; undefined where the map shows it as open land, or does not show it. */
export function clutterAround({ zoom, cells, blocks }: BuildingMap, places: Wanted[]): Cover | undefined {
  const side = cells >> COARSE_SHIFT;
  let [known, woods, houses] = [0, 0, 0];
  for (const cell of places.flatMap((place) => cellsOf(circleBox(place, place.km), SPOTS / places.length))) {
    const { lat, lon } = boxCentre(cell);
    const [x, y] = toSquare(lat, lon).map((share) => share * 2 ** zoom);
    const block = blocks.get(blockKey(zoom, Math.floor(x), Math.floor(y)));
    if (!block) continue;
    const at = Math.floor((y - Math.floor(y)) * side) * side + Math.floor((x - Math.floor(x)) * side);
    known++;
    if (block.cover[at] === WOODS) woods++;
    else if (block.cover[at] === BUILT_UP || block.built[at] >= HOUSES_SHARE) houses++;
  }
  return woods + houses > OPEN_UP_TO * known ? { woods: woods / known, houses: houses / known } : undefined;
}
