import { readFigures, readOwnGrid } from "@/lib/geo/coordinates/ownGrid";
import { parseTyped } from "@/lib/geo/coordinates/parse";
import type { Parsed } from "@/lib/geo/coordinates/parse";
import { crsLabel, NOTABLE_DOUBT_M } from "@/lib/geo/crs/crs";
import type { CrsInfo } from "@/lib/geo/crs/crs";
import { likelySystems } from "@/lib/geo/crs/find";
import { openCrs } from "@/lib/geo/crs/open";
import type { CoordinateFormat } from "@/lib/geo/coordinates/format";
import type { Wording } from "@/lib/i18n";
import { crsText } from "@/lib/i18n/crsText";
import type { Position } from "@/lib/plan/schema";

export interface Place {
  name: string;
  detail: string;
  position: Position;
}

export interface Found {
  places: Place[];
  /** The one of `places` to go to unasked. */
  chosen?: Place;
  /** What was assumed, or why nothing was found. */
  messages: string[];
}

const LONGEST_FIGURES = 120;
const NAMED_SYSTEM = /\(?EPSG[: ]?(\d{4,6})\)?[,;:]?/;

function doubtOf({ doubtM }: CrsInfo, w: Wording): string[] {
  return doubtM >= NOTABLE_DOUBT_M ? [crsText(w).doubt(w.distance(doubtM / 1000, "up"))] : [];
}

function foundIn(parsed: Parsed, w: Wording, more: string[] = []): Found {
  if (!parsed.ok) return { places: [], messages: [w.t.formats.failure(parsed.failure)] };
  const { position, other, notes } = parsed;
  const places = (other ? [position, other] : [position]).map((each) => ({
    name: "",
    detail: other ? crsText(w).side[each.lon < 0 ? "west" : "east"] : "",
    position: each,
  }));
  return { places, chosen: places[0], messages: [...notes.map((note) => w.t.formats.note(note)), ...more] };
}

/**
 * The places that typed coordinates stand for, or undefined for text that is none. Grid figures are read in the
 * system that they name, or in the user's own. Failing that, the likely systems are offered and none is chosen.
 */
export async function typedPlaces(
  text: string,
  format: CoordinateFormat,
  near: Position,
  w: Wording,
): Promise<Found | undefined> {
  const say = crsText(w);
  const upper = text.slice(0, LONGEST_FIGURES).toUpperCase();
  const code = NAMED_SYSTEM.exec(upper)?.[1];
  const rest = upper.replace(NAMED_SYSTEM, "").replace(/\s+/g, " ").trim();
  const figures = readFigures(rest);
  if (code && figures) {
    const crs = await openCrs(code);
    const parsed = crs && readOwnGrid(rest, crs);
    if (!crs || !parsed) return { places: [], messages: [say.nothingFound] };
    return parsed.ok ? foundIn(parsed, w, doubtOf(crs, w)) : { places: [], messages: [say.nowhere] };
  }
  const parsed = parseTyped(text, format, near);
  if (!parsed.ok && parsed.failure.code === "not-coordinates") return undefined;
  if (parsed.ok) return foundIn(parsed, w, figures && typeof format === "object" ? doubtOf(format.crs, w) : []);
  const places = (figures ? await likelySystems([figures], near) : []).map(({ crs, swapped, centre }) => ({
    name: "",
    detail: [`${crsLabel(crs)}${swapped ? `, ${say.northingFirst}` : ""}`, ...doubtOf(crs, w)].join(". "),
    position: centre,
  }));
  return places.length ? { places, messages: [say.fitting] } : foundIn(parsed, w);
}
