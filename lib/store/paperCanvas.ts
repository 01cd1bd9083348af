import type { Block } from "@/lib/briefing/picture/blocks";
import type { Drawing } from "@/lib/briefing/sop/document";
import { blankCanvas } from "@/lib/map/basemap/images";
import { LIGHT, newBrush } from "@/lib/map/paint/brush";
import type { Brush } from "@/lib/map/paint/brush";
import { useCamera } from "./camera";
import { wording } from "./preferences";

export interface PaperCanvas {
  /** To measure blocks with. */
  brush: Brush;
  /** Makes the canvas as high as the block, and paints that on white. */
  paint(block: Block): void;
  /** The same, for a document. The block stands a pixel from the top, so that its lines are whole. */
  draw(block: Block): Drawing;
}

/** A canvas for what has no map in it. Call it once the font has loaded. */
export function paperCanvas(widthPx: number, pixelRatio: number): PaperCanvas {
  const ctx = blankCanvas(widthPx * pixelRatio, 1);
  const paint = (block: Block): void => {
    ctx.canvas.height = Math.round(block.heightPx * pixelRatio);
    ctx.scale(pixelRatio, pixelRatio);
    ctx.fillStyle = LIGHT.halo;
    ctx.fillRect(0, 0, widthPx + 1, block.heightPx + 1);
    block.paint(0, 0);
  };
  return {
    brush: newBrush({ ctx, view: useCamera.getState().view, palette: LIGHT, wording: wording(), size: 1 }),
    paint,
    draw(block) {
      const heightPx = Math.ceil(block.heightPx) + 2;
      paint({ heightPx, paint: () => block.paint(0, 1) });
      return { pngUrl: ctx.canvas.toDataURL("image/png"), widthPx, heightPx };
    },
  };
}
