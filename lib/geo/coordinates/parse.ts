import type { Position } from "@/lib/plan/schema";
import { distanceKm } from "../geometry";
import type { CoordinateFormat } from "./format";
import { fromAngles, plainSigns, readAnglePair } from "./degrees";
import { readMgrs, readUtm } from "./gridText";
import { readLettered } from "./letteredGrids";
import { readOwnGrid } from "./ownGrid";
import { readMapLink } from "./mapLink";
import { refused } from "./parsed";
import type { Parsed } from "./parsed";

export type { Parsed };

const NOT_COORDINATES: Parsed = { ok: false, failure: { code: "not-coordinates" } };
const LONGEST_LINK = 2000;
const LONGEST_PAIR = 120;

const upperOf = (text: string): string => text.normalize("NFKC").replace(/\s+/g, " ").trim().toUpperCase();

function readDegrees(text: string, swap: boolean, oIsWest: boolean): Parsed {
  const plain = plainSigns(text);
  const pair = readAnglePair(plain);
  if (pair) {
    const parsed = swap ? fromAngles(pair[1], pair[0], text, oIsWest) : fromAngles(...pair, text, oIsWest);
    // Such as the postcode "114 55".
    const shortWholeNumbers = /^\d{1,5} \d{1,5}$/.test(plain);
    return !parsed.ok && shortWholeNumbers ? NOT_COORDINATES : parsed;
  }
  const onlyFigures = /^[\d NSEWO°'".,;:/|()[\]+-]+$/.test(plain) && /\d[.,]\d/.test(plain);
  return onlyFigures || /\d ?°/.test(plain) ? refused("bad-coordinates", text) : NOT_COORDINATES;
}

/**
 * Reads decimal degrees, degrees and minutes, degrees-minutes-seconds, MGRS or USNG, UTM, British and Irish grid
 * references, and map links. Latitude comes first, unless hemisphere letters say otherwise or `lonFirst` is set.
 */
export function parsePosition(text: string, lonFirst = false, oIsWest = false): Parsed {
  const trimmed = text.trim();
  const upper = upperOf(text);
  const parsed =
    readMapLink(trimmed.slice(0, LONGEST_LINK)) ??
    (upper.length > LONGEST_PAIR
      ? NOT_COORDINATES
      : (readMgrs(upper) ?? readUtm(upper) ?? readLettered(upper) ?? readDegrees(trimmed, lonFirst, oIsWest)));
  if (parsed.ok && parsed.position.lat === 0 && parsed.position.lon === 0) parsed.notes.push({ code: "zero-position" });
  return parsed;
}

/** Reads what a user types: also the figures of their own grid. An O is east or west, whichever lies nearer to `near`. */
export function parseTyped(text: string, format: CoordinateFormat, near: Position): Parsed {
  const parsed = parsePosition(text);
  if (!parsed.ok) {
    const own = typeof format === "object" && readOwnGrid(upperOf(text).slice(0, LONGEST_PAIR), format.crs);
    return own && (own.ok || parsed.failure.code !== "not-coordinates") ? own : parsed;
  }
  const westIsNearer = parsed.other && distanceKm(parsed.other, near) < distanceKm(parsed.position, near);
  return westIsNearer ? parsePosition(text, false, true) : parsed;
}
