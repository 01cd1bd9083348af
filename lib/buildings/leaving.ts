import { buildingOf } from "@/lib/plan/floors";
import type { Indoors, Plan, Position } from "@/lib/plan/schema";
import { depthM } from "@/lib/geo/outline";

/** A radio this near to a wall, as in a doorway, may be on either side of it. */
export const DOORWAY_M = 1;

/** As a change to a terminal, it puts it outdoors. */
export const OUTDOORS: Record<keyof Indoors, undefined> = {
  building: undefined,
  inside: undefined,
  floor: undefined,
  depthM: undefined,
  enclosed: undefined,
};

export function isOffOutline(plan: Plan, place: Indoors & Position): boolean {
  const outline = buildingOf(plan, place)?.outline;
  return outline !== undefined && depthM(outline, place) < -DOORWAY_M;
}

/** What changes when the user moves a radio. Past its building's outline, it is outdoors. */
export function moveTo(plan: Plan, { inside }: Indoors, { lat, lon }: Position): Indoors & Position {
  return { lat, lon, ...(isOffOutline(plan, { inside, lat, lon }) && OUTDOORS) };
}
