import type { Box } from "@/lib/geo/boxes";

/** A square of the Web Mercator pyramid, counted from the north-west. */
export interface Tile {
  z: number;
  x: number;
  y: number;
}

export type TileImage = HTMLImageElement | HTMLCanvasElement;

export interface TileRequest {
  /** Device pixels to each of the source's `tilePx`. */
  pixelRatio: number;
  signal: AbortSignal;
  /** The image goes into an exported picture, so its pixels must be open to the page. */
  forExport?: boolean;
}

/** A basemap's tiles, for the screen and the picture alike. */
export interface TileSource {
  name: string;
  /** Plain text. */
  attribution: string;
  /** How wide a tile is meant to be shown. */
  tilePx: 256 | 512;
  /** The levels that `load` serves. Beyond them, tiles are stretched. */
  minZoom: number;
  maxZoom: number;
  /** The ground that a file covers. A service has none. */
  box?: Box;
  /** Undefined where a file holds no such tile. Rejects where a tile is due but cannot be had. */
  load(tile: Tile, request: TileRequest): Promise<TileImage | undefined>;
}

/** The service sends the tile, but its CORS headers do not let the page read it. */
export class UnreadableTile extends Error {}

export type FileFault = "not-pmtiles" | "damaged" | "unsupported" | "other-schema" | "elevation";

export class BasemapFileError extends Error {
  constructor(readonly fault: FileFault) {
    super(fault);
  }
}

/** How far the map's zoom is ahead of the level of the tiles that it shows at their own size. */
export const zoomShift = ({ tilePx }: TileSource): number => Math.log2(tilePx / 256);

/** A file's coarsest tiles are shrunk by at most two levels; further out there would be too many of them. */
export const leastMapZoom = (source: TileSource): number => Math.max(0, source.minZoom + zoomShift(source) - 2);
