import type { Tile } from "@/lib/geo/tileAddress";
import { blankCanvas } from "./images";
import { MOST_LEVELS_ENLARGED, TileError } from "./source";
import type { TileImage, TileRequest } from "./source";

type Load = (tile: Tile, request: TileRequest) => Promise<TileImage>;

/** The tiles of one view share a coarser one for this long. After that the browser's cache has it. */
const SHARED_MS = 2000;
const COARSER_TIMEOUT_MS = 10_000;

/**
 * Whether the service may only lack that level. Past their last, services answer 400, 403, 404 or a page of text, often
 * without the CORS headers that would let the status be seen. One that is busy, broken or blocking is asked no more.
 */
function mayLackLevel(error: unknown): boolean {
  if (error instanceof DOMException) return false;
  if (!(error instanceof TileError)) return true;
  const { fault } = error;
  if (fault.code === "status") return fault.status < 500 && fault.status !== 429;
  return fault.code === "no-image" || fault.code === "exception";
}

function enlargedPart(image: TileImage, { x, y }: Tile, levels: number): TileImage {
  const [parts, sidePx] = [2 ** levels, 256];
  const ctx = blankCanvas(sidePx, sidePx);
  ctx.drawImage(image, -(x % parts) * sidePx, -(y % parts) * sidePx, parts * sidePx, parts * sidePx);
  return ctx.canvas;
}

/** Stands in for a missing tile with its part of a coarser one. Where a service ends may differ from place to place. */
export function withCoarserLevels(load: Load): Load {
  const shared = new Map<string, Promise<TileImage>>();
  const coarser = ({ z, x, y }: Tile, levels: number, request: TileRequest): Promise<TileImage> => {
    const tile = { z: z - levels, x: x >> levels, y: y >> levels };
    const key = JSON.stringify([tile, request.forExport]);
    const known = shared.get(key);
    if (known) return known;
    const image = load(tile, { ...request, signal: AbortSignal.timeout(COARSER_TIMEOUT_MS) });
    shared.set(key, image);
    setTimeout(() => shared.delete(key), SHARED_MS);
    return image;
  };

  return (tile, request) =>
    load(tile, request).catch(async (ownError: unknown) => {
      let error = ownError;
      for (let levels = 1; levels <= Math.min(tile.z, MOST_LEVELS_ENLARGED) && mayLackLevel(error); levels++) {
        request.signal.throwIfAborted();
        try {
          return enlargedPart(await coarser(tile, levels, request), tile, levels);
        } catch (next) {
          error = next;
        }
      }
      throw error;
    });
}
