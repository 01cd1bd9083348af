import { create } from "zustand";
import { emptyPlan } from "@/lib/plan/defaults";
import { exceededLimit } from "@/lib/plan/restore";
import type { Plan } from "@/lib/plan/schema";
import { notify } from "./notices";
import { wording } from "./preferences";

interface EditorState {
  /** The open plan's key in storage. Empty until one is open. */
  planId: string;
  plan: Plan;
  past: Plan[];
  future: Plan[];
  /** During a gesture: the plan as it was before, to which Escape returns. */
  beforeGesture?: Plan;
  mergeKey?: string;
}

const MOST_UNDO_STEPS = 200;

export const useEditor = create<EditorState>(() => ({ planId: "", plan: emptyPlan(""), past: [], future: [] }));

export const usePlan = (): Plan => useEditor((state) => state.plan);
export const currentPlan = (): Plan => useEditor.getState().plan;

export function loadPlan(planId: string, plan: Plan): void {
  useEditor.setState({ planId, plan, past: [], future: [], beforeGesture: undefined, mergeKey: undefined });
}

function commit(before: Plan, plan: Plan, mergeKey?: string): void {
  useEditor.setState((state) => ({
    plan,
    past: mergeKey && mergeKey === state.mergeKey ? state.past : [...state.past.slice(1 - MOST_UNDO_STEPS), before],
    future: [],
    beforeGesture: undefined,
    mergeKey,
  }));
}

/**
 * One undo step; edits in a row with the same `mergeKey`, such as keystrokes, make one together.
 * Returns false, and says why, when the result would be past a limit.
 */
export function edit(change: (plan: Plan) => Plan, mergeKey?: string): boolean {
  endGesture();
  const before = currentPlan();
  const plan = change(before);
  const failure = exceededLimit(plan);
  if (failure) notify({ text: wording().t.formats.failure(failure), fault: true });
  else if (plan !== before) commit(before, plan, mergeKey);
  return !failure;
}

/** One frame of a gesture. `change` always starts from the plan as it was before the gesture. */
export function gesture(change: (plan: Plan) => Plan): void {
  useEditor.setState(({ plan, beforeGesture = plan }) => ({ beforeGesture, plan: change(beforeGesture) }));
}

export function endGesture(): void {
  const { beforeGesture, plan } = useEditor.getState();
  if (beforeGesture) commit(beforeGesture, plan);
}

export function cancelGesture(): void {
  const { beforeGesture } = useEditor.getState();
  if (beforeGesture) useEditor.setState({ plan: beforeGesture, beforeGesture: undefined });
}

export function undo(): void {
  const { past, future, plan, beforeGesture } = useEditor.getState();
  if (beforeGesture || !past.length) return;
  useEditor.setState({ plan: past.at(-1), past: past.slice(0, -1), future: [plan, ...future], mergeKey: undefined });
}

export function redo(): void {
  const { past, future, plan, beforeGesture } = useEditor.getState();
  if (beforeGesture || !future.length) return;
  useEditor.setState({ plan: future[0], past: [...past, plan], future: future.slice(1), mergeKey: undefined });
}
