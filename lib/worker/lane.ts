import { wrap } from "comlink";
import type { Remote } from "comlink";
import { newId } from "@/lib/plan/defaults";
import type { GroundData } from "@/lib/terrain/groundData";
import type { Tasks } from "./tasks";

export class WorkerStopped extends Error {
  constructor(readonly why: "cancelled" | "died") {
    super(`worker ${why}`);
  }
}

interface Running {
  worker: Worker;
  remote: Remote<Tasks>;
  /** Rejects when the worker stops. */
  stopped: Promise<never>;
  stop(why: WorkerStopped["why"]): void;
  ground?: GroundData;
}

/** One worker, started on first use and again after it is cancelled or dies. */
export class Lane {
  private running?: Running;

  private start(): Running {
    const worker = new Worker(new URL("./worker.ts", import.meta.url));
    const remote = wrap<Tasks & { holdLock(name: string): Promise<boolean> }>(worker);
    let reject: (error: WorkerStopped) => void;
    const stopped = new Promise<never>((_, rejectStopped) => (reject = rejectStopped));
    stopped.catch(() => undefined);
    const stop = (why: WorkerStopped["why"]): void => {
      worker.terminate();
      if (this.running?.worker === worker) this.running = undefined;
      reject(new WorkerStopped(why));
    };
    worker.addEventListener("error", () => stop("died"));
    const lock = `worker.${newId()}`;
    void remote
      .holdLock(lock)
      .then((held: boolean) => void (held && navigator.locks.request(lock, () => stop("died"))));
    return { worker, remote, stopped, stop };
  }

  /** Runs `work` over `ground`. A worker that dies is replaced once; after that, and on cancel, this rejects. */
  async run<Result>(
    ground: GroundData | undefined,
    work: (tasks: Remote<Tasks>) => Promise<Result>,
    retry = true,
  ): Promise<Result> {
    const running = (this.running ??= this.start());
    if (running.ground !== ground) void running.remote.setGround((running.ground = ground));
    try {
      return await Promise.race([work(running.remote), running.stopped]);
    } catch (error) {
      if (retry && error instanceof WorkerStopped && error.why === "died") return this.run(ground, work, false);
      throw error;
    }
  }

  cancel(): void {
    this.running?.stop("cancelled");
  }
}
