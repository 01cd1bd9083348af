import KDBush from "kdbush";
import type { Position } from "@/lib/plan/schema";
import { EARTH_RADIUS_KM } from "./geometry";

export const RADIANS_PER_DEGREE = Math.PI / 180;

/** Far more than the rounding by which a chord and turf's distance can disagree: a thousandth of a millimetre. */
export const ROUNDING_KM = 1e-9;

/** Positions as x, y, z in km from the earth's centre, where neither the poles nor the 180th meridian are special. */
export type Points = number[];

export function putPoint(position: Position, points: Points, index: number): void {
  const lat = position.lat * RADIANS_PER_DEGREE;
  const lon = position.lon * RADIANS_PER_DEGREE;
  const fromAxisKm = EARTH_RADIUS_KM * Math.cos(lat);
  points[3 * index] = fromAxisKm * Math.cos(lon);
  points[3 * index + 1] = fromAxisKm * Math.sin(lon);
  points[3 * index + 2] = EARTH_RADIUS_KM * Math.sin(lat);
}

export function toPoints(positions: readonly Position[], points: Points = []): Points {
  for (let i = 0; i < positions.length; i++) putPoint(positions[i], points, i);
  return points;
}

/** Whether a point lies within `km` of the whole great circle through the two `ends`. True too where those coincide. */
export function nearGreatCircle(ends: Points, points: Points, index: number, km: number): boolean {
  const x = ends[3] - ends[0];
  const y = ends[4] - ends[1];
  const z = ends[5] - ends[2];
  // The normal of the great circle's plane.
  const u = ends[1] * z - ends[2] * y;
  const v = ends[2] * x - ends[0] * z;
  const w = ends[0] * y - ends[1] * x;
  const off =
    u * (points[3 * index] - ends[0]) + v * (points[3 * index + 1] - ends[1]) + w * (points[3 * index + 2] - ends[2]);
  return off * off <= km * km * (u * u + v * v + w * w);
}

/** The straight line through the earth between two places that lie `km` apart on its surface. */
export function chordOfKm(km: number): number {
  return 2 * EARTH_RADIUS_KM * Math.sin(km / (2 * EARTH_RADIUS_KM));
}

export function chordBetweenKm(first: Points, a: number, second: Points, b: number): number {
  const x = first[3 * a] - second[3 * b];
  const y = first[3 * a + 1] - second[3 * b + 1];
  const z = first[3 * a + 2] - second[3 * b + 2];
  return Math.sqrt(x * x + y * y + z * z);
}

/**
 * A search for the points that may lie within `km` of point `at`: it misses none, but may add some. They come in no
 * order, in an array that the next search overwrites.
 */
export function nearbySearch(points: Points): (at: number, km: number) => Uint32Array {
  const count = points.length / 3;
  // Seen along one axis, no two points look farther apart than they are. Take the axis that faces most of them.
  const facing = [0, 0, 0];
  for (let i = 0; i < points.length; i++) facing[i % 3] += Math.abs(points[i]);
  const axis = facing.indexOf(Math.max(...facing));
  const [u, v] = [(axis + 1) % 3, (axis + 2) % 3];
  const tree = new KDBush(count, 32);
  for (let i = 0; i < count; i++) tree.add(points[3 * i + u], points[3 * i + v]);
  tree.finish();
  const found = new Uint32Array(count);
  return (at, km) => found.subarray(0, tree.withinInto(points[3 * at + u], points[3 * at + v], km, found));
}

/** Whether the way between the first two of `ends` comes within `km` of a point, at a place that lies between them. */
export function passesWithin(ends: Points, points: Points, index: number, km: number): boolean {
  const x = ends[3] - ends[0];
  const y = ends[4] - ends[1];
  const z = ends[5] - ends[2];
  const onward =
    x * (points[3 * index] - ends[0]) + y * (points[3 * index + 1] - ends[1]) + z * (points[3 * index + 2] - ends[2]);
  return onward > 0 && onward < x * x + y * y + z * z && nearGreatCircle(ends, points, index, km);
}
