import { AlignmentType, BorderStyle, Table, TableCell, TableLayoutType, TableRow, WidthType } from "docx";
import type { ITableBordersOptions, ITableCellOptions, Paragraph } from "docx";
import { columnShares, hasHead, inRowsOf, keepsWithNext, present } from "../document";
import type { Block, Card, Entry, LeadingOrder, SopDocument, TableBlock } from "../document";
import { COLOURS, NO_RULE, rule, TONE_COLOURS, TONE_MARKS, twips } from "./styles";
import type { StyleName } from "./styles";
import { imageParagraph, paragraph, runs, sliver } from "./text";

interface Frame {
  widthsTwips: number[];
  borders: ITableBordersOptions;
  paddingMm: [vertical: number, horizontal: number];
}

const WASH = { fill: COLOURS.wash };
const TWIPS_PER_PX = 15;
const ORDER_COLUMNS = 12;
const FORM_ROW = { value: twips(11), rule: "atLeast" } as const;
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
  const { columns, rows, grid, form, small } = block;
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
        verticalAlign: grid || form ? "center" : "top",
        children: present([
          paragraph(
            grid && j ? "Mark" : small ? "SmallText" : "TableText",
            runs(text, { bold: strong, color: tone && TONE_COLOURS[tone] }),
            options,
          ),
          note && paragraph("Label", note, options),
        ]),
      });
    }),
  );
  const line = rule(form ? COLOURS.edge : COLOURS.line);
  return fixedTable(
    {
      widthsTwips: columnShares(block).map((share) => Math.floor(share * widthTwips)),
      borders: {
        top: rule(COLOURS.navy, 1),
        bottom: line,
        insideHorizontal: line,
        ...((grid || form) && { insideVertical: line, left: line, right: line }),
      },
      paddingMm: [1, 1.3],
    },
    present([
      hasHead(block) && new TableRow({ children: head, cantSplit: true, tableHeader: true }),
      ...body.map((children) => new TableRow({ children, cantSplit: true, height: form ? FORM_ROW : undefined })),
    ]),
  );
}

const entryCell = ({ label, text }: Entry, style: StyleName, options: Partial<ITableCellOptions> = {}): TableCell =>
  new TableCell({ ...options, children: [paragraph("Label", label), paragraph(style, text)] });

const wholeRow = (children: TableCell[]): TableRow => new TableRow({ children, cantSplit: true });

/** The agency and the title, with the crest beside them. */
export function titleContent(
  { agency, crest, kicker, title, byline }: SopDocument,
  widthTwips: number,
): (Paragraph | Table)[] {
  const words = present([
    agency && paragraph("Agency", agency),
    paragraph("Kicker", kicker),
    paragraph("Title", title),
  ]);
  const line = { bottom: { ...rule(COLOURS.navy, 1.5), space: 3 } };
  const below = byline && paragraph("Note", byline, { border: line, spacing: { before: 0 } });
  if (!crest) return present([...words, below]);
  const crestTwips = Math.ceil(crest.widthPx * TWIPS_PER_PX) + twips(2);
  const cells = [words, [imageParagraph(agency, crest.pngUrl, crest, 0)]].map(
    (children) => new TableCell({ children }),
  );
  const frame: Frame = { widthsTwips: [widthTwips - crestTwips, crestTwips], borders: {}, paddingMm: [0.5, 0] };
  return [fixedTable(frame, [wholeRow(cells)]), below || sliver()];
}

export function particularsTable(entries: Entry[], shares: readonly number[], widthTwips: number): Table {
  const widthsTwips = shares.map((share) => Math.floor(share * widthTwips));
  const line = rule(COLOURS.line);
  const borders = { top: rule(COLOURS.navy, 1.5), bottom: line, insideHorizontal: line, insideVertical: line };
  const rows = inRowsOf(shares.length, entries).map((row) => wholeRow(row.map((each) => entryCell(each, "Statement"))));
  return fixedTable({ widthsTwips, borders, paddingMm: [0.8, 2] }, rows);
}

/** The share of the order's width that each figure takes. */
export const figureShare = ({ figures, beside }: LeadingOrder): number =>
  beside && figures.length > 1 ? 1 / 4 : 1 / 3;

function orderRows(order: LeadingOrder): TableRow[] {
  const { figures, text, beside } = order;
  const span = ORDER_COLUMNS * figureShare(order);
  const left = ORDER_COLUMNS - span * figures.length;
  const words = (columnSpan: number): TableCell =>
    new TableCell({ columnSpan, verticalAlign: "center", children: [paragraph("Order", text)] });
  const cells = figures.map((figure, i) =>
    entryCell(figure, "Figure", {
      shading: WASH,
      columnSpan: !beside && i === figures.length - 1 ? span + left : span,
    }),
  );
  return beside ? [wholeRow([...cells, words(left)])] : [wholeRow(cells), wholeRow([words(ORDER_COLUMNS)])];
}

export function orderTable({ leading, others, note }: Extract<Block, { kind: "orders" }>, widthTwips: number): Table {
  const [edge, line] = [rule(COLOURS.navy, 1.5), rule(COLOURS.line)];
  const borders = { top: edge, bottom: edge, left: edge, right: edge, insideHorizontal: line, insideVertical: line };
  const children = [...others.map((text) => paragraph("Statement", text)), paragraph("Label", note)];
  return fixedTable({ widthsTwips: evenly(widthTwips, ORDER_COLUMNS), borders, paddingMm: [1.5, 3.5] }, [
    ...leading.flatMap(orderRows),
    wholeRow([new TableCell({ columnSpan: ORDER_COLUMNS, children })]),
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

function cardContent(
  { name, role, lead, lines, entries, lost, foot }: Card,
  widthTwips: number,
): (Paragraph | Table)[] {
  const color = TONE_COLOURS[lead.tone];
  const marked = lead.tone === "note" ? [] : runs(`${TONE_MARKS[lead.tone]} `, { color });
  return [
    paragraph("CardName", name),
    paragraph("Label", role, { border: { bottom: { ...rule(COLOURS.navy, 1), space: 3 } } }),
    paragraph("CardLead", [...marked, ...runs(lead.text, lead.tone === "bad" ? { color } : {})]),
    ...lines.map((line) => paragraph("CardText", line)),
    cardEntries(entries, widthTwips),
    ...(lost.steps.length ? [paragraph("TableHead", lost.title, { spacing: { before: 60 } })] : []),
    ...lost.steps.map((step) => paragraph("CardStep", step)),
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
