import { Contacts } from "@/lib/coverage/contact";
import { unprovenIds } from "@/lib/coverage/proven";
import type { Wording } from "@/lib/i18n";
import { nameOf, talkgroupName } from "@/lib/i18n/names";
import { phaseText } from "@/lib/i18n/phaseText";
import type { LinkModel } from "@/lib/link/model";
import type { Analysed, Route } from "@/lib/network/analysisTypes";
import { holds } from "@/lib/network/reports";
import { inAnyPhase } from "@/lib/plan/edits";
import type { Terminal } from "@/lib/plan/schema";
import { faultyReports } from "@/lib/verdict/reportFindings";

export const LINE_STATUSES = ["reliable", "likely", "unknown", "marginal", "voice-relay", "none"] as const;
export type LineStatus = (typeof LINE_STATUSES)[number];

/** One terminal's box in the communications diagram, in its final words. */
export interface DiagramNode {
  name: string;
  /** Its function, or its role. */
  duty: string;
  /** The talkgroup, the repeater, and any status but reliable. */
  detail: string;
  /** Of its line up to whom it reports to. Without this it has none. */
  status?: LineStatus;
  /** Its talkgroup's, in a plan that has several. */
  colour?: string;
  /** Switched off, or not in this phase. */
  idle?: boolean;
  children: DiagramNode[];
}

export interface Diagram {
  command?: DiagramNode;
  /** Those who report to command, and then those who report to nobody. */
  branches: DiagramNode[];
}

function statusOf({ kind, marginal, terrainUnknown }: Route, unproven: boolean): LineStatus {
  if (kind === "none" || kind === "voice-relay") return kind;
  return marginal ? "marginal" : terrainUnknown ? "unknown" : unproven ? "likely" : "reliable";
}

/** Who reports to whom among `terminals`. A superior who is not among them is drawn too. */
export function diagramOf(
  w: Wording,
  analysed: Analysed,
  model: LinkModel,
  terminals = analysed.plan.terminals,
): Diagram {
  const { plan, analysis } = analysed;
  const say = phaseText(w).diagram;
  const contacts = new Contacts(plan, model);
  const byId = new Map(inAnyPhase(plan).map((each) => [each.id, each]));
  const absent = new Set(plan.phase?.absent);
  const reports = new Map(analysis.reports.map((report) => [report.id, report]));
  const [faulty, unproven] = [new Set(faultyReports(analysis, contacts)), new Set(unprovenIds(analysed, contacts))];
  const name = (id: string): string => nameOf(w.t, byId.get(id)!);
  const groupsOf = (ids: (string | undefined)[]): Pick<DiagramNode, "detail" | "colour"> => {
    const groups = plan.talkgroups.filter(({ id }) => ids.includes(id));
    const colour = plan.talkgroups.length > 1 && groups.length === 1 ? groups[0].colour : undefined;
    return { detail: groups.map((group) => talkgroupName(w.t, group)).join(", "), colour };
  };

  const lineOf = (terminal: Terminal): Pick<DiagramNode, "detail" | "status" | "colour" | "idle"> => {
    const { id, off, role, talkgroupIds } = terminal;
    if (off || absent.has(terminal)) return { detail: absent.has(terminal) ? say.absent : say.off, idle: true };
    const report = reports.get(id);
    const route = role === "repeater" ? undefined : (report ?? analysis.routes.get(id));
    if (!route) return groupsOf(talkgroupIds);
    // A voice relay will do for a route to command, but not for a report.
    const status = report && !holds(report) ? "none" : statusOf(route, report ? faulty.has(report) : unproven.has(id));
    const usedId = report ? report.talkgroupId : analysis.routeTalkgroupIds.get(id);
    const { detail: groups, colour } = groupsOf(usedId ? [usedId] : talkgroupIds);
    const via = route.via.length > 0 && say.via(route.via.map(name).join(" → "));
    const detail = [groups, via, status !== "reliable" && say.status[status]].filter(Boolean).join(" · ");
    return { detail: id === analysis.commandId ? say.reportsTo(name(report!.to), detail) : detail, status, colour };
  };

  const drawn = new Set(terminals);
  for (const { id } of drawn) if (reports.has(id)) drawn.add(byId.get(reports.get(id)!.to)!);
  const nodes = new Map<string | undefined, DiagramNode>();
  for (const each of drawn) {
    const duty = each.function || (each.role ? w.t.terms.role[each.role] : "");
    nodes.set(each.id, { name: name(each.id), duty, ...lineOf(each), children: [] });
  }
  const command = nodes.get(analysis.commandId);
  const top: DiagramNode[] = [];
  for (const [id, node] of nodes) {
    const superior = nodes.get(reports.get(id!)?.to);
    if (node !== command) (superior && superior !== command ? superior.children : top).push(node);
  }
  const rank = ({ status, children }: DiagramNode): number => (status ? 0 : 2) + (children.length ? 0 : 1);
  return { command, branches: top.sort((a, b) => rank(a) - rank(b)) };
}

/** A node and all below it, each before its children. */
export function withBelow(top: DiagramNode[]): { node: DiagramNode; parent?: DiagramNode }[] {
  const listed = [];
  const waiting = top.toReversed().map((node): { node: DiagramNode; parent?: DiagramNode } => ({ node }));
  for (let next; (next = waiting.pop());) {
    const parent = next.node;
    listed.push(next);
    waiting.push(...parent.children.toReversed().map((node) => ({ node, parent })));
  }
  return listed;
}
