import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { FeatureCollection, MultiPolygon, Polygon, Position } from "geojson";
import { feature } from "topojson-client";
import { wrapLon } from "@/lib/geo/geometry";

/** Longitudes made continuous across 180°, to two decimals. A ring that goes round the pole is closed through it. */
function flatten(ring: Position[]): number[] {
  let lastLon = ring[0][0];
  const flat = ring.flatMap(([lon, lat]) => [(lastLon = wrapLon(lon, lastLon)), lat]);
  if (Math.abs(lastLon - flat[0]) > 180) flat.push(lastLon, -90, flat[0], -90);
  return flat.map((degrees) => Math.round(degrees * 100) / 100);
}

/** Writes the outline that the map falls back on: Natural Earth's countries at 1:50 million, public domain. */
export function writeWorld(): void {
  const atlas = createRequire(import.meta.url)("world-atlas/countries-50m.json");
  const countries = feature(atlas, atlas.objects.countries) as unknown as FeatureCollection<Polygon | MultiPolygon>;
  const rings = countries.features.flatMap(({ geometry }) =>
    geometry.type === "Polygon" ? geometry.coordinates : geometry.coordinates.flat(),
  );
  writeFileSync("public/world.json", JSON.stringify(rings.map(flatten)));
}
