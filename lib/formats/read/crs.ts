import { FormatError } from "../failure";
import type { Projection } from "./geometry";

/** WGS 84, and the national systems that lie within two metres of it. */
const DEGREE_CODES = [4326, 4979, 4269, 4258, 4283, 7844, 4737, 4612, 6668, 4167, 4617, 4674];

const korean = (lon: number, rest: string): string => `+proj=tmerc +lat_0=38 +lon_0=${lon} ${rest} +ellps=GRS80`;

function definitionOf(code: number): string | undefined {
  const zone = code % 100;
  const utm = zone >= 1 && zone <= 60 ? `+proj=utm +zone=${zone} +ellps=WGS84` : undefined;
  if (code === 3857 || code === 900913) return "EPSG:3857";
  if (code - zone === 32600 || (code >= 25828 && code <= 25838) || (code >= 26901 && code <= 26923)) return utm;
  if (code - zone === 32700) return utm && `${utm} +south`;
  if (code === 5179) return korean(127.5, "+k=0.9996 +x_0=1000000 +y_0=2000000");
  return code >= 5185 && code <= 5188 ? korean(125 + 2 * (code - 5185), "+k=1 +x_0=200000 +y_0=600000") : undefined;
}

/** The way to WGS 84 from a named coordinate system; undefined for one that needs none. An unknown one is refused. */
export async function projectionFrom(crsName: string): Promise<{ label: string; project: Projection } | undefined> {
  const code = Number(/EPSG\b.*?(\d+)$/i.exec(crsName)?.[1]);
  if (/CRS:?8[34]$|^WGS ?84$/i.test(crsName) || DEGREE_CODES.includes(code)) return undefined;
  const definition = definitionOf(code);
  if (!definition) throw new FormatError({ code: "unknown-crs", value: code ? `EPSG:${code}` : crsName });
  const converter = (await import("proj4")).default(definition, "EPSG:4326");
  return { label: `EPSG:${code}`, project: (xy) => converter.forward(xy) };
}
