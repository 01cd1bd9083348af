import { create } from "zustand";
import { emptyPlan } from "@/lib/plan/defaults";
import { planIn, withPhaseEdited } from "@/lib/plan/phases";
import { orphansOf, reportingToCommand } from "@/lib/plan/reporting";
import { exceededLimit } from "@/lib/plan/restore";
import type { Plan } from "@/lib/plan/schema";
import { terminalNames } from "@/lib/words/names";
import { notify } from "./notices";
import { wording } from "./preferences";

/** A step of the history: the plan to return to, and the phase that was shown when the step was made. */
interface Step {
  whole: Plan;
  phaseId?: string;
}

interface EditorState {
  /** The open plan's key in storage. Empty until one is open. */
  planId: string;
  /** What is saved, shared and undone: the plan with all its phases. It takes a gesture over when that ends. */
  whole: Plan;
  /** What is shown and edited: one phase of the whole, or the whole itself where it has no phases. */
  plan: Plan;
  past: Step[];
  future: Step[];
  /** During a gesture: the plan as it was before, to which Escape returns. */
  beforeGesture?: Plan;
  mergeKey?: string;
}

const MOST_UNDO_STEPS = 200;

const showing = ({ whole, phaseId }: Step): Pick<EditorState, "whole" | "plan" | "beforeGesture" | "mergeKey"> => ({
  whole,
  plan: planIn(whole, phaseId),
  beforeGesture: undefined,
  mergeKey: undefined,
});

export const useEditor = create<EditorState>(() => ({
  planId: "",
  ...showing({ whole: emptyPlan("") }),
  past: [],
  future: [],
}));

export const usePlan = (): Plan => useEditor((state) => state.plan);
export const currentPlan = (): Plan => useEditor.getState().plan;

export const useWholePlan = (): Plan => useEditor((state) => state.whole);
export const wholePlan = (): Plan => useEditor.getState().whole;

/** Another tab's version of the open plan stays on the phase that is shown. */
export function loadPlan(planId: string, whole: Plan): void {
  const phaseId = planId === useEditor.getState().planId ? currentPlan().phase?.id : undefined;
  useEditor.setState({ planId, ...showing({ whole, phaseId }), past: [], future: [] });
}

export function showPhase(phaseId: string): void {
  endGesture();
  useEditor.setState(showing({ whole: wholePlan(), phaseId }));
}

/** `shown` is the phase of `edited` that the edit left on screen. What it did not touch there stays the same objects. */
function commit(edited: Plan, shown: Plan, mergeKey?: string): boolean {
  const w = wording();
  const failure = exceededLimit(edited);
  if (failure) {
    notify({ text: w.t.formats.failure(failure), fault: true });
    return false;
  }
  const orphans = orphansOf(edited);
  const whole = reportingToCommand(edited, orphans);
  const fresh = planIn(whole, shown.phase?.id);
  const untouched = whole.terminals === wholePlan().terminals && whole.phases === wholePlan().phases;
  const plan = !whole.phases || orphans.length ? fresh : untouched ? shown : { ...shown, phase: fresh.phase };
  useEditor.setState((state) => ({
    whole,
    plan,
    past:
      mergeKey && mergeKey === state.mergeKey
        ? state.past
        : [...state.past.slice(1 - MOST_UNDO_STEPS), { whole: state.whole, phaseId: state.plan.phase?.id }],
    future: [],
    beforeGesture: undefined,
    mergeKey,
  }));
  const ids = orphans.map(({ id }) => id);
  if (ids.length) notify({ text: w.t.reports.orphaned(terminalNames(w, whole, ids)), fault: true });
  return true;
}

/**
 * One undo step, made in the phase that is shown; edits in a row with the same `mergeKey`, such as keystrokes, make one
 * together. Returns false, and says why, when the result would be past a limit.
 */
export function edit(change: (plan: Plan) => Plan, mergeKey?: string): boolean {
  endGesture();
  const before = currentPlan();
  const plan = change(before);
  return plan === before || commit(withPhaseEdited(wholePlan(), before, plan), plan, mergeKey);
}

/** The same for an edit that reaches across phases. It ends on the phase that `phaseId` names. */
export function editWhole(change: (whole: Plan) => Plan, phaseId = currentPlan().phase?.id): boolean {
  endGesture();
  const whole = change(wholePlan());
  return whole === wholePlan() || commit(whole, planIn(whole, phaseId));
}

/** One frame of a gesture. `change` always starts from the plan as it was before the gesture. */
export function gesture(change: (plan: Plan) => Plan): void {
  useEditor.setState(({ plan, beforeGesture = plan }) => ({ beforeGesture, plan: change(beforeGesture) }));
}

export function endGesture(): void {
  const { beforeGesture, plan } = useEditor.getState();
  if (beforeGesture && !commit(withPhaseEdited(wholePlan(), beforeGesture, plan), plan)) cancelGesture();
}

export function cancelGesture(): void {
  const { beforeGesture } = useEditor.getState();
  if (beforeGesture) useEditor.setState({ plan: beforeGesture, beforeGesture: undefined });
}

/** Undo and redo show the phase that the step was made in, so that the user sees what changed. */
export function undo(): void {
  const { past, future, whole, beforeGesture } = useEditor.getState();
  const step = past.at(-1);
  if (beforeGesture || !step) return;
  useEditor.setState({ ...showing(step), past: past.slice(0, -1), future: [{ ...step, whole }, ...future] });
}

export function redo(): void {
  const { past, future, whole, beforeGesture } = useEditor.getState();
  const [step] = future;
  if (beforeGesture || !step) return;
  useEditor.setState({ ...showing(step), past: [...past, { ...step, whole }], future: future.slice(1) });
}
