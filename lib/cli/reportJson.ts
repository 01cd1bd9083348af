import { outlineDepthM } from "@/lib/buildings/edits";
import { distanceKm } from "@/lib/geo/geometry";
import { LINK_FORWARD, LINK_TERRAIN_UNKNOWN, statusOfFlags } from "@/lib/link/flags";
import type { LinkStatus } from "@/lib/link/flags";
import type { DirectionBudget } from "@/lib/link/link";
import type { LinkModel } from "@/lib/link/model";
import { endOf, radioOf, stationOf } from "@/lib/link/stations";
import type { Analysis, LinkSet } from "@/lib/network/analysisTypes";
import { inAnyPhase } from "@/lib/plan/edits";
import { hasPlaceIndoors, isEnclosed } from "@/lib/plan/floors";
import type { Plan, Terminal } from "@/lib/plan/schema";
import type { Advice } from "./advice";

/** What `analyze` found. Unlike the analysis's own, `links` ignores talkgroups. */
export interface Report {
  plan: Plan;
  analysis: Analysis;
  links: LinkSet;
  model: LinkModel;
  /** Each link is to show its terms. */
  explain: boolean;
  /** Those whose route runs where the estimate is weak. */
  unprovenIds: ReadonlySet<string>;
  notes: string[];
  advice?: Advice;
  assumptions: string;
}

export interface ReportedLink extends Partial<Pick<DirectionBudget, "maplDb" | "lossDb" | "cautiousLossDb" | "terms">> {
  a: string;
  b: string;
  distanceKm: number;
  status: LinkStatus;
  /** Of a one-way link: the end that hears the other. */
  hears?: string;
  /** With its terms: those whose gains it needs to be reliable. */
  gainIds?: string[];
  terrainUnknown: boolean;
  unproven?: true;
}

export function linkAt({ plan, links, model, explain }: Report, index: number): ReportedLink {
  const [a, b, flags] = [plan.terminals[links.a[index]], plan.terminals[links.b[index]], links.flags[index]];
  const status = statusOfFlags(flags);
  const hears = status === "one-way" ? (flags & LINK_FORWARD ? b : a).id : undefined;
  const link =
    (explain || a.floor || b.floor) && model.link(endOf(plan, a), endOf(plan, b), plan.settings.frequencyMhz);
  const unproven = (link && link.unproven) || undefined;
  const reported = { a: a.id, b: b.id, distanceKm: distanceKm(a, b), status, hears, unproven };
  if (!explain || !link) return { ...reported, terrainUnknown: Boolean(flags & LINK_TERRAIN_UNKNOWN) };
  const { forward, unknown, gainIds } = link;
  const { maplDb, lossDb, cautiousLossDb, terms } = forward;
  return { ...reported, terrainUnknown: unknown, maplDb, lossDb, cautiousLossDb, terms, gainIds };
}

function terminalJson(plan: Plan, terminal: Terminal): object {
  const { id, name, lat, lon, role, radioId, off = false } = terminal;
  const radio = radioOf(plan, radioId);
  const { heightM, environment, building, extraLossDb } = stationOf(plan, terminal);
  const talkgroups = terminal.talkgroupIds.map((each) => plan.talkgroups.find((group) => group.id === each)?.name);
  const equipment = {
    radio: radio.name || radioId,
    powerDbm: radio.powerDbm,
    heightM,
    environment,
    building,
    extraLossDb,
  };
  const { inside, floor = 0, depthM = outlineDepthM(plan, terminal) } = terminal;
  const place = hasPlaceIndoors(terminal) && { inside, floor, depthM, enclosed: isEnclosed(terminal) };
  return {
    id,
    name,
    lat,
    lon,
    type: radio.kind,
    role,
    function: terminal.function,
    talkgroups,
    ...equipment,
    ...place,
    off,
  };
}

const ITEMS_AT_ONCE = 5000;

function* listLines(key: string, count: number, itemAt: (index: number) => unknown): Generator<string> {
  yield `  "${key}": [`;
  for (let start = 0; start < count; start += ITEMS_AT_ONCE) {
    const length = Math.min(ITEMS_AT_ONCE, count - start);
    const items = Array.from({ length }, (_, i) => `    ${JSON.stringify(itemAt(start + i))}`);
    yield items.join(",\n") + (start + length < count ? "," : "");
  }
  yield "  ],";
}

/** The report as JSON, a batch of lines at a time: twelve million links would not fit one string. */
export function* jsonLines(report: Report): Generator<string> {
  const { plan, analysis, links, notes } = report;
  const list = (key: string, items: unknown[]): Generator<string> => listLines(key, items.length, (i) => items[i]);
  const routes = [...analysis.routes].map(([id, { kind, via, marginal, terrainUnknown }]) => ({
    id,
    route: kind,
    via,
    marginal,
    terrainUnknown,
    unproven: report.unprovenIds.has(id) || undefined,
  }));
  const { frequencyMhz, environment, marginDb, model, terrain } = plan.settings;
  yield "{";
  if (plan.phase) yield `  "phase": ${JSON.stringify(plan.phase.name)},`;
  yield* listLines("terminals", plan.terminals.length, (i) => terminalJson(plan, plan.terminals[i]));
  if (plan.buildings) yield* list("buildings", plan.buildings);
  yield* listLines("links", links.count, (i) => linkAt(report, i));
  yield* list("routes", routes);
  if (inAnyPhase(plan).some(({ reportsTo }) => reportsTo))
    yield* list(
      "reports",
      analysis.reports.map(({ id, to, kind: route, talkgroupId: talkgroup, ...rest }) => ({
        id,
        to,
        route,
        talkgroup,
        ...rest,
      })),
    );
  yield* list(
    "critical",
    analysis.critical.map(({ id }) => id),
  );
  yield* list(
    "split",
    analysis.splits.map(({ a, b }) => [a, b]),
  );
  for (const [key, items] of Object.entries(report.advice ?? {}))
    yield* list(
      key,
      items.map(({ fields, text }) => ({ ...fields, text })),
    );
  yield* list("checks", plan.checks);
  yield* list("notes", notes);
  yield `  "settings": ${JSON.stringify({ frequencyMhz, environment, marginDb, model, terrain, calibrations: plan.calibrations })}\n}`;
}
