import { create } from "zustand";
import { newId } from "@/lib/plan/defaults";
import { database } from "../browser/database";
import type { FileRecord } from "../browser/database";
import { notify } from "../notices";
import { wording } from "../preferences";

/** The user's basemap and terrain files on this device. */
export const useOwnFiles = create<{ files: FileRecord[] }>(() => ({ files: [] }));

export async function loadOwnFiles(): Promise<void> {
  const files = await database()
    .then((db) => db.getAll("files"))
    .catch(() => []);
  useOwnFiles.setState({ files });
}

/** Puts a file to use at once, and keeps it for next time if there is room. */
export async function keepOwnFile(use: FileRecord["use"], file: File): Promise<void> {
  const twin = useOwnFiles.getState().files.find((each) => each.use === use && each.name === file.name);
  const record: FileRecord = { id: twin?.id ?? newId(), use, name: file.name, blob: file };
  useOwnFiles.setState(({ files }) => ({ files: [...files.filter((each) => each !== twin), record] }));
  try {
    await (await database()).put("files", record);
  } catch {
    notify({ text: wording().t.plans.fileNotKept(file.name), fault: true });
  }
}

export async function forgetOwnFile(id: string): Promise<void> {
  useOwnFiles.setState(({ files }) => ({ files: files.filter((file) => file.id !== id) }));
  // Where storage is unavailable the file was never kept.
  await database()
    .then((db) => db.delete("files", id))
    .catch(() => undefined);
}
