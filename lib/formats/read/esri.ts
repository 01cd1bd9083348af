import { arcgisToGeoJSON } from "@terraformer/arcgis";
import { MAX_VERTICES } from "@/lib/plan/limits";
import { FormatError } from "../failure";
import { isObject } from "../json";
import type { JsonObject } from "../json";
import type { FeatureReader } from "./features";

/** The library holds each hole against each outline, edge by edge, which takes minutes beyond this many pairs. */
const MAX_EDGE_PAIRS = 2e9;

const objectOf = (value: unknown): JsonObject => (isObject(value) ? value : {});

function systemOf(spatialReference: unknown): string | undefined {
  const { latestWkid, wkid, wkt } = objectOf(spatialReference);
  const code = latestWkid ?? wkid;
  return typeof code === "number" ? `EPSG:${code}` : typeof wkt === "string" ? wkt : undefined;
}

function checkRings(rings: unknown): void {
  const sizes = Array.isArray(rings) ? rings.map((ring) => (Array.isArray(ring) ? ring.length : 0)) : [];
  const total = sizes.reduce((sum, size) => sum + size, 0);
  if (total - sizes.length > MAX_VERTICES) throw new FormatError({ code: "vertex-limit", limit: MAX_VERTICES });
  // The library drops a ring that is too short, without a word.
  if (sizes.some((size) => size < 3) || sizes.reduce((sum, size) => sum + size * (total - size), 0) > MAX_EDGE_PAIRS)
    throw new RangeError();
}

function geometryOf(geometry: unknown): unknown {
  if (!isObject(geometry) || geometry.x === null || geometry.x === "NaN") return null;
  // The library would log a warning for any system but WGS 84.
  const { spatialReference, ...shape } = geometry;
  if ("x" in shape) return { type: "Point", coordinates: [shape.x, shape.y] };
  try {
    checkRings(shape.rings);
    const converted = arcgisToGeoJSON(shape);
    return converted.type ? converted : { type: Object.keys(shape).join() };
  } catch (error) {
    if (error instanceof FormatError) throw error;
    return { type: "rings" };
  }
}

/** Adds a feature set, as an ArcGIS query or "Features to JSON" gives it. */
export async function addEsri(featureSet: JsonObject, reader: FeatureReader): Promise<void> {
  const features = (Array.isArray(featureSet.features) ? featureSet.features : [featureSet]).map(objectOf);
  const common = systemOf(featureSet.spatialReference);
  const systems = features.map(({ geometry }) => systemOf(objectOf(geometry).spatialReference) ?? common);
  if (featureSet.exceededTransferLimit) reader.into.note({ code: "partial-answer" });
  for (const system of new Set(systems)) {
    await reader.useSystem(system, "expected");
    reader.addAll(
      features
        .filter((_, i) => systems[i] === system)
        .map(({ attributes, geometry }) => ({ properties: objectOf(attributes), geometry: geometryOf(geometry) })),
    );
  }
}
