import { inAnyPhase, updateItems } from "./edits";
import type { Plan, Terminal } from "./schema";

type Reporter = Pick<Terminal, "id" | "reportsTo">;

/** One of the terminals that report to each other in a circle, if any do. */
export function inReportingCircle<Each extends Reporter>(terminals: Each[]): Each | undefined {
  const byId = new Map(terminals.map((each) => [each.id, each]));
  const walkOf = new Map<Each, Each>();
  for (const start of terminals) {
    let each: Each | undefined = start;
    for (; each && !walkOf.has(each); each = byId.get(each.reportsTo ?? "")) walkOf.set(each, start);
    if (each && walkOf.get(each) === start) return each;
  }
  return undefined;
}

/** Whom all of `ids` may report to: no repeater, and nobody who reports to one of them, at first hand or not. */
export function possibleSuperiors(plan: Plan, ids: string[]): Terminal[] {
  const all = inAnyPhase(plan);
  const reporters = all.filter(({ reportsTo }) => reportsTo);
  const below = new Set(ids);
  for (const id of below) for (const each of reporters) if (each.reportsTo === id) below.add(each.id);
  return all.filter(({ id, role }) => role !== "repeater" && !below.has(id));
}

/** Those whose superior is no longer in a whole plan. */
export function orphansOf({ terminals }: Plan): Terminal[] {
  const ids = new Set(terminals.map(({ id }) => id));
  return terminals.filter(({ reportsTo }) => reportsTo !== undefined && !ids.has(reportsTo));
}

export function reportingToCommand(plan: Plan, terminals: Terminal[]): Plan {
  const ids = terminals.map(({ id }) => id);
  return ids.length ? updateItems(plan, "terminals", ids, { reportsTo: undefined }) : plan;
}

/** Whether the user has said what anyone does, or whom anyone reports to. */
export const usesReporting = (plan: Plan): boolean => inAnyPhase(plan).some((each) => each.function || each.reportsTo);
