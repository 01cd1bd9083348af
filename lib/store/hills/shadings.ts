import type { LinkModel } from "@/lib/link/model";
import type { GroundView, Subject } from "@/lib/map/hills/groundLayer";
import type { Plan } from "@/lib/plan/schema";
import { Lane } from "@/lib/worker/lane";
import { modelOf } from "../linkModel";
import { notifyError } from "../notices";
import { useSurroundings } from "../surroundings";
import { shadingKey } from "./subject";

interface Entry {
  made: Promise<void>;
  shading?: GroundView["shading"];
}

/** Of contact maps, and of footprints. They are kept apart, so that dragging a crew never pushes the contact map out. */
const MOST_KEPT = 4;

const lane = new Lane();
const kept = new WeakMap<LinkModel, Map<Subject["kind"], Map<string, Entry>>>();

function entriesFor(plan: Plan, { kind }: Subject): Map<string, Entry> {
  const model = modelOf(plan);
  const kinds = kept.get(model) ?? new Map<Subject["kind"], Map<string, Entry>>();
  kept.set(model, kinds);
  if (!kinds.has(kind)) kinds.set(kind, new Map());
  return kinds.get(kind)!;
}

/** A subject's shading, if it has been worked out for the plan as it stands. */
export const keptShading = (plan: Plan, subject: Subject): GroundView["shading"] =>
  entriesFor(plan, subject).get(shadingKey(plan, subject) ?? "")?.shading;

/** Has a subject's shading worked out, unless it is kept or under way. A failure is told once, and is not tried again until the plan changes. */
export async function makeShading(plan: Plan, subject: Subject): Promise<GroundView["shading"]> {
  const key = shadingKey(plan, subject);
  if (!key) return undefined;
  const entries = entriesFor(plan, subject);
  const entry: Entry = entries.get(key) ?? {
    made: lane
      .run(useSurroundings.getState().data, (tasks) => tasks.shading({ ...plan, areas: [], lines: [] }, subject))
      .catch((error) => void notifyError(error))
      .then((shading) => void (entry.shading = shading ?? "failed")),
  };
  entries.delete(key);
  entries.set(key, entry);
  if (entries.size > MOST_KEPT) entries.delete(entries.keys().next().value!);
  await entry.made;
  return entry.shading;
}
