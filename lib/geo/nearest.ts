import type { Position } from "@/lib/plan/schema";
import { bearingDeg, distanceKm, travel } from "./geometry";
import { RADIANS_PER_DEGREE } from "./sphere";

/** A line on the ground where an answer may change: a circle, or the straight line through two places. */
export type Edge = { centre: Position; radiusKm: number } | { through: [Position, Position] };

/** A place, as seen from the centre of a search. */
export interface Sighting {
  km: number;
  towardDeg: number;
  at: Position;
}

/** Kilometres east and north of the centre, on a map that keeps distances and bearings from there. */
type Flat = [number, number];
/** A circle has a radius, and a line a unit normal. `gapKm` is from the centre to its nearest point, `foot`. */
type Curve = { at: Flat; foot: Flat; gapKm: number } & ({ radiusKm: number } | { normal: Flat });

/** The corners of more edges than this take too long to visit. */
const MOST_EDGES = 120;
/** How far beside an edge a place is tried: a centimetre, and more than the map distorts at a distance. */
const asideKm = (km: number): number => 1e-5 * (1 + km);

const dot = (a: Flat, b: Flat): number => a[0] * b[0] + a[1] * b[1];
const along = (from: Flat, way: Flat, km: number): Flat => [from[0] + km * way[0], from[1] + km * way[1]];
const minus = (a: Flat, b: Flat): Flat => along(a, b, -1);
const length = (a: Flat): number => Math.sqrt(dot(a, a));
const unit = (a: Flat): Flat => (length(a) ? along([0, 0], a, 1 / length(a)) : [0, 1]);
const normalAt = (curve: Curve, at: Flat): Flat => ("normal" in curve ? curve.normal : unit(minus(at, curve.at)));

function curveOf(centre: Position, edge: Edge): Curve {
  const flat = (place: Position): Flat => {
    const angle = bearingDeg(centre, place) * RADIANS_PER_DEGREE;
    return along([0, 0], [Math.sin(angle), Math.cos(angle)], distanceKm(centre, place));
  };
  if ("centre" in edge) {
    const at = flat(edge.centre);
    const foot = along(at, unit(at), -edge.radiusKm);
    return { at, radiusKm: edge.radiusKm, foot, gapKm: length(foot) };
  }
  const [at, other] = edge.through.map(flat);
  const [east, north] = unit(minus(other, at));
  const normal: Flat = [north, -east];
  const foot = along([0, 0], normal, dot(at, normal));
  return { at, normal, foot, gapKm: length(foot) };
}

function crossings(first: Curve, second: Curve): Flat[] {
  if ("normal" in first && "normal" in second) {
    const way: Flat = [-first.normal[1], first.normal[0]];
    const closing = dot(way, second.normal);
    return Math.abs(closing) < 1e-9
      ? []
      : [along(first.at, way, dot(minus(second.at, first.at), second.normal) / closing)];
  }
  if ("normal" in first) return crossings(second, first);
  // Two circles cross on one straight line, so both cases cut the first circle with a line.
  const apart = minus(second.at, first.at);
  const normal = "normal" in second ? second.normal : unit(apart);
  const offKm =
    "normal" in second
      ? dot(apart, normal)
      : (dot(apart, apart) + first.radiusKm ** 2 - second.radiusKm ** 2) / (2 * length(apart));
  const halfKm = Math.sqrt(first.radiusKm ** 2 - offKm ** 2);
  const middle = along(first.at, normal, offKm);
  return halfKm > 0 ? [-halfKm, halfKm].map((km) => along(middle, [-normal[1], normal[0]], km)) : [];
}

/** Places just beside a point: on both sides of its one curve, or in each of the four angles between its two. */
function beside(at: Flat, [first, second]: Curve[]): Flat[] {
  const km = asideKm(length(at));
  const a = normalAt(first, at);
  if (!second) return [along(at, a, km), along(at, a, -km)];
  const b = normalAt(second, at);
  return [1, -1].flatMap((side) => {
    const between = along(a, b, side);
    const reachKm = Math.min(0.002, km / Math.abs(1 + side * dot(a, b)) || 0);
    const way = length(between) * reachKm > km ? along([0, 0], between, reachKm) : along([0, 0], unit(between), km);
    return [along(at, way, 1), along(at, way, -1)];
  });
}

export const sighting = (centre: Position, km: number, towardDeg: number): Sighting => ({
  km,
  towardDeg,
  at: travel(centre, km, towardDeg),
});

/**
 * Of each region that the edges cut the ground into, the place nearest to `centre`, with some other places, nearest
 * first. Such a place is an edge's nearest point or a corner, so a test that changes only at edges is searched exactly.
 * `wholeToKm` is `limitKm`, or less where there are too many edges: up to there, no region is missed.
 */
export function regionsAround(
  centre: Position,
  edges: Edge[],
  limitKm: number,
): { places: Iterable<Sighting>; wholeToKm: number } {
  const near = edges
    .map((edge) => curveOf(centre, edge))
    .filter(({ gapKm }) => gapKm <= limitKm)
    .sort((a, b) => a.gapKm - b.gapKm);
  const wholeToKm = near[MOST_EDGES]?.gapKm ?? limitKm;
  const curves = near.slice(0, MOST_EDGES);
  const corners = curves
    .flatMap((curve, i) => [
      { at: curve.foot, on: [curve] },
      ...curves.slice(0, i).flatMap((other) => crossings(curve, other).map((at) => ({ at, on: [curve, other] }))),
    ])
    .map((corner) => ({ ...corner, km: length(corner.at) }))
    .filter(({ km }) => km <= wholeToKm)
    .sort((a, b) => a.km - b.km);
  function* places(): Generator<Sighting> {
    yield { km: 0, towardDeg: 0, at: centre };
    for (const { at, on, km } of corners) {
      for (const place of beside(at, on)) {
        yield { ...sighting(centre, length(place), Math.atan2(...place) / RADIANS_PER_DEGREE), km };
      }
    }
  }
  return { places: places(), wholeToKm };
}
