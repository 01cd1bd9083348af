import { restorePlan } from "@/lib/plan/restore";
import type { Restored } from "@/lib/plan/restore";
import { transact } from "../browser/database";
import type { PlanRecord } from "../browser/database";
import { readValue, writeValue } from "../browser/localValues";
import { announce } from "../browser/otherTabs";
import { amendWaiting, flush, revisionOf } from "./writes";

/** Marking a record writes all of it again. Where there is no room for that, this note in localStorage stands in. */
interface DeletionNote {
  revision: string;
  deletedAt?: number;
}

const noteKey = (id: string): string => `deleted.${id}`;

function withNote(record: PlanRecord): PlanRecord {
  const note = readValue(noteKey(record.id)) as DeletionNote | undefined;
  return note?.revision === revisionOf(record) ? { ...record, deletedAt: note.deletedAt } : record;
}

/** The plans in the database, deleted ones too; or only the one with this id. Rejects where they cannot be read. */
export async function storedRecords(id?: string): Promise<PlanRecord[]> {
  return (await transact("plans", "readonly", (store) => store.getAll(id))).map(withNote);
}

export function restoreRecord(record: Pick<PlanRecord, "json">): Restored {
  try {
    return restorePlan(JSON.parse(record.json));
  } catch {
    return { ok: false, failure: { code: "not-a-plan" } };
  }
}

/** Deleting only marks a plan, so that it can be undone. Rejects where the mark could be kept nowhere. */
export async function markDeleted(id: string, deleted: boolean): Promise<void> {
  const deletedAt = deleted ? Date.now() : undefined;
  const held = amendWaiting(id, { deletedAt });
  let note: DeletionNote | undefined;
  try {
    await transact("plans", "readwrite", async (store) => {
      const stored = await store.get(id);
      if (!stored) return;
      note = { revision: revisionOf(stored), deletedAt };
      await store.put({ ...stored, deletedAt });
    });
    writeValue(noteKey(id), undefined);
  } catch (error) {
    if (!(note && writeValue(noteKey(id), note)) && !held) throw error;
  }
  announce("plans", id);
}

/** Frees a plan's room, which works with storage full too, and then tries the writes that were waiting for room. */
export async function deleteForGood(id: string): Promise<void> {
  await flush();
  try {
    await transact("plans", "readwrite", (store) => store.delete(id));
  } catch (error) {
    if (!amendWaiting(id)) throw error;
  }
  amendWaiting(id);
  for (const key of [noteKey(id), `view.${id}`]) writeValue(key, undefined);
  announce("plans", id);
  await flush();
}
