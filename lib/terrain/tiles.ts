import { fillTemplate } from "@/lib/geo/tileAddress";
import { readAtMost } from "./boundedStream";
import { ReadCache } from "./cache";
import { TerrainError } from "./failure";
import type { TerrainFailure } from "@/lib/i18n/codes/terrain";
import { inTime } from "./inTime";
import { MAX_TILE_BYTES, MAX_TILES, TILE_TIMEOUT_MS } from "./limits";
import { answerBytes, PROFILE_PIXEL_M, pyramidReader } from "./pyramid";
import type { Answer, Pyramid } from "./pyramid";
import type { TerrainSource } from "./source";
import { decodeTerrarium } from "./terrarium";
import type { TileDecoder } from "./terrarium";

/** After this many failures in a row the service is taken to be down, and is left alone until the next load. */
const PATIENCE = 4;
const TOO_MANY_REQUESTS = 429;
const UNREACHABLE: TerrainFailure = { code: "tiles-unreachable", tiles: 1 };
const UNREADABLE: TerrainFailure = { code: "tiles-unreadable", tiles: 1 };

export interface ElevationService {
  /** With {z}, {x} and {y} in it. */
  url: string;
  maxZoom: number;
  /** Its heights include roofs and trees. */
  surfaceModel?: boolean;
}

interface Means {
  fetchImpl: typeof fetch;
  decode: TileDecoder;
}

async function download(url: string, fetchImpl: typeof fetch, signal: AbortSignal): Promise<Blob | "absent"> {
  const response = await fetchImpl(url, { signal });
  if (response.status === 404 || response.status === 204) return "absent";
  if (!response.ok) throw new TerrainError({ code: "tiles-refused", tiles: 1, status: response.status });
  if (!response.body) throw new TerrainError(UNREADABLE);
  return readAtMost(response.body, MAX_TILE_BYTES).catch((error: unknown) => {
    throw error instanceof RangeError ? new TerrainError(UNREADABLE) : error;
  });
}

async function fetchTile(url: string, zoom: number, { fetchImpl, decode }: Means): Promise<Answer> {
  const late = new TerrainError({ code: "tiles-timeout", tiles: 1 });
  const body = await inTime(TILE_TIMEOUT_MS, late, (signal) => download(url, fetchImpl, signal));
  if (body === "absent") return body;
  const tile = await decode(new Uint8Array(await body.arrayBuffer()), zoom).catch(() => undefined);
  if (!tile) throw new TerrainError(UNREADABLE);
  return tile;
}

/**
 * A service of Terrarium tiles, 256 or 512 px, PNG or lossless WebP.
 * Keep the source between loads: it holds on to decoded tiles, and asks again for those that it did not get.
 */
export function tileSource(
  { url, maxZoom, surfaceModel }: ElevationService,
  { fetchImpl = (address, init) => fetch(address, init), decode = decodeTerrarium }: Partial<Means> = {},
): TerrainSource {
  const cache = new ReadCache<Answer>(answerBytes);
  // The larger size is assumed until a smaller tile comes: that guess costs the fewest requests.
  let tilePx = 512;
  return {
    surfaceModel,
    reader: (report) => {
      const asked = new Set<string>();
      const lacking = new Map<string, "absent" | "failed">();
      const missing = new Set<string>();
      let failuresInRow = 0;
      let answers = 0;
      let outage: TerrainFailure | undefined;

      const request = async (key: string, zoom: number, x: number, y: number): Promise<Answer> => {
        if (outage) throw new TerrainError(outage);
        if (!asked.has(key) && asked.size >= MAX_TILES)
          throw new TerrainError({ code: "tile-limit", limit: MAX_TILES });
        asked.add(key);
        const answersBefore = answers;
        try {
          const answer = await fetchTile(fillTemplate(url, { z: zoom, x, y }), zoom, { fetchImpl, decode });
          if (typeof answer !== "string") tilePx = Math.min(tilePx, answer.size);
          failuresInRow = 0;
          answers++;
          return answer;
        } catch (error) {
          const failure = error instanceof TerrainError ? error.failure : UNREACHABLE;
          const throttled = failure.code === "tiles-refused" && failure.status === TOO_MANY_REQUESTS;
          const silent = failure.code === "tiles-timeout" && answers === answersBefore;
          if (++failuresInRow >= PATIENCE || throttled || silent) outage = failure;
          throw new TerrainError(failure);
        }
      };
      const tile = async (zoom: number, x: number, y: number): Promise<Answer> => {
        const key = `${zoom}/${x}/${y}`;
        try {
          const answer = lacking.get(key) ?? (await cache.get(key, () => request(key, zoom, x, y)));
          if (answer === "absent") {
            lacking.set(key, answer);
            cache.forget(key);
          }
          return answer;
        } catch (error) {
          if (!lacking.has(key)) report(error instanceof TerrainError ? error.failure : UNREACHABLE);
          lacking.set(key, "failed");
          return "failed";
        }
      };
      const onMissing = (key: string): void => {
        if (!missing.has(key)) report({ code: "tiles-missing", tiles: 1 });
        missing.add(key);
      };
      const pyramid: Pyramid = {
        minZoom: 0,
        maxZoom,
        pixelM: PROFILE_PIXEL_M,
        get tilePx() {
          return tilePx;
        },
        tile,
        onMissing,
      };
      return pyramidReader(pyramid, report);
    },
  };
}
