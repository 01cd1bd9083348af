import { restorePlan } from "@/lib/plan/restore";
import { FormatError } from "./failure";
import { isObject } from "./json";
import type { JsonObject } from "./json";
import type { Backup } from "./types";

export const BACKUP_FORMAT = "dmo-planner-backup";
const BACKUP_VERSION = 1;

/** All plans in one file, each as it is stored, so that a damaged or newer one is kept too. */
export function writeBackup(plans: unknown[]): string {
  return `${JSON.stringify({ format: BACKUP_FORMAT, version: BACKUP_VERSION, plans })}\n`;
}

/** Each plan opens or is refused on its own. */
export function readBackup({ version, plans }: JsonObject): Backup {
  if (typeof version === "number" && version > BACKUP_VERSION) {
    throw new FormatError({ code: "backup-too-new", version, supported: BACKUP_VERSION });
  }
  if (!Array.isArray(plans)) throw new FormatError({ code: "missing-field", path: "plans" });
  const backup: Backup = { kind: "backup", plans: [], refused: [] };
  for (const document of plans) {
    const restored = restorePlan(document);
    const name = isObject(document) && typeof document.name === "string" ? document.name : "";
    if (restored.ok) backup.plans.push(restored.plan);
    else backup.refused.push({ name, failure: restored.failure });
  }
  return backup;
}
