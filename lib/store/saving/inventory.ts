import type { RestoreFailure } from "@/lib/plan/restore";
import type { PlanRecord } from "../browser/database";
import { listPlans } from "./library";
import { loadOwnFiles } from "./ownFiles";
import { restoreRecord } from "./records";
import { revisionOf, waitingRecords } from "./writes";

interface Contents {
  sizeBytes: number;
  /** Why it does not open. */
  failure?: RestoreFailure;
}

export interface ListedPlan extends PlanRecord, Contents {
  /** The database does not hold this version. */
  waiting: boolean;
}

/** What the browser holds, for the plans dialog. `fault` is why the database could not be read. */
export interface Inventory {
  kept: ListedPlan[];
  deleted: ListedPlan[];
  fault?: unknown;
}

/** Opening a large plan is slow, so each revision is tried once. */
const examined = new Map<string, Contents>();

function contentsOf(record: PlanRecord): Contents {
  const key = `${record.id} ${revisionOf(record)}`;
  const known = examined.get(key);
  if (known) return known;
  const restored = restoreRecord(record);
  const contents = { sizeBytes: new Blob([record.json]).size, failure: restored.ok ? undefined : restored.failure };
  examined.set(key, contents);
  return contents;
}

export async function takeInventory(): Promise<Inventory> {
  // The files may have been out of reach at the start. If they still are, so are the plans, and `fault` says so.
  const [{ records, fault }] = await Promise.all([listPlans(), loadOwnFiles().catch(() => undefined)]);
  const waiting = new Set(waitingRecords().map(revisionOf));
  const listed = records.map((record) => ({
    ...record,
    ...contentsOf(record),
    waiting: waiting.has(revisionOf(record)),
  }));
  return { kept: listed.filter((plan) => !plan.deletedAt), deleted: listed.filter((plan) => plan.deletedAt), fault };
}

export const totalBytes = (plans: ListedPlan[]): number => plans.reduce((sum, plan) => sum + plan.sizeBytes, 0);
