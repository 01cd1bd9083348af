import { openDB } from "idb";
import type { DBSchema, IDBPDatabase, IDBPObjectStore } from "idb";
import type { Box } from "@/lib/geo/boxes";
import type { FileChoices } from "@/lib/terrain/read/choices";
import { BrowserError } from "./failure";

/** A plan as the browser keeps it. `json` is the plan file's text, so that even a damaged one can be handed over. */
export interface PlanRecord {
  id: string;
  name: string;
  json: string;
  savedAt: number;
  /** The tab that wrote it, and which of that tab's writes it was. */
  writer: string;
  sequence: number;
  deletedAt?: number;
}

/** A basemap or terrain file of the user's, kept for offline use. Other content never goes under the same id. */
export interface FileRecord {
  id: string;
  use: "basemap" | "terrain" | "buildings";
  name: string;
  blob: Blob;
  /** Absent from release 1's records, as `box` is. */
  addedAt?: number;
  /** The ground that a terrain file covers. */
  box?: Box;
  /** What the user said of a terrain file. */
  choices?: FileChoices;
}

/** A picture that plans name. Release 1 picks its files by `use`, and so passes over these. */
interface PictureRecord {
  /** Its hash. */
  id: string;
  use: "picture";
  blob: Blob;
}

interface Schema extends DBSchema {
  plans: { key: string; value: PlanRecord };
  files: { key: string; value: FileRecord | PictureRecord };
}

/** An open tab of release 1 would block an upgrade, so the version stays. */
const DATABASE_VERSION = 1;
const OPEN_TIMEOUT_MS = 5000;

let opened: Promise<IDBPDatabase<Schema>> | undefined;

function open(): Promise<IDBPDatabase<Schema>> {
  const opening = openDB<Schema>("dmo-planner", DATABASE_VERSION, {
    upgrade(db) {
      db.createObjectStore("plans", { keyPath: "id" });
      db.createObjectStore("files", { keyPath: "id" });
    },
    blocking() {
      opened = undefined;
      void opening.then((db) => db.close());
    },
    terminated: () => (opened = undefined),
  });
  return Promise.race([opening, new Promise<never>((_, reject) => setTimeout(reject, OPEN_TIMEOUT_MS))]);
}

/** Does `work` in one transaction, which lands whole or not at all. Rejects with a BrowserError. */
export async function transact<Name extends "plans" | "files", Mode extends IDBTransactionMode, Result>(
  name: Name,
  mode: Mode,
  work: (store: IDBPObjectStore<Schema, [Name], Name, Mode>) => Promise<Result>,
): Promise<Result> {
  let transaction;
  try {
    transaction = (await (opened ??= open())).transaction(name, mode);
    return (await Promise.all([work(transaction.objectStore(name)), transaction.done]))[0];
  } catch (error) {
    const cause = transaction?.error ?? (error as Error | undefined);
    if (!transaction) opened = undefined;
    throw new BrowserError(cause?.name === "QuotaExceededError" ? "storage-full" : "storage-unavailable");
  }
}
