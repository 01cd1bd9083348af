import type { PlaceFinder } from "@/lib/geo/allowedPlaces";
import { cellOf } from "@/lib/geo/boxes";
import type { LinkModel } from "@/lib/link/model";
import { radiusKm } from "./survey";

/** A cell is cut into this many parts a side, and its highest part again, down to the size of an elevation sample. */
const PARTS = 4;
const FINEST_KM = 0.03;

/** A finder that climbs to about the highest place of each cell. Known ground counts as higher than unknown. */
export function onHighGround(placeIn: PlaceFinder, model: LinkModel): PlaceFinder {
  return (whole) => {
    let best = placeIn(whole);
    if (!best) return undefined;
    let bestM = model.knows(best) ? model.groundM(best) : -Infinity;
    for (let cell = whole, climbed = true; climbed && radiusKm(cell) > FINEST_KM;) {
      const within = cell;
      for (let index = 0; index < PARTS ** 2; index++) {
        const part = cellOf(within, PARTS, PARTS, index);
        const place = placeIn(part);
        const groundM = place ? model.groundM(place) : NaN;
        if (groundM > bestM) [best, bestM, cell] = [place, groundM, part];
      }
      climbed = cell !== within;
    }
    return best;
  };
}
