import { boxCentre } from "../boxes";
import { byCode, listed } from "./catalogue";
import type { Crs } from "./crs";
import definitions from "./definitions";
import { project } from "./projection";
import { byUse } from "./usual";

const LONGEST_WKT = 20_000;
/** For a datum that is not listed: with a shift that the WKT gives, and with none. */
const DOUBT_M = { given: 30, unshifted: 1000 };
const MODERN_ELLIPSOID = /(?:SPHEROID|ELLIPSOID)\["[^"]*", ?6378137[.0]*, ?298\.257/;
/** The projections that proj4 reads rightly from any WKT. Others it may misplace, so they must match a listed system. */
const WELL_READ =
  /(?:PROJECTION|METHOD)\["(?:Transverse.Mercator"|Gauss.Kruger|Lambert.(?:Conformal|Conic|Azimuthal)|Albers|(?:Double|Oblique).Stereographic|Cassini)/i;
/** Axes that grow south or west, which proj4 ignores in WKT. */
const TURNED = /"X_Scale", ?1|AXIS\["[^"]*", ?(?:south|west)/i;
const DEGREE = 0.0174533;

const plain = (name: string): string => name.toLowerCase().replace(/^d_| ensemble$|[^a-z\d+]/g, "");

/** The first element that opens with one of `keywords`, up to its closing bracket. */
function element(wkt: string, keywords: RegExp): string | undefined {
  const start = wkt.search(keywords);
  if (start < 0) return undefined;
  let depth = 0;
  for (const { 0: token, index } of wkt.slice(start).matchAll(/"[^"]*"|[[\]]/g)) {
    if (token === "[") depth++;
    if (token === "]" && --depth === 0) return wkt.slice(start, start + index + 1);
  }
  return undefined;
}

/** Whether two systems give the same numbers at two places in the area of the second. */
function agree(own: Crs, other: Crs): boolean {
  if (!other.area) return false;
  const { box } = other.area;
  return [boxCentre(box), { lat: box.south, lon: box.west }].every((position) => {
    const [ours, theirs] = [own.fromPosition(position), other.fromPosition(position)];
    return ours && theirs && Math.hypot(ours[0] - theirs[0], ours[1] - theirs[1]) < (own.geographic ? 1e-6 : 0.5);
  });
}

function unlisted(wkt: string, geographic: boolean): Crs | undefined {
  if (TURNED.test(wkt)) return undefined;
  const datumName = plain(/(?:DATUM|ENSEMBLE)\["([^"]*)"/.exec(wkt)?.[1] ?? "");
  const datums = definitions.datums.flatMap(([, names], at) => (names.map(plain).includes(datumName) ? [at] : []));
  const given = /TOWGS84\[([-+\d.,e ]+)\]/i.exec(wkt)?.[1].replaceAll(" ", "");
  const guess: [string, number] = given?.match(/[1-9]/)
    ? [`+towgs84=${given}`, DOUBT_M.given]
    : ["", MODERN_ELLIPSOID.test(wkt) ? 0 : DOUBT_M.unshifted];
  const [, , ...known] = definitions.datums[datums[0]] ?? [0, [], ...guess];
  const [shift, doubtM] = known[1] === DOUBT_M.unshifted ? guess : known;
  const name = (/"([^"]*)"/.exec(wkt)?.[1] ?? "").replaceAll("_", " ").slice(0, 80);
  const own = project({ id: wkt, name, geographic, doubtM }, wkt, shift);
  for (const { code } of listed(datums)
    .filter((each) => each.geographic === geographic)
    .sort(byUse)) {
    const twin = byCode(code);
    if (twin && agree(own, twin)) return twin;
  }
  const unit = /UNIT\["[^"]*", ?([\d.]+)/.exec(wkt.slice(wkt.indexOf("PRIMEM")))?.[1];
  return (geographic ? Math.abs(Number(unit) - DEGREE) < 1e-6 : WELL_READ.test(wkt)) ? own : undefined;
}

/**
 * The system that OGC or Esri WKT describes, heights aside. It is the listed system where the WKT gives its code, or
 * has the same datum and gives the same numbers: a name alone proves nothing.
 */
export function byWkt(text: string): Crs | undefined {
  if (text.length > LONGEST_WKT) return undefined;
  const wkt = element(text.replace(/\s*\n\s*/g, ""), /\b(?:PROJCS|GEOGCS|PROJCRS|GEOGCRS|GEODCRS)\[/);
  if (!wkt) return undefined;
  const code = /(?:AUTHORITY|ID)\["(?:EPSG|ESRI)", ?"?(\d+)"?\]\]$/i.exec(wkt)?.[1];
  try {
    return byCode(Number(code)) ?? unlisted(wkt, wkt.startsWith("GEO"));
  } catch {
    return undefined;
  }
}
