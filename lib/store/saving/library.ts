import { emptyPlan, newId } from "@/lib/plan/defaults";
import { nameGiver } from "@/lib/plan/edits";
import type { Plan } from "@/lib/plan/schema";
import { adopt, restoreRecord, save, unsaved } from "./autosave";
import { recallView } from "../camera";
import { defaultRadios } from "../config";
import { database } from "../browser/database";
import type { PlanRecord } from "../browser/database";
import { download } from "../download";
import { loadPlan, useEditor } from "../editor";
import { readValue, writeValue } from "../browser/localValues";
import { notify, notifyError } from "../notices";
import { usePreferences, wording } from "../preferences";

/** How long a deleted plan can be brought back. */
export const KEEP_DELETED_DAYS = 30;

let knownNames: { name: string }[] = [];

/** Every plan, deleted ones too, latest first. Where storage is out, those that this tab holds. */
export async function listPlans(): Promise<PlanRecord[]> {
  const held = [...unsaved.values()];
  const stored = await database()
    .then((db) => db.getAll("plans"))
    .catch(() => []);
  const records = [...new Map([...stored, ...held].map((record) => [record.id, record])).values()];
  knownNames = records.map(({ name }) => ({ name }));
  return records.sort((first, second) => second.savedAt - first.savedAt);
}

useEditor.subscribe(({ planId }, before) => {
  if (planId === before.planId) return;
  writeValue("open", planId);
  writeValue("open", planId, "sessionStorage");
});

export function downloadRecord(record: Pick<PlanRecord, "name" | "json">): void {
  const text = typeof record.json === "string" ? record.json : JSON.stringify(record);
  download(text, String(record.name ?? ""), "dmo.json", "application/json");
}

/** A plan that does not open is left as it is, and offered for download. */
export function openRecord(record: PlanRecord): boolean {
  const { t } = wording();
  const restored = restoreRecord(record);
  if (restored.ok) {
    adopt(record, restored.plan);
    recallView();
  } else {
    const text = t.plans.damagedNotice(record.name, t.formats.failure(restored.failure));
    notify({ text, fault: true, action: { label: t.plans.download, run: () => downloadRecord(record) } });
  }
  return restored.ok;
}

/** Stores a plan under a new id, so that it overwrites none, and opens it. */
export function openAsNew(plan: Plan): void {
  knownNames.push({ name: plan.name });
  loadPlan(newId(), plan);
  recallView();
}

export function blankPlan(name: string): Plan {
  return { ...emptyPlan(name), radios: defaultRadios(usePreferences.getState().config) };
}

export function newPlanName(): string {
  return nameGiver(knownNames)(wording().t.plans.stem);
}

export function newPlan(): void {
  openAsNew(blankPlan(newPlanName()));
}

export async function openExample(name: "city" | "rural"): Promise<void> {
  const { EXAMPLES } = await import("../examples");
  openAsNew(EXAMPLES[name](wording().t));
}

/** The plan that this tab had open, or else the latest that opens. False if there is none. */
export async function openLatest(): Promise<boolean> {
  const wanted = readValue("open", "sessionStorage") ?? readValue("open");
  const records = (await listPlans()).filter(({ deletedAt }) => !deletedAt);
  return [...records.filter(({ id }) => id === wanted), ...records.filter(({ id }) => id !== wanted)].some(openRecord);
}

/** Deleting only marks a plan, so that it can be undone. */
export async function setDeleted(id: string, deleted: boolean): Promise<void> {
  const deletedAt = deleted ? Date.now() : undefined;
  const held = unsaved.get(id);
  if (held) held.deletedAt = deletedAt;
  try {
    const transaction = (await database()).transaction("plans", "readwrite");
    const stored = await transaction.store.get(id);
    if (stored) await Promise.all([transaction.store.put({ ...stored, deletedAt }), transaction.done]);
  } catch (error) {
    if (!held) return notifyError(error);
  }
  if (deleted && useEditor.getState().planId === id && !(await openLatest())) newPlan();
}

export async function purgeDeleted(): Promise<void> {
  const before = Date.now() - KEEP_DELETED_DAYS * 86_400_000;
  for (const { id, deletedAt } of await listPlans()) {
    if (!deletedAt || deletedAt > before) continue;
    await (await database()).delete("plans", id);
    writeValue(`view.${id}`, undefined);
  }
}

/** Adds the plans of a backup beside those that are here. Returns how many were not here already. */
export async function restoreBackup(plans: Plan[]): Promise<number> {
  const present = (await listPlans()).filter(({ deletedAt }) => !deletedAt).map(restoreRecord);
  const known = new Set(present.map((restored) => restored.ok && JSON.stringify(restored.plan)));
  const fresh = plans.filter((plan) => !known.has(JSON.stringify(plan)));
  for (const plan of fresh) await save(newId(), plan);
  return fresh.length;
}

/** Damaged plans go in as they are, so that a backup leaves nothing behind. */
export async function downloadBackup(): Promise<void> {
  const { writeBackup } = await import("@/lib/formats/backup");
  const documents = (await listPlans())
    .filter(({ deletedAt }) => !deletedAt)
    .map(({ name, json }): unknown => {
      try {
        return JSON.parse(json);
      } catch {
        return { name, damaged: json };
      }
    });
  download(
    writeBackup(documents),
    `dmo-planner-backup-${new Date().toISOString().slice(0, 10)}`,
    "json",
    "application/json",
  );
}
