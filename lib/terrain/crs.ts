import { TerrainError } from "./failure";
import { fromSquare, toSquare } from "./mercator";

export type GeoKeys = Partial<Record<string, unknown>>;

/** A file's coordinate reference system. */
export interface Crs {
  toMap(lat: number, lon: number): [x: number, y: number];
  toPlace(x: number, y: number): [lat: number, lon: number];
}

/** WGS 84 in two and three dimensions, then ETRS89 and NAD83, which lie within 2 m of it. */
const GEOGRAPHIC = [4326, 4979, 4258, 4269];
const WEB_MERCATOR = [3857, 3785];
/** The EPSG codes of UTM zones: WGS 84 north and south, ETRS89, NAD83. */
const UTM = [
  { base: 32600, first: 1, last: 60, south: false },
  { base: 32700, first: 1, last: 60, south: true },
  { base: 25800, first: 28, last: 38, south: false },
  { base: 26900, first: 1, last: 23, south: false },
];
const USER_DEFINED = 32767;
const GEOGRAPHIC_MODEL = 2;
const METRE = 9001;
const EQUATOR_M = 2 * Math.PI * 6_378_137;

const DEGREES: Crs = { toMap: (lat, lon) => [lon, lat], toPlace: (x, y) => [y, x] };
const MERCATOR: Crs = {
  toMap: (lat, lon) => {
    const [x, y] = toSquare(lat, lon);
    return [(x - 0.5) * EQUATOR_M, (0.5 - y) * EQUATOR_M];
  },
  toPlace: (x, y) => fromSquare(x / EQUATOR_M + 0.5, 0.5 - y / EQUATOR_M),
};

async function utm(zone: number, south: boolean): Promise<Crs> {
  const { default: proj4 } = await import("proj4");
  const projection = proj4(`+proj=utm +zone=${zone} ${south ? "+south " : ""}+datum=WGS84`);
  const meridian = 6 * zone - 183;
  return {
    toMap: (lat, lon) => projection.forward<[number, number]>([lon, lat]),
    toPlace: (x, y) => {
      const [lon, lat] = projection.inverse([x, y]);
      return [lat, lon - 360 * Math.round((lon - meridian) / 360)];
    },
  };
}

/** The system that a GeoTIFF's keys name. Any other than those above is refused, by its name where it has one. */
export async function crsOf(keys: GeoKeys, name: string): Promise<Crs> {
  const projected = keys.ProjectedCSTypeGeoKey !== undefined && keys.GTModelTypeGeoKey !== GEOGRAPHIC_MODEL;
  const code = Number(projected ? keys.ProjectedCSTypeGeoKey : keys.GeographicTypeGeoKey);
  if (!projected && (keys.GTModelTypeGeoKey ?? GEOGRAPHIC_MODEL) === GEOGRAPHIC_MODEL && GEOGRAPHIC.includes(code)) {
    return DEGREES;
  }
  if (projected && (keys.ProjLinearUnitsGeoKey ?? METRE) === METRE) {
    if (WEB_MERCATOR.includes(code)) return MERCATOR;
    const series = UTM.find(({ base, first, last }) => code >= base + first && code <= base + last);
    if (series) return utm(code - series.base, series.south);
  }
  const citation = keys.PCSCitationGeoKey ?? keys.GTCitationGeoKey ?? keys.GeogCitationGeoKey;
  const words = typeof citation === "string" ? citation.split("|")[0].slice(0, 80).trim() : "";
  const crs = [code > 0 && code !== USER_DEFINED ? `EPSG:${code}` : "", words].filter(Boolean).join(", ");
  throw new TerrainError(crs ? { code: "crs", name, crs } : { code: "not-georeferenced", name });
}
