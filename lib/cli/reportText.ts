import { distanceKm } from "@/lib/geo/geometry";
import { ENGLISH } from "@/lib/i18n";
import { amongBuildings } from "@/lib/i18n/buildingsText";
import { someNames } from "@/lib/i18n/byCode";
import { cli } from "@/lib/i18n/en/cli";
import { cliPhases } from "@/lib/i18n/en/cliPhases";
import { nameOf, radioName, talkgroupName } from "@/lib/i18n/names";
import { radioOf } from "@/lib/link/stations";
import { hasPlaceIndoors } from "@/lib/plan/floors";
import { holds } from "@/lib/network/reports";
import { inAnyPhase } from "@/lib/plan/edits";
import type { Check, Plan } from "@/lib/plan/schema";
import { placeName } from "@/lib/words/floorWords";
import { describeGains } from "@/lib/words/linkWords";
import type { Advice } from "./advice";
import { linkAt } from "./reportJson";
import type { Report, ReportedLink } from "./reportJson";
import { oneLine, textTable } from "./textTable";

const { t } = ENGLISH;
const words = cli.analyze;
const ROWS_SHOWN = 5000;

const remarks = (...texts: (string | false | undefined)[]): string => texts.filter(Boolean).join(", ");

function section(
  { title, columns }: { title: string; columns: string[] },
  rows: string[][],
  figures: number[] = [],
  count = rows.length,
): string {
  if (!count) return `${title}: ${words.none}`;
  const more = count > rows.length ? `\n${words.more(count - rows.length)}` : "";
  return `${title} (${count})\n${textTable(columns, rows, figures)}${more}`;
}

/** Each terminal's name, with its id where the name alone would not tell it from another. */
function labeller(plan: Plan): (id: string) => string {
  const terminals = inAnyPhase(plan);
  const uses = new Map<string, number>();
  for (const { name } of terminals) uses.set(name, (uses.get(name) ?? 0) + 1);
  const labels = new Map(
    terminals.map((each) => [
      each.id,
      each.name && uses.get(each.name) === 1 ? each.name : `${nameOf(t, each)} [${each.id}]`,
    ]),
  );
  return (id) => labels.get(id) ?? id;
}

function terminalRows(plan: Plan): string[][] {
  return plan.terminals.map(({ id, name, lat, lon, radioId, role, talkgroupIds, off, ...place }) => [
    id,
    name,
    lat.toFixed(5),
    lon.toFixed(5),
    radioName(t, radioOf(plan, radioId)),
    role ? t.terms.role[role] : "",
    plan.talkgroups.flatMap((group) => (talkgroupIds.includes(group.id) ? talkgroupName(t, group) : [])).join(" | "),
    remarks(off && words.off, hasPlaceIndoors(place) && placeName(ENGLISH, plan, place)),
  ]);
}

function checkRow(plan: Plan, { name, from, to, frequencyMhz, result }: Check): string[] {
  const outcome =
    result.kind === "level"
      ? `${result.levelDbm} dBm`
      : result.kind === "loss"
        ? `${result.lossDb} dB`
        : t.terms.grade[result.kind];
  const places = [from, to].some(hasPlaceIndoors) && [from, to].map((end) => placeName(ENGLISH, plan, end)).join(" → ");
  return [name, distanceKm(from, to).toFixed(3), String(frequencyMhz), outcome + (places ? ` (${places})` : "")];
}

function explanation({ terms, maplDb = 0, lossDb = 0, cautiousLossDb = 0 }: ReportedLink): string | undefined {
  const parts = terms?.map(({ id, db }) => `${id} ${db.toFixed(1)}`).join(" + ");
  return (
    parts && words.explained(parts, ...([lossDb, cautiousLossDb, maplDb].map(ENGLISH.db) as [string, string, string]))
  );
}

/** The report as tables for a person to read. */
export function reportText(report: Report): string {
  const { plan, analysis, links } = report;
  const label = labeller(plan);
  const unknown = amongBuildings(ENGLISH, plan.settings).t.terms.terrainUnknown;
  const linkRows = Array.from({ length: Math.min(links.count, ROWS_SHOWN) }, (_, i) => {
    const link = linkAt(report, i);
    const { a, b, distanceKm: km, status, hears, terrainUnknown, unproven } = link;
    const gains = link.gainIds?.length ? describeGains(ENGLISH, { gainIds: link.gainIds }) : undefined;
    const oneWay = hears && t.formats.exported.onlyHears(label(hears), label(hears === a ? b : a));
    return [
      label(a),
      label(b),
      km.toFixed(3),
      status,
      remarks(oneWay, terrainUnknown && unknown, unproven && t.floors.walkIt, explanation(link), gains),
    ];
  });
  const routeRows = [...analysis.routes].map(([id, { kind, via, marginal, terrainUnknown }]) => [
    label(id),
    kind,
    via.map(label).join(" → "),
    remarks(marginal && words.marginal, terrainUnknown && unknown, report.unprovenIds.has(id) && t.floors.walkIt),
  ]);
  const reportRows = analysis.reports.map((each) => [
    label(each.id),
    label(each.to),
    each.kind,
    each.via.map(label).join(),
    remarks(
      !holds(each) && cliPhases.fails,
      each.lapse && cliPhases.lapse[each.lapse],
      each.marginal && words.marginal,
      each.terrainUnknown && t.terms.terrainUnknown,
    ),
  ]);
  const criticalRows = analysis.critical.map(({ id, dependantIds }) => [label(id), someNames(dependantIds.map(label))]);
  const splitRows = analysis.splits
    .slice(0, ROWS_SHOWN)
    .map(({ a, b, repeaterId, bypassed }) => [
      label(a),
      label(b),
      label(repeaterId),
      remarks(bypassed && words.bypassed),
    ]);
  return [
    oneLine(report.assumptions),
    section(words.terminals, terminalRows(plan), [2, 3]),
    section(words.links, linkRows, [2], links.count),
    ...(analysis.commandId ? [section(words.routes, routeRows), section(words.critical, criticalRows)] : []),
    ...(reportRows.length ? [section(cliPhases.reports, reportRows)] : []),
    section(words.split, splitRows, [], analysis.splitCount),
    ...Object.entries(report.advice ?? {}).map(([key, items]) =>
      section(
        words[key as keyof Advice],
        items.slice(0, ROWS_SHOWN).map(({ aboutId, text }) => [label(aboutId), text]),
        [],
        items.length,
      ),
    ),
    ...(plan.checks.length
      ? [
          section(
            words.checks,
            plan.checks.map((check) => checkRow(plan, check)),
            [1, 2],
          ),
        ]
      : []),
  ].join("\n\n");
}
