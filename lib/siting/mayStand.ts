import type { PlaceFinder } from "@/lib/geo/allowedPlaces";
import { areaParts } from "@/lib/geo/areaShape";
import { boxAround, cellsOf, paddedBox } from "@/lib/geo/boxes";
import { toPosition, wrapLon } from "@/lib/geo/geometry";
import { depthM } from "@/lib/geo/outline";
import { buildingOf, hasPlaceIndoors, isIndoors } from "@/lib/plan/floors";
import type { Indoors, Plan, Position, Vertex } from "@/lib/plan/schema";

export type MayStand = (at: Position) => boolean;

/** Where something new may be put outdoors: inside `within`, and where `allowed`. Each is absent where it rules nothing out. */
export interface Fences {
  within?: Vertex[][][];
  allowed?: MayStand;
}

/** Nothing outdoors is suggested closer to a wall, or to a keep-out area, than this. */
const CLEAR_M = 2;

function nearOrIn(parts: Vertex[][][]): MayStand {
  const { west, south, east, north } = paddedBox(boxAround(parts.flat(2).map(toPosition))!, CLEAR_M / 1000);
  return (at) => {
    const lon = wrapLon(at.lon, (west + east) / 2);
    return at.lat >= south && at.lat <= north && lon >= west && lon <= east && depthM(parts, at) > -CLEAR_M;
  };
}

/**
 * Where a terminal may be sent, or a new one put: in no keep-out area but one that it stands in already, and on its own
 * side of every building's walls. Undefined where that is anywhere.
 */
export function mayStand(plan: Plan, terminal: Indoors & Partial<Position> = {}): MayStand | undefined {
  const { lat, lon } = terminal;
  const here = lat === undefined || lon === undefined ? undefined : { lat, lon };
  const outlines = isIndoors(terminal)
    ? []
    : (plan.buildings ?? []).flatMap(({ outline }) => (outline ? [outline] : []));
  const barred = [...plan.areas.filter(({ keepOut }) => keepOut).map(areaParts), ...outlines]
    .map(nearOrIn)
    .filter((holds) => !(here && holds(here)));
  if (!hasPlaceIndoors(terminal)) return barred.length ? (at) => !barred.some((holds) => holds(at)) : undefined;
  const own = buildingOf(plan, terminal)?.outline;
  return (at) => own !== undefined && depthM(own, at) >= 0 && !barred.some((holds) => holds(at));
}

/** A finder that gives allowed places only, and looks round the cell where its middle is not one. */
export function finderOf(placeIn: PlaceFinder, allowed?: MayStand): PlaceFinder {
  if (!allowed) return placeIn;
  const allowedIn: PlaceFinder = (cell) => {
    const place = placeIn(cell);
    return place && allowed(place) ? place : undefined;
  };
  return (cell) => allowedIn(cell) ?? cellsOf(cell, 25).map(allowedIn).find(Boolean);
}
