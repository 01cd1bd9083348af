import type { Wording } from "@/lib/i18n";
import { formatNumber } from "@/lib/i18n/formatting";
import { LIGHT, newBrush } from "@/lib/map/paint/brush";
import type { Brush } from "@/lib/map/paint/brush";
import { legendOf } from "@/lib/map/paint/legend";
import type { Scene } from "@/lib/map/paint/scene";
import type { View } from "@/lib/map/paint/view";
import { stack, textBlock } from "./blocks";
import type { Block } from "./blocks";
import { captionWidthPx, layOut } from "./layout";
import type { Layout, Page } from "./layout";
import { paintMap } from "./paintMap";
import type { Backdrop } from "./paintMap";
import { sectionBlock, sectionedBuildings } from "./sectionBlock";

export interface PictureInput {
  page: Page;
  scene: Scene;
  wording: Wording;
  viewFor(widthPx: number, heightPx: number): View;
  backdropFor(view: View): Promise<Backdrop>;
  /** What the picture must say about itself, and whom it must credit, besides what painting brings to light. */
  notes: string[];
  credits: string[];
}

/** The sizes to try for labels and symbols, largest first: a crowded map starts smaller. A brush of size 1 writes 13 px. */
function symbolSizes({ fontPx }: Page, { terminals }: Scene): number[] {
  const ems = [1.12, 0.96, 0.82].slice(terminals.length <= 15 ? 0 : terminals.length <= 40 ? 1 : 2);
  return ems.map((em) => (em * fontPx) / 13);
}

/** Paints the whole picture, always in the light palette, and returns its notes. The context's units are the page's pixels. */
export async function paintPicture(ctx: CanvasRenderingContext2D, input: PictureInput): Promise<string[]> {
  const { page, scene, wording, viewFor } = input;
  const brushFor = (view: View, size = 1): Brush => newBrush({ ctx, view, palette: LIGHT, wording, size });
  const captionOf = (notes: string[], credits: (string | undefined)[]): Block => {
    const [widthPx, fontPx] = [captionWidthPx(page), page.fontPx * 0.8];
    const credit = credits.filter(Boolean).join(" · ");
    return stack([
      textBlock(ctx, notes.join(" "), widthPx, { fontPx, colour: LIGHT.ink, weight: 600 }),
      textBlock(ctx, credit, widthPx, { fontPx, colour: LIGHT.muted, mostLines: 3 }),
    ]);
  };
  // A picture that stands alone shows the fullest building from the side, beside the map. An SOP has a page for that.
  const [building] = page.heading ? sectionedBuildings(scene.plan) : [];
  const sectionPx = Math.round(Math.min(20 * page.fontPx, page.widthPx * 0.38));
  const layoutFor = (view: View, captionPx: number): [Layout, View] => {
    const layout = layOut(brushFor(view), page, legendOf(wording, scene, view), captionPx);
    const map = { ...layout.map, width: layout.map.width - (building ? sectionPx + page.fontPx : 0) };
    return [{ ...layout, map }, viewFor(map.width, map.height)];
  };

  // The caption says what happened on the map, and the map has the room that the caption leaves. So the caption starts
  // at one line, and the picture is painted again whenever it turns out to need more.
  for (let captionPx = captionOf(input.notes, ["©"]).heightPx; ;) {
    const [, roughView] = layoutFor(viewFor(page.widthPx, page.heightPx), captionPx);
    const [layout, view] = layoutFor(roughView, captionPx);
    const backdrop = await input.backdropFor(view);
    let unplaced = 0;
    for (const size of symbolSizes(page, scene)) {
      ctx.fillStyle = LIGHT.halo;
      ctx.fillRect(0, 0, page.widthPx + 1, page.heightPx + 1);
      unplaced = paintMap(brushFor(view, size), scene, backdrop, layout.map);
      if (!unplaced) break;
    }
    const crowded = unplaced > 0 && wording.t.picture.noRoom(unplaced, formatNumber(unplaced));
    const notes = [...input.notes, backdrop.note, crowded].filter((note) => typeof note === "string");
    const caption = captionOf(notes, [backdrop.credit, ...input.credits]);
    if (caption.heightPx <= captionPx) {
      layout.paint();
      const { x, y, width, height } = layout.map;
      const room = { widthPx: sectionPx, heightPx: height, fontPx: page.fontPx, titled: true };
      if (building) sectionBlock(brushFor(view), scene, building, room).paint(x + width + page.fontPx, y);
      caption.paint(layout.caption.x, layout.caption.y);
      return notes;
    }
    captionPx = caption.heightPx;
  }
}
