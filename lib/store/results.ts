import { create } from "zustand";
import { Contacts } from "@/lib/coverage/contact";
import { withFailed } from "@/lib/network/whatIf";
import { addItems } from "@/lib/plan/edits";
import type { Plan } from "@/lib/plan/schema";
import { answer, answerLinks } from "@/lib/verdict/evaluate";
import type { Evaluation } from "@/lib/verdict/evaluate";
import { ordersOf } from "@/lib/verdict/orders";
import { Lane, WorkerStopped } from "@/lib/worker/lane";
import { currentPlan, useEditor } from "./editor";
import { modelOf } from "./linkModel";
import { NoAnswers, notify } from "./notices";
import { wording } from "./preferences";
import { useSurroundings } from "./surroundings";
import { useWorkspace } from "./workspace";

interface Results {
  /** The plan on the map: the open one, with any what-if or preview applied. */
  shown: Plan;
  evaluation: Evaluation;
  /** The evaluation, or part of it, is still that of an earlier plan. */
  pending: boolean;
  /** Why there are no answers. They stay pending, and the evaluation blank, until an edit or `retryResults`. */
  fault?: NoAnswers;
}

/** Up to these sizes the answers take less than a frame, and are worked out in the page. */
const QUICK = { terminals: 150, terminalsSampled: 25, terminalsWithMoves: 40, areas: 6, vertices: 3000 };
/** During a drag the worker is asked once the pointer has rested this long. */
const REST_MS = 120;
const HUGE_LINK_COUNT = 1_000_000;

const evaluated = (plan: Plan): Evaluation => ({ plan, ...answer(plan, modelOf(plan)) });

const blank = (plan: Plan): Evaluation => evaluated({ ...plan, terminals: [], areas: [], checks: [] });

export const useResults = create<Results>(() => ({
  shown: currentPlan(),
  evaluation: evaluated(currentPlan()),
  pending: false,
}));

export const useEvaluation = (): Evaluation => useResults((state) => state.evaluation);

/** True while there are no answers at all for the plan's terminals, so that an empty list proves nothing. */
export const useUnanswered = (): boolean =>
  useResults(({ shown, evaluation }) => shown.terminals.length > 0 && !evaluation.plan.terminals.length);

const lane = new Lane();
let inputs: unknown[] = [];
let request = 0;
let busySince: number | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

function isQuick(plan: Plan): boolean {
  const { terminals, areas } = plan;
  const dragging = useEditor.getState().beforeGesture !== undefined;
  if (modelOf(plan).terms.length || (dragging && terminals.length > QUICK.terminalsWithMoves)) return false;
  if (terminals.length > QUICK.terminals || areas.length > QUICK.areas) return false;
  return areas.flatMap((area) => (area.shape === "polygon" ? area.parts.flat(2) : [])).length <= QUICK.vertices;
}

/** Where `work` throws, the answers for the plan as it was must not stand in. */
function publish(shown: Plan, work: () => Pick<Results, "evaluation" | "pending">): void {
  let results: Omit<Results, "shown">;
  try {
    results = { ...work(), fault: undefined };
  } catch (error) {
    results = { evaluation: blank(shown), pending: true, fault: new NoAnswers((error as Error).message) };
  }
  useResults.setState({ shown, ...results });
}

/** Asks the worker about the latest plan. A reply for an outdated one is dropped. */
async function askWorker(): Promise<void> {
  if (busySince !== undefined) {
    // Short work is left to finish, and then asks again; long work is not worth waiting for.
    if (performance.now() - busySince > 500) lane.cancel();
    return;
  }
  const asked = request;
  const { shown: plan } = useResults.getState();
  const { data } = useSurroundings.getState();
  busySince = performance.now();
  try {
    const answers = await lane.run(data, (tasks) => tasks.answer(plan));
    // Ending the worker is the one sure way to get its working memory back.
    if (answers.analysis.links.count > HUGE_LINK_COUNT) lane.cancel();
    if (asked === request) publish(plan, () => ({ evaluation: { plan, ...answers }, pending: false }));
  } catch (error) {
    if (asked === request)
      publish(plan, () => {
        if (!(error instanceof WorkerStopped)) throw error;
        const evaluation = evaluated(plan);
        notify({ text: wording().t.app.workerFallback });
        return { evaluation, pending: false };
      });
  }
  busySince = undefined;
  if (asked !== request && useResults.getState().pending) void askWorker();
}

/** What shows until the worker replies: `last`, with the links worked out afresh where that is quick. */
function meanwhile(shown: Plan, last: Evaluation): Evaluation {
  const model = modelOf(shown);
  if (shown.terminals.length > (model.sampled ? QUICK.terminalsSampled : QUICK.terminals)) return last;
  const current = new Set(last.plan.areas);
  const coverages = last.coverages.filter(({ areaId }) =>
    shown.areas.some((area) => area.id === areaId && current.has(area)),
  );
  const quick = answerLinks(shown, model, true);
  const floorOrders = last.floorOrders.filter(({ buildingId }) => shown.buildings?.some(({ id }) => id === buildingId));
  const orders = model.terms.length
    ? last.orders.filter(({ centreId }) => shown.terminals.some(({ id }) => id === centreId))
    : ordersOf(new Contacts(shown, model));
  return { ...last, ...quick, orders, floorOrders, coverages, plan: shown };
}

function refresh(): void {
  const { plan, planId, beforeGesture } = useEditor.getState();
  const { failedId, preview } = useWorkspace.getState();
  const { surroundings } = useSurroundings.getState();
  const shownId = `${planId} ${plan.phase?.id}`;
  const now = [shownId, plan, failedId, preview, surroundings];
  if (now.every((input, i) => input === inputs[i])) return;
  const otherPlan = shownId !== inputs[0];
  inputs = now;
  request++;
  clearTimeout(timer);

  const previewed = preview?.terminals.length ? addItems(plan, "terminals", preview.terminals) : plan;
  const shown = failedId ? withFailed(previewed, failedId) : previewed;
  if (isQuick(shown)) return publish(shown, () => ({ evaluation: evaluated(shown), pending: false }));

  // Nothing of another plan's or phase's answers may show, even for a moment.
  const last = otherPlan ? blank(shown) : useResults.getState().evaluation;
  publish(shown, () => ({ evaluation: meanwhile(shown, last), pending: true }));
  timer = setTimeout(() => void askWorker(), beforeGesture ? REST_MS : 0);
}

export function retryResults(): void {
  if (!useResults.getState().fault) return;
  inputs = [];
  refresh();
}

/** Call after `startSurroundings`, so that an edit reaches the terrain and the buildings first. */
export function startResults(): void {
  for (const store of [useEditor, useWorkspace, useSurroundings]) store.subscribe(refresh);
  refresh();
}
