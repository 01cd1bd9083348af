import type { Brush } from "@/lib/map/paint/brush";
import type { Legend } from "@/lib/map/paint/legend";
import type { Rect } from "@/lib/map/paint/view";
import { stack, textBlock, textWidthPx } from "./blocks";
import type { Block } from "./blocks";
import { titleBlock } from "./headingBlocks";
import { legendBlock, legendStrip } from "./legendBlock";
import { shortenedSummary, summaryBlock } from "./summary";
import type { Summary } from "./summary";
import type { Heading } from "./words";

export interface Page {
  widthPx: number;
  heightPx: number;
  /** The size of body text. All else follows from it. */
  fontPx: number;
  heading?: Heading;
}

/** Where the figure goes. The words and the legend lie around it, never over it. */
export interface Layout {
  figure: Rect;
  /** What the words leave out. They say so themselves. */
  notes: string[];
  /** Paints all but the figure and the caption. */
  paint(): void;
  /** The top left corner of the caption, which is as wide as `captionWidthPx`. */
  caption: { x: number; y: number };
}

/** 9 mm, which printers can reach. A picture inside a document needs none. */
const marginOf = ({ heading }: Page): number => (heading ? 34 : 0);

export const captionWidthPx = (page: Page): number => page.widthPx - 2 * marginOf(page);

/** The column beside the map, as its width and its type size, in body sizes. The first that holds every finding is taken. */
const COLUMNS: [widthEm: number, typeEm: number][] = [
  [22, 1],
  [23, 0.92],
  [25, 0.86],
  [27, 0.8],
  [30, 0.76],
];
/** Above the map, the summary's type size and the share of the height that it may take. */
const ROWS: [typeEm: number, share: number][] = [
  [1, 0.36],
  [0.92, 0.38],
  [0.86, 0.42],
  [0.8, 0.48],
];
const LEGEND_EM = 0.8;
/** Entries that wrap at this width stand in two columns beside the map. */
const TWO_COLUMNS_EM = 10;

const NO_SUMMARY: Summary = { ...stack([]), notes: [] };

function sideColumn(brush: Brush, heading: Heading, fontPx: number, roomPx: number): [Summary, widthPx: number] {
  const rooms = COLUMNS.map(([widthEm, typeEm]) => ({
    widthPx: Math.round(fontPx * widthEm),
    fontPx: fontPx * typeEm,
  }));
  const room = rooms.find((each) => summaryBlock(brush, heading, each).heightPx <= roomPx) ?? rooms[rooms.length - 2];
  return [shortenedSummary(brush, heading, room, roomPx), room.widthPx];
}

function summaryRow(brush: Brush, { heading, fontPx }: Page, widthPx: number, roomPx: number): Summary {
  if (!heading) return NO_SUMMARY;
  const rooms = ROWS.map(([typeEm, share]) => ({
    widthPx,
    fontPx: fontPx * typeEm,
    abreast: widthPx > 50 * fontPx,
    heightPx: roomPx * share,
  }));
  const room =
    rooms.find((each) => summaryBlock(brush, heading, each).heightPx <= each.heightPx) ?? rooms[rooms.length - 1];
  return shortenedSummary(brush, heading, room, room.heightPx);
}

/** On one line, if a slightly smaller type allows it. */
function assumptionsBlock({ ctx, palette }: Brush, { heading, fontPx }: Page, widthPx: number): Block {
  const text = heading?.assumptions ?? "";
  const styles = [0.8, 0.74].map((em) => ({ fontPx: fontPx * em, colour: palette.ink, mostLines: 8 }));
  return textBlock(ctx, text, widthPx, styles.find((style) => textWidthPx(ctx, text, style) <= widthPx) ?? styles[1]);
}

/**
 * A wide page has its summary in a column beside the figure, and any other has it above. The findings have their room
 * first: the legend gets what they leave of the column, or else runs under the figure.
 */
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

  const roomPx = captionY - topPx - withGap(title) - withGap(assumptions);
  const [column, columnPx] =
    heading && page.widthPx > heightPx ? sideColumn(brush, heading, fontPx, roomPx) : [NO_SUMMARY, 0];
  const width = widthPx - (columnPx && columnPx + 2 * gapPx);
  const beside = [[0.9], [LEGEND_EM], [LEGEND_EM, TWO_COLUMNS_EM]]
    .flatMap(([em, widestEm]) => (columnPx ? legendBlock(brush, legend, columnPx, fontPx * em, widestEm) : []))
    .find((block) => withGap(column) + gapPx / 2 + block.heightPx <= roomPx);
  const strip = beside ? stack([]) : legendStrip(brush, legend, width, fontPx * (heading ? LEGEND_EM : 0.9));
  const summary = columnPx ? NO_SUMMARY : summaryRow(brush, page, widthPx, roomPx - withGap(strip));
  const above = stack([title, summary], gapPx);
  const y = Math.round(topPx + withGap(above));
  const assumptionsY = captionY - assumptions.heightPx - (assumptions.heightPx && fontPx * 0.15);
  const footY = assumptionsY - gapPx * (heading ? 1 : 0.4);
  const stripPx = strip.heightPx && strip.heightPx + gapPx * 0.6;
  return {
    figure: { x: marginPx, y, width, height: Math.max(1, Math.round(footY - stripPx - y)) },
    notes: [...column.notes, ...summary.notes],
    caption: { x: marginPx, y: captionY },
    paint() {
      const columnX = marginPx + widthPx - columnPx;
      above.paint(marginPx, topPx);
      column.paint(columnX, y);
      beside?.paint(columnX, footY - beside.heightPx);
      strip.paint(marginPx, footY - strip.heightPx);
      assumptions.paint(marginPx, assumptionsY);
    },
  };
}
