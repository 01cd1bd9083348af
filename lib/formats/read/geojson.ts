import { FormatError } from "../failure";
import { isObject } from "../json";
import type { JsonObject } from "../json";
import { SETUP_PROPERTY } from "../ownExport";
import type { Features, ImportOptions } from "../types";
import type { ImportNote } from "@/lib/i18n/codes/imports";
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

/** A uMap backup's own geometry is only the middle of its view. A layer that is not shown at first is hidden. */
function umapFeatures(layers: unknown, inHidden = false): RawFeature[] {
  return (Array.isArray(layers) ? layers : []).filter(isObject).flatMap((layer) => {
    const settings = [layer._umap_options, layer._storage, layer.properties].find(isObject) ?? {};
    const hidden = inHidden || settings.displayOnLoad === false;
    const own = featuresOf(layer.features ?? []).map((feature) => ({ ...feature, hidden }));
    return [...own, ...umapFeatures(layer.layers, hidden)];
  });
}

const isEsri = (root: JsonObject): boolean =>
  ["spatialReference", "geometryType"].some((key) => key in root) ||
  [root.features ?? root]
    .flat()
    .some((each) => isObject(each) && "attributes" in each && "geometry" in each && !each.type);

/** Adds GeoJSON, Esri JSON or a uMap backup. */
export async function addJson(document: unknown, reader: FeatureReader): Promise<void> {
  const root = isObject(document) ? document : {};
  if (root.type === "Topology") throw new FormatError({ code: "other-format", value: "TopoJSON" });
  if (root.type === "umap") return reader.addAll(umapFeatures(root.layers));
  if (root.type !== "FeatureCollection" && isEsri(root)) return (await import("./esri")).addEsri(root, reader);
  if (![document].flat().some(isGeoJson)) throw new FormatError({ code: "unknown-json" });
  await reader.useSystem(root.crs ? crsNameOf(root.crs) : undefined);
  reader.adopt(root[SETUP_PROPERTY]);
  reader.addAll(featuresOf(document));
}

export async function readGeoJson(document: unknown, notes: ImportNote[], options: ImportOptions): Promise<Features> {
  const reader = await FeatureReader.open(notes, options);
  await addJson(document, reader);
  return reader.finish();
}
