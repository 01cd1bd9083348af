import { emptyPlan, newId } from "@/lib/plan/defaults";
import { nameGiver } from "@/lib/plan/edits";
import type { Plan } from "@/lib/plan/schema";
import type { PlanRecord } from "../browser/database";
import { readValue, writeValue } from "../browser/localValues";
import { recallView } from "../camera";
import { defaultRadios } from "../config";
import { download } from "../download";
import { loadPlan, useEditor } from "../editor";
import { notify, notifyError, restartAction } from "../notices";
import { usePreferences, wording } from "../preferences";
import { useTemplate } from "../template/state";
import { adopt } from "./autosave";
import { deleteForGood, restoreRecord, storedRecords } from "./records";
import { isOurs, waitingRecords } from "./writes";

/** How long a deleted plan can be brought back. */
export const KEEP_DELETED_DAYS = 30;

export interface PlanList {
  /** Deleted plans too, latest first. */
  records: PlanRecord[];
  /** Why the database could not be read. `records` then holds only the plans that are waiting to go into it. */
  fault?: unknown;
}

let knownNames: { name: string }[] = [];

export async function listPlans(): Promise<PlanList> {
  const held = waitingRecords();
  let fault: unknown;
  const stored = await storedRecords().catch((error) => {
    fault = error;
    return [];
  });
  const byTime = (first: PlanRecord, second: PlanRecord): number => first.savedAt - second.savedAt;
  // Of a plan's versions the latest counts, but this tab's own unsaved one before any.
  const versions = [...[...stored, ...held].sort(byTime), ...held.filter(isOurs)];
  const records = [...new Map(versions.map((record) => [record.id, record])).values()];
  knownNames = records.map(({ name }) => ({ name }));
  return { records: records.sort(byTime).reverse(), fault };
}

useEditor.subscribe(({ planId }, before) => {
  if (planId === before.planId) return;
  writeValue("open", planId);
  writeValue("open", planId, "sessionStorage");
});

/** The plan's text with its pictures. Should those be out of reach, the text alone is still worth saving. */
export async function downloadRecord(record: Pick<PlanRecord, "name" | "json">): Promise<void> {
  const text = typeof record.json === "string" ? record.json : JSON.stringify(record);
  const file = await import("../pictures/planFiles")
    .then(({ planFileOf }) => planFileOf(text))
    .catch((error) => {
      notifyError(error);
      return text;
    });
  download(file, String(record.name ?? ""), "dmo.json", "application/json");
}

/** A plan that does not open is left as it is, and offered for download unless an update would open it. */
export function openRecord(record: PlanRecord): boolean {
  const { t } = wording();
  const restored = restoreRecord(record);
  if (restored.ok) {
    adopt(record, restored.plan);
    recallView();
  } else {
    const text = t.plans.damagedNotice(record.name, t.formats.failure(restored.failure));
    const action =
      restored.failure.code === "too-new"
        ? restartAction(t.app.update)
        : { label: t.plans.download, run: () => downloadRecord(record) };
    notify({ text, lasting: true, fault: true, action });
  }
  return restored.ok;
}

/** Stores a plan under a new id, so that it overwrites none, and opens it. */
export function openAsNew(plan: Plan): void {
  knownNames.push({ name: plan.name });
  loadPlan(newId(), plan);
  recallView();
}

/** A plan with nothing on its map, set up by config.json and the service template. */
export function blankPlan(name: string): Plan {
  return useTemplate.getState().setUp({ ...emptyPlan(name), radios: defaultRadios(usePreferences.getState().config) });
}

export function newPlanName(): string {
  return nameGiver(knownNames)(wording().t.plans.stem);
}

export function newPlan(): void {
  openAsNew(blankPlan(newPlanName()));
}

export async function openExample(name: "city" | "tower" | "rural" | "hills"): Promise<void> {
  const { EXAMPLES } = await import("../examples");
  openAsNew(await EXAMPLES[name](wording()));
}

/** The plan that this tab had open, or else the latest that opens. False if there is none. */
export function openLatest(records: PlanRecord[]): boolean {
  const wanted = readValue("open", "sessionStorage") ?? readValue("open");
  const kept = records.filter(({ deletedAt }) => !deletedAt);
  return [...kept.filter(({ id }) => id === wanted), ...kept.filter(({ id }) => id !== wanted)].some(openRecord);
}

export async function purgeDeleted(records: PlanRecord[]): Promise<void> {
  const before = Date.now() - KEEP_DELETED_DAYS * 86_400_000;
  const expired = records.filter(({ deletedAt }) => deletedAt && deletedAt <= before);
  for (const { id } of expired) await deleteForGood(id);
  if (expired.length) await (await import("../pictures/pictures")).settlePictures();
}
