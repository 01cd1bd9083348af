import { paddedBox } from "@/lib/geo/boxes";
import { boxOf } from "@/lib/geo/scanlines";
import type { Vertex } from "@/lib/plan/schema";
import { toSquare } from "@/lib/terrain/mercator";
import { BuildingsError } from "./failure";
import { blockKey } from "./raster";
import { EMPTY_TILE } from "./source";
import type { BuildingSource, Piece } from "./source";

const ZOOM = 15;
const TILES = 2 ** ZOOM;
/** A file does not say what ground it covers. It is taken to end a street's width past its outermost footprints. */
const RIM_KM = 0.05;
/** A polygon over more tiles than this is a district, and no building. */
const MOST_TILES_ACROSS = 4;

/** The polygons of a map file, each an outer ring and its holes, as footprints. Throws a `BuildingsError`. */
export function polygonSource(polygons: Vertex[][][], name: string): BuildingSource {
  if (!polygons.length) throw new BuildingsError({ code: "no-polygons", name });
  const byTile = new Map<number, Piece[]>();
  for (const polygon of polygons) {
    const piece = { rings: polygon.map((ring) => ring.map(([lon, lat]) => toSquare(lat, lon))) };
    const box = boxOf([piece.rings]);
    const [left, top, right, bottom] = [box.west, box.south, box.east, box.north].map((at) => Math.floor(at * TILES));
    if (!(Math.max(right - left, bottom - top) < MOST_TILES_ACROSS))
      throw new BuildingsError({ code: "not-footprints", name });
    for (let y = top; y <= bottom; y++) {
      for (let x = left; x <= right; x++) {
        const key = blockKey(ZOOM, x, y);
        if (!byTile.get(key)?.push(piece)) byTile.set(key, [piece]);
      }
    }
  }
  const { west, south, east, north } = paddedBox(boxOf(polygons), RIM_KM);
  const [[left, top], [right, bottom]] = [toSquare(north, west), toSquare(south, east)];
  return {
    name,
    credit: "",
    zoom: ZOOM,
    extent: [left, top, right, bottom],
    async tile(x, y) {
      const within = x + 1 > left * TILES && x < right * TILES && y + 1 > top * TILES && y < bottom * TILES;
      return within ? { ...EMPTY_TILE, buildings: byTile.get(blockKey(ZOOM, x, y)) ?? [] } : undefined;
    },
  };
}
