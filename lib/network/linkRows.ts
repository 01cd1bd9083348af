import { distanceKm } from "@/lib/geo/geometry";
import { LINK_FORWARD, LINK_TERRAIN_UNKNOWN, statusOfFlags } from "@/lib/link/flags";
import type { LinkStatus } from "@/lib/link/flags";
import type { Terminal } from "@/lib/plan/schema";
import type { Analysed } from "./analysisTypes";

/** A link as a list shows it. In a one-way link, `a` hears `b`. */
export interface LinkRow {
  a: Terminal;
  b: Terminal;
  status: LinkStatus;
  terrainUnknown: boolean;
  distanceKm: number;
}

const WORST_FIRST: LinkStatus[] = ["one-way", "marginal", "reliable"];

/** The plan's links, or one terminal's: the weakest status first, and at most `most` of each status. */
export function linkRows(
  { plan, analysis: { links } }: Analysed,
  most: number,
  terminalId?: string,
): { rows: LinkRow[]; total: number } {
  const only = plan.terminals.findIndex(({ id }) => id === terminalId);
  const byStatus = WORST_FIRST.map((): LinkRow[] => []);
  const rankOfFlags = Array.from({ length: 16 }, (_, flags) => WORST_FIRST.indexOf(statusOfFlags(flags)));
  let total = 0;
  for (let i = 0; i < links.count; i++) {
    if (terminalId !== undefined && links.a[i] !== only && links.b[i] !== only) continue;
    total++;
    const flags = links.flags[i];
    const rows = byStatus[rankOfFlags[flags]];
    if (rows.length >= most) continue;
    const status = statusOfFlags(flags);
    const ends = [plan.terminals[links.a[i]], plan.terminals[links.b[i]]];
    const [a, b] = status === "one-way" && flags & LINK_FORWARD ? ends.reverse() : ends;
    rows.push({ a, b, status, terrainUnknown: Boolean(flags & LINK_TERRAIN_UNKNOWN), distanceKm: distanceKm(a, b) });
  }
  return {
    rows: byStatus.flatMap((rows) => rows.sort((first, second) => second.distanceKm - first.distanceKm)),
    total,
  };
}
