import type { Position } from "@/lib/plan/schema";
import type { Crs, Xy } from "./crs";

/** A system for a file's numbers, and whether they come with the northing first. */
export interface Reading {
  crs: Crs;
  swapped: boolean;
}

const MOST_SHOWN = 300;

/** The median of each axis, which a few stray rows do not move. */
export function middleOf(points: Xy[]): Xy {
  const median = (axis: number): number => Float64Array.from(points, (point) => point[axis]).sort()[points.length >> 1];
  return [median(0), median(1)];
}

/** Where a pair of numbers lands, read in this way. */
export function landing({ crs, swapped }: Reading, [x, y]: Xy): Position | undefined {
  return swapped ? crs.toPosition(y, x) : crs.toPosition(x, y);
}

/** Where an even sample of the numbers lands: enough for a small map. */
export function landings(reading: Reading, points: Xy[]): Position[] {
  const step = Math.ceil(points.length / MOST_SHOWN);
  return points.flatMap((point, at) => (at % step ? [] : (landing(reading, point) ?? [])));
}
