import Papa from "papaparse";
import { radioOf } from "@/lib/link/stations";
import { BUILT_IN_RADIOS } from "@/lib/plan/defaults";
import { guard, talkgroupLabels } from "../table/cellText";
import { assumptionsLine } from "./assumptions";
import { checkFields, linksWithinLimit, LINK_COLUMNS, linkFields, terminalFields } from "./records";
import type { Fields } from "./records";
import type { Writer } from "./writer";

/** The byte-order mark makes Excel read UTF-8. A cell with any usual separator is quoted, so no locale splits it. */
function table(leading: readonly string[], rows: Fields[]): string {
  const columns = [...new Set([...leading, ...new Set(rows.flatMap(Object.keys))])];
  const cells = rows.map((row) => columns.map((key) => (typeof row[key] === "string" ? guard(row[key]) : row[key])));
  const quotes = (cell: unknown): boolean => typeof cell === "string" && /[;\t]|\s$/.test(cell);
  return `\ufeff${Papa.unparse([columns, ...cells], { quotes })}\r\n`;
}

export const writeTerminals: Writer = ({ plan }) => {
  const fields = terminalFields(plan, "table");
  const rows = plan.terminals.map(({ name, lat, lon }, i) => ({ name, lat, lon, ...fields[i] }));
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
