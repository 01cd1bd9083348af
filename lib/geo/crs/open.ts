import { crsCode } from "./crs";
import type { Crs } from "./crs";

const WGS_84: Crs = {
  id: "EPSG:4326",
  code: 4326,
  name: "WGS 84",
  geographic: true,
  doubtM: 0,
  toPosition: (lon, lat) => (Math.abs(lat) <= 90 && Math.abs(lon) <= 540 ? { lat, lon } : undefined),
  fromPosition: ({ lat, lon }) => [lon, lat],
};

/**
 * Opens a coordinate system by its EPSG or Esri code, by a name that holds one (see `crsCode`), or by the WKT of a
 * .prj file. Undefined for a system that is unknown, or that proj4 cannot handle. The definitions load on first use.
 */
export async function openCrs(name: string | number): Promise<Crs | undefined> {
  const code = typeof name === "number" ? name : crsCode(name);
  if (code === WGS_84.code) return WGS_84;
  return code === undefined ? (await import("./wkt")).byWkt(String(name)) : (await import("./catalogue")).byCode(code);
}
