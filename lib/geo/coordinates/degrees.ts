import { fromDegrees, refused } from "./parsed";
import type { Parsed } from "./parsed";

export interface Angle {
  deg: number;
  /** Known when a hemisphere letter gives it. */
  axis?: "lat" | "lon";
  /** Its letter is O, which is east in German and Dutch, and west in the Romance languages. `deg` takes it as east. */
  letterO?: boolean;
  /** 1 for degrees, 2 with minutes, 3 with seconds. */
  parts: number;
  fault?: "bad-minutes" | "bad-hemisphere";
}

const hemisphere = (words: string, korean: string): RegExp =>
  new RegExp(`(?<![A-ZÄÖØÜ])(?:${words})(?![A-ZÄÖØÜ])|${korean}`, "g");

const WORDS: [RegExp, string][] = [
  [hemisphere("NORTH|NORD|NOORD|NORTE|NB", "북위"), "N"],
  [hemisphere("SOUTH|SÜD|SUD|SUR|SUL|SYD|ZUID|ZB", "남위"), "S"],
  [hemisphere("EAST|OST|OOST|EST|ESTE|LESTE|ØST|ÖST|Ø|Ö|OL", "동경"), "E"],
  [hemisphere("WEST|OUEST|OESTE|OVEST|VEST|VÄST|V|WL", "서경"), "W"],
  [/(\d) ?D ?([\d.]+) ?M(?: ?([\d.]+) ?S(?= ?[NSEWO,]|$))?/g, "$1°$2'$3"],
  [/(?<=\d) ?(?:도|DEG(?:REES)?)/g, "°"],
  [/(?<=\d) ?분/g, "'"],
  [/(?<=\d) ?초|''/g, '"'],
];

/** One spelling for the signs that keyboards, word processors and languages vary. */
export function plainSigns(text: string): string {
  const signs = text
    .replace(/[º˚]/g, "°")
    .replace(/[′’‘´`ʹʼ]/g, "'")
    .replace(/[″”“„ʺ]/g, '"')
    .replace(/[−–—‐‑]/g, "-")
    .normalize("NFKC")
    .replace(/\p{Cf}/gu, "")
    .replace(/\s+/g, " ")
    .trim()
    .toUpperCase();
  return WORDS.reduce((plain, [word, sign]) => plain.replace(word, sign), signs);
}

const NUMBER = String.raw`(\d+(?:[.,]\d+)?)`;
const ANGLE = new RegExp(
  String.raw`^([NSEWO])? ?([+-])? ?${NUMBER}(?:(?: ?° ?|[ :]|-(?=.*[NSEWO]$))${NUMBER}(?:(?: ?' ?|[ :-])${NUMBER} ?"?| ?')?| ?°)? ?([NSEWO])?$`,
);

/** One latitude or longitude, from text that `plainSigns` has passed. */
export function readAngle(plain: string): Angle | undefined {
  const match = ANGLE.exec(plain);
  if (!match) return undefined;
  const [, before, sign, degrees, minutes, seconds, after] = match;
  const texts = [degrees, minutes, seconds].filter((text) => text !== undefined);
  if ((before && after) || texts.slice(0, -1).some((text) => /[.,]/.test(text))) return undefined;
  const values = texts.map((text) => Number(text.replace(",", ".")));
  const letter = before ?? after;
  const negative = sign === "-" || letter === "S" || letter === "W";
  const angle: Angle = {
    deg: values.reduce((sum, value, i) => sum + value / 60 ** i, 0) * (negative ? -1 : 1),
    parts: values.length,
  };
  if (letter) angle.axis = "NS".includes(letter) ? "lat" : "lon";
  if (values.slice(1).some((value) => value >= 60)) angle.fault = "bad-minutes";
  // A minus sign settles what O means.
  if (letter === "O") return sign === "-" ? angle : { ...angle, letterO: true };
  if (letter && sign && (sign === "-") !== "SW".includes(letter)) angle.fault = "bad-hemisphere";
  return angle;
}

/** Two angles as a position: latitude first, unless their letters say otherwise. An O is east, unless `oIsWest`. */
export function fromAngles(first: Angle, second: Angle, text: string, oIsWest = false): Parsed {
  const fault = first.fault ?? second.fault;
  if (fault) return refused(fault, text);
  if (first.axis && first.axis === second.axis) return refused("bad-hemisphere", text);
  const [lat, lon] = first.axis === "lon" || second.axis === "lat" ? [second, first] : [first, second];
  const parsed = fromDegrees(lat.deg, lon.letterO && oIsWest ? -lon.deg : lon.deg);
  if (!parsed.ok || !lon.letterO) return parsed;
  const other = { lat: lat.deg, lon: -parsed.position.lon };
  return { ...parsed, notes: [{ code: oIsWest ? "o-as-west" : "o-as-east" }], other };
}

const LAT_LABEL = "(?:LATITUDE|LATITUD|LAT|BREITE|위도)";
const LON_LABEL = "(?:LONGITUDE|LONGITUD|LONG|LON|LNG|LÄNGE|경도)";
const labelled = (first: string, second: string): RegExp =>
  new RegExp(`^"?${first}[".:= ]*(.+?)[,;/ ]*"?${second}[".:= ]*(.+)$`);
const LAT_FIRST = labelled(LAT_LABEL, LON_LABEL);
const LON_FIRST = labelled(LON_LABEL, LAT_LABEL);

/** Every way to cut a text into two angles. */
function cuts(plain: string): [Angle, Angle][] {
  const [latFirst, lonFirst] = [LAT_FIRST.exec(plain), LON_FIRST.exec(plain)];
  const halves = [...plain.matchAll(/ ?[,;/|] ?| |(?<=[NSEWO])(?=\d)|(?<=[\d°'"])(?=[NSEWO])/g)].map((gap) => [
    plain.slice(0, gap.index),
    plain.slice(gap.index + gap[0].length),
  ]);
  if (latFirst) halves.push([latFirst[1], latFirst[2]]);
  if (lonFirst) halves.push([lonFirst[2], lonFirst[1]]);
  return halves.flatMap((texts) => {
    const [first, second] = texts.map(readAngle);
    return first && second ? [[first, second] as [Angle, Angle]] : [];
  });
}

/** The two angles of a text, where there is one way to read it. Both are written alike, or both say their axis. */
export function readAnglePair(plain: string): [Angle, Angle] | undefined {
  const bare = plain.replace(/^[([{] ?| ?[)\]}]$/g, "");
  const pairs = cuts(bare).filter(([first, second]) => first.parts === second.parts || (first.axis && second.axis));
  return pairs.length === 1 ? pairs[0] : undefined;
}
