import type { Tile } from "@/lib/geo/tileAddress";
import type { TileImage, TileSource } from "./source";

const MOST_TILES = 200;
/** A tile that failed is not asked for again this soon, so a dead service holds up only the first picture. */
const FAILURE_KEPT_MS = 60_000;

type Entries = Map<string, Promise<TileImage | undefined>>;

let caches = new WeakMap<TileSource, Entries>();

/** A service's tile for a picture. Previews and exports share it, whatever their resolution. */
export function cachedTile(source: TileSource, tile: Tile, timeoutMs: number): Promise<TileImage | undefined> {
  const entries: Entries = caches.get(source) ?? new Map();
  caches.set(source, entries);
  const key = `${tile.z}/${tile.x}/${tile.y}`;
  const known = entries.get(key);
  const image = known ?? source.load(tile, { pixelRatio: 2, signal: AbortSignal.timeout(timeoutMs), forExport: true });
  if (!known) image.catch(() => setTimeout(() => entries.get(key) === image && entries.delete(key), FAILURE_KEPT_MS));
  entries.delete(key);
  entries.set(key, image);
  for (const oldest of [...entries.keys()].slice(0, -MOST_TILES)) entries.delete(oldest);
  return image;
}

/** Tiles that did arrive come back from the browser's own cache. */
export function forgetTiles(): void {
  caches = new WeakMap();
}
