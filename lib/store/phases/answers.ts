import { create } from "zustand";
import { planIn } from "@/lib/plan/phases";
import type { Plan } from "@/lib/plan/schema";
import { answer } from "@/lib/verdict/evaluate";
import type { Evaluation } from "@/lib/verdict/evaluate";
import { Lane, WorkerStopped } from "@/lib/worker/lane";
import { useEditor, wholePlan } from "../editor";
import { modelOf } from "../linkModel";
import { describeError } from "../notices";
import { useSurroundings } from "../surroundings";

/** Each phase's answers, by its id. They are for the plan as it stands, or absent. */
export const usePhaseAnswers = create<{ evaluations: ReadonlyMap<string, Evaluation>; fault?: string }>(() => ({
  evaluations: new Map(),
}));

/** Edits in quick succession are answered once. */
const REST_MS = 250;

const lane = new Lane();
let round: { inputs: unknown[]; all?: Promise<Evaluation[]> } = { inputs: [] };
let timer: ReturnType<typeof setTimeout> | undefined;

async function evaluate(plan: Plan): Promise<Evaluation> {
  try {
    return { plan, ...(await lane.run(useSurroundings.getState().data, (tasks) => tasks.answer(plan))) };
  } catch (error) {
    if (!(error instanceof WorkerStopped) || error.why !== "died") throw error;
    return { plan, ...answer(plan, modelOf(plan)) };
  }
}

async function evaluateAll(): Promise<Evaluation[]> {
  const [mine, whole] = [round, wholePlan()];
  const evaluations = new Map<string, Evaluation>();
  try {
    for (const { id } of whole.phases ?? []) {
      evaluations.set(id, await evaluate(planIn(whole, id)));
      if (mine !== round) throw new WorkerStopped("cancelled");
      usePhaseAnswers.setState({ evaluations: new Map(evaluations), fault: undefined });
    }
  } catch (error) {
    mine.all = undefined;
    if (mine === round) usePhaseAnswers.setState({ fault: describeError(error) });
    throw error;
  }
  return [...evaluations.values()];
}

/** The answers for every phase, in order. Call it once the surroundings are loaded. It rejects if the plan changes meanwhile. */
export const everyPhase = (): Promise<Evaluation[]> => (round.all ??= evaluateAll());

function refresh(): void {
  const { sop, ...whole } = wholePlan();
  const { surroundings, loading } = useSurroundings.getState();
  const inputs = [surroundings, loading, ...Object.values(whole)];
  if (inputs.length === round.inputs.length && inputs.every((input, i) => input === round.inputs[i])) return;
  round = { inputs };
  clearTimeout(timer);
  usePhaseAnswers.setState({ evaluations: new Map(), fault: undefined });
  if (!whole.phases) lane.cancel();
  // A fault is in the store by the time that this rejects.
  else if (!loading) timer = setTimeout(() => void everyPhase().catch(() => undefined), REST_MS);
}

for (const store of [useEditor, useSurroundings]) store.subscribe(refresh);
refresh();
