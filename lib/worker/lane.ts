import { wrap } from "comlink";
import type { Remote } from "comlink";
import { newId } from "@/lib/plan/defaults";
import type { SurroundingsData, Tasks } from "./tasks";

export class WorkerStopped extends Error {
  constructor(readonly why: "cancelled" | "died") {
    super(`worker ${why}`);
  }
}

interface Running {
  worker: Worker;
  remote: Remote<Tasks>;
  /** Rejects the work under way. One promise for the worker's life, raced by each call, would keep every result. */
  waiting: Set<(error: WorkerStopped) => void>;
  stop(why: WorkerStopped["why"]): void;
  data?: SurroundingsData;
}

/** One worker, started on first use and again after it is cancelled or dies. */
export class Lane {
  private running?: Running;

  private start(): Running {
    const worker = new Worker(new URL("./worker.ts", import.meta.url));
    const remote = wrap<Tasks & { holdLock(name: string): Promise<boolean> }>(worker);
    const waiting: Running["waiting"] = new Set();
    const stop = (why: WorkerStopped["why"]): void => {
      worker.terminate();
      if (this.running?.worker === worker) this.running = undefined;
      for (const reject of waiting) reject(new WorkerStopped(why));
    };
    worker.addEventListener("error", () => stop("died"));
    const lock = `worker.${newId()}`;
    void remote
      .holdLock(lock)
      .then((held: boolean) => void (held && navigator.locks.request(lock, () => stop("died"))));
    return { worker, remote, waiting, stop };
  }

  /** Runs `work` in the surroundings. A worker that dies is replaced once; after that, and on cancel, this rejects. */
  async run<Result>(
    data: SurroundingsData | undefined,
    work: (tasks: Remote<Tasks>) => Promise<Result>,
    retry = true,
  ): Promise<Result> {
    const running = (this.running ??= this.start());
    if (running.data !== data) void running.remote.setSurroundings((running.data = data));
    try {
      return await new Promise<Result>((resolve, reject) => {
        running.waiting.add(reject);
        void work(running.remote)
          .then(resolve, reject)
          .finally(() => running.waiting.delete(reject));
      });
    } catch (error) {
      if (retry && error instanceof WorkerStopped && error.why === "died") return this.run(data, work, false);
      throw error;
    }
  }

  cancel(): void {
    this.running?.stop("cancelled");
  }
}
