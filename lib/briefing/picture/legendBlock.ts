import type { Brush } from "@/lib/map/paint/brush";
import { SWATCH } from "@/lib/map/paint/legend";
import type { Legend, LegendEntry } from "@/lib/map/paint/legend";
import { flow, LINE_HEIGHT, row, stack, textBlock, textWidthPx } from "./blocks";
import type { Block, TextStyle } from "./blocks";

/** A column is never made wider than this many font sizes for the sake of one long entry, which wraps instead. */
const WIDEST_TEXT_EM = 12.5;

const scaleOf = (fontPx: number): number => fontPx / 13;
const indentOf = (fontPx: number): number => (SWATCH.widthPx + 5) * scaleOf(fontPx);
const styleOf = ({ palette }: Brush, fontPx: number): TextStyle => ({ fontPx, colour: palette.ink, mostLines: 3 });

function entryBlock(brush: Brush, { text, paintSwatch }: LegendEntry, widthPx: number, fontPx: number): Block {
  const { ctx } = brush;
  const scale = scaleOf(fontPx);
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
    [textBlock(ctx, text, widthPx - indentOf(fontPx), styleOf(brush, fontPx)), indentOf(fontPx)],
  ]);
}

const noteStyle = ({ palette }: Brush, fontPx: number): TextStyle => ({ fontPx: fontPx * 0.95, colour: palette.muted });

/** The legend in as many columns as fit, with its notes below. */
export function legendBlock(
  brush: Brush,
  { entries, notes }: Legend,
  widthPx: number,
  fontPx: number,
  widestEm = WIDEST_TEXT_EM,
): Block {
  const { ctx } = brush;
  const gutterPx = fontPx * 0.7;
  const longestPx = Math.max(0, ...entries.map(({ text }) => textWidthPx(ctx, text, styleOf(brush, fontPx))));
  const wantedPx = indentOf(fontPx) + Math.min(longestPx + 1, widestEm * fontPx) + gutterPx;
  const columnCount = Math.max(1, Math.floor((widthPx + gutterPx) / wantedPx));
  const columnPx = (widthPx + gutterPx) / columnCount;
  const blocks = entries.map((entry) => entryBlock(brush, entry, columnPx - gutterPx, fontPx));
  const perColumn = Math.ceil(entries.length / columnCount);
  const columns = Array.from({ length: columnCount }, (_, i): [Block, number] => [
    stack(blocks.slice(i * perColumn, (i + 1) * perColumn), fontPx * 0.3),
    i * columnPx,
  ]);
  const below = notes.map((note) => textBlock(ctx, note, widthPx, noteStyle(brush, fontPx)));
  return stack([row(columns), stack(below)], fontPx * 0.6);
}

/** The legend and its notes in running lines, which takes the least height. */
export function legendStrip(brush: Brush, { entries, notes }: Legend, widthPx: number, fontPx: number): Block {
  const { ctx } = brush;
  const style = noteStyle(brush, fontPx);
  const items = [
    ...entries.map((entry): [Block, number] => [
      entryBlock(brush, entry, widthPx, fontPx),
      indentOf(fontPx) + textWidthPx(ctx, entry.text, styleOf(brush, fontPx)),
    ]),
    ...notes.map((note): [Block, number] => [textBlock(ctx, note, widthPx, style), textWidthPx(ctx, note, style)]),
  ];
  return flow(items, widthPx, fontPx * 0.9, fontPx * 0.25);
}
