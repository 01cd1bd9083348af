import type { Brush } from "@/lib/map/paint/brush";
import type { Legend } from "@/lib/map/paint/legend";
import type { Rect } from "@/lib/map/paint/view";
import { row, stack, textBlock, textWidthPx } from "./blocks";
import type { Block } from "./blocks";
import { findingsBlock, headlineBlock, orderBlock, titleBlock } from "./headingBlocks";
import { legendBlock } from "./legendBlock";
import type { Heading } from "./words";

export interface Page {
  widthPx: number;
  heightPx: number;
  /** The size of body text. All else follows from it. */
  fontPx: number;
  heading?: Heading;
}

/** Where the map goes. The words and the legend lie around it, never over it. */
export interface Layout {
  map: Rect;
  /** Paints all but the map and the caption. */
  paint(): void;
  /** The top left corner of the caption, which is as wide as `captionWidthPx`. */
  caption: { x: number; y: number };
}

/** 9 mm, which printers can reach. A picture inside a document needs none. */
const marginOf = ({ heading }: Page): number => (heading ? 34 : 0);

export const captionWidthPx = (page: Page): number => page.widthPx - 2 * marginOf(page);

/** The column beside the map, as its width and its legend's type size, in body sizes. The first that fits is taken. */
const COLUMNS: [widthEm: number, legendEm: number][] = [
  [21, 1],
  [21, 0.92],
  [21, 0.85],
  [26, 0.8],
  [28, 0.72],
  [32, 0.68],
];

function sideColumn(brush: Brush, page: Page, legend: Legend, roomPx: number): [Block, number] | undefined {
  const { heading, fontPx } = page;
  for (const [widthEm, legendEm] of COLUMNS) {
    const widthPx = Math.round(fontPx * (heading ? widthEm : widthEm - 5));
    const wordsPx = fontPx * Math.min(1, legendEm + 0.08);
    const gapPx = fontPx * legendEm * 1.1;
    const key = legendBlock(brush, legend, widthPx, fontPx * legendEm);
    const [headline, order] = [headlineBlock, orderBlock].map((block) =>
      heading ? block(brush, heading, widthPx, wordsPx) : stack([]),
    );
    const usedPx = stack([headline, order, key], gapPx).heightPx;
    if (usedPx > roomPx) continue;
    const findings = heading ? findingsBlock(brush, heading, widthPx, wordsPx, roomPx - usedPx - gapPx) : stack([]);
    return [stack([headline, findings, order, key], gapPx), usedPx ? widthPx : 0];
  }
  return undefined;
}

function summaryRow(brush: Brush, { heading, fontPx }: Page, widthPx: number): Block {
  if (!heading) return stack([]);
  const [leftPx, rightPx] = [widthPx * 0.6, widthPx * 0.37];
  const verdict = [
    headlineBlock(brush, heading, leftPx, fontPx),
    findingsBlock(brush, heading, leftPx, fontPx, 7 * fontPx),
  ];
  return row([
    [stack(verdict, fontPx * 0.6), 0],
    [orderBlock(brush, heading, rightPx, fontPx), widthPx - rightPx],
  ]);
}

/** On one line, if a slightly smaller type allows it. */
function assumptionsBlock({ ctx, palette }: Brush, { heading, fontPx }: Page, widthPx: number): Block {
  const text = heading?.assumptions ?? "";
  const styles = [0.87, 0.8].map((em) => ({ fontPx: fontPx * em, colour: palette.ink, mostLines: 8 }));
  return textBlock(ctx, text, widthPx, styles.find((style) => textWidthPx(ctx, text, style) <= widthPx) ?? styles[0]);
}

/** A wide page has its words in a column beside the map; any other has them above and below it. */
export function layOut(brush: Brush, page: Page, legend: Legend, captionPx: number): Layout {
  const { heading, fontPx, heightPx } = page;
  const marginPx = marginOf(page);
  const widthPx = captionWidthPx(page);
  const gapPx = Math.round(fontPx * 0.8);
  const title = heading ? titleBlock(brush, heading, widthPx, fontPx) : stack([]);
  const assumptions = assumptionsBlock(brush, page, widthPx);
  const topPx = marginPx * 0.7;
  const captionY = heightPx - marginPx * 0.65 - captionPx;
  const withGap = (block: Block): number => block.heightPx && block.heightPx + gapPx;

  const wide = page.widthPx > heightPx && page.widthPx >= 60 * fontPx;
  const roomPx = captionY - topPx - withGap(title) - withGap(assumptions);
  const [column, columnPx = 0] = (wide && sideColumn(brush, page, legend, roomPx)) || [];
  const above = column ? title : stack([title, summaryRow(brush, page, widthPx)], gapPx);
  const below = column ? assumptions : stack([legendBlock(brush, legend, widthPx, fontPx * 0.9), assumptions], gapPx);
  const y = Math.round(topPx + withGap(above));
  const belowY = captionY - below.heightPx - (below.heightPx && fontPx * 0.2);
  const map = {
    x: marginPx,
    y,
    width: widthPx - (columnPx && columnPx + 2 * gapPx),
    height: Math.max(1, Math.round(belowY - gapPx - y)),
  };
  return {
    map,
    caption: { x: marginPx, y: captionY },
    paint() {
      above.paint(marginPx, topPx);
      column?.paint(marginPx + widthPx - columnPx, y);
      below.paint(marginPx, belowY);
    },
  };
}
