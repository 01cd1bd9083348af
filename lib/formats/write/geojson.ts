import type { Geometry } from "geojson";
import { SETUP_PROPERTY, setupOf } from "../ownExport";
import { mapExport } from "./features";
import type { MapFeature, Shape } from "./features";
import type { Writer } from "./writer";

function geometryOf(shape: Shape): Geometry {
  if ("point" in shape) return { type: "Point", coordinates: shape.point };
  if ("lines" in shape) {
    const { lines } = shape;
    return lines.length === 1
      ? { type: "LineString", coordinates: lines[0] }
      : { type: "MultiLineString", coordinates: lines };
  }
  const { polygons } = shape;
  return polygons.length === 1
    ? { type: "Polygon", coordinates: polygons[0] }
    : { type: "MultiPolygon", coordinates: polygons };
}

/** In the terms of Mapbox's simplestyle, which CalTopo and most web viewers follow. */
function styleOf({ shape, style: { colour, widthPx, fillOpacity } }: MapFeature): object {
  if ("point" in shape) return { "marker-color": colour };
  return {
    stroke: colour,
    "stroke-width": widthPx,
    ...("polygons" in shape && { fill: colour, "fill-opacity": fillOpacity }),
  };
}

/** RFC 7946, one feature a line. */
export const writeGeoJson: Writer = (input) => {
  const { description, features } = mapExport(input, true);
  const head = {
    type: "FeatureCollection",
    title: input.plan.name,
    description,
    [SETUP_PROPERTY]: setupOf(input.plan),
  };
  const lines = features.map((feature) =>
    JSON.stringify({
      type: "Feature",
      properties: { name: feature.name, ...feature.fields, ...styleOf(feature) },
      geometry: geometryOf(feature.shape),
    }),
  );
  return `${JSON.stringify(head).slice(0, -1)},"features":[\n${lines.join(",\n")}\n]}\n`;
};
