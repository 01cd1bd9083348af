import type { View } from "../paint/view";
import { blankCanvas } from "./images";
import { faultOf } from "./source";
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
  const placed = tilesFor(view, source);
  const results = await Promise.allSettled(
    placed.map(({ tile, rect }) => {
      const request = { pixelRatio: (pixelRatio * rect.width) / source.tilePx, signal: new AbortController().signal };
      return source.box ? source.load(tile, request) : cachedTile(source, tile, timeoutMs);
    }),
  );
  let [shown, failed] = [0, 0];
  for (const [i, result] of results.entries()) {
    if (result.status === "rejected" || (result.value && source.disowns?.(result.value))) failed++;
    else if (result.value) {
      const { x, y, width, height } = placed[i].rect;
      // Edges on whole pixels leave no seams.
      const [left, top, right, bottom] = [x, y, x + width, y + height].map((edgePx) => Math.round(edgePx * pixelRatio));
      ctx.drawImage(result.value, left, top, right - left, bottom - top);
      shown++;
    }
  }
  if (shown) {
    const pixels = ctx.getImageData(0, 0, canvas.width, canvas.height);
    toneDown(pixels.data);
    ctx.putImageData(pixels, 0, 0);
  }
  return {
    image: shown ? canvas : undefined,
    total: results.length,
    shown,
    failed,
    unreadable: results.some((result) => result.status === "rejected" && faultOf(result.reason).code === "unreadable"),
  };
}
