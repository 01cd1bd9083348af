import type { Position } from "@/lib/plan/schema";
import type { Box } from "../boxes";

/** Easting then northing, or longitude then latitude, whatever order EPSG gives a system's axes. */
export type Xy = [x: number, y: number];

/** What is known of a coordinate system. It is plain data, so it can pass between threads. */
export interface CrsInfo {
  /** What `openCrs` opens it by: "EPSG:27700", or the WKT of a system that has no code. */
  id: string;
  code?: number;
  name: string;
  /** Where it is meant to be used. The name is in English. */
  area?: { name: string; box: Box };
  /** Whether its numbers are angles. */
  geographic: boolean;
  /** How far positions may be out for want of the exact datum shift. 0 for WGS 84 and what lies within 2 m of it. */
  doubtM: number;
}

/** A coordinate system, and the way between it and WGS 84. */
export interface Crs extends CrsInfo {
  /** The length of a projected system's unit. */
  unitM?: number;
  /** Undefined for numbers that are no place on earth. A geographic system's longitudes are not wrapped. */
  toPosition(x: number, y: number): Position | undefined;
  /** Undefined where the projection does not reach. */
  fromPosition(position: Position): Xy | undefined;
}

/** A doubt of this much or more is told to the user. */
export const NOTABLE_DOUBT_M = 5;
/** Agencies use a grid somewhat beyond its stated area, as Norway and Germany do with one UTM zone. */
const SLACK_DEG = { lat: 0.5, lon: 4 };

/** "OSGB36 / British National Grid (EPSG:27700)". */
export function crsLabel({ name, code }: CrsInfo): string {
  return code ? `${name} (EPSG:${code})` : name;
}

/** Whether a position lies in a system's area of use or, with `loosely`, near it. True where the area is unknown. */
export function inAreaOfUse({ area }: CrsInfo, { lat, lon }: Position, loosely = false): boolean {
  if (!area) return true;
  const { west, south, east, north } = area.box;
  const slack = loosely ? SLACK_DEG : { lat: 0, lon: 0 };
  const eastOfEdge = (((lon - west + slack.lon) % 360) + 360) % 360;
  return lat >= south - slack.lat && lat <= north + slack.lat && eastOfEdge <= east - west + 2 * slack.lon;
}

/** The EPSG or Esri code in "27700", "EPSG:27700", an OGC URN or URL, or a name of WGS 84. Undefined for other text. */
export function crsCode(name: string): number | undefined {
  const text = name.trim();
  if (text.length > 200 || text.includes("[")) return undefined;
  if (/CRS:?84h?$|^WGS ?84$/i.test(text)) return 4326;
  if (/CRS:?83$/i.test(text)) return 4269;
  if (/CRS:?27$/i.test(text)) return 4267;
  // A version may stand before the code, and a system of heights after it.
  const match = /^(\d{4,6})$|(?:EPSG|ESRI)(?:\.xml#|[:/][\d.]*[:/]|[:/ ]? ?)(\d{4,6})(?![\d.])/i.exec(text);
  return match ? Number(match[1] ?? match[2]) : undefined;
}
