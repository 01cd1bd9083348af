import type { Pictures } from "@/lib/plan/pictures";
import type { RestoreFailure } from "@/lib/plan/restore";
import type { PlanRecord } from "../browser/database";
import { findPictures } from "../pictures/pictures";
import { picturesOfRecord } from "../pictures/stored";
import { listPlans } from "./library";
import { loadOwnFiles } from "./ownFiles";
import { restoreRecord } from "./records";
import { revisionOf, waitingPictures, waitingRecords } from "./writes";

interface Contents {
  textBytes: number;
  hashes: string[];
  /** Why it does not open. */
  failure?: RestoreFailure;
}

export interface ListedPlan extends PlanRecord, Contents {
  /** The database does not hold this version. */
  waiting: boolean;
  /** Those of its pictures that are on this device. */
  pictures: Pictures;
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
  const contents = {
    textBytes: new Blob([record.json]).size,
    hashes: picturesOfRecord(record),
    failure: restored.ok ? undefined : restored.failure,
  };
  examined.set(key, contents);
  return contents;
}

export async function takeInventory(): Promise<Inventory> {
  // The files may have been out of reach at the start. If they still are, so are the plans, and `fault` says so.
  const [{ records, fault }] = await Promise.all([listPlans(), loadOwnFiles().catch(() => undefined)]);
  const waiting = new Set(waitingRecords().map(revisionOf));
  const here = await findPictures(records.flatMap((record) => contentsOf(record).hashes)).catch(() => []);
  const listed = records.map((record) => {
    const contents = contentsOf(record);
    const pictures = new Map([...here].filter(([hash]) => contents.hashes.includes(hash)));
    const unstored = [...pictures.keys()].some((hash) => waitingPictures.has(hash));
    return { ...record, ...contents, pictures, waiting: unstored || waiting.has(revisionOf(record)) };
  });
  return { kept: listed.filter((plan) => !plan.deletedAt), deleted: listed.filter((plan) => plan.deletedAt), fault };
}

/** A picture that several of the plans name is stored once, and counts once. */
export function totalBytes(plans: ListedPlan[]): number {
  const pictures = new Map(plans.flatMap((plan) => [...plan.pictures]));
  const sizes = [...plans.map(({ textBytes }) => textBytes), ...[...pictures.values()].map(({ size }) => size)];
  return sizes.reduce((sum, size) => sum + size, 0);
}
