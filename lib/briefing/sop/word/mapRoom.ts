import { MARGINS_MM, PAPERS } from "../document";
import type { Block, Paper, SopDocument } from "../document";
import { LOOKS } from "./styles";
import type { Look, StyleName } from "./styles";

const MM_PER_PT = 25.4 / 72;
/** The cell padding and rules of the first page's two tables, and some slack for another font. */
const FIXED_MM = 15;
/** Smaller than this, the map's labels cannot be read: it goes onto the next page instead. */
const LEAST_MM = 80;

function heightMm(style: StyleName, text: string, widthMm: number): number {
  const { sizePt, linePt, beforePt = 0, afterPt = 0 }: Look = LOOKS[style];
  const emsOf = (line: string): number => [...line].reduce((sum, char) => sum + (char > "\u1100" ? 1 : 0.51), 0);
  const count = text
    .split("\n")
    .reduce((sum, line) => sum + Math.max(1, Math.ceil((emsOf(line) * sizePt * MM_PER_PT) / widthMm)), 0);
  return (beforePt + count * linePt + afterPt) * MM_PER_PT;
}

function blockHeightsMm(block: Block, widthMm: number): number[] {
  switch (block.kind) {
    case "order":
      return [
        Math.max(...block.figures.map(({ label }) => heightMm("Label", label, widthMm / 3 - 7))),
        heightMm("Figure", "", widthMm),
        heightMm("Order", block.text, widthMm - 7),

        heightMm("Label", block.note, widthMm - 7),
      ];
    case "verdict":
      return [heightMm("Verdict", `${block.text} ${block.detail}`, widthMm - 6)];
    case "statements":
      return block.items.map(({ text }) => heightMm("Statement", text, widthMm - 6));
    case "map":
      return [heightMm("Note", block.caption, widthMm)];
    default:
      return "text" in block ? [heightMm("Note", block.text, widthMm)] : [];
  }
}

/** The height that the first page's text leaves for the map. Word cannot shrink a picture to fit, so it is estimated. */
export function mapRoomMm({ kicker, title, particulars, front }: SopDocument, paper: Paper): number {
  const widthMm = PAPERS[paper].widthMm - 2 * MARGINS_MM.side;
  const takenMm = [
    FIXED_MM + MARGINS_MM.top + MARGINS_MM.bottom,
    heightMm("Kicker", kicker, widthMm),
    heightMm("Title", title, widthMm),
    heightMm("Label", "", widthMm),
    Math.max(...particulars.map(({ text }) => heightMm("Statement", text, widthMm / 3 - 5))),
    ...front.flatMap((section) => [
      heightMm("Heading1", section.title, widthMm),
      ...section.blocks.flatMap((block) => blockHeightsMm(block, widthMm)),
    ]),
  ].reduce((sum, each) => sum + each);
  return Math.max(LEAST_MM, PAPERS[paper].heightMm - takenMm);
}
