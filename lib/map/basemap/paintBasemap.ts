import type { View } from "../paint/view";
import { blankCanvas } from "./images";
import { UnreadableTile } from "./source";
import type { TileSource } from "./source";
import { cachedTile } from "./tileCache";
import { tilesFor } from "./tileGrid";
import { toneDown } from "./tone";

export interface PaintedBasemap {
  /** Clear where a tile is missing. Undefined where all are. */
  image?: HTMLCanvasElement;
  /** Counts of tiles. Those neither shown nor failed lie outside a file. */
  total: number;
  shown: number;
  failed: number;
  /** The service does not let the page read its tiles. */
  unreadable: boolean;
}

/** The basemap of a view, toned down, once each tile has come, failed or run out of time. */
export async function paintBasemap(
  source: TileSource,
  view: View,
  { pixelRatio, timeoutMs }: { pixelRatio: number; timeoutMs: number },
): Promise<PaintedBasemap> {
  const ctx = blankCanvas(view.widthPx * pixelRatio, view.heightPx * pixelRatio);
  const { canvas } = ctx;
  ctx.imageSmoothingQuality = "high";
  const results = await Promise.allSettled(
    tilesFor(view, source).map(async ({ tile, rect }) => {
      const request = { pixelRatio: (pixelRatio * rect.width) / source.tilePx, signal: new AbortController().signal };
      const image = await (source.box ? source.load(tile, request) : cachedTile(source, tile, timeoutMs));
      // Edges on whole pixels leave no seams.
      const [left, top, right, bottom] = [rect.x, rect.y, rect.x + rect.width, rect.y + rect.height].map((edgePx) =>
        Math.round(edgePx * pixelRatio),
      );
      if (image) ctx.drawImage(image, left, top, right - left, bottom - top);
      return Boolean(image);
    }),
  );
  const shown = results.filter((result) => result.status === "fulfilled" && result.value).length;
  const failures = results.filter((result) => result.status === "rejected");
  if (shown) {
    const pixels = ctx.getImageData(0, 0, canvas.width, canvas.height);
    toneDown(pixels.data);
    ctx.putImageData(pixels, 0, 0);
  }
  return {
    image: shown ? canvas : undefined,
    total: results.length,
    shown,
    failed: failures.length,
    unreadable: failures.some(({ reason }) => reason instanceof UnreadableTile),
  };
}
