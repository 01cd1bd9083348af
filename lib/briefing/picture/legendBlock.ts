import type { Brush } from "@/lib/map/paint/brush";
import { SWATCH } from "@/lib/map/paint/legend";
import type { Legend, LegendEntry } from "@/lib/map/paint/legend";
import { LINE_HEIGHT, row, stack, textBlock, textWidthPx } from "./blocks";
import type { Block, TextStyle } from "./blocks";

/** A column is never made wider than this many font sizes for the sake of one long entry, which wraps instead. */
const WIDEST_TEXT_EM = 12.5;

/** The legend in as many columns as fit, with its notes below. */
export function legendBlock(brush: Brush, { entries, notes }: Legend, widthPx: number, fontPx: number): Block {
  const { ctx, palette } = brush;
  const style: TextStyle = { fontPx, colour: palette.ink, mostLines: 2 };
  const scale = fontPx / 13;
  const indentPx = (SWATCH.widthPx + 7) * scale;
  const gutterPx = fontPx * 0.7;
  const longestPx = Math.max(0, ...entries.map(({ text }) => textWidthPx(ctx, text, style)));
  const wantedPx = indentPx + Math.min(longestPx + 1, WIDEST_TEXT_EM * fontPx) + gutterPx;
  const columnCount = Math.max(1, Math.floor((widthPx + gutterPx) / wantedPx));
  const columnPx = (widthPx + gutterPx) / columnCount;

  const entryBlock = ({ text, paintSwatch }: LegendEntry): Block => {
    const swatch: Block = {
      heightPx: fontPx * LINE_HEIGHT,
      paint(x, y) {
        ctx.save();
        ctx.translate(x, y + (fontPx * LINE_HEIGHT - SWATCH.heightPx * scale) / 2);
        ctx.scale(scale, scale);
        paintSwatch({ ...brush, view: { ...brush.view, ...SWATCH }, size: 1 });
        ctx.restore();
      },
    };
    return row([
      [swatch, 0],
      [textBlock(ctx, text, columnPx - indentPx - gutterPx, style), indentPx],
    ]);
  };
  const perColumn = Math.ceil(entries.length / columnCount);
  const columns = Array.from({ length: columnCount }, (_, i): [Block, number] => [
    stack(entries.slice(i * perColumn, (i + 1) * perColumn).map(entryBlock), fontPx * 0.3),
    i * columnPx,
  ]);
  const noteStyle = { fontPx: fontPx * 0.92, colour: palette.muted, mostLines: 3 };
  return stack([row(columns), stack(notes.map((note) => textBlock(ctx, note, widthPx, noteStyle)))], fontPx * 0.6);
}
