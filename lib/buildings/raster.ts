import { boxOf, shapeSpans } from "@/lib/geo/scanlines";
import type { Vertex } from "@/lib/plan/schema";
import { tileSideM } from "@/lib/terrain/mercator";
import type { BuildingSource, MapTile, Rings } from "./source";

/** The step of a path, and the most that a cell measures. */
export const CELL_M = 5;
/** A coarse cell is 2 ** this many cells a side: 80 m at most. */
export const COARSE_SHIFT = 4;
const COARSE = 2 ** COARSE_SHIFT;
const TYPICAL_SQUARE_M = 1000;
const MOST_LABELS = 0xffff;

export const WOODS = 1;
export const BUILT_UP = 2;

/** One tile, drawn into cells, row by row from the north-west. */
export interface Block {
  /** By cell: a number for the footprint over its middle, or 0. Empty where the tile holds no footprint. */
  labels: Uint16Array;
  /** By coarse cell: the share that lies under footprints. */
  built: Float32Array;
  /** By coarse cell: `WOODS`, `BUILT_UP` or 0. */
  cover: Uint8Array;
  /** The footprints whose middles lie in it. */
  count: number;
}

/** The loaded footprints as plain data, which a worker can be sent. */
export interface BuildingMap extends Pick<BuildingSource, "zoom" | "extent"> {
  /** Along a tile's side. */
  cells: number;
  /** By `blockKey`. `typical` is, by coarse cell, the share of the square kilometre around it that is built on. */
  blocks: Map<number, Block & { typical: Float32Array }>;
}

export function blockKey(zoom: number, x: number, y: number): number {
  const tiles = 1 << zoom;
  return y * tiles + (x & (tiles - 1));
}

export function cellsPerTile(zoom: number, lat: number): number {
  return COARSE * Math.ceil(tileSideM(zoom, lat) / CELL_M / COARSE);
}

/** Sets the cells whose middles lie in a shape. Returns whether the middle of the shape's box lies in the tile. */
function draw(rings: Rings, into: Uint16Array | Uint8Array, value: number, toTile: (at: Vertex) => Vertex): boolean {
  const side = Math.sqrt(into.length);
  const parts = [rings.map((ring) => ring.map(toTile))];
  const { west, east, south: top, north: bottom } = boxOf(parts);
  const cell = (share: number): number => Math.min(side, Math.max(0, Math.round(share * side)));
  const firstRow = cell(top);
  const rows = Array.from({ length: cell(bottom) - firstRow }, (_, i) => (firstRow + i + 0.5) / side);
  shapeSpans(parts, rows).forEach((spans, i) => {
    const start = (firstRow + i) * side;
    for (let at = 0; at < spans.length; at += 2) into.fill(value, start + cell(spans[at]), start + cell(spans[at + 1]));
  });
  return !Math.floor((west + east) / 2) && !Math.floor((top + bottom) / 2);
}

export function blockOf({ buildings, woods, builtUp }: MapTile, zoom: number, [x, y]: Vertex, cells: number): Block {
  const tiles = 2 ** zoom;
  const toTile = ([across, down]: Vertex): Vertex => [across * tiles - x, down * tiles - y];
  const side = cells / COARSE;
  const labels = new Uint16Array(buildings.length && cells ** 2);
  let count = 0;
  buildings.forEach(({ rings }, i) => (count += Number(draw(rings, labels, 1 + (i % MOST_LABELS), toTile))));
  const built = new Float32Array(side ** 2);
  for (let at = 0; at < labels.length; at++) {
    if (labels[at]) built[((at / cells) >> COARSE_SHIFT) * side + ((at % cells) >> COARSE_SHIFT)] += COARSE ** -2;
  }
  const cover = new Uint8Array(side ** 2);
  for (const rings of builtUp) draw(rings, cover, BUILT_UP, toTile);
  for (const rings of woods) draw(rings, cover, WOODS, toTile);
  return { labels, built, cover, count };
}

/**
 * A block's `typical`. Ground that was not loaded counts as open, which can only add to a loss.
 * Empty where nothing is built within reach, so that a path can pass over the block.
 */
export function typicalShares(blockAt: (dx: number, dy: number) => Block | undefined, sideM: number): Float32Array {
  const side = Math.sqrt(blockAt(0, 0)!.built.length);
  const half = (TYPICAL_SQUARE_M / 2 / sideM) * side;
  const reach = Math.round(half);
  const weight = (offset: number): number => Math.min(1, half + 0.5 - Math.abs(offset)) / (2 * half);
  // Each row within reach is summed from west to east, and those sums from north to south.
  const rowSums = new Float32Array((side + 2 * reach) * side);
  for (let row = -reach; row < side + reach; row++) {
    for (let column = -reach; column < side + reach; column++) {
      const [dx, dy] = [Math.floor(column / side), Math.floor(row / side)];
      const share = blockAt(dx, dy)?.built[(row - dy * side) * side + column - dx * side];
      if (!share) continue;
      for (let to = Math.max(0, column - reach); to <= Math.min(side - 1, column + reach); to++)
        rowSums[(row + reach) * side + to] += share * weight(to - column);
    }
  }
  const typical = new Float32Array(rowSums.some(Boolean) ? side ** 2 : 0);
  for (let at = 0; at < typical.length; at++) {
    for (let offset = -reach; offset <= reach; offset++)
      typical[at] += rowSums[at + (offset + reach) * side] * weight(offset);
  }
  return typical;
}
