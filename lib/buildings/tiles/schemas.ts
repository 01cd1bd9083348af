import { classifyRings, VectorTile } from "@mapbox/vector-tile";
import type { VectorTileFeature } from "@mapbox/vector-tile";
import Pbf from "pbf";
import * as z from "zod/mini";
import type { Tile } from "@/lib/geo/tileAddress";
import type { Vertex } from "@/lib/plan/schema";
import { BuildingsError } from "../failure";
import type { MapTile, Rings } from "../source";

type Tags = VectorTileFeature["properties"];

/** Below this level Protomaps fuses neighbours and drops small buildings. The other schemas do so one level lower. */
const PROTOMAPS_ZOOM = 15;
const POLYGON = 3;
const BUILDING_LAYER = /^buildings?$|footprint/i;
const LAND_LAYERS = ["landuse", "natural", "landcover", "land"];
const WOODS = ["wood", "forest"];
const BUILT_UP = ["residential", "commercial", "industrial", "retail"];
/** What OpenMapTiles gives a building whose height nobody mapped. */
const UNKNOWN_RENDER_HEIGHT_M = 5;

/** What a PMTiles archive's metadata and a TileJSON have in common. */
export const descriptionSchema = z.object({
  attribution: z.catch(z.string(), ""),
  vector_layers: z.catch(z.array(z.object({ id: z.string() })), []),
});

function refuseCoarse(name: string, zoom: number, layers: string[]): void {
  const protomaps = layers.includes("earth") || layers.includes("roads");
  if (zoom < PROTOMAPS_ZOOM - Number(!protomaps)) throw new BuildingsError({ code: "too-coarse", name });
}

/** The level at which a map shows single buildings. Throws where it has none. */
export function buildingZoom(name: string, maxZoom: number, listed: { id: string }[]): number {
  const layers = listed.map(({ id }) => id);
  if (layers.length && !layers.some((id) => BUILDING_LAYER.test(id)))
    throw new BuildingsError({ code: "no-layer", name });
  refuseCoarse(name, maxZoom, layers);
  return Math.min(maxZoom, PROTOMAPS_ZOOM);
}

const kindOf = (tags: Tags): string => String(tags.kind ?? tags["pmap:kind"] ?? tags.class ?? "");

/** Undoes the rule by which each schema makes a height from OpenStreetMap's levels. */
function floorsOf({ height, render_height: renderM }: Tags): number | undefined {
  if (Number(height) > 0) return Math.max(1, Math.round((Number(height) - 2) / 3));
  if (Number(renderM) > 0 && renderM !== UNKNOWN_RENDER_HEIGHT_M)
    return Math.max(1, Math.round(Number(renderM) / 3.66));
  return undefined;
}

function polygonsOf(feature: VectorTileFeature, { z: zoom, x, y }: Tile): Rings[] {
  const [tiles, { extent }] = [2 ** zoom, feature];
  return classifyRings(feature.loadGeometry())
    .filter(([outer]) => outer.length > 3)
    .map((rings) =>
      rings.map((ring) =>
        ring.slice(1).map((at): Vertex => [(x + at.x / extent) / tiles, (y + at.y / extent) / tiles]),
      ),
    );
}

/** Reads a vector tile of Protomaps 3 or 4, OpenMapTiles or Shortbread. Throws where the bytes are no such tile. */
export function readTile(bytes: Uint8Array, tile: Tile, name: string): MapTile {
  const { layers } = new VectorTile(new Pbf(bytes));
  const names = Object.keys(layers);
  refuseCoarse(name, tile.z, names);
  const features = (wanted: string[]): VectorTileFeature[] =>
    wanted
      .flatMap((id) => Array.from({ length: layers[id]?.length ?? 0 }, (_, i) => layers[id].feature(i)))
      .filter(({ type }) => type === POLYGON);
  const land = features(LAND_LAYERS);
  const cover = (kinds: string[]): Rings[] =>
    land.filter(({ properties }) => kinds.includes(kindOf(properties))).flatMap((each) => polygonsOf(each, tile));
  const buildings = features(names.filter((id) => BUILDING_LAYER.test(id)))
    .filter(({ properties }) => kindOf(properties) !== "building_part")
    .flatMap((feature) => {
      // Only Protomaps keeps a building's id. Planetiler joins like buildings into one feature.
      const id = kindOf(feature.properties) === "building" ? feature.id : undefined;
      return polygonsOf(feature, tile).map((rings) => ({ rings, id, floors: floorsOf(feature.properties) }));
    });
  return { buildings, woods: cover(WOODS), builtUp: cover(BUILT_UP) };
}
