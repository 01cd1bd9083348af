import { FormatError } from "./failure";
import { isObject } from "./json";
import type { JsonObject } from "./json";
import { openPlan, parseOwnText } from "./planFile";
import type { Backup } from "./types";

export const BACKUP_FORMAT = "dmo-planner-backup";
const BACKUP_VERSION = 1;

interface StoredPlan {
  name: string;
  json: string;
}

function entryOf({ name, json }: StoredPlan): string {
  try {
    JSON.parse(json);
    return json;
  } catch {
    return JSON.stringify({ name, damaged: json });
  }
}

/** All plans in one file, each as it is stored, so that a damaged or newer one is kept too. It is never one string. */
export function writeBackup(plans: StoredPlan[], pictureList: BlobPart[] = []): Blob {
  const entries = plans.flatMap((plan, i) => [i ? ",\n" : "\n", entryOf(plan)]);
  return new Blob(
    [`{"format":"${BACKUP_FORMAT}","version":${BACKUP_VERSION},"plans":[`, ...entries, "\n]", ...pictureList, "}\n"],
    {
      type: "application/json",
    },
  );
}

/** Each plan opens or is refused on its own. Only one is in memory at a time. */
export async function readBackup(
  { version }: JsonObject,
  { plans: texts, pictures = [] }: { plans?: Blob[]; pictures?: Blob[] },
): Promise<Backup> {
  if (typeof version === "number" && version > BACKUP_VERSION) {
    throw new FormatError({ code: "backup-too-new", version, supported: BACKUP_VERSION });
  }
  if (!texts) throw new FormatError({ code: "missing-field", path: "plans" });
  const backup: Backup = { kind: "backup", plans: [], refused: [], pictures };
  for (const text of texts) {
    let name = "";
    try {
      const document = await parseOwnText(text);
      if (isObject(document) && typeof document.name === "string") name = document.name;
      openPlan(document);
      backup.plans.push({ name, text });
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      backup.refused.push({ name, failure: error.failure });
    }
  }
  return backup;
}
