import { columnShares, inRowsOf, LEAST_MAP_MM, MARGINS_MM, PAPERS, PARTICULAR_SHARES, present } from "../document";
import type { Block, LeadingOrder, Paper, SopDocument } from "../document";
import { LOOKS } from "./styles";
import type { Look, StyleName } from "./styles";
import { figureShare } from "./tables";

const MM_PER_PT = 25.4 / 72;
const MM_PER_PX = 25.4 / 96;
/** The space above the map, the tables' rules, and some slack for another font. */
const FIXED_MM = 8;
const [ROW_PADDING_MM, ORDER_PADDING_MM] = [2.2, 3.2];

function heightMm(style: StyleName, text: string, widthMm: number): number {
  const { sizePt, linePt, beforePt = 0, afterPt = 0 }: Look = LOOKS[style];
  const emsOf = (line: string): number => [...line].reduce((sum, char) => sum + (char > "\u1100" ? 1 : 0.51), 0);
  const count = text
    .split("\n")
    .reduce((sum, line) => sum + Math.max(1, Math.ceil((emsOf(line) * sizePt * MM_PER_PT) / widthMm)), 0);
  return (beforePt + count * linePt + afterPt) * MM_PER_PT;
}

function orderHeightMm(order: LeadingOrder, widthMm: number): number {
  const { figures, text, beside } = order;
  const cellMm = widthMm * figureShare(order) - 7;
  const figuresMm = Math.max(
    ...figures.map((each) => heightMm("Label", each.label, cellMm) + heightMm("Figure", each.text, cellMm)),
  );
  return beside
    ? ORDER_PADDING_MM + Math.max(figuresMm, heightMm("Order", text, widthMm - figures.length * (cellMm + 7) - 7))
    : 2 * ORDER_PADDING_MM + figuresMm + heightMm("Order", text, widthMm - 7);
}

function blockHeightsMm(block: Block, widthMm: number): number[] {
  switch (block.kind) {
    case "orders":
      return [
        ...block.leading.map((order) => orderHeightMm(order, widthMm)),
        ...block.others.map((text) => heightMm("Statement", text, widthMm - 7)),
        ORDER_PADDING_MM + heightMm("Label", block.note, widthMm - 7),
      ];
    case "table":
      return block.rows.map((cells) => {
        const heightsMm = columnShares(block).map((share, j) => {
          const { text, note } = cells[j];
          return heightMm(
            block.small ? "SmallText" : "TableText",
            present([text, note]).join("\n"),
            share * widthMm - 3,
          );
        });
        return ROW_PADDING_MM + Math.max(...heightsMm);
      });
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
export function mapRoomMm(sop: SopDocument, paper: Paper): number {
  const { agency, crest, kicker, title, particulars, byline, front, extent } = sop;
  const widthMm = PAPERS[paper].widthMm - 2 * MARGINS_MM.side;
  const titleWidthMm = widthMm - (crest?.widthPx ?? 0) * MM_PER_PX;
  const agencyMm = agency ? heightMm("Agency", agency, titleWidthMm) : 0;
  const takenMm = [
    FIXED_MM + MARGINS_MM.top + MARGINS_MM.bottom,
    Math.max(
      agencyMm + heightMm("Kicker", kicker, titleWidthMm) + heightMm("Title", title, titleWidthMm),
      (crest?.heightPx ?? 0) * MM_PER_PX,
    ),
    byline ? heightMm("Note", byline, widthMm) : 0,
    ...inRowsOf(PARTICULAR_SHARES.length, particulars).flatMap((row) => [
      ROW_PADDING_MM + heightMm("Label", "", widthMm),
      Math.max(...row.map(({ text }, j) => heightMm("Statement", text, PARTICULAR_SHARES[j] * widthMm - 4))),
    ]),
    ...front.flatMap((section) => [
      extent === "wall" ? heightMm("Gap", "", widthMm) : heightMm("Heading1", section.title, widthMm),
      ...section.blocks.flatMap((block) => blockHeightsMm(block, widthMm)),
    ]),
  ].reduce((sum, each) => sum + each);
  return Math.max(LEAST_MAP_MM[extent], PAPERS[paper].heightMm - takenMm);
}
