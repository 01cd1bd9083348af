import { AlignmentType, BorderStyle, Table, TableCell, TableLayoutType, TableRow, WidthType } from "docx";
import type { ITableBordersOptions, Paragraph } from "docx";
import { columnShares, keepsWithNext, present } from "../document";
import type { Block, Card, Entry, TableBlock } from "../document";
import { COLOURS, NO_RULE, rule, TONE_COLOURS, TONE_MARKS, twips } from "./styles";
import type { StyleName } from "./styles";
import { paragraph, runs } from "./text";

interface Frame {
  widthsTwips: number[];
  borders: ITableBordersOptions;
  paddingMm: [vertical: number, horizontal: number];
}

const WASH = { fill: COLOURS.wash };
const CARD_PADDING_MM = 3.5;
const CARD_LABEL_TWIPS = twips(21);

const evenly = (widthTwips: number, count: number): number[] => Array(count).fill(Math.floor(widthTwips / count));

function fixedTable({ widthsTwips, borders, paddingMm }: Frame, rows: TableRow[]): Table {
  const [top, left] = paddingMm.map(twips);
  const none = { top: NO_RULE, bottom: NO_RULE, left: NO_RULE, right: NO_RULE };
  return new Table({
    rows,
    layout: TableLayoutType.FIXED,
    width: { size: widthsTwips.reduce((sum, each) => sum + each), type: WidthType.DXA },
    columnWidths: widthsTwips,
    margins: { top, bottom: top, left, right: left },
    borders: { ...none, insideHorizontal: NO_RULE, insideVertical: NO_RULE, ...borders },
  });
}

export function dataTable(block: TableBlock, widthTwips: number): Table {
  const { columns, rows, grid } = block;
  const alignmentOf = (column: number): (typeof AlignmentType)["CENTER"] | undefined =>
    columns[column].centred ? AlignmentType.CENTER : undefined;
  const head = columns.map(
    ({ title }, j) =>
      new TableCell({
        shading: WASH,
        verticalAlign: "bottom",
        children: [paragraph("TableHead", title, { alignment: alignmentOf(j), keepNext: true })],
      }),
  );
  const body = rows.map((cells, i) =>
    cells.map(({ text, note, strong, tone, shaded }, j) => {
      const options = { alignment: alignmentOf(j), keepNext: keepsWithNext(block, i) };
      return new TableCell({
        shading: shaded ? WASH : undefined,
        verticalAlign: grid ? "center" : "top",
        children: present([
          paragraph(
            grid && j ? "Mark" : "TableText",
            runs(text, { bold: strong, color: tone && TONE_COLOURS[tone] }),
            options,
          ),
          note && paragraph("Label", note, options),
        ]),
      });
    }),
  );
  const line = rule(COLOURS.line);
  return fixedTable(
    {
      widthsTwips: columnShares(block).map((share) => Math.floor(share * widthTwips)),
      borders: {
        top: rule(COLOURS.navy, 1),
        bottom: line,
        insideHorizontal: line,
        ...(grid && { insideVertical: line }),
      },
      paddingMm: [1, 1.3],
    },
    [head, ...body].map(
      (children, i) => new TableRow({ children, cantSplit: true, tableHeader: i === 0 || undefined }),
    ),
  );
}

function entryRow(entries: Entry[], style: StyleName, shading?: typeof WASH): TableRow {
  const cells = entries.map(
    ({ label, text }) => new TableCell({ shading, children: [paragraph("Label", label), paragraph(style, text)] }),
  );
  return new TableRow({ children: cells, cantSplit: true });
}

export function particularsTable(entries: Entry[], shares: readonly number[], widthTwips: number): Table {
  const widthsTwips = shares.map((share) => Math.floor(share * widthTwips));
  const line = rule(COLOURS.line);
  const borders = { top: rule(COLOURS.navy, 1.5), bottom: line, insideVertical: line };
  return fixedTable({ widthsTwips, borders, paddingMm: [1.2, 2] }, [entryRow(entries, "Statement")]);
}

export function orderTable({ figures, text, note }: Extract<Block, { kind: "order" }>, widthTwips: number): Table {
  const [edge, line] = [rule(COLOURS.navy, 1.5), rule(COLOURS.line)];
  const borders = { top: edge, bottom: edge, left: edge, right: edge, insideHorizontal: line, insideVertical: line };
  const words = new TableCell({
    columnSpan: figures.length,
    children: [paragraph("Order", text), ...(note ? [paragraph("Label", note)] : [])],
  });
  return fixedTable({ widthsTwips: evenly(widthTwips, figures.length), borders, paddingMm: [2, 3.5] }, [
    entryRow(figures, "Figure", WASH),
    new TableRow({ children: [words], cantSplit: true }),
  ]);
}

function cardEntries(entries: Entry[], widthTwips: number): Table {
  const line = rule(COLOURS.line);
  const widthsTwips = [CARD_LABEL_TWIPS, widthTwips - CARD_LABEL_TWIPS];
  const rows = entries.map(({ label, text }) => {
    const cells = [paragraph("Label", label), paragraph("TableText", text)];
    return new TableRow({ children: cells.map((cell) => new TableCell({ children: [cell] })), cantSplit: true });
  });
  return fixedTable({ widthsTwips, borders: { top: line, insideHorizontal: line }, paddingMm: [0.3, 0] }, rows);
}

function cardContent({ name, role, lead, lines, entries, foot }: Card, widthTwips: number): (Paragraph | Table)[] {
  const color = TONE_COLOURS[lead.tone];
  const marked = lead.tone === "note" ? [] : runs(`${TONE_MARKS[lead.tone]} `, { color });
  return [
    paragraph("CardName", name),
    paragraph("Label", role, { border: { bottom: { ...rule(COLOURS.navy, 1), space: 3 } } }),
    paragraph("CardLead", [...marked, ...runs(lead.text, lead.tone === "bad" ? { color } : {})]),
    ...lines.map((line) => paragraph("CardText", line)),
    cardEntries(entries, widthTwips),
    paragraph("CardFoot", foot),
  ];
}

/** The cards are the cells of one table, whose dashed rules are the lines to cut along. */
export function cardTable(rows: Card[][], widthTwips: number): Table {
  const cut = { style: BorderStyle.DASHED, size: 4, color: COLOURS.edge };
  const borders = { top: cut, bottom: cut, left: cut, right: cut, insideHorizontal: cut, insideVertical: cut };
  const widthsTwips = evenly(widthTwips, 2);
  const cell = (card?: Card): TableCell =>
    new TableCell({
      children: card ? cardContent(card, widthsTwips[0] - 2 * twips(CARD_PADDING_MM)) : [paragraph("CardText", "")],
    });
  return fixedTable(
    { widthsTwips, borders, paddingMm: [CARD_PADDING_MM, CARD_PADDING_MM] },
    rows.map(([left, right]) => new TableRow({ children: [cell(left), cell(right)], cantSplit: true })),
  );
}
