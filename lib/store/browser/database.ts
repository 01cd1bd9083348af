import { openDB } from "idb";
import type { DBSchema, IDBPDatabase } from "idb";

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

/** A basemap or terrain file of the user's, kept for offline use. */
export interface FileRecord {
  id: string;
  use: "basemap" | "terrain";
  name: string;
  blob: Blob;
}

interface Schema extends DBSchema {
  plans: { key: string; value: PlanRecord };
  files: { key: string; value: FileRecord };
}

const OPEN_TIMEOUT_MS = 5000;

let opened: Promise<IDBPDatabase<Schema>> | undefined;

/** Rejects where storage is blocked or does not answer. The next call tries again. */
export async function database(): Promise<IDBPDatabase<Schema>> {
  try {
    opened ??= Promise.race([
      openDB<Schema>("dmo-planner", 1, {
        upgrade(db) {
          db.createObjectStore("plans", { keyPath: "id" });
          db.createObjectStore("files", { keyPath: "id" });
        },
        terminated: () => (opened = undefined),
      }),
      new Promise<never>((_, reject) => setTimeout(() => reject(new Error("IndexedDB timeout")), OPEN_TIMEOUT_MS)),
    ]);
    return await opened;
  } catch (error) {
    opened = undefined;
    throw error;
  }
}
