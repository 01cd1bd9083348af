import { bearing, destination, distance, earthRadius } from "@turf/turf";
import type { Position, Vertex } from "@/lib/plan/schema";

export const EARTH_RADIUS_KM = earthRadius / 1000;

export const toVertex = ({ lat, lon }: Position): Vertex => [lon, lat];
export const toPosition = ([lon, lat]: Vertex): Position => ({ lat, lon });

/** The longitude that means the same as `lon` and lies within 180° of `nearLon`. */
export function wrapLon(lon: number, nearLon = 0): number {
  return Math.abs(lon - nearLon) <= 180 ? lon : lon - 360 * Math.round((lon - nearLon) / 360);
}

/** Great-circle distance. Every distance in the product is this one. */
export function distanceKm(from: Position, to: Position): number {
  return distance(toVertex(from), toVertex(to));
}

export function nearestFirst<Place extends Position>(from: Position, places: Place[]): Place[] {
  return places
    .map((place) => ({ place, km: distanceKm(from, place) }))
    .sort((first, second) => first.km - second.km)
    .map(({ place }) => place);
}

export function bearingDeg(from: Position, to: Position): number {
  return bearing(toVertex(from), toVertex(to));
}

export function travel(from: Position, km: number, towardDeg: number): Position {
  const [lon, lat] = destination(toVertex(from), km, towardDeg).geometry.coordinates;
  return { lat, lon: wrapLon(lon) };
}

/** A circle on the ground as an open ring. Its longitudes stay near the centre's, so they may pass ±180. */
export function circleRing(centre: Position, radiusKm: number, steps = 96): Vertex[] {
  return Array.from({ length: steps }, (_, step) => {
    const { lat, lon } = travel(centre, radiusKm, (-360 * step) / steps);
    return [wrapLon(lon, centre.lon), lat];
  });
}

export function pathKm(path: readonly Position[]): number {
  return path.reduce((sumKm, position, i) => (i ? sumKm + distanceKm(path[i - 1], position) : 0), 0);
}

export function lineKm(line: { parts: Vertex[][] }): number {
  return line.parts.reduce((sumKm, part) => sumKm + pathKm(part.map(toPosition)), 0);
}
