import Papa from "papaparse";
import { someNames } from "@/lib/i18n/byCode";
import { phaseText } from "@/lib/i18n/phaseText";
import { radioOf } from "@/lib/link/stations";
import { BUILT_IN_RADIOS } from "@/lib/plan/defaults";
import { updateItems } from "@/lib/plan/edits";
import type { Plan } from "@/lib/plan/schema";
import { rowsOf } from "../phases/rows";
import { guard, talkgroupLabels, terminalLabels } from "../table/cellText";
import { assumptionsLine } from "./assumptions";
import { checkFields, linksWithinLimit, LINK_COLUMNS, linkFields, terminalFields } from "./records";
import type { Fields } from "./records";
import type { ExportInput, Writer } from "./writer";

/** The byte-order mark makes Excel read UTF-8. A cell with any usual separator is quoted, so no locale splits it. */
function table(leading: readonly string[], rows: Fields[]): string {
  const columns = [...new Set([...leading, ...new Set(rows.flatMap(Object.keys))])];
  const cells = rows.map((row) => columns.map((key) => (typeof row[key] === "string" ? guard(row[key]) : row[key])));
  const quotes = (cell: unknown): boolean => typeof cell === "string" && /[;\t]|\s$/.test(cell);
  return `\ufeff${Papa.unparse([columns, ...cells], { quotes })}\r\n`;
}

/** Phases and superiors go by name, so in a plan that has either, namesakes are numbered. */
function withDistinctNames({ plan, wording, onNote }: ExportInput): Plan {
  if (!plan.phases && !plan.terminals.some(({ reportsTo }) => reportsTo)) return plan;
  const labels = terminalLabels(plan.terminals);
  const renamed = plan.terminals.flatMap(({ id, name }) => (labels.get(id) === name.trim() ? [] : id));
  if (renamed.length) onNote?.(phaseText(wording).numbered(someNames(renamed.map((id) => labels.get(id)!))));
  return updateItems(plan, "terminals", renamed, ({ id }) => ({ name: labels.get(id) }));
}

export const writeTerminals: Writer = (input) => {
  const plan = withDistinctNames(input);
  const terminals = rowsOf(plan);
  const fields = terminalFields({ ...plan, terminals }, "table");
  const rows = terminals.map(({ name, lat, lon, phase }, i) => ({
    name,
    lat,
    lon,
    ...fields[i],
    ...(plan.phases && { phase }),
  }));
  return table(["name", "lat", "lon", "type", "role", "talkgroup", "height_m", "environment"], rows);
};

export const writeLinks: Writer = (input) => {
  const { plan } = input;
  const { count, a, b } = linksWithinLimit(input);
  const [labels, assumptions] = [talkgroupLabels(plan.talkgroups), assumptionsLine(input)];
  const rows = Array.from({ length: count }, (_, i) => ({
    ...linkFields(input, plan.terminals[a[i]], plan.terminals[b[i]], labels),
    assumptions,
  }));
  return table(LINK_COLUMNS, rows);
};

export const writeChecks: Writer = (input) => {
  const { plan } = input;
  const assumptions = assumptionsLine(input);
  const radioLabel = (id: string): string => {
    const { name, kind } = radioOf(plan, id);
    return name || (BUILT_IN_RADIOS.some((radio) => radio.id === id) ? id : kind);
  };
  const fields = checkFields(input, "table", radioLabel);
  const rows = plan.checks.map(({ name, from, to }, i) => {
    return {
      name,
      from_lat: from.lat,
      from_lon: from.lon,
      to_lat: to.lat,
      to_lon: to.lon,
      ...fields[i],
      assumptions,
    };
  });
  return table(["name", "from_lat", "from_lon", "to_lat", "to_lon", "result"], rows);
};
