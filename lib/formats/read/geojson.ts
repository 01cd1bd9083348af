import { FormatError } from "../failure";
import { isObject } from "../json";
import type { JsonObject } from "../json";
import { SETUP_PROPERTY } from "../ownExport";
import type { Features, ImportOptions } from "../types";
import type { ImportNote } from "@/lib/i18n/codes/imports";
import { projectionFrom } from "./crs";
import { FeatureReader } from "./features";
import type { RawFeature } from "./features";

const isGeoJson = (value: unknown): value is JsonObject =>
  isObject(value) && ["features", "geometry", "geometries", "coordinates"].some((key) => key in value);

/** Collections, lone features and bare geometries, in a list or not. */
function featuresOf(value: unknown): RawFeature[] {
  if (Array.isArray(value)) return value.flatMap(featuresOf);
  if (!isObject(value)) return [{ properties: {}, geometry: value }];
  if (Array.isArray(value.features)) return featuresOf(value.features);
  const isFeature = "geometry" in value || "properties" in value;
  return [
    { properties: isObject(value.properties) ? value.properties : {}, geometry: isFeature ? value.geometry : value },
  ];
}

/** The `crs` member of GeoJSON's 2008 edition, which GIS programs still write. */
function crsNameOf(crs: unknown): string {
  const { name, code } = isObject(crs) && isObject(crs.properties) ? crs.properties : ({} as JsonObject);
  const named = [crs, name].find((each) => typeof each === "string");
  return (named ?? (typeof code === "number" ? `EPSG:${code}` : JSON.stringify(crs))).slice(0, 100);
}

export async function readGeoJson(document: unknown, notes: ImportNote[], options: ImportOptions): Promise<Features> {
  const root = isObject(document) ? document : {};
  if (root.type === "Topology") throw new FormatError({ code: "other-format", value: "TopoJSON" });
  if (root.spatialReference) throw new FormatError({ code: "other-format", value: "Esri JSON" });
  if (![document].flat().some(isGeoJson)) throw new FormatError({ code: "unknown-json" });
  const projection = root.crs ? await projectionFrom(crsNameOf(root.crs)) : undefined;
  const reader = new FeatureReader(notes, options, projection?.project);
  if (projection) reader.into.note({ code: "reprojected", value: projection.label });
  reader.adopt(root[SETUP_PROPERTY]);
  for (const feature of featuresOf(document)) reader.add(feature);
  return reader.finish();
}
