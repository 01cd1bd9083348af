import type { Wording } from "@/lib/i18n";
import { formatNumber } from "@/lib/i18n/formatting";
import { nameOf, talkgroupName } from "@/lib/i18n/names";
import type { Route } from "@/lib/network/analysisTypes";
import { holds } from "@/lib/network/reports";
import type { Plan } from "@/lib/plan/schema";
import type { Selection } from "@/lib/plan/selection";
import type { Warning } from "@/lib/propagation/types";
import type { Evaluation } from "@/lib/verdict/evaluate";
import type { Finding } from "@/lib/verdict/findings";
import { sentences, terminalName, terminalNames } from "./names";
import { describeTooFar } from "./promiseWords";

/** The screen and every briefing take their sentences from here, so that they give the same figures. */

export type Tone = "good" | "note" | "warning" | "bad";

/** A sentence, with the place on the map that it is about. */
export interface Statement {
  text: string;
  tone: Tone;
  about?: Selection;
}

export function describeFinding(w: Wording, plan: Plan, finding: Finding): Statement {
  const say = w.t.verdict;
  const name = (id: string): string => terminalName(w, plan, id);
  const names = (ids: string[]): string => terminalNames(w, plan, ids);
  const terminals = (...ids: string[]): Selection => ({ kind: "terminals", ids });
  switch (finding.code) {
    case "pair": {
      const { a, b, status, cause, remedy } = finding;
      const text = sentences(say[status](name(a), name(b)), cause && say.cause[cause], describeTooFar(w, plan, remedy));
      const tone = status === "reliable" ? "good" : status === "marginal" ? "warning" : "bad";
      return { text, tone, about: { kind: "link", ids: [a, b] } };
    }
    case "no-talkgroup":
      return { text: say.noTalkgroup(name(finding.id)), tone: "bad", about: terminals(finding.id) };
    case "cut-off": {
      const { id, repeaterId, remedy } = finding;
      const split = repeaterId !== undefined && say.splitOff(name(repeaterId));
      const change = describeTooFar(w, plan, remedy) ?? (split && say.mendRepeater);
      return { text: sentences(say.cutOff(name(id)), split, change), tone: "bad", about: terminals(id) };
    }
    case "report": {
      const { id, to, fault, repeaterId, remedy } = finding;
      const text = sentences(
        w.t.reports.fault[fault === "split" ? "range" : fault](name(id), name(to)),
        repeaterId !== undefined && say.splitOff(name(repeaterId)),
        describeTooFar(w, plan, remedy),
      );
      return { text, tone: fault === "marginal" || fault === "unproven" ? "warning" : "bad", about: terminals(id) };
    }
    case "marginal-route":
      return { text: say.marginalRoute(name(finding.id)), tone: "warning", about: terminals(finding.id) };
    case "unproven":
      return { text: w.t.floors.unproven(names(finding.ids)), tone: "warning", about: terminals(...finding.ids) };
    case "island":
      return { text: say.island(names(finding.ids)), tone: "bad", about: terminals(...finding.ids) };
    case "split": {
      const { a, b, repeaterId, bypassed } = finding;
      const text = sentences(say.split(name(a), name(b), name(repeaterId)), bypassed && say.bypassed);
      return { text, tone: "warning", about: { kind: "link", ids: [a, b] } };
    }
    case "critical":
      return {
        text: say.critical(name(finding.id), names(finding.dependantIds)),
        tone: "warning",
        about: terminals(finding.id),
      };
    case "clash": {
      const groups = plan.talkgroups.filter(({ id }) => finding.talkgroupIds.includes(id));
      const members = plan.terminals.filter((each) =>
        each.talkgroupIds.some((id) => finding.talkgroupIds.includes(id)),
      );
      const listed = say.list(
        groups.map((group) => talkgroupName(w.t, group)),
        0,
      );
      const text = say.clash(listed, finding.frequencyMhz, finding.capacity);
      return { text, tone: "warning", about: terminals(...members.map(({ id }) => id)) };
    }
    case "trunked": {
      const { id, memberIds } = finding;
      const text = memberIds.length ? say.trunked(name(id), names(memberIds)) : say.trunkedNobody(name(id));
      return { text, tone: memberIds.length ? "note" : "warning", about: terminals(id) };
    }
  }
}

/** Unknown terrain, a marginal or unproven route, or a bad check keeps the headline from reading as good. */
function headlineOfRoutes(w: Wording, evaluation: Evaluation): Statement & { detail: string } {
  const { plan, verdict, analysis, worseCheckIds } = evaluation;
  const say = w.t.verdict;
  const { headline, findings } = verdict;
  const doubtful =
    plan.terminals.some(({ role, off }) => role === "command" && off) ||
    analysis.terrainUnknownLinks > 0 ||
    worseCheckIds.length > 0 ||
    findings.some(({ code }) => code === "marginal-route" || code === "unproven" || code === "report");
  const good: Tone = doubtful ? "warning" : "good";
  switch (headline.code) {
    case "empty":
      return { text: say.empty, detail: say.emptyAdvice, tone: "note" };
    case "alone":
      return { text: say.alone, detail: say.aloneAdvice, tone: "note" };
    case "two": {
      const { finding } = headline;
      const { text, tone, about } = describeFinding(w, plan, finding);
      const first =
        finding.code === "pair"
          ? say[finding.status](terminalName(w, plan, finding.a), terminalName(w, plan, finding.b))
          : text;
      return { text: first, detail: text.slice(first.length).trim(), tone: tone === "good" ? good : tone, about };
    }
    case "pairs": {
      const { reliable, total, islands } = headline;
      const tone = islands > 1 ? "bad" : reliable < total ? "warning" : good;
      return { text: say.pairs(formatNumber(reliable), formatNumber(total)), detail: say.islands(islands), tone };
    }
    case "command": {
      const { total, counts } = headline;
      if (!total) return { text: say.onlyRepeaters, detail: "", tone: "note" };
      const kinds = (["direct", "repeater", "voice-relay", "none"] as const).filter((kind) => counts[kind]);
      const detail = `${kinds.map((kind) => say.by[kind](counts[kind])).join(", ")}.`;
      const tone = counts.none ? "bad" : counts["voice-relay"] ? "warning" : good;
      return { text: say.reach(total - counts.none, total), detail, tone };
    }
  }
}

/** The verdict's first line, and the one under it. A report that fails makes it bad, whatever the routes to command. */
export function describeHeadline(w: Wording, evaluation: Evaluation): Statement & { detail: string } {
  const headline = headlineOfRoutes(w, evaluation);
  const broken = evaluation.analysis.reports.filter((report) => !holds(report)).length;
  if (!broken || evaluation.verdict.headline.code === "alone") return headline;
  return { ...headline, text: sentences(headline.text, w.t.reports.broken(broken)), tone: "bad" };
}

/** The headline for a picture or a page. With fewer than two radios the screen's second line says what to click. */
export function printedHeadline(w: Wording, evaluation: Evaluation): Statement & { detail: string } {
  const headline = describeHeadline(w, evaluation);
  return ["empty", "alone"].includes(evaluation.verdict.headline.code) ? { ...headline, detail: "" } : headline;
}

/** All that stands behind the headline: what is unknown first, then the findings, then gaps in areas, the widest first. */
export function describeFindings(w: Wording, evaluation: Evaluation): Statement[] {
  const { plan, analysis, verdict, coverages, worseCheckIds } = evaluation;
  const say = w.t.verdict;
  const statements: Statement[] = [];
  if (analysis.terrainUnknownLinks)
    statements.push({ text: say.terrainUnknown(analysis.terrainUnknownLinks), tone: "warning" });
  const silent = plan.terminals.find(({ role, off }) => role === "command" && off);
  if (silent) statements.push({ text: say.commandOff, tone: "bad", about: { kind: "terminals", ids: [silent.id] } });
  statements.push(...verdict.findings.map((finding) => describeFinding(w, plan, finding)));
  if (worseCheckIds.length) {
    const about: Selection = { kind: "checks", ids: worseCheckIds.slice(0, 1) };
    statements.push({ text: say.worseChecks(worseCheckIds.length), tone: "warning", about });
  }
  const gaps = coverages.map((each) => ({ ...each, gap: each.shares.marginal + each.shares.uncovered }));
  for (const { areaId, gap, target, talkgroupId, terrainUnknownShare } of gaps.sort((a, b) => b.gap - a.gap)) {
    const area = plan.areas.find(({ id }) => id === areaId);
    if (!area || target === "nobody" || (gap <= 0 && !terrainUnknownShare)) continue;
    const unknown = terrainUnknownShare > 0 && `(${w.percent(terrainUnknownShare)} ${w.t.terms.terrainUnknown})`;
    const text = sentences(say.areaGap(nameOf(w.t, area) + onTalkgroup(w, plan, talkgroupId), w.percent(gap)), unknown);
    statements.push({ text, tone: "warning", about: { kind: "areas", ids: [areaId] } });
  }
  return statements;
}

/** "Voice relay: Team 2 → Repeater 1 (marginal, terrain unknown)". */
export function describeRoute(w: Wording, plan: Plan, route: Route): string {
  const { t } = w;
  const kind = t.terms.route[route.kind];
  const text = route.via.length
    ? t.verdict.via(kind, route.via.map((id) => terminalName(w, plan, id)).join(" → "))
    : kind;
  const doubts = [route.marginal && t.verdict.marginalNote, route.terrainUnknown && t.terms.terrainUnknown].filter(
    Boolean,
  );
  return doubts.length ? `${text} (${doubts.join(", ")})` : text;
}

/** " (Fire)", or nothing in a plan that has one talkgroup. */
export function onTalkgroup({ t }: Wording, { talkgroups }: Plan, talkgroupId?: string): string {
  const group = talkgroups.length > 1 && talkgroups.find(({ id }) => id === talkgroupId);
  return group ? ` (${talkgroupName(t, group)})` : "";
}

const phrases = (all: unknown[]): string[] => all.filter((phrase) => typeof phrase === "string");

/** How far to trust the figures, as short phrases. */
export function describeCaveats({ t }: Wording, { plan, analysis, orders }: Evaluation): string[] {
  const say = t.verdict.assumptions;
  const { model, terrain, marginalRoutes } = plan.settings;
  const unknown = analysis.terrainUnknownLinks > 0 || orders.some(({ terrainUnknown }) => terrainUnknown);
  const unusual: Partial<Record<Warning, string>> = say.warning;

  return phrases([
    say.predicted,
    terrain === "off" ? say.flat : unknown ? `${say.terrain} (${say.partlyUnknown})` : say.terrain,
    ...plan.calibrations
      .filter((each) => each.model === model)
      .map((each) => say.calibrated(t.terms.environment[each.environment], each.frequencyMhz, each.checkCount)),
    marginalRoutes && say.marginalRoutes,
    ...analysis.warnings.map((warning) => unusual[warning]),
  ]);
}

/** The talkgroups that are not worked out on the plan's frequency, if any. */
export function describeOwnFrequencies({ t }: Wording, { talkgroups, settings }: Plan): string | undefined {
  const own = talkgroups.filter(({ frequencyMhz = settings.frequencyMhz }) => frequencyMhz !== settings.frequencyMhz);
  const named = own.slice(0, 3).map((group) => `${talkgroupName(t, group)} ${group.frequencyMhz} MHz`);
  return own.length
    ? t.verdict.assumptions.ownFrequencies(t.verdict.list(named, own.length - named.length))
    : undefined;
}

/** What the figures rest on, as short phrases for one line: the settings, then the caveats. */
export function describeAssumptions(w: Wording, evaluation: Evaluation): string[] {
  const { t } = w;
  const { settings } = evaluation.plan;
  const say = t.verdict.assumptions;
  return phrases([
    `${settings.frequencyMhz} MHz`,
    describeOwnFrequencies(w, evaluation.plan),
    t.terms.environment[settings.environment],
    t.terms.model[settings.model],
    say.margin(`${formatNumber(settings.marginDb, 2)} dB`),
    ...describeCaveats(w, evaluation),
  ]);
}
