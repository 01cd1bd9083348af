import { expose, transfer } from "comlink";
import type { Plan } from "@/lib/plan/schema";
import { tasks } from "./tasks";

expose({
  ...tasks,
  answer(plan: Plan) {
    const answers = tasks.answer(plan);
    const { a, b, flags } = answers.analysis.links;
    return transfer(answers, [...new Set([a.buffer, b.buffer, flags.buffer])]);
  },
  /** Takes a lock for as long as this worker lives, so that the page learns of its death. False without Web Locks. */
  holdLock: (name: string) =>
    new Promise<boolean>((taken) => {
      if (!navigator.locks) return taken(false);
      navigator.locks.request(name, () => new Promise(() => taken(true))).catch(() => taken(false));
    }),
});
