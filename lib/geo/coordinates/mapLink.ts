import { fromAngles, plainSigns, readAnglePair } from "./degrees";
import { refused } from "./parsed";
import type { Parsed } from "./parsed";

const DEG = String.raw`([+-]?\d+(?:\.\d+)?)`;
const pattern = (source: string): RegExp => new RegExp(source, "i");

/** Where an address names a point, best first. Each captures the position whole, or as latitude and longitude. */
const PINS = [
  pattern(`^.*!3d${DEG}!4d${DEG}`),
  pattern(`^(?=.*[?&]mlat=${DEG})(?=.*[?&]mlon=${DEG})`),
  /[?&](?:q|query|destination|daddr|coordinate)=(?:loc:)?([^&#(@]{3,100})/i,
  /\/maps\/(?:place|search)\/([^/?]{3,100})/i,
  pattern(`^geo:(?!0,0\\?)${DEG}, ?${DEG}`),
];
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

/** A `geo:` link (RFC 5870), or a Google Maps or OpenStreetMap address. It is never followed. Undefined for other text. */
export function readMapLink(text: string): Parsed | undefined {
  if (!/^(?:geo:|https?:\/\/|(?:[\w-]+\.)+[a-z]{2,}\/)/i.test(text)) return undefined;
  if (/^geo:.*;crs=(?!wgs84)/i.test(text)) return refused("bad-coordinates", text);
  const link = unescaped(text);
  const pin = firstPosition(link, PINS);
  if (pin) return pin;
  const view = firstPosition(link, VIEWS);
  if (view?.ok) view.notes.push({ code: "map-centre" });
  return view ?? { ok: false, failure: { code: "link-without-position" } };
}
