import { fromUtm, hasSquare, inBand } from "./grid";
import { mgrs } from "./mgrs";
import { found, refused } from "./parsed";
import type { Parsed } from "./parsed";

const MGRS = /^(?:(?:MGRS|USNG):? ?)?(\d{1,2}) ?([C-X]) ?([A-Z]{2}) ?(\d+)(?: (\d+))?$/;
const METRES = String.raw`(\d{1,8}(?:[.,]\d+)?) ?M?`;
const UTM = new RegExp(
  String.raw`^(?:UTM:? ?)?(?:ZONE )?(\d{1,2}) ?(NORTH|SOUTH|[A-Z]),? ?(?:E:? ?)?(?=\d{6})${METRES} ?E?[,;/]? (?:N:? ?)?${METRES} ?N?$`,
);
/** A rounded position may fall just outside its band. */
const BAND_SLACK_DEG = 0.01;
const KM_PER_DEG = 111;

/** An MGRS or USNG reference gives the middle of the square that it names. Undefined for other text. */
export function readMgrs(upper: string): Parsed | undefined {
  const match = MGRS.exec(upper);
  if (!match) return undefined;
  const [, zone, band, square, east, north = ""] = match;
  const digits = east + north;
  const even = north ? east.length === north.length : digits.length % 2 === 0;
  if (!even || digits.length > 10 || "IO".includes(band) || !hasSquare(Number(zone), square)) {
    return refused("bad-mgrs", upper);
  }
  const sizeM = 10 ** (5 - digits.length / 2);
  const [lon, lat] = mgrs.toPoint(`${zone}${band}${square}${digits}`);
  if (!inBand(band, lat, BAND_SLACK_DEG + sizeM / 1000 / KM_PER_DEG)) return refused("bad-mgrs", upper);
  const position = { lat, lon: Math.abs(lon) > 180 ? lon - Math.sign(lon) * 360 : lon };
  return sizeM >= 100 ? found(position, { code: "coarse-mgrs", sizeM }) : found(position);
}

/**
 * UTM with a latitude band or a hemisphere. "S" is both the band from 32° to 40° north and "south": it is the band
 * where the northing fits that, and either way a note says which. Undefined for other text.
 */
export function readUtm(upper: string): Parsed | undefined {
  const match = UTM.exec(upper);
  if (!match) return undefined;
  const [, zone, letter] = match;
  const [eastingM, northingM] = match.slice(3).map((text) => Number(text.replace(",", ".")));
  const south = letter === "SOUTH" || letter < "N";
  const position = fromUtm(Number(zone), south, eastingM, northingM);
  const fits = position && (letter === "N" || letter.length > 1 || inBand(letter, position.lat, BAND_SLACK_DEG));
  if (fits) return letter === "S" ? found(position, { code: "utm-band-s" }) : found(position);
  const southern = letter === "S" && fromUtm(Number(zone), true, eastingM, northingM);
  return southern ? found(southern, { code: "utm-south" }) : refused("bad-utm", upper);
}
