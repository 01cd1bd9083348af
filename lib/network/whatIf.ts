import type { LinkModel } from "@/lib/link/model";
import type { Plan } from "@/lib/plan/schema";
import { analyse } from "./analyse";
import type { Analysed } from "./analysisTypes";

/** A copy of the plan in which one terminal is switched off. Indices and ids stay as they are. */
export function withFailed(plan: Plan, terminalId: string): Plan {
  return { ...plan, terminals: plan.terminals.map((each) => (each.id === terminalId ? { ...each, off: true } : each)) };
}

/** Plans with more links than this are not analysed again while the user waits. */
const MOST_LINKS = { plain: 20_000, withTerms: 1000 };

/** Who has a route to command now, and would have none in `changed`. Undefined where that is too much work to tell. */
export function wouldLose({ analysis }: Analysed, changed: Plan, model: LinkModel): string[] | undefined {
  if (!analysis.commandId) return [];
  if (analysis.links.count > MOST_LINKS[model.terms.length ? "withTerms" : "plain"]) return undefined;
  const { routes } = analyse(changed, model);
  return [...analysis.routes]
    .filter(([id, { kind }]) => kind !== "none" && routes.get(id)?.kind === "none")
    .map(([id]) => id);
}
