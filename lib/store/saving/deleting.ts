import { DEVICE_TEXT } from "@/lib/i18n/device";
import { nameOf } from "@/lib/i18n/names";
import type { PlanRecord } from "../browser/database";
import { useEditor } from "../editor";
import { describeError, dismiss, notify, notifyError } from "../notices";
import type { Notice } from "../notices";
import { settlePictures } from "../pictures/pictures";
import { wording } from "../preferences";
import { listPlans, newPlan, openLatest, openRecord } from "./library";
import { deleteForGood, markDeleted } from "./records";

/** The last offer to undo, which must not outlast its plan. */
let offer: { planId: string; notice: Notice } | undefined;

/** Opens another plan in place of this one, if it is the one that is open. */
async function leavePlan(id: string): Promise<void> {
  if (useEditor.getState().planId === id && !openLatest((await listPlans()).records)) newPlan();
}

/** Moves a plan to the deleted ones, and offers to undo that. False, with the cause said, where it stays. */
export async function deletePlan(record: PlanRecord, onUndone: () => void): Promise<boolean> {
  const { t, language } = wording();
  const say = DEVICE_TEXT[language].storage;
  const wasOpen = useEditor.getState().planId === record.id;
  try {
    await markDeleted(record.id, true);
  } catch (error) {
    notify({ text: say.notDeleted(nameOf(t, record), describeError(error)), lasting: true, fault: true });
    return false;
  }
  await leavePlan(record.id);
  const undo = async (): Promise<void> => {
    await markDeleted(record.id, false);
    const kept = (await listPlans()).records.find(({ id }) => id === record.id);
    if (kept && wasOpen) openRecord(kept);
    onUndone();
  };
  const action = { label: t.app.undo, run: () => undo().catch(notifyError) };
  offer = { planId: record.id, notice: { text: say.deleted(nameOf(t, record)), action } };
  notify(offer.notice);
  return true;
}

export async function deletePlansForGood(records: PlanRecord[]): Promise<void> {
  for (const record of records) {
    if (offer?.planId === record.id) dismiss(offer.notice);
    await deleteForGood(record.id).then(
      () => leavePlan(record.id),
      (error) => notifyError(error, nameOf(wording().t, record)),
    );
  }
  await settlePictures();
}
