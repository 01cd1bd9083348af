import { proxy } from "comlink";
import type { Remote } from "comlink";
import { useEffect, useState } from "react";
import type { Plan } from "@/lib/plan/schema";
import { usePlan } from "@/lib/store/editor";
import { notify, notifyError } from "@/lib/store/notices";
import { wording } from "@/lib/store/preferences";
import { useSurroundings } from "@/lib/store/surroundings";
import { Lane, WorkerStopped } from "@/lib/worker/lane";
import type { Tasks } from "@/lib/worker/tasks";

type Work<Result> = (tasks: Remote<Tasks>, plan: Plan, onProgress: (share: number) => void) => Promise<Result>;

export interface Job<Result> {
  /** From 0 to 1 while it runs. */
  progress?: number;
  result?: Result;
  /** False while the ground or the buildings that it would work among are still loading. */
  ready: boolean;
  /** Resolves to nothing if the job is cancelled or fails. */
  start(work: Work<Result>): Promise<Result | undefined>;
  /** Stops the job and forgets its result. */
  cancel(): void;
}

/** Long work in a worker of its own. It is cancelled, and its result dropped, when the plan or its surroundings change. */
export function useJob<Result>(): Job<Result> {
  const plan = usePlan();
  const data = useSurroundings((state) => state.data);
  const [lane] = useState(() => new Lane());
  const [state, setState] = useState<{ plan: Plan; data: unknown; progress?: number; result?: Result }>();
  useEffect(() => () => lane.cancel(), [lane, plan, data]);
  const ready = useSurroundings(({ loading }) => !loading);

  const start: Job<Result>["start"] = async (work) => {
    setState({ plan, data, progress: 0 });
    const onProgress = proxy((progress: number) =>
      setState((now) => (now?.progress === undefined ? now : { ...now, progress })),
    );
    try {
      const result = await lane.run(data, (tasks) => work(tasks, plan, onProgress));
      setState({ plan, data, result });
      return result;
    } catch (error) {
      setState(undefined);
      if (!(error instanceof WorkerStopped)) notifyError(error);
      else if (error.why === "died") notify({ text: wording().t.app.workerDied, fault: true });
      return undefined;
    }
  };
  const cancel = (): void => {
    lane.cancel();
    setState(undefined);
  };
  return { ...(state?.plan === plan && state.data === data && state), ready, start, cancel };
}
