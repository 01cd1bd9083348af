import type { Plan } from "@/lib/plan/schema";
import type { PlanRecord } from "../browser/database";
import { onAnnounced } from "../browser/otherTabs";
import { askToKeepStorage } from "../browser/page";
import { edit, loadPlan, useEditor, wholePlan } from "../editor";
import { notify, notifyError, restartAction } from "../notices";
import { watchForPictures } from "../pictures/watch";
import { wording } from "../preferences";
import { restoreRecord, storedRecords } from "./records";
import { amendWaiting, isOurs, save, startFrom, startWrites, waitingRecords } from "./writes";

let lastSaved: Plan | undefined;

/** Opens a stored plan without writing it again. */
export function adopt(record: PlanRecord, plan: Plan): void {
  startFrom(record);
  lastSaved = plan;
  loadPlan(record.id, plan);
}

/** Where this tab lost the clash, it works on in the copy, with whatever it has changed since. */
function followCopy(record: PlanRecord, copy: PlanRecord): void {
  const { plans } = wording().t;
  if (isOurs(record) && useEditor.getState().planId === record.id) {
    useEditor.setState({ planId: copy.id });
    edit((plan) => ({ ...plan, name: plans.clashName(plan.name) }));
    amendWaiting(record.id);
  }
  notify({ text: plans.clash(record.name), lasting: true, fault: true });
}

async function followOtherTab(planId: string): Promise<void> {
  if (useEditor.getState().planId !== planId) return;
  const [record] = await storedRecords(planId);
  const { whole: plan, beforeGesture, planId: openId } = useEditor.getState();
  if (openId !== planId || beforeGesture || waitingRecords().some(({ id }) => id === planId)) return;
  const { app, plans } = wording().t;
  if (!record || record.deletedAt) {
    const run = (): void => save(planId, useEditor.getState().planId === planId ? wholePlan() : plan);
    return notify({ text: plans.deletedElsewhere(plan.name), fault: true, action: { label: plans.keep, run } });
  }
  if (isOurs(record)) return;
  const restored = restoreRecord(record);
  if (restored.ok) adopt(record, restored.plan);
  else notify({ text: plans.newerElsewhere(record.name), fault: true, action: restartAction(app.reload) });
}

export async function startAutosave(): Promise<void> {
  await startWrites(followCopy);
  onAnnounced("plans", (planId) => void followOtherTab(planId).catch(notifyError));
  let asked = false;
  useEditor.subscribe(({ planId, whole: plan, beforeGesture, past }) => {
    if (beforeGesture || plan === lastSaved) return;
    lastSaved = plan;
    save(planId, plan);
    // Some browsers put this to the user, so it waits until there is work to keep.
    if (past.length && !asked) void askToKeepStorage();
    asked ||= past.length > 0;
  });
  watchForPictures();
}
