import type { Language } from "@/lib/i18n";
import type { Statement, Tone } from "@/lib/words/sentences";

/** The SOP as plain data, in its final words. The preview, the print and the .docx all draw this and add no figure. */

export interface Cell {
  text: string;
  /** A second, smaller line. */
  note?: string;
  strong?: boolean;
  /** Colours the text. The words or marks say the same without it. */
  tone?: Tone;
  shaded?: boolean;
}

export interface Column {
  /** A table has no heading row where all are empty. */
  title: string;
  /** The column's width, against those of the others. */
  weight: number;
  centred?: boolean;
}

export interface TableBlock {
  kind: "table";
  title: string;
  columns: Column[];
  rows: Cell[][];
  /** Rules between the columns too. */
  grid?: boolean;
  /** Ruled, with room to write in by hand. */
  form?: boolean;
  /** In smaller type, where the page is short of room. */
  small?: boolean;
  /** A key or footnotes, which stay on the page of the last row. */
  notes: string[];
}

export interface Entry {
  label: string;
  text: string;
}

export interface Card {
  name: string;
  role: string;
  /** What the holder must know first. */
  lead: Statement;
  lines: string[];
  entries: Entry[];
  /** What to do when contact is lost. */
  lost: { title: string; steps: string[] };
  foot: string;
}

/** An order with the figures that are printed large. */
export interface LeadingOrder {
  figures: Entry[];
  text: string;
  /** The words stand beside the figures, which saves height, and not below them. */
  beside?: boolean;
}

export interface Span {
  text: string;
  bold: boolean;
}

/** A paragraph, or with a marker an item of a list. */
export interface ProseLine {
  spans: Span[];
  /** A bullet, or the number that the user gave it. */
  marker?: string;
  nested?: boolean;
}

/** A picture that is printed at its own size, 96 pixels to the inch. */
export interface Drawing {
  /** A data URL. */
  pngUrl: string;
  widthPx: number;
  heightPx: number;
}

export type Block =
  | { kind: "subheading" | "paragraph" | "note"; text: string }
  | { kind: "prose"; lines: ProseLine[] }
  | { kind: "orders"; leading: LeadingOrder[]; others: string[]; note: string }
  | { kind: "verdict"; text: string; detail: string; tone: Tone }
  | { kind: "statements"; items: Statement[] }
  | { kind: "map"; alt: string; caption: string }
  | ({ kind: "drawing"; alt: string; caption: string } & Drawing)
  | { kind: "cards"; rows: Card[][] }
  | TableBlock;

export interface Section {
  title: string;
  blocks: Block[];
}

/** A section after the first page that the plan has something for, whether or not it is printed. */
export interface Listed {
  id: string;
  title: string;
  printed: boolean;
}

/** The whole SOP, or one page for the wall. */
export type Extent = "full" | "wall";

export interface SopDocument {
  language: Language;
  extent: Extent;
  agency: string;
  crest?: Drawing;
  /** It heads every page. */
  marking: string;
  kicker: string;
  title: string;
  author: string;
  runningTitle: string;
  /** In rows of four. The page for the wall has them in one line instead, as its byline. */
  particulars: Entry[];
  byline: string;
  /** The first page. On the wall its headings are not printed. */
  front: Section[];
  /** Each part starts a page. */
  parts: Section[][];
  contents: Listed[];
}

export const PAPERS = {
  a4: { widthMm: 210, heightMm: 297 },
  letter: { widthMm: 215.9, heightMm: 279.4 },
} as const;
export type Paper = keyof typeof PAPERS;

export const MARGINS_MM = { top: 15, side: 16, bottom: 19 } as const;

/** The map as it is drawn. On the page it shrinks to the room that the order and the verdict leave. */
export const MAP_SIZE = { widthPx: 760, heightPx: 540 } as const;

/** Smaller than this, the map's labels cannot be read. */
export const LEAST_MAP_MM: Record<Extent, number> = { full: 80, wall: 70 };

/** The crest is fitted into this. */
export const CREST_SIZE = { widthPx: 150, heightPx: 68 } as const;

/** The widths of the columns of particulars under the title. */
export const PARTICULAR_SHARES = [0.36, 0.3, 0.17, 0.17] as const;

const MOST_ROWS_UNBROKEN = 8;

const MOST_STATEMENTS_UNBROKEN = 6;

export const isShortList = (items: Statement[]): boolean => items.length <= MOST_STATEMENTS_UNBROKEN;

/** Whether a page must not break after a row. A short table or a grid stays whole; others leave no row alone. */
export function keepsWithNext({ rows, notes, grid }: TableBlock, row: number): boolean {
  if (row === rows.length - 1) return notes.length > 0;
  return grid || rows.length <= MOST_ROWS_UNBROKEN || row === 0 || row === rows.length - 2;
}

export const hasHead = ({ columns }: TableBlock): boolean => columns.some(({ title }) => title);

export function columnShares({ columns }: TableBlock): number[] {
  const total = columns.reduce((sum, { weight }) => sum + weight, 0);
  return columns.map(({ weight }) => weight / total);
}

export function inRowsOf<Item>(length: number, items: Item[]): Item[][] {
  return Array.from({ length: Math.ceil(items.length / length) }, (_, i) => items.slice(i * length, (i + 1) * length));
}

/** Leaves out what a condition has turned into `false`, `0`, `""` or `undefined`. */
export function present<Item>(items: (Item | false | 0 | "" | undefined)[]): Item[] {
  return items.filter((item): item is Item => Boolean(item));
}
