import { fromAngles, plainSigns, readAnglePair } from "./degrees";
import { readMgrs, readUtm } from "./gridText";
import { readMapLink } from "./mapLink";
import { refused } from "./parsed";
import type { Parsed } from "./parsed";

export type { Parsed };

const NOT_COORDINATES: Parsed = { ok: false, failure: { code: "not-coordinates" } };
const LONGEST_LINK = 2000;
const LONGEST_PAIR = 120;

function readDegrees(text: string, swap: boolean): Parsed {
  const plain = plainSigns(text);
  const pair = readAnglePair(plain);
  if (pair) {
    const parsed = swap ? fromAngles(pair[1], pair[0], text) : fromAngles(...pair, text);
    // Such as the postcode "114 55".
    const shortWholeNumbers = /^\d{1,5} \d{1,5}$/.test(plain);
    return !parsed.ok && shortWholeNumbers ? NOT_COORDINATES : parsed;
  }
  const onlyFigures = /^[\d NSEW°'".,;:/|()[\]+-]+$/.test(plain) && /\d[.,]\d/.test(plain);
  return onlyFigures || /\d ?°/.test(plain) ? refused("bad-coordinates", text) : NOT_COORDINATES;
}

/**
 * Reads decimal degrees, degrees and minutes, degrees-minutes-seconds, MGRS or USNG, UTM, and map links.
 * Latitude comes first, unless hemisphere letters say otherwise or `lonFirst` is set.
 */
export function parsePosition(text: string, lonFirst = false): Parsed {
  const trimmed = text.trim();
  const upper = trimmed.normalize("NFKC").replace(/\s+/g, " ").toUpperCase();
  const parsed =
    readMapLink(trimmed.slice(0, LONGEST_LINK)) ??
    (upper.length > LONGEST_PAIR
      ? NOT_COORDINATES
      : (readMgrs(upper) ?? readUtm(upper) ?? readDegrees(trimmed, lonFirst)));
  if (parsed.ok && parsed.position.lat === 0 && parsed.position.lon === 0) parsed.notes.push({ code: "zero-position" });
  return parsed;
}
