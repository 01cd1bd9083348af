import type { Block, BuildingMap } from "@/lib/buildings/raster";
import { fromSquare } from "@/lib/terrain/mercator";
import { blankCanvas } from "../basemap/images";
import { overlap } from "../paint/brush";
import type { Brush } from "../paint/brush";
import { rectOf } from "./traces";

/** A grey that shows on light and dark ground alike, as red, green, blue and opacity. */
const GREY = [128, 128, 128, 115];
export const FOOTPRINT_COLOUR = `rgb(${GREY.slice(0, 3).join(" ")} / ${GREY[3] / 255})`;

const images = new WeakMap<Block, CanvasImageSource>();

function imageOf(block: Block, cells: number): CanvasImageSource {
  if (!images.has(block)) {
    const ctx = blankCanvas(cells, cells);
    const pixels = ctx.createImageData(cells, cells);
    block.labels.forEach((label, cell) => label && pixels.data.set(GREY, 4 * cell));
    ctx.putImageData(pixels, 0, 0);
    images.set(block, ctx.canvas);
  }
  return images.get(block)!;
}

/** The footprints as the link model sees them, cell by cell. */
export function paintFootprints({ ctx, view }: Brush, { zoom, cells, blocks }: BuildingMap): void {
  const tiles = 2 ** zoom;
  const shown = { x: 0, y: 0, width: view.widthPx, height: view.heightPx };
  for (const [key, block] of blocks) {
    const [x, y] = [key % tiles, Math.floor(key / tiles)];
    const [north, west] = fromSquare(x / tiles, y / tiles);
    const [south, east] = fromSquare((x + 1) / tiles, (y + 1) / tiles);
    const rect = rectOf(view, { west, south, east, north });
    if (block.labels.length && overlap(rect, shown))
      ctx.drawImage(imageOf(block, cells), rect.x, rect.y, rect.width, rect.height);
  }
}
