import { statusOfFlags } from "@/lib/link/flags";
import type { LinkStatus } from "@/lib/link/flags";
import type { LinkModel } from "@/lib/link/model";
import { stationOf } from "@/lib/link/stations";
import type { Analysis, CarrierClash, RouteKind } from "@/lib/network/analysisTypes";
import { pairLink } from "@/lib/network/pairLink";
import { nearestFirst, sharedTalkgroupIds } from "@/lib/network/repeaters";
import type { Plan, Terminal } from "@/lib/plan/schema";

/** How one pair stands. In a one-way pair, `a` hears `b`. */
export interface PairFinding {
  code: "pair";
  a: string;
  b: string;
  status: LinkStatus;
  /** How far beyond the reliable range on flat ground; zero or less when distance is not the cause. */
  shortKm: number;
  /** Terrain makes the status worse than distance alone would. */
  shadowed: boolean;
}

export type Finding =
  | PairFinding
  | { code: "no-talkgroup" | "marginal-route"; id: string }
  /** In range of someone in contact, and still without a route; `repeaterId` is the one that splits it off. */
  | { code: "cut-off"; id: string; repeaterId?: string }
  | { code: "island"; ids: string[] }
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

export function pairFinding(plan: Plan, a: Terminal, b: Terminal, model: LinkModel): PairFinding {
  const link = pairLink(plan, a, b, model);
  const [first, second] = link.status === "one-way" && link.forward.withinMax ? [b, a] : [a, b];
  const shortKm =
    link.distanceKm - model.bounds(stationOf(plan, a), stationOf(plan, b), link.frequencyMhz).reliable.usualKm;
  return {
    code: "pair",
    a: first.id,
    b: second.id,
    status: link.status,
    shortKm,
    shadowed: link.status !== link.flatStatus,
  };
}

/** Why `terminal` has no route: its link to command where it has one of any kind, else its nearest miss among `others`. */
function nearestMiss(plan: Plan, terminal: Terminal, others: Terminal[], model: LinkModel): Finding {
  const mates = others.filter((other) => other !== terminal && shareTalkgroup(terminal, other));
  if (!mates.length) return { code: "no-talkgroup", id: terminal.id };
  const command = mates.find(({ role }) => role === "command");
  const toCommand = command && pairFinding(plan, terminal, command, model);
  if (toCommand?.status === "one-way") return toCommand;
  const [best] = nearestFirst(terminal, mates)
    .slice(0, NEAREST_TRIED)
    .map((other) => pairFinding(plan, terminal, other, model))
    .concat(toCommand ?? [])
    .sort((first, second) => first.shortKm - second.shortKm);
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
export function verdictOf(plan: Plan, analysis: Analysis, model: LinkModel): Verdict {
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

  let headline: Headline;
  if (commandId) {
    const kindOf = ({ id }: Terminal): RouteKind => routes.get(id)?.kind ?? "direct";
    const people = active.filter(({ id, role }) => id !== commandId && role !== "repeater");
    const counts = { direct: 0, repeater: 0, "voice-relay": 0, none: 0 };
    for (const person of people) counts[kindOf(person)]++;
    headline = { code: "command", commandId, total: people.length, counts };
    const connected = active.filter((terminal) => kindOf(terminal) !== "none");
    const cutOff = active.filter((terminal) => kindOf(terminal) === "none");
    report(cutOff, (terminal) => {
      const miss = nearestMiss(plan, terminal, connected, model);
      if (miss.code !== "cut-off") return miss;
      return {
        ...miss,
        repeaterId: analysis.splits.find(({ a, b }) => a === terminal.id || b === terminal.id)?.repeaterId,
      };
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
    const finding: Finding = shareTalkgroup(a, b) ? pairFinding(plan, a, b, model) : { code: "no-talkgroup", id: b.id };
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
    report(lonely, (terminal) => nearestMiss(plan, terminal, active, model));
    const ends = (i: number): [Terminal, Terminal] => [plan.terminals[links.a[i]], plan.terminals[links.b[i]]];
    report(weak, (i) => pairFinding(plan, ...ends(i), model), links.count - reliable);
  }

  report(analysis.splits, (split) => ({ code: "split", ...split }), analysis.splitCount);
  report(analysis.critical, (critical) => ({ code: "critical", ...critical }));
  report(analysis.clashes, (clash) => ({ code: "clash", ...clash }));
  report([...analysis.trunked], ([id, memberIds]) => ({ code: "trunked", id, memberIds }));

  // Two lonely terminals that are each other's nearest miss make one finding.
  const keyOf = (each: Finding, i: number): string => (each.code === "pair" ? [each.a, each.b].sort().join() : `${i}`);
  return { headline, findings: [...new Map(findings.map((each, i) => [keyOf(each, i), each])).values()], unlisted };
}
