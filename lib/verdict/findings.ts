import type { Contacts } from "@/lib/coverage/contact";
import { nearestFirst } from "@/lib/geo/geometry";
import { statusOfFlags } from "@/lib/link/flags";
import type { LinkStatus } from "@/lib/link/flags";
import type { LinkModel } from "@/lib/link/model";
import type { Analysis, CarrierClash, RouteKind } from "@/lib/network/analysisTypes";
import { isUnprovenPair, pairLink } from "@/lib/network/pairLink";
import { sharedTalkgroupIds } from "@/lib/network/repeaters";
import { holds } from "@/lib/network/reports";
import type { Plan, Terminal } from "@/lib/plan/schema";

import type { Remedy } from "@/lib/siting/changes";
import { approach } from "@/lib/siting/linkRemedies";
import { peopleInContact, routeMender } from "@/lib/siting/routeRemedies";
import type { Link, LinkHindrance } from "@/lib/link/link";
import { unprovenIds } from "@/lib/coverage/proven";
import { usesFloors } from "@/lib/plan/floors";
import { faultyReports, reportFinding } from "./reportFindings";
import type { ReportFinding } from "./reportFindings";

/** How one pair stands. In a one-way pair, `a` hears `b`. */
export interface PairFinding {
  code: "pair";
  a: string;
  b: string;
  status: LinkStatus;
  /** What makes the status worse than distance alone would. */
  cause?: Cause;
  /** The move that mends it. With a command post, that is one which gives the terminal a route. */
  remedy?: Remedy;
}

export type Finding =
  | PairFinding
  | ReportFinding
  | { code: "no-talkgroup" | "marginal-route"; id: string }
  /** In range of someone in contact, and still without a route; `repeaterId` is the one that splits it off. */
  | { code: "cut-off"; id: string; repeaterId?: string; remedy?: Remedy }
  | { code: "island"; ids: string[] }
  /** Their contact rests on a path below ground or across many floors, which no field check has confirmed. */
  | { code: "unproven"; ids: string[] }
  | { code: "split"; a: string; b: string; repeaterId: string; bypassed: boolean }
  | { code: "critical"; id: string; dependantIds: string[] }
  | ({ code: "clash" } & CarrierClash)
  | { code: "trunked"; id: string; memberIds: string[] };

export type Headline =
  | { code: "empty" | "alone" }
  | { code: "command"; commandId: string; total: number; counts: Record<RouteKind, number> }
  | { code: "two"; finding: Finding }
  | { code: "pairs"; reliable: number; total: number; islands: number };

export interface Verdict {
  headline: Headline;
  /** Worst first. At most `MAX_OF_A_KIND` of each kind. */
  findings: Finding[];
  /** How many more there are. */
  unlisted: number;
}

const MAX_OF_A_KIND = 25;
const NEAREST_TRIED = 8;

const shareTalkgroup = (a: Terminal, b: Terminal): boolean => sharedTalkgroupIds(a, b).length > 0;

export type Cause = LinkHindrance | "building";

/** What makes a link worse than distance alone would. */
export function causeOf({ status, hindrance, indoorPath }: Link): Cause | undefined {
  return status === "reliable" ? undefined : (hindrance ?? (indoorPath && "building"));
}

/** With no command post: those at either end of an unproven link. */
function unprovenPairIds({ plan, model }: Contacts, { links }: Analysis): string[] {
  const ids = new Set<string>();
  const count = usesFloors(plan) ? links.count : 0;
  for (let i = 0; i < count && ids.size < MAX_OF_A_KIND; i++) {
    const [a, b] = [plan.terminals[links.a[i]], plan.terminals[links.b[i]]];
    if (isUnprovenPair(plan, a, b, model)) ids.add(a.id).add(b.id);
  }
  return [...ids];
}

export function pairFinding(plan: Plan, a: Terminal, b: Terminal, model: LinkModel): PairFinding {
  const link = pairLink(plan, a, b, model);
  const [first, second] = link.status === "one-way" && link.forward.withinMax ? [b, a] : [a, b];

  return { code: "pair", a: first.id, b: second.id, status: link.status, cause: causeOf(link) };
}

/** Why `terminal` has no route: its link to command where it has one of any kind, else its nearest miss among `others`. */
function nearestMiss(plan: Plan, terminal: Terminal, others: Terminal[], model: LinkModel): Finding {
  const mates = others.filter((other) => other !== terminal && shareTalkgroup(terminal, other));
  if (!mates.length) return { code: "no-talkgroup", id: terminal.id };
  const command = mates.find(({ role }) => role === "command");
  const toCommand = command && pairFinding(plan, terminal, command, model);
  if (toCommand?.status === "one-way") return toCommand;

  const tried = [...nearestFirst(terminal, mates).slice(0, NEAREST_TRIED), ...(command ? [command] : [])];
  const [{ other }] = tried
    .map((other) => ({ other, db: -pairLink(plan, terminal, other, model).spareDb }))
    .sort((first, second) => first.db - second.db);
  const best = pairFinding(plan, terminal, other, model);
  const fit = best.status === "reliable" || (best.status === "marginal" && plan.settings.marginalRoutes);
  return fit ? { code: "cut-off", id: terminal.id } : best;
}

function pairsSharingTalkgroup(terminals: Terminal[]): number {
  const sets = new Map<string, { sample: Terminal; count: number }>();
  for (const sample of terminals) {
    const key = JSON.stringify(sample.talkgroupIds);
    sets.set(key, { sample, count: (sets.get(key)?.count ?? 0) + 1 });
  }
  let ordered = 0;
  for (const first of sets.values()) {
    for (const second of sets.values()) {
      if (shareTalkgroup(first.sample, second.sample))
        ordered += first.count * (second.count - Number(first === second));
    }
  }
  return ordered / 2;
}

/** The plan's answer in codes and numbers: one headline, and what stands behind it. */
export function verdictOf(analysis: Analysis, contacts: Contacts, withMoves: boolean): Verdict {
  const { plan, model } = contacts;
  const approaching = (finding: Finding): Finding => {
    if (finding.code !== "pair" || finding.status === "reliable" || !withMoves) return finding;
    const [a, b] = [finding.a, finding.b].map((id) => plan.terminals.find((terminal) => terminal.id === id)!);
    return { ...finding, remedy: approach(plan, a, b, model)[0] ?? approach(plan, b, a, model)[0] };
  };
  const { commandId, routes, links, islands } = analysis;
  const active = plan.terminals.filter(({ off }) => !off);
  if (active.length < 2) {
    return { headline: { code: plan.terminals.length ? "alone" : "empty" }, findings: [], unlisted: 0 };
  }
  const findings: Finding[] = [];
  let unlisted = 0;
  const report = <Item>(items: Item[], toFinding: (item: Item) => Finding, total = items.length): void => {
    findings.push(...items.slice(0, MAX_OF_A_KIND).map(toFinding));
    unlisted += Math.max(0, total - MAX_OF_A_KIND);
  };

  const faulty = faultyReports(analysis, contacts);
  const reportAll = (held: boolean): void =>
    report(
      faulty.filter((each) => holds(each) === held),
      (each) => reportFinding(analysis, contacts, each, withMoves),
    );
  reportAll(false);

  let headline: Headline;
  if (commandId) {
    const kindOf = ({ id }: Terminal): RouteKind => routes.get(id)?.kind ?? "direct";
    const people = active.filter(({ id, role }) => id !== commandId && role !== "repeater");
    const counts = { direct: 0, repeater: 0, "voice-relay": 0, none: 0 };
    for (const person of people) counts[kindOf(person)]++;
    headline = { code: "command", commandId, total: people.length, counts };
    const connected = peopleInContact({ plan, analysis });
    // A repeater is a way in for those who are in contact through it.
    const waysIn = active.filter((terminal) => kindOf(terminal) !== "none");
    const isCutOff = (id: string): boolean => routes.get(id)?.kind === "none";
    const cutOff = active.filter((terminal) => kindOf(terminal) === "none");
    report(cutOff, (terminal) => {
      const miss = nearestMiss(plan, terminal, waysIn, model);
      const movable = withMoves && !terminal.locked && terminal.role !== "repeater";
      const [remedy] = movable ? routeMender({ plan, analysis }, contacts, terminal, connected).moves() : [];
      const split = analysis.splits.find(
        ({ a, b }) => (a === terminal.id && !isCutOff(b)) || (b === terminal.id && !isCutOff(a)),
      );
      if (split || miss.code === "cut-off")
        return { code: "cut-off", id: terminal.id, repeaterId: split?.repeaterId, remedy };
      return miss.code === "pair" ? { ...miss, remedy } : miss;
    });
    report(
      islands.slice(1).filter((ids) => ids.length > 1),
      (ids) => ({ code: "island", ids }),
    );
    report(
      people.filter(({ id }) => routes.get(id)?.marginal),
      ({ id }) => ({ code: "marginal-route", id }),
    );
  } else if (active.length === 2) {
    const [a, b] = active;
    const finding: Finding = shareTalkgroup(a, b)
      ? approaching(pairFinding(plan, a, b, model))
      : { code: "no-talkgroup", id: b.id };
    headline = { code: "two", finding };
  } else {
    const linked = new Uint8Array(plan.terminals.length);
    const weak: number[] = [];
    let reliable = 0;
    for (let i = 0; i < links.count; i++) {
      linked[links.a[i]] = linked[links.b[i]] = 1;
      if (statusOfFlags(links.flags[i]) === "reliable") reliable++;
      else if (weak.length < MAX_OF_A_KIND) weak.push(i);
    }
    headline = { code: "pairs", reliable, total: pairsSharingTalkgroup(active), islands: islands.length };
    const lonely = plan.terminals.filter(({ off }, index) => !off && !linked[index]);
    report(lonely, (terminal) => approaching(nearestMiss(plan, terminal, active, model)));
    const ends = (i: number): [Terminal, Terminal] => [plan.terminals[links.a[i]], plan.terminals[links.b[i]]];
    report(weak, (i) => approaching(pairFinding(plan, ...ends(i), model)), links.count - reliable);
  }

  reportAll(true);
  const unproven = commandId ? unprovenIds({ plan, analysis }, contacts) : unprovenPairIds(contacts, analysis);
  if (unproven.length) findings.push({ code: "unproven", ids: unproven });
  report(analysis.splits, (split) => ({ code: "split", ...split }), analysis.splitCount);
  report(analysis.critical, (critical) => ({ code: "critical", ...critical }));
  report(analysis.clashes, (clash) => ({ code: "clash", ...clash }));
  report([...analysis.trunked], ([id, memberIds]) => ({ code: "trunked", id, memberIds }));

  // Two lonely terminals that are each other's nearest miss make one finding.
  const keyOf = (each: Finding, i: number): string => (each.code === "pair" ? [each.a, each.b].sort().join() : `${i}`);
  return { headline, findings: [...new Map(findings.map((each, i) => [keyOf(each, i), each])).values()], unlisted };
}
