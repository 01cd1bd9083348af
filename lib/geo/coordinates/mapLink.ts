import { fromAngles, plainSigns, readAnglePair } from "./degrees";
import { fromDegrees, refused } from "./parsed";
import type { Parsed } from "./parsed";

const NO_POSITION: Parsed = { ok: false, failure: { code: "link-without-position" } };
const DEG = String.raw`([+-]?\d+(?:\.\d+)?)`;
const pattern = (source: string): RegExp => new RegExp(source, "i");

/** Where an address names a point, best first. Each captures the position whole, or as latitude and longitude. */
const PINS = [
  pattern(`^.*!3d${DEG}!4d${DEG}`),
  pattern(`^(?=.*[?&]mlat=${DEG})(?=.*[?&]mlon=${DEG})`),
  /[?&](?:q|query|coordinate)=(?:loc:)?([^&#(@]{3,100})/i,
  /\/maps\/(?:place|search)\/([^/?]{3,100})/i,
  pattern(`^geo:(?!0,0\\?)${DEG}, ?${DEG}`),
];
/** A link to directions. Its view, and its other stops, may lie far from where it leads. */
const DIRECTIONS = /\/maps\/dir\/|\/directions\b|[?&](?:destination|daddr|saddr|rtp)=/i;
/** Where such a link names its last stop. */
const DESTINATIONS = [
  /[?&](?:destination|daddr|to)=(?:[^&#]*\bto:)?(?:loc:|ll\.)?([^&#(@]{3,100})/i,
  /\/maps\/dir\/(?:[^/@?]*\/)*(?!data=|am=)'?([^/@?']{3,100})'?(?:\/(?:@|data=|am=|\?|$)|\?|$)/i,
  pattern(`[?&]route=[^&#]*;${DEG},${DEG}(?:[&#]|$)`),
  pattern(`[?&]rtp=[^&#]*~pos\\.${DEG}_${DEG}[^~&]*(?:&|$)`),
];
/** Google gives a stop that has a name by its longitude and latitude, and one that it has not placed as "!1m0". */
const LAST_NAMED_STOP = pattern(`^(?!.*//@).*!2m2!1d${DEG}!2d${DEG}(?!.*!1m0)`);
/** Where it gives only the middle of the view. */
const VIEWS = [
  pattern(`/@${DEG},${DEG}`),
  pattern(`[#&]map=[\\d.]+/${DEG}/${DEG}`),
  pattern(`[?&](?:ll|center)=${DEG},${DEG}`),
  pattern(`^(?=.*[?&]lat=${DEG})(?=.*[?&]lon=${DEG})`),
];

function unescaped(link: string): string {
  try {
    return decodeURIComponent(link.replaceAll("+", " "));
  } catch {
    return link;
  }
}

function firstPosition(link: string, patterns: RegExp[]): Parsed | undefined {
  for (const each of patterns) {
    const text = each.exec(link)?.slice(1).join(", ");
    const pair = text && readAnglePair(plainSigns(text));
    if (pair) return fromAngles(...pair, text);
  }
  return undefined;
}

function destinationOf(link: string): Parsed {
  const named = LAST_NAMED_STOP.exec(link);
  const stop = firstPosition(link, DESTINATIONS) ?? (named && fromDegrees(Number(named[2]), Number(named[1])));
  if (stop?.ok) stop.notes.push({ code: "destination" });
  return stop ?? NO_POSITION;
}

/** A `geo:` link (RFC 5870), or a Google Maps or OpenStreetMap address. It is never followed. Undefined for other text. */
export function readMapLink(text: string): Parsed | undefined {
  if (!/^(?:geo:|https?:\/\/|(?:[\w-]+\.)+[a-z]{2,}\/)/i.test(text)) return undefined;
  if (/^geo:.*;crs=(?!wgs84)/i.test(text)) return refused("bad-coordinates", text);
  const link = unescaped(text);
  if (DIRECTIONS.test(link)) return destinationOf(link);
  const pin = firstPosition(link, PINS);
  if (pin) return pin;
  const view = firstPosition(link, VIEWS);
  if (view?.ok) view.notes.push({ code: "map-centre" });
  return view ?? NO_POSITION;
}
