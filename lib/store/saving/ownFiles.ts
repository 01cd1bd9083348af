import { create } from "zustand";
import { newId } from "@/lib/plan/defaults";
import { transact } from "../browser/database";
import type { FileRecord } from "../browser/database";
import { announce, onAnnounced } from "../browser/otherTabs";
import { describeError, notify, notifyError } from "../notices";
import { wording } from "../preferences";
import { flush } from "./writes";

/** The user's basemap and terrain files on this device, oldest first. */
export const useOwnFiles = create<{ files: FileRecord[]; unstoredIds: string[] }>(() => ({
  files: [],
  unstoredIds: [],
}));

let stored: FileRecord[] = [];
let picturesSeen = false;
/** In use in this tab though the database does not hold them, each with the ids of the files that it stands in for. */
const unstored = new Map<string, { record: FileRecord; replaces: string[] }>();

function publish(): void {
  const extra = [...unstored.values()];
  const hidden = new Set(extra.flatMap(({ record, replaces }) => [record.id, ...replaces]));
  useOwnFiles.setState({
    files: [...stored.filter(({ id }) => !hidden.has(id)), ...extra.map(({ record }) => record)],
    unstoredIds: [...unstored.keys()],
  });
}

/** A file that is known already keeps its record, and with it all that was read from it. */
export async function loadOwnFiles(): Promise<void> {
  const found = await transact("files", "readonly", (store) => store.getAll());
  picturesSeen = found.some(({ use }) => use === "picture");
  stored = found
    .filter((record) => record.use !== "picture")
    .map((record) => stored.find(({ id, addedAt }) => id === record.id && addedAt === record.addedAt) ?? record)
    .sort((first, second) => (first.addedAt ?? 0) - (second.addedAt ?? 0));
  publish();
}

/** Plans' pictures share the files' store, and are kept by `lib/store/pictures`. */
export const hasStoredPictures = (): boolean => picturesSeen;

/** Reads the stored files, and follows other tabs from then on. Resolves with the error, if they cannot be read. */
export function startOwnFiles(): Promise<unknown> {
  onAnnounced("files", () => void loadOwnFiles().catch(notifyError));
  return loadOwnFiles().catch((error: unknown) => error);
}

/**
 * Puts a file to use at once, in place of `earlier`. Once it is stored, the stored copy is used, as the original may be
 * on a stick that is pulled. The earlier files are deleted only along with that.
 */
export async function keepOwnFile(file: Omit<FileRecord, "id" | "addedAt">, earlier: FileRecord[]): Promise<void> {
  const addedAt = Math.max(Date.now(), ...useOwnFiles.getState().files.map((each) => (each.addedAt ?? 0) + 1));
  const record = { ...file, id: newId(), addedAt };
  const replaces = earlier.flatMap(({ id }) => [id, ...(unstored.get(id)?.replaces ?? [])]);
  for (const id of replaces) unstored.delete(id);
  unstored.set(record.id, { record, replaces });
  publish();
  try {
    await transact("files", "readwrite", async (store) => {
      await store.put(record);
      for (const id of replaces) await store.delete(id);
    });
    announce("files", record.id);
    await loadOwnFiles();
    unstored.delete(record.id);
    publish();
  } catch (error) {
    const spared = stored.filter(({ id }) => replaces.includes(id)).map(({ name }) => name);
    notify({
      text: wording().t.plans.fileNotKept(file.name, describeError(error), spared.join(", ")),
      lasting: true,
      fault: true,
    });
  }
}

export async function forgetOwnFile(id: string): Promise<void> {
  const wasUnstored = unstored.delete(id);
  publish();
  try {
    await transact("files", "readwrite", (store) => store.delete(id));
    announce("files", id);
    await loadOwnFiles();
    await flush();
  } catch (error) {
    if (!wasUnstored) notifyError(error, stored.find((file) => file.id === id)?.name);
  }
}
