import type { Tile } from "@/lib/geo/tileAddress";
import { tileUrl, WORLD } from "./address";
import type { Address } from "./address";
import { withCoarserLevels } from "./coarserLevels";
import { imageAt, imageOf, isBlank, REFERRER_POLICY } from "./images";
import { fingerprintOf, Refusals } from "./refusals";
import { TileError } from "./source";
import type { TileImage, TileRequest, TileSource } from "./source";

const WORLD_TIMEOUT_MS = 5000;
const MOST_EXCEPTION_CHARACTERS = 200;

/** A WMS reports an error as XML, often with status 200. */
function exceptionIn(bytes: Uint8Array): string | undefined {
  const text = new TextDecoder().decode(bytes.subarray(0, 4000));
  const [, message] =
    /<(?:\w+:)?(?:ServiceException|ExceptionText)(?:\s[^>]*)?>\s*(?:<!\[CDATA\[)?([^<]*?)(?:\]\]>)?\s*</.exec(text) ??
    [];
  return message?.replace(/\s+/g, " ").slice(0, MOST_EXCEPTION_CHARACTERS) || undefined;
}

/**
 * An XYZ service or a WMS. Tiles are fetched, since an `<img>` hides the status, and services send their refusals as
 * pictures too. A service without CORS headers can only be loaded by `<img>`: it shows on screen, but cannot be exported.
 */
export function serviceSource(service: Address & Pick<TileSource, "name" | "attribution" | "maxZoom">): TileSource {
  const { name, attribution, maxZoom } = service;
  let cors: "unknown" | "open" | "closed" = "unknown";
  const fingerprints = new WeakMap<TileImage, string>();
  const refusals = new Refusals(async (uncached) => {
    const response = await fetch(tileUrl(service, WORLD), {
      signal: AbortSignal.timeout(WORLD_TIMEOUT_MS),
      referrerPolicy: REFERRER_POLICY,
      // The browser may still hold the real tile, from before the service began to block.
      cache: uncached ? "no-cache" : "default",
    });
    return fingerprintOf(new Uint8Array(await response.arrayBuffer()));
  });

  async function imageIn(response: Response, { z, x, y }: Tile): Promise<TileImage> {
    const blob = await response.blob();
    const bytes = new Uint8Array(await blob.arrayBuffer());
    const image = response.ok ? await imageOf(blob).catch(() => undefined) : undefined;
    if (!image) {
      const text = exceptionIn(bytes);
      if (response.ok) throw new TileError(text ? { code: "exception", text } : { code: "no-image" });
      throw new TileError({ code: "status", status: response.status });
    }
    const fingerprint = fingerprintOf(bytes);
    const uncached = /no-cache/i.test(response.headers.get("cache-control") ?? "");
    if (z > 0 && (await refusals.check(`${z}/${x}/${y}`, { fingerprint, uncached, isBlank: () => isBlank(image) })))
      throw new TileError({ code: "blocked" });
    fingerprints.set(image, fingerprint);
    return image;
  }

  async function load(tile: Tile, { pixelRatio, signal, forExport }: TileRequest): Promise<TileImage> {
    const url = tileUrl(service, tile, pixelRatio > 1);
    if (cors === "closed" && !forExport) return imageAt(url, signal);
    const response = await fetch(url, { signal, referrerPolicy: REFERRER_POLICY }).catch((error: unknown) => {
      if (signal.aborted || cors === "open") throw error;
    });
    if (response) {
      cors = "open";
      return imageIn(response, tile);
    }
    if (cors === "closed" && forExport) throw new TileError({ code: "unreadable" });
    const image = await imageAt(url, signal);
    if (cors === "unknown") cors = "closed";
    if (forExport) throw new TileError({ code: "unreadable" });
    return image;
  }

  return {
    name,
    attribution,
    tilePx: 256,
    minZoom: 0,
    maxZoom,
    load: withCoarserLevels(load),
    disowns: (image) => refusals.has(fingerprints.get(image)),
  };
}
