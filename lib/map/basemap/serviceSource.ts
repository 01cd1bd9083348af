import { tileUrl } from "./address";
import type { Address } from "./address";
import { imageAt, imageOf, REFERRER_POLICY } from "./images";
import { UnreadableTile } from "./source";
import type { TileSource } from "./source";

/**
 * An XYZ service or a WMS. Tiles are fetched, since an `<img>` hides the status, and services send their refusals as
 * pictures too. A service without CORS headers can only be loaded by `<img>`: it shows on screen, but cannot be exported.
 */
export function serviceSource(service: Address & Pick<TileSource, "name" | "attribution" | "maxZoom">): TileSource {
  const { name, attribution, maxZoom } = service;
  let cors: "unknown" | "open" | "closed" = "unknown";
  return {
    name,
    attribution,
    tilePx: 256,
    minZoom: 0,
    maxZoom,
    async load(tile, { pixelRatio, signal, forExport }) {
      const url = tileUrl(service, tile, pixelRatio > 1);
      if (cors === "closed" && !forExport) return imageAt(url, signal);
      const response = await fetch(url, { signal, referrerPolicy: REFERRER_POLICY }).catch((error: unknown) => {
        if (signal.aborted || cors === "open") throw error;
      });
      if (response) {
        cors = "open";
        if (!response.ok) throw new Error(`HTTP ${response.status}`);
        return imageOf(await response.blob());
      }
      if (cors === "closed" && forExport) throw new UnreadableTile();
      const image = await imageAt(url, signal);
      if (cors === "unknown") cors = "closed";
      if (forExport) throw new UnreadableTile();
      return image;
    },
  };
}
