import type { GeoTIFFImage } from "geotiff";
import { openCrs } from "@/lib/geo/crs/open";
import { TerrainError } from "../failure";
import type { FileChoices } from "./choices";
import { UNIT_M } from "./geotiffHeights";
import { placementOf } from "./placement";
import type { Placement, Stated } from "./placement";

type GeoKeys = Partial<Record<string, unknown>>;

const PIXEL_IS_POINT = 2;
const USER_DEFINED = 32767;
const GEOGRAPHIC_MODEL = 2;
/** EPSG numbers most datums this much higher than their geographic systems. */
const DATUM_CODES = { first: 6120, last: 6326, above: 2000 };

function affineOf({ fileDirectory }: GeoTIFFImage): number[] | undefined {
  const matrix = fileDirectory.getValue("ModelTransformation");
  if (matrix) return [0, 1, 3, 4, 5, 7].map((index) => matrix[index]);
  const [tie, scale] = [fileDirectory.getValue("ModelTiepoint"), fileDirectory.getValue("ModelPixelScale")];
  return tie && scale && [scale[0], 0, tie[3] - tie[0] * scale[0], 0, -scale[1], tie[4] + tie[1] * scale[1]];
}

function codeOf(keys: GeoKeys): number | undefined {
  const listed = (code: unknown): number | undefined =>
    typeof code === "number" && code > 0 && code !== USER_DEFINED ? code : undefined;
  const geographic = keys.GTModelTypeGeoKey
    ? keys.GTModelTypeGeoKey === GEOGRAPHIC_MODEL
    : keys.ProjectedCSTypeGeoKey === undefined;
  if (!geographic) return listed(keys.ProjectedCSTypeGeoKey);
  const datum = Number(keys.GeogGeodeticDatumGeoKey);
  const byDatum = datum >= DATUM_CODES.first && datum <= DATUM_CODES.last && !listed(keys.GeogPrimeMeridianGeoKey);
  return listed(keys.GeographicTypeGeoKey) ?? (byDatum ? datum - DATUM_CODES.above : undefined);
}

/** The system that the keys give by its code, or that ArcGIS spells out in a citation. */
async function statedIn(keys: GeoKeys): Promise<Stated> {
  const code = codeOf(keys);
  const citations = [keys.PCSCitationGeoKey, keys.GTCitationGeoKey, keys.GeogCitationGeoKey].filter(
    (citation) => typeof citation === "string",
  );
  const wkt = citations.find((citation) => citation.includes("ESRI PE String"));
  const crs = (code && (await openCrs(code))) || (wkt && (await openCrs(wkt)));
  if (crs) return { crs };
  const words = citations[0]?.split("|")[0].slice(0, 80).trim();
  return { label: [code && `EPSG:${code}`, words].filter(Boolean).join(", ") || undefined };
}

/** Where a GeoTIFF's pixels lie on the earth. */
export async function geotiffPlacement(image: GeoTIFFImage, name: string, choices: FileChoices): Promise<Placement> {
  const keys: GeoKeys = image.getGeoKeys() ?? {};
  const corners = affineOf(image);
  if (!corners) throw new TerrainError({ code: "not-georeferenced", name });
  const stated = await statedIn(keys);
  // A file may count in another unit than its system does, as a State Plane zone in feet.
  const [ownUnitM, unit] = [stated.crs?.unitM, Number(keys.ProjLinearUnitsGeoKey)];
  const [a, b, c, d, e, f] = corners.map((term) =>
    ownUnitM && unit in UNIT_M ? (term * UNIT_M[unit]) / ownUnitM : term,
  );
  // A pixel's height stands at the middle of its area, or on the tie point itself where pixels are points.
  const inset = keys.GTRasterTypeGeoKey === PIXEL_IS_POINT ? 0 : 0.5;
  const affine = [a, b, c + inset * (a + b), d, e, f + inset * (d + e)];
  return placementOf({ width: image.getWidth(), height: image.getHeight(), affine }, stated, name, choices);
}
