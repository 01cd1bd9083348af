import { create } from "zustand";
import type { Grid } from "@/lib/geo/grid";
import { commandPost } from "@/lib/link/stations";
import { buildingLayer } from "@/lib/map/indoors/buildingLayer";
import { usesFloors } from "@/lib/plan/floors";
import { Lane } from "@/lib/worker/lane";
import { useEditor } from "../editor";
import { modelOf } from "../linkModel";
import { notifyError } from "../notices";
import { usePreferences, wording } from "../preferences";
import { useResults } from "../results";
import { useBuildingLayer } from "../scene";
import { useSurroundings } from "../surroundings";
import { useWorkspace } from "../workspace";
import { shownFloor, useFloors } from "./floors";

/** Whether the shown floor's shading is still being worked out. */
export const useFloorShading = create(() => ({ pending: false }));

const lane = new Lane();
/** What the shading follows from, and the job that makes it, until that is taken up. */
let inputs: unknown[] = [];
let job: (() => Promise<Grid | undefined>) | undefined;
let working = false;
let grid: Grid | undefined;

function publish(): void {
  const { shown: plan } = useResults.getState();
  const { building, level } = shownFloor(plan, useFloors.getState());
  const floor = building && level !== undefined ? { buildingId: building.id, level, grid } : undefined;
  useBuildingLayer.setState({ layer: usesFloors(plan) ? buildingLayer(wording(), modelOf, floor) : undefined });
  useFloorShading.setState({ pending: working || job !== undefined });
}

async function work(): Promise<void> {
  if (working) return;
  working = true;
  while (job) {
    const [run, asked] = [job, inputs];
    job = undefined;
    const made = await run().catch((error) => void notifyError(error));
    if (asked === inputs) grid = made;
  }
  working = false;
  publish();
}

function refresh(): void {
  const { shown: plan } = useResults.getState();
  const { building, level } = shownFloor(plan, useFloors.getState());
  const { talkgroupId } = useWorkspace.getState();
  const { data } = useSurroundings.getState();
  const now = [building, level, talkgroupId, plan, data, wording()];
  if (now.every((input, i) => input === inputs[i])) return;
  // In a drag the same floor's last shading stands in, rather than flicker. Otherwise none is better than an old one.
  if (!useEditor.getState().beforeGesture || building !== inputs[0] || level !== inputs[1]) grid = undefined;
  inputs = now;
  job =
    building?.outline && level !== undefined && commandPost(plan)
      ? () => lane.run(data, (tasks) => tasks.floorGrid(plan, { inside: building.id, floor: level, talkgroupId }))
      : undefined;
  publish();
  if (job) void work();
}

for (const store of [useResults, useFloors, useWorkspace, useSurroundings, usePreferences]) store.subscribe(refresh);
refresh();
