import { picturesOf } from "@/lib/plan/pictures";
import type { Pictures } from "@/lib/plan/pictures";
import { transact } from "../browser/database";
import type { PlanRecord } from "../browser/database";
import { restoreRecord } from "../saving/records";

/** Every picture in the database. Only handles are read, not the bytes. */
export async function storedPictures(): Promise<Pictures> {
  const records = await transact("files", "readonly", (store) => store.getAll());
  return new Map(records.flatMap(({ use, id, blob }) => (use === "picture" ? [[id, blob]] : [])));
}

/** The pictures that a stored plan names. Of a damaged or newer plan, all that looks like a hash. */
export function picturesOfRecord(record: Pick<PlanRecord, "json">): string[] {
  const mentioned = [...new Set(String(record.json).match(/\b[0-9a-f]{64}\b/g))];
  const restored = mentioned.length ? restoreRecord(record) : undefined;
  return restored?.ok ? picturesOf(restored.plan) : mentioned;
}
