import { distanceKm } from "@/lib/geo/geometry";
import { foldName } from "../table/cellText";
import { momentOf } from "../table/time";
import type { ImportedTerminal } from "../types";
import type { ImportNote } from "@/lib/i18n/codes/imports";

/** The fixes of one name, in the file's order. */
type Track = { terminal: ImportedTerminal; time: string }[];

/** Namesakes further apart than this are two stations in two towns. */
const NEAR_KM = 20;

const standNear = (track: Track): boolean =>
  track.some(({ terminal }, i) => i > 0 && distanceKm(terminal, track[i - 1].terminal) < NEAR_KM);

/** Undefined where the times cannot be put in one order, as when 01/02 may be in January or February. */
function latestOf(track: Track): ImportedTerminal | undefined {
  const picks = (["day", "month"] as const).flatMap((first) => {
    const timed = track.filter(({ time }) => time);
    const moments = timed.map(({ time }) => momentOf(time, first));
    const latest = moments.reduce((most, moment) => Math.max(most, moment), -Infinity);
    return Number.isNaN(latest) ? [] : [timed[moments.lastIndexOf(latest)].terminal];
  });
  return picks.every((pick) => pick === picks[0]) ? picks[0] : undefined;
}

/**
 * One terminal for each name that is logged at several times, since a crew's earlier position would relay for it.
 * Namesakes with no time between them stay, and are noted where they stand near each other.
 */
export function latestFixes(
  terminals: ImportedTerminal[],
  times: Map<ImportedTerminal, string>,
): { terminals: ImportedTerminal[]; notes: ImportNote[] } {
  const tracks = new Map<string, Track>();
  for (const terminal of terminals) {
    const [name, time] = [foldName(terminal.name), times.get(terminal)];
    if (!name || time === undefined) continue;
    const key = JSON.stringify([name, foldName(terminal.phase ?? "")]);
    if (!tracks.has(key)) tracks.set(key, []);
    tracks.get(key)?.push({ terminal, time });
  }
  const earlier = new Set<ImportedTerminal>();
  const names = { "latest-fixes": [] as string[], "last-fixes": [] as string[], "same-names": [] as string[] };
  for (const track of tracks.values()) {
    if (track.length === 1) continue;
    const last = track[track.length - 1].terminal;
    if (track.every(({ time }) => time === track[0].time)) {
      if (standNear(track)) names["same-names"].push(last.name);
      continue;
    }
    const latest = latestOf(track);
    names[latest ? "latest-fixes" : "last-fixes"].push(last.name);
    for (const { terminal } of track) if (terminal !== (latest ?? last)) earlier.add(terminal);
  }
  const codes = Object.keys(names) as (keyof typeof names)[];
  return {
    terminals: terminals.filter((terminal) => !earlier.has(terminal)),
    notes: codes.flatMap((code) => (names[code].length ? [{ code, names: names[code] }] : [])),
  };
}
