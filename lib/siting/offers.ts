import { Contacts } from "@/lib/coverage/contact";
import type { LinkModel } from "@/lib/link/model";
import type { Analysed } from "@/lib/network/analysisTypes";
import { pairLink } from "@/lib/network/pairLink";
import { holds } from "@/lib/network/reports";
import { lostRoutes, reanalyse } from "@/lib/network/whatIf";
import { applyRemedy } from "./changes";
import type { Remedy } from "./changes";
import { linkRemedies } from "./linkRemedies";
import { reportRemedies } from "./reportRemedies";
import { routeRemedies } from "./routeRemedies";

export interface Offers {
  /** The crew that they give a route. Without one, they make a link reliable. */
  forId?: string;
  /** The superior that the route is to. Without one, it is to command. */
  toId?: string;
  /** `lostIds` is whom each would cut off; undefined where the plan is too large to tell. */
  remedies: { remedy: Remedy; lostIds?: string[] }[];
}

/** What mends the failing report of one terminal, or that between two. */
export function offeredForReport(analysed: Analysed, ids: string[], model: LinkModel): Offers | undefined {
  const report = analysed.analysis.reports.find(({ id, to }) => ids.includes(id) && (!ids[1] || ids.includes(to)));
  if (!report || holds(report) || report.lapse) return undefined;
  const remedies = reportRemedies(analysed, new Contacts(analysed.plan, model), report);
  return { forId: report.id, toId: report.to, remedies: remedies.map((remedy) => ({ remedy, lostIds: [] })) };
}

/** For a crew among `ids` that has no route, what gives it one; otherwise what makes the pair's link reliable, if it is not. */
export function offeredRemedies(analysed: Analysed, ids: string[], model: LinkModel): Offers | undefined {
  const { plan, analysis } = analysed;
  const terminals = ids.flatMap((id) => plan.terminals.find((terminal) => terminal.id === id) ?? []);
  const crew = terminals.find(({ id, role }) => role !== "repeater" && analysis.routes.get(id)?.kind === "none");
  if (crew) {
    const remedies = routeRemedies(analysed, new Contacts(plan, model), crew);
    return { forId: crew.id, remedies: remedies.map((remedy) => ({ remedy, lostIds: [] })) };
  }
  const [a, b] = terminals;
  if (!b || pairLink(plan, a, b, model).status === "reliable") return undefined;
  const remedies = linkRemedies(plan, a.id, b.id, model).map((remedy) => {
    const after =
      analysis.commandId || analysis.reports.length ? reanalyse(analysed, applyRemedy(plan, remedy), model) : analysis;
    return { remedy, lostIds: after && lostRoutes(analysis, after) };
  });
  return { remedies };
}
