import type { LinkModel } from "@/lib/link/model";
import type { Plan } from "@/lib/plan/schema";
import { analyse } from "./analyse";
import type { Analysed, Analysis } from "./analysisTypes";
import { holds } from "./reports";

/** A copy of the plan in which one terminal is switched off. Indices and ids stay as they are. */
export function withFailed(plan: Plan, terminalId: string): Plan {
  return { ...plan, terminals: plan.terminals.map((each) => (each.id === terminalId ? { ...each, off: true } : each)) };
}

/** Plans with more links than this are not analysed again while the user waits. */
const MOST_LINKS = { plain: 20_000, sampled: 1000 };

/** The analysis of a changed plan; undefined where that is too much work. */
export function reanalyse({ analysis }: Analysed, changed: Plan, model: LinkModel): Analysis | undefined {
  return analysis.links.count > MOST_LINKS[model.sampled ? "sampled" : "plain"] ? undefined : analyse(changed, model);
}

/** Whose report held, and fails afterwards. */
export function lostReports(before: Analysis, after: Analysis): string[] {
  const held = new Set(before.reports.filter(holds).map(({ id }) => id));
  return after.reports.filter((report) => held.has(report.id) && !holds(report)).map(({ id }) => id);
}

/** Who had a route to command, or a report that held, and has lost it afterwards. */
export function lostRoutes(before: Analysis, after: Analysis): string[] {
  const cutOff = [...before.routes]
    .filter(([id, { kind }]) => kind !== "none" && after.routes.get(id)?.kind === "none")
    .map(([id]) => id);
  return [...new Set([...cutOff, ...lostReports(before, after)])];
}
