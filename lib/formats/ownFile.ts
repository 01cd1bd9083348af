import { BACKUP_FORMAT, readBackup } from "./backup";
import { isObject } from "./json";
import { openPlan, parseOwnText } from "./planFile";
import { splitJson } from "./splitJson";
import type { Imported } from "./types";

/** True of how every plan file and backup that the app writes begins. */
export const startsAsOwnFile = (start: string): boolean => /^\s*\{\s*"format"\s*:\s*"dmo-planner[-"]/.test(start);

/** A plan file or a backup. It is read in parts, so the limit on an imported file's size does not hold for it. */
export async function readOwnFile(file: Blob): Promise<Imported> {
  const { rest, lists } = await splitJson(file, ["plans"]);
  const document = await parseOwnText(rest);
  if (isObject(document) && document.format === BACKUP_FORMAT) return readBackup(document, lists.plans);
  return { kind: "plan", plan: openPlan(document) };
}
