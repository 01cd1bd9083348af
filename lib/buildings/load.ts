import { circleBox } from "@/lib/geo/boxes";
import type { BuildingsFailure } from "@/lib/i18n/codes/buildings";
import type { Position } from "@/lib/plan/schema";
import { fromSquare, tileSideM, toSquare } from "@/lib/terrain/mercator";
import { failureOf } from "./failure";
import { MAX_CELLS, MAX_FOOTPRINTS } from "./limits";
import { blockKey, blockOf, cellsPerTile, typicalShares } from "./raster";
import type { Block, BuildingMap } from "./raster";
import type { BuildingSource } from "./source";

/** Buildings are wanted within `km` of this place. */
export interface Wanted extends Position {
  km: number;
}

/** The tiles of one load, nearest first, and how finely they are drawn. Two that are equal give the same map. */
export interface TileList {
  cells: number;
  keys: number[];
  /** More were wanted than one load may hold, and some that are left out lie near the plan. */
  cutShort: boolean;
}

export interface LoadedBuildings {
  map: BuildingMap;
  count: number;
  /** Each kind once. */
  failures: BuildingsFailure[];
}

const TILES_AT_ONCE = 4;
/** Few paths reach a tile whose middle is farther than this from the plan, and each that does says so itself. */
const NEAR_M = 3000;
/** Web Mercator ends here. */
const LAST_LAT = 85;

/** By source, the blocks of its latest load, most of which the next one wants again. */
const drawn = new WeakMap<BuildingSource, { cells: number; blocks: Map<number, Block | undefined> }>();

export function tilesFor({ zoom, mostTiles = Infinity, extent }: BuildingSource, wanted: Wanted[]): TileList {
  const tiles = 2 ** zoom;
  const [left, top, right, bottom] = (extent ?? [-1, 0, 2, 1]).map((share) => Math.floor(share * tiles));
  const onMap = wanted.filter(({ lat }) => Math.abs(lat) < LAST_LAT);
  const inTiles = (lat: number, lon: number): number[] => toSquare(lat, lon).map((share) => share * tiles);
  const nearest = new Map<number, number>();
  for (const place of onMap) {
    const { west, south, east, north } = circleBox(place, place.km);
    const [first, last] = [inTiles(north, west), inTiles(south, east)].map((corner) => corner.map(Math.floor));
    const [ownX, ownY] = inTiles(place.lat, place.lon);
    for (let y = Math.max(top, first[1]); y <= Math.min(bottom, last[1]); y++) {
      for (let x = Math.max(left, first[0]); x <= Math.min(right, last[0]); x++) {
        const key = blockKey(zoom, x, y);
        nearest.set(key, Math.min(nearest.get(key) ?? Infinity, Math.hypot(x + 0.5 - ownX, y + 0.5 - ownY)));
      }
    }
  }
  const widestLat = Math.min(LAST_LAT, ...onMap.map(({ lat }) => Math.floor(Math.abs(lat))));
  const cells = cellsPerTile(zoom, widestLat);
  const most = Math.min(mostTiles, Math.floor(MAX_CELLS / cells ** 2));
  const sorted = [...nearest].sort(([, one], [, other]) => one - other);
  const cutShort = sorted.length > most && sorted[most][1] * tileSideM(zoom, widestLat) < NEAR_M;
  return { cells, keys: sorted.slice(0, most).map(([key]) => key), cutShort };
}

/** What cannot be had stays unknown, and is listed in `failures`. It rejects only when `signal` aborts. */
export async function loadBuildings(
  source: BuildingSource,
  { cells, keys, cutShort }: TileList,
  signal?: AbortSignal,
): Promise<LoadedBuildings> {
  const { zoom, extent, name } = source;
  const tiles = 2 ** zoom;
  const placeOf = (key: number): [x: number, y: number] => [key % tiles, Math.floor(key / tiles)];
  const failures = new Map<string, BuildingsFailure>();
  const report = (failure: BuildingsFailure): undefined => void failures.set(failure.code, failure);
  const earlier = drawn.get(source);
  const read = new Map<number, Block | undefined>();
  const blockFor = async (key: number): Promise<void> => {
    if (earlier?.cells === cells && earlier.blocks.has(key)) return void read.set(key, earlier.blocks.get(key));
    try {
      const tile = await source.tile(...placeOf(key));
      read.set(key, tile && blockOf(tile, zoom, placeOf(key), cells));
    } catch (error) {
      report(failureOf(error, { code: "damaged", name }));
    }
  };

  const kept = new Map<number, Block>();
  let count = 0;
  for (let start = 0; start < keys.length && !failures.has("footprint-limit"); start += TILES_AT_ONCE) {
    const batch = keys.slice(start, start + TILES_AT_ONCE);
    await Promise.all(batch.map(blockFor));
    signal?.throwIfAborted();
    // A service that is down is left alone until the next load.
    if (!batch.some((key) => read.has(key))) break;
    for (const key of batch) {
      const block = read.get(key);
      if (!block) continue;
      if (count + block.count > MAX_FOOTPRINTS) {
        report({ code: "footprint-limit", limit: MAX_FOOTPRINTS });
        continue;
      }
      count += block.count;
      kept.set(key, block);
    }
  }
  drawn.set(source, { cells, blocks: read });
  if (!kept.size && !failures.size) report({ code: "elsewhere", name });
  if (cutShort && !failures.size) report({ code: "area-limit" });
  if (source.flaw) report(source.flaw);

  const blocks: BuildingMap["blocks"] = new Map();
  for (const [key, block] of kept) {
    const [x, y] = placeOf(key);
    const sideM = tileSideM(zoom, fromSquare(0, (y + 0.5) / tiles)[0]);
    blocks.set(key, { ...block, typical: typicalShares((dx, dy) => kept.get(blockKey(zoom, x + dx, y + dy)), sideM) });
  }
  return { map: { zoom, cells, extent, blocks }, count, failures: [...failures.values()] };
}
