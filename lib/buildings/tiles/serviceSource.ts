import * as z from "zod/mini";
import { fillTemplate, namesTile } from "@/lib/geo/tileAddress";
import { gunzipAtMost, readAtMost } from "@/lib/terrain/boundedStream";
import { ReadCache } from "@/lib/terrain/cache";
import { inTime } from "@/lib/terrain/inTime";
import { TILE_TIMEOUT_MS } from "@/lib/terrain/limits";
import { BuildingsError, failureOf } from "../failure";
import { MAX_SERVICE_TILES, MAX_VECTOR_TILE_BYTES } from "../limits";
import type { BuildingSource } from "../source";
import { buildingZoom, descriptionSchema, readTile } from "./schemas";

export interface BuildingsService {
  /** Whole, not relative: of a TileJSON, or with {z}, {x} and {y} in it. */
  url: string;
  attribution: string;
  /** A TileJSON states its own. */
  maxZoom?: number;
}

interface Means {
  fetchImpl: typeof fetch;
  /** A TileJSON may name any server for its tiles, which private mode must still be able to refuse. */
  mayRequest(url: string): boolean;
}

/** The last level of OpenMapTiles and Shortbread. */
const USUAL_MAX_ZOOM = 14;
const NOT_FOUND = 404;

const tileJsonSchema = z.extend(descriptionSchema, {
  tiles: z.array(z.string()).check(z.minLength(1)),
  maxzoom: z.optional(z.int()),
});

/** A service of vector tiles. Keep the source, which holds on to the tiles that it got. Rejects with a `BuildingsError`. */
export async function serviceSource(
  { url, attribution, maxZoom = USUAL_MAX_ZOOM }: BuildingsService,
  { fetchImpl = (address, init) => fetch(address, init), mayRequest = () => true }: Partial<Means> = {},
): Promise<BuildingSource> {
  const name = new URL(url).host;
  const download = (address: string): Promise<Blob> =>
    inTime(TILE_TIMEOUT_MS, new BuildingsError({ code: "timeout", name }), async (signal) => {
      if (!mayRequest(address)) throw new BuildingsError({ code: "private" });
      const response = await fetchImpl(address, { signal });
      if (!response.ok) throw new BuildingsError({ code: "refused", name, status: response.status });
      // A log-in page can happen to parse as a tile with no layers.
      if (response.headers.get("Content-Type")?.includes("html"))
        throw new BuildingsError({ code: "unreadable", name });
      return response.body ? readAtMost(response.body, MAX_VECTOR_TILE_BYTES) : new Blob();
    }).catch((error: unknown) => {
      throw new BuildingsError(
        failureOf(error, { code: error instanceof RangeError ? "unreadable" : "unreachable", name }),
      );
    });
  const unreadable = (error: unknown): never => {
    throw new BuildingsError(failureOf(error, { code: "unreadable", name }));
  };

  const described = namesTile(url)
    ? tileJsonSchema.parse({ tiles: [url] })
    : await download(url)
        .then(async (body) => tileJsonSchema.parse(JSON.parse(await body.text())))
        .catch(unreadable);
  const zoom = buildingZoom(name, described.maxzoom ?? maxZoom, described.vector_layers);
  const cache = new ReadCache<Uint8Array>(({ length }) => length);
  const bytesOf = async (x: number, y: number): Promise<Uint8Array> => {
    const body = await download(new URL(fillTemplate(described.tiles[0], { z: zoom, x, y }), url).href);
    const bytes = new Uint8Array(await body.arrayBuffer());
    // A folder of tiles on a plain web server is sent as it was packed.
    const packed = bytes[0] === 0x1f && bytes[1] === 0x8b;
    return packed ? new Uint8Array(await (await gunzipAtMost(body, MAX_VECTOR_TILE_BYTES)).arrayBuffer()) : bytes;
  };
  return {
    name,
    credit: attribution,
    zoom,
    mostTiles: MAX_SERVICE_TILES,
    async tile(x, y) {
      const key = `${x}/${y}`;
      try {
        return readTile(await cache.get(key, () => bytesOf(x, y)), { z: zoom, x, y }, name);
      } catch (error) {
        cache.forget(key);
        const absent =
          error instanceof BuildingsError && "status" in error.failure && error.failure.status === NOT_FOUND;
        return absent ? undefined : unreadable(error);
      }
    },
  };
}
