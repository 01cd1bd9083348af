import type { LinkStatus } from "@/lib/link/flags";
import type { LinkModel } from "@/lib/link/model";
import type { Plan, Terminal } from "@/lib/plan/schema";
import type { Analysed, Route } from "./analysisTypes";
import { pairLink } from "./pairLink";
import { routesTo } from "./routes";

/** How a row's terminal stands to a column's. */
export interface MatrixCell {
  status: LinkStatus;
  /** The row's terminal hears the column's. This tells the two cells of a one-way pair apart. */
  hears: boolean;
  sharesTalkgroup: boolean;
  /** A repeater splits the pair. */
  split: boolean;
  terrainUnknown: boolean;
  /** The link is reliable, but only by an estimate that is too weak to show as good. */
  likely: boolean;
  /** From the row's terminal to the column's. Absent in a plan too large to route on the spot. */
  route?: Route;
}

/** Routing a plan with more links than this takes too long to do while the user waits. */
const MOST_LINKS_ROUTED = 200_000;

/** The reachability matrix of `terminals`, which may be part of the plan's; routes run over all of it. The diagonal is empty. */
export function reachMatrix(
  { plan, analysis }: Analysed,
  terminals: Terminal[],
  model: LinkModel,
): (MatrixCell | undefined)[][] {
  const ids = terminals.map(({ id }) => id);
  const routes = analysis.links.count <= MOST_LINKS_ROUTED ? routesTo(plan, ids, model) : undefined;
  const listed = new Set(ids);
  const splits = analysis.splits.filter(({ a, b }) => listed.has(a) && listed.has(b));
  return terminals.map((row) =>
    terminals.map((column) => {
      if (row === column) return undefined;
      const link = pairLink(plan, row, column, model);
      const route = routes?.get(column.id)?.get(row.id);
      return {
        status: link.status,
        hears: link.reverse.withinMax,
        sharesTalkgroup: link.talkgroupId !== undefined,
        split: splits.some(({ a, b }) => (a === row.id && b === column.id) || (a === column.id && b === row.id)),
        terrainUnknown: link.terrainUnknown || Boolean(route?.terrainUnknown),
        likely: link.status === "reliable" && link.unproven,
        route,
      };
    }),
  );
}

/** Switched-on terminals in the order that a matrix lists them: the command post first. */
export function matrixOrder(plan: Plan): Terminal[] {
  const active = plan.terminals.filter(({ off }) => !off);
  return active.toSorted((a, b) => Number(b.role === "command") - Number(a.role === "command"));
}
