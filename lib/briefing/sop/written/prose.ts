import type { Block, ProseLine, Span } from "../document";

// Not CommonMark, which joins lines, renumbers lists, swallows indented text and "<…>", and leaves "**“대피”**를" plain.
// Here a line stays a line, and all but these marks is printed as it was typed.
const LIST_ITEM = /^(\s*)(?:[-*•]|(\d{1,3}[.)]))[ \t]+(?=\S)/;
const BOLD = /\*\*([^\s*](?:[^*]*[^\s*])?)\*\*/;

export const BULLET = "•";

function spansOf(text: string): Span[] {
  return text.split(BOLD).flatMap((part, i) => (part ? { text: part, bold: i % 2 === 1 } : []));
}

function lineOf(text: string): ProseLine {
  const item = LIST_ITEM.exec(text);
  if (!item) return { spans: spansOf(text) };
  const [start, indent, marker = BULLET] = item;
  return { marker, nested: indent !== "", spans: spansOf(text.slice(start.length)) };
}

/** The user's text as paragraphs, one a line. "- " or "1. " starts an item of a list, and "**" stands round bold. */
export function proseOf(text: string): Extract<Block, { kind: "prose" }> {
  return { kind: "prose", lines: text.split(/\r\n|[\n\r\v\f\u0085\u2028\u2029]/).map(lineOf) };
}

/** Each paragraph by itself, and the items of each list together. */
export function runsOf(lines: ProseLine[]): ProseLine[][] {
  const runs: ProseLine[][] = [];
  for (const line of lines) {
    const last = runs.at(-1);
    if (line.marker && last?.[0].marker) last.push(line);
    else runs.push([line]);
  }
  return runs;
}
