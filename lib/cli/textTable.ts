/** Keeps a user's text from breaking a line, or from sending the terminal commands. */
export const oneLine = (text: string): string => text.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]+/gu, " ");

const WIDE = /[\p{sc=Hangul}\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\uff01-\uff60]/gu;
/** A longer cell overruns its column, so that it does not widen every row. */
const WIDEST_COLUMN = 60;

const widthOf = (text: string): number => text.length + (text.match(WIDE)?.length ?? 0);

/** Rows in aligned columns under their headings. The columns in `figures` are set to the right. */
export function textTable(headings: string[], rows: string[][], figures: number[] = []): string {
  const lines = [headings, ...rows].map((row) => row.map(oneLine));
  const widths = headings.map((_, i) => lines.reduce((most, row) => Math.max(most, widthOf(row[i])), 0));
  const aligned = (cell: string, i: number): string => {
    const gap = " ".repeat(Math.max(0, Math.min(widths[i], WIDEST_COLUMN) - widthOf(cell)));
    return figures.includes(i) ? gap + cell : cell + gap;
  };
  return lines.map((row) => row.map(aligned).join("  ").trimEnd()).join("\n");
}
