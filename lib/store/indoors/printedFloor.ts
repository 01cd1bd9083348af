import type { Floor } from "@/lib/briefing/picture/buildingViews";
import { commandPost } from "@/lib/link/stations";
import type { ShownFloor } from "@/lib/map/indoors/buildingLayer";
import type { Plan } from "@/lib/plan/schema";
import { Lane } from "@/lib/worker/lane";
import { useSurroundings } from "../surroundings";

const lane = new Lane();

/** A floor with its contact with command, whichever floor the screen shows. */
export async function printedFloor(plan: Plan, { building, level }: Floor): Promise<ShownFloor> {
  const { data } = useSurroundings.getState();
  const grid =
    building.outline && commandPost(plan)
      ? await lane.run(data, (tasks) => tasks.floorGrid(plan, { inside: building.id, floor: level }))
      : undefined;
  return { buildingId: building.id, level, grid };
}
