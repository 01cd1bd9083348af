import { writeBackup } from "@/lib/formats/backup";
import { pictureList, readCarried } from "@/lib/formats/pictures/carried";
import { readPlanText } from "@/lib/formats/planFile";
import type { Backup } from "@/lib/formats/types";
import { DEVICE_TEXT } from "@/lib/i18n/device";
import { picturesText } from "@/lib/i18n/picturesText";
import { newId } from "@/lib/plan/defaults";
import { picturesOf } from "@/lib/plan/pictures";
import { transact } from "../browser/database";
import type { PlanRecord } from "../browser/database";
import { readValue, writeValue } from "../browser/localValues";
import { handOver } from "../browser/page";
import { describeError, notify } from "../notices";
import { settlePictures } from "../pictures/pictures";
import { picturesToCarry } from "../pictures/planFiles";
import { wording } from "../preferences";
import { listPlans } from "./library";
import { restoreRecord, storedRecords } from "./records";
import { recordOf, storePicture } from "./writes";

const LAST_BACKUP = "lastBackup";

/** When the last backup was made from this browser, and how many of `records` have changed since. */
export function lastBackup(records: PlanRecord[]): { at: number; changed: number } | undefined {
  const at = readValue(LAST_BACKUP);
  return typeof at === "number" ? { at, changed: records.filter(({ savedAt }) => savedAt > at).length } : undefined;
}

/** A backup that lacks plans would pass for a whole one, so none is made unless the database can be read. */
export async function downloadBackup(): Promise<void> {
  const say = DEVICE_TEXT[wording().language].storage;
  const now = Date.now();
  const { records, fault } = await listPlans();
  if (fault) return notify({ text: say.noBackup(describeError(fault)), lasting: true, fault: true });
  const kept = records.filter(({ deletedAt }) => !deletedAt);
  const backup = writeBackup(kept, await pictureList(await picturesToCarry(kept)));
  handOver(backup, `dmo-planner-backup-${new Date(now).toISOString().slice(0, 10)}.json`);
  writeValue(LAST_BACKUP, now);
}

/** Stores those of a backup's pictures that `named` lists. Returns what must be said of those that failed. */
async function restorePictures(entries: Blob[], named: Set<string>): Promise<string | undefined> {
  const causes: string[] = [];
  for (const entry of entries) {
    try {
      const [hash, picture] = await readCarried(entry);
      if (named.has(hash)) await storePicture(hash, picture);
    } catch (error) {
      causes.push(describeError(error));
    }
  }
  await settlePictures();
  return causes.length ? picturesText(wording()).notRestored(causes.length, causes[0]) : undefined;
}

/** Adds the plans of a backup beside those that are here, one at a time, and says what became of them. */
export async function restoreBackup({ plans, refused, pictures }: Backup): Promise<void> {
  const say = DEVICE_TEXT[wording().language].storage;
  notify({ text: say.restoring });
  const present = (await storedRecords()).filter(({ deletedAt }) => !deletedAt).map(restoreRecord);
  const known = new Set(present.map((restored) => restored.ok && JSON.stringify(restored.plan)));
  const count = { added: 0, here: 0, failed: 0 };
  const named = new Set<string>();
  let cause = "";
  for (const { text } of plans) {
    try {
      const plan = await readPlanText(text);
      const record = recordOf(newId(), plan);
      if (!known.has(record.json)) await transact("plans", "readwrite", (store) => store.put(record));
      count[known.has(record.json) ? "here" : "added"]++;
      for (const hash of picturesOf(plan)) named.add(hash);
    } catch (error) {
      count.failed++;
      cause = describeError(error);
    }
  }
  const picturesFault = await restorePictures(pictures, named);
  const sentences = [
    say.restored(count.added, plans.length + refused.length),
    count.here && say.hereAlready(count.here),
    refused.length && say.unopened(refused.length),
    picturesFault,
    count.failed ? say.notStored(count.failed, cause) : say.seeThem,
  ];
  notify({
    text: sentences.filter(Boolean).join(" "),
    fault: count.failed + refused.length > 0 || Boolean(picturesFault),
  });
}
