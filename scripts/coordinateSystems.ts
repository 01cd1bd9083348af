import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import proj4 from "proj4";
import type { AreaRow, DatumRow, Definitions, SystemRow } from "../lib/geo/crs/definitions";

const require = createRequire(import.meta.url);
const OUTPUT = fileURLToPath(new URL("../lib/geo/crs/definitions.js", import.meta.url));

interface EpsgEntry {
  code: string;
  kind: string;
  name: string;
  wkt: string | null;
  proj4: string | null;
  bbox: [north: number, west: number, south: number, east: number] | null;
  area: string | null;
  unit: string | null;
  accuracy: number | null;
}

interface EsriEntry {
  wkid: number;
  latestWkid: number;
  gcsWkid?: number;
  wkt: string;
  description: string;
  authority: string;
  deprecated: string;
  extent: { areaname: string; slat: number; nlat: number; llon: number; rlon: number }[];
}

/** How far a shift may be out, unless EPSG states more or `SHIFT_DOUBT_M` has the datum. */
const USUAL_DOUBT_M = 100;
/** An old datum lies up to about this far from WGS 84. */
const UNSHIFTED_DOUBT_M = 1000;
/** By the code of the datum's geographic system: EPSG's stated accuracy, or more where GDAL's answers differ by more. */
const SHIFT_DOUBT_M: Record<number, number> = {
  ...Object.fromEntries(
    [4121, 4123, 4124, 4149, 4150, 4181, 4237, 4289, 4299, 4300, 4312, 4313, 4611, 4805].map((c) => [c, 2]),
  ),
  ...Object.fromEntries([4141, 4162, 4179, 4207, 4272, 4273, 4274, 4275, 4277, 4314, 4807].map((c) => [c, 5])),
  ...Object.fromEntries([4156, 4178, 4265, 4806, 4818].map((c) => [c, 10])),
  4230: 30,
  4267: 250,
  6990: 100,
};
/** Shifts that proj4 lacks. */
const OWN_SHIFTS: Record<number, string> = {
  // Korean 1985 to WGS 84 (1), which EPSG turns about a point near Korea, here about the earth's centre.
  4162: "+towgs84=-115.8,474.99,674.11,1.16,-2.31,-1.63,6.43",
  // Austria's datum, with longitudes from Ferro.
  4805: "+datum=EPSG_4312",
};
/** Web Mercator's older codes. */
const OWN_ALIASES = { 3785: 3857, 900913: 3857, 102113: 3857 };

const read = <T>(path: string): T => JSON.parse(readFileSync(require.resolve(path), "utf8"));
const datumName = (wkt?: string | null): string | undefined => /DATUM\["([^"]+)"/.exec(wkt ?? "")?.[1];

/**
 * The shift is proj4's own. Of epsg-index's only plain translations are taken, as it prints rotations in mixed units
 * and senses. A datum on the GRS 80 or WGS 84 ellipsoid with no shift lies within about 2 m of WGS 84.
 */
function datumRow(esri: EsriEntry, epsg: EpsgEntry | undefined): DatumRow {
  const code = esri.latestWkid;
  const names = [...new Set([datumName(esri.wkt), datumName(epsg?.wkt), epsg?.name])].filter(
    (name) => name !== undefined,
  );
  const known = new proj4.Proj(`+proj=longlat +datum=EPSG_${code}`).datum as { datum_params?: number[] };
  const translation = /\+towgs84=([^,]+,[^,]+,[^, ]+)(,0,0,0,0)? /.exec(epsg?.proj4 ?? "")?.[1];
  const offsetsM = known.datum_params?.slice(0, 3) ?? translation?.split(",").map(Number) ?? [0];
  const modern = /SPHEROID\["[^"]*",6378137[.0]*,298\.257/.test(esri.wkt);
  if (modern && Math.hypot(...offsetsM) < 3) return [code, names, "", SHIFT_DOUBT_M[code] ?? 0];
  const shift =
    OWN_SHIFTS[code] ?? (known.datum_params ? `+datum=EPSG_${code}` : translation && `+towgs84=${translation}`);
  if (!shift) return [code, names, "", UNSHIFTED_DOUBT_M];
  return [code, names, shift, SHIFT_DOUBT_M[code] ?? Math.max(USUAL_DOUBT_M, Math.ceil(epsg?.accuracy ?? 0))];
}

function areaRow(esri: EsriEntry | undefined, epsg: EpsgEntry | undefined): AreaRow {
  const extent = esri?.extent[0];
  const name = (extent?.areaname ?? epsg?.area ?? "").replaceAll("~", "°").slice(0, 80);
  if (epsg?.bbox) return [name, epsg.bbox[1], epsg.bbox[2], epsg.bbox[3], epsg.bbox[0]];
  return extent ? [name, extent.llon, extent.slat, extent.rlon, extent.nlat] : [name, -180, -90, 180, 90];
}

function isHandled(definition: string): boolean {
  try {
    return Boolean(new proj4.Proj(definition));
  } catch {
    return false;
  }
}

function cut(): Definitions {
  const epsg = read<Record<string, EpsgEntry>>("epsg-index/all.json");
  const [geographic, projected] = ["geogcs", "projcs"].map(
    (kind) => Object.values(read<Record<string, EsriEntry[]>>(`@esri/proj-codes/pe_list_${kind}.json`))[0],
  );
  const listed = [...geographic, ...projected].filter(({ authority }) => authority === "EPSG");
  const esri = new Map(listed.map((entry) => [entry.latestWkid, entry]));
  const datums = geographic
    .filter((entry) => esri.get(entry.latestWkid) === entry)
    .map((entry) => datumRow(entry, epsg[entry.latestWkid]));
  const aliases: Record<number, number> = { ...OWN_ALIASES };
  for (const { wkid, latestWkid } of [...geographic, ...projected]) {
    if (wkid !== latestWkid && !epsg[wkid]?.proj4) aliases[wkid] ??= latestWkid;
  }
  const byName = new Map(
    Object.values(epsg).flatMap((each) => (/^CRS-(PROJ|GEOG)CRS/.test(each.kind) ? [[each.name, each] as const] : [])),
  );
  const areas = new Map<string, number>();
  const systems: SystemRow[] = [];
  for (const code of new Set([...Object.keys(epsg).map(Number), ...esri.keys()])) {
    const [entry, esriEntry] = [epsg[code] as EpsgEntry | undefined, esri.get(code)];
    if (entry && !/^CRS-(PROJ|GEOG)CRS/.test(entry.kind)) {
      // A system with heights is read as its level part.
      const level = /COMPOUND|3D/.test(entry.kind) && byName.get(entry.name.split(" + ")[0]);
      if (level) aliases[code] = Number(level.code);
      continue;
    }
    // proj4 takes angles in degrees only, and misreads some of Esri's retired definitions.
    if (entry ? entry.unit === "grad" : esriEntry?.deprecated !== "no") continue;
    const definition = entry
      ? entry.proj4?.replace(/ \+(towgs84|nadgrids|no_defs|type|wktext|units=m\b)\S*/g, "")
      : esriEntry?.wkt;
    const base = esriEntry ? (esriEntry.gcsWkid ?? code) : Number(byName.get(entry?.name.split(" / ")[0] ?? "")?.code);
    const datum = datums.findIndex(([each]) => each === (aliases[base] ?? base));
    if (!definition || datum < 0 || code in aliases || !isHandled(definition)) continue;
    const area = JSON.stringify(areaRow(esriEntry, entry));
    if (!areas.has(area)) areas.set(area, areas.size);
    systems.push([code, entry?.name ?? esriEntry?.description ?? "", definition, datum, areas.get(area) ?? 0]);
  }
  return { systems, datums, areas: [...areas.keys()].map((area) => JSON.parse(area)), aliases };
}

/**
 * Writes lib/geo/crs/definitions.js, unless it is up to date. EPSG's names and definitions come from epsg-index. Each
 * system's datum, Esri's names and codes, and the newest systems come from @esri/proj-codes.
 */
export default function writeCoordinateSystems(): void {
  const inputs = [
    fileURLToPath(import.meta.url),
    ...["epsg-index", "@esri/proj-codes", "proj4"].map((name) => require.resolve(name)),
  ];
  if (existsSync(OUTPUT) && inputs.every((path) => statSync(path).mtimeMs < statSync(OUTPUT).mtimeMs)) return;
  const quoted = JSON.stringify(cut()).replace(/['\\]/g, "\\$&");
  writeFileSync(OUTPUT, `// Written by scripts/coordinateSystems.ts.\nexport default JSON.parse('${quoted}');\n`);
}
