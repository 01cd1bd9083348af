import { picturesOf } from "@/lib/plan/pictures";
import { TEMPLATE_FORMAT } from "@/lib/plan/template";
import { BACKUP_FORMAT, readBackup } from "./backup";
import { isObject } from "./json";
import { openPlan, parseOwnText } from "./planFile";
import { splitJson } from "./splitJson";
import type { Imported } from "./types";

/** True of how every plan file, template and backup that the app writes begins. */
export const startsAsOwnFile = (start: string): boolean => /^\s*\{\s*"format"\s*:\s*"dmo-planner[-"]/.test(start);

/** A plan file, a template or a backup. It is read in parts, so the limit on an imported file's size does not hold for it. */
export async function readOwnFile(file: Blob): Promise<Imported> {
  const { rest, lists } = await splitJson(file, ["plans", "pictures"]);
  const document = await parseOwnText(rest);
  if (isObject(document) && document.format === BACKUP_FORMAT) return readBackup(document, lists);
  if (isObject(document) && document.format === TEMPLATE_FORMAT) {
    return (await import("./templateFile")).readTemplate(await parseOwnText(file));
  }
  if (!lists.pictures || !isObject(document)) return { kind: "plan", plan: openPlan(document) };

  const { pictures: _, ...fields } = document;
  const plan = openPlan(fields);
  const { readCarried } = await import("./pictures/carried");
  const pictures = new Map<string, Blob>();
  for (const entry of lists.pictures) {
    const [hash, picture] = await readCarried(entry);
    if (picturesOf(plan).includes(hash)) pictures.set(hash, picture);
  }
  return { kind: "plan", plan, pictures };
}
