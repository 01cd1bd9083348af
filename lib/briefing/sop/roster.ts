import { formatPosition } from "@/lib/geo/coordinates/format";
import type { CoordinateFormat } from "@/lib/geo/coordinates/format";
import { NOTABLE_DOUBT_M } from "@/lib/geo/crs/crs";
import { crsText } from "@/lib/i18n/crsText";
import type { Wording } from "@/lib/i18n";
import { formatNumber } from "@/lib/i18n/formatting";
import { nameOf, radioName } from "@/lib/i18n/names";
import { phaseText } from "@/lib/i18n/phaseText";
import { sopText } from "@/lib/i18n/sopText";
import type { Route } from "@/lib/network/analysisTypes";
import { holds } from "@/lib/network/reports";
import { radioOf } from "@/lib/link/stations";
import type { Plan, Terminal } from "@/lib/plan/schema";
import type { Evaluation } from "@/lib/verdict/evaluate";
import { isUnproven } from "@/lib/verdict/unproven";
import { describeGround } from "@/lib/words/hillWords";
import { terminalName } from "@/lib/words/names";
import { describeRoute } from "@/lib/words/sentences";
import { present } from "./document";
import type { Cell, Section } from "./document";
import type { SopFacts } from "./facts";
import { describeFloor, describeRole, describeSetting, describeTalkgroups } from "./terminalWords";

const MOST_RELAYS_NAMED = 3;

/** As on screen, but a chain too long for a table cell gives its first relays and counts the rest. */
export function describeShortRoute(w: Wording, plan: Plan, route: Route): string {
  const unnamed = route.via.length - MOST_RELAYS_NAMED;
  const text = describeRoute(w, plan, { ...route, via: route.via.slice(0, MOST_RELAYS_NAMED) });
  return unnamed > 0 ? sopText(w).roster.furtherRelays(text, unnamed) : text;
}

function routeCell(w: Wording, { plan, analysis, verdict }: Evaluation, { id, off }: Terminal): Cell {
  if (off) return { text: w.t.verdict.legend.off };
  const route = analysis.routes.get(id);
  if (!route) return { text: "–" };
  const text = describeShortRoute(w, plan, route);
  if (route.kind === "none") return { text, tone: "bad", strong: true };
  if (isUnproven(verdict, id)) return { text, tone: "warning", note: w.t.floors.walkIt };
  return { text, tone: route.marginal || route.terrainUnknown ? "warning" : undefined };
}

/** The route to command, over that to the superior that the user has set. A report that fails outweighs a good route. */
function withReport(w: Wording, { plan, analysis }: Evaluation, { id }: Terminal, cell: Cell): Cell {
  const report = analysis.reports.find((each) => each.id === id);
  if (!report) return cell;
  const say = phaseText(w).diagram;
  const line = say.reportsTo(
    terminalName(w, plan, report.to),
    holds(report) ? describeRoute(w, plan, report) : say.status.none,
  );
  if (!holds(report)) return { text: line, tone: "bad", strong: true, note: w.t.terminals.toCommand(cell.text) };
  return { ...cell, note: present([cell.note, line]).join(" · ") };
}

export function describeFormat(w: Wording, format: CoordinateFormat): string {
  if (typeof format === "string") return sopText(w).roster.positions[format];
  const { printed, doubt } = crsText(w);
  const { id, label, crs } = format;
  const rough = crs.doubtM >= NOTABLE_DOUBT_M ? ` ${doubt(w.distance(crs.doubtM / 1000, "up"))}` : "";
  return printed(label, id !== crs.id) + rough;
}

export function rosterSection(
  w: Wording,
  { evaluation, listed, groundsM }: SopFacts,
  format: CoordinateFormat,
): Section {
  const { t } = w;
  const say = sopText(w).roster;
  const { plan, analysis } = evaluation;
  const total = plan.terminals.length;
  const rows = listed.map((terminal, i): Cell[] => [
    { text: `${i + 1}` },
    { text: nameOf(t, terminal), strong: true, note: terminal.function },
    { text: radioName(t, radioOf(plan, terminal.radioId)), note: describeSetting(w, plan, terminal).join(" · ") },
    { text: describeRole(w, { role: terminal.role }) },
    { text: describeTalkgroups(w, plan, terminal.talkgroupIds) },
    {
      text: formatPosition(terminal, format),
      note: present([describeFloor(w, plan, terminal), groundsM && describeGround(w, groundsM[i])]).join(" · "),
    },
    withReport(w, evaluation, terminal, routeCell(w, evaluation, terminal)),
  ]);
  return {
    title: say.title,
    blocks: present([
      listed.length < total && {
        kind: "statements",
        items: [{ text: say.leftOut(listed.length, formatNumber(total)), tone: "warning" }],
      },
      {
        kind: "table",
        title: say.title,
        columns: [
          { title: say.number, weight: 5.5 },
          { title: say.callSign, weight: 17.5 },
          { title: say.radio, weight: 14.5 },
          { title: t.terminals.role, weight: 10.5 },
          { title: t.network.talkgroup, weight: 13 },
          { title: t.terminals.position, weight: 18.5 },
          { title: say.route, weight: 20.5 },
        ],
        rows,
        notes: [`${describeFormat(w, format)} ${analysis.commandId ? say.routeKey : sopText(w).order.noCommand}`],
      },
    ]),
  };
}
