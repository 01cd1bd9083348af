import type { Box } from "@/lib/geo/boxes";
import type { Tile } from "@/lib/geo/tileAddress";
import type { TileFault } from "@/lib/i18n/codes/tiles";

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
  /** The levels that `load` serves. A little beyond them, tiles are stretched. */
  minZoom: number;
  maxZoom: number;
  /** The ground that a file covers. A service has none. */
  box?: Box;
  /** Undefined where a file holds no such tile. Rejects where a tile is due but cannot be had. */
  load(tile: Tile, request: TileRequest): Promise<TileImage | undefined>;
  /** Whether an image that `load` gave has since turned out to be a refusal, and no map. */
  disowns?(image: TileImage): boolean;
}

export class TileError extends Error {
  constructor(readonly fault: TileFault) {
    super(fault.code);
  }
}

export const faultOf = (error: unknown): TileFault =>
  error instanceof TileError ? error.fault : { code: "unreachable" };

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

/** Beyond this a tile's pixels are 64 times their size, and no longer a map. */
export const MOST_LEVELS_ENLARGED = 6;

export const mostMapZoom = (source: TileSource): number => source.maxZoom + zoomShift(source) + MOST_LEVELS_ENLARGED;
