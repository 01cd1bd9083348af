import { AlignmentType, Document, Footer, Header, Packer, PageNumber, Tab, TabStopType, TextRun } from "docx";
import type { Paragraph, Table } from "docx";
import { isShortList, MAP_SIZE, MARGINS_MM, PAPERS, PARTICULAR_SHARES } from "../document";
import type { Block, Paper, Section, SopDocument } from "../document";
import { mapRoomMm } from "./mapRoom";
import { BULLETS, COLOURS, twips, wordStyles } from "./styles";
import { cardTable, dataTable, orderTable, particularsTable, titleContent } from "./tables";
import { imageParagraph, paragraph, proseParagraph, runs, sliver } from "./text";

export const WORD_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml.document";

const PX_PER_MM = 96 / 25.4;

interface Sheet {
  widthMm: number;
  mapHeightMm: number;
  mapPng: Uint8Array;
  headings: boolean;
}

function mapParagraph(alt: string, { widthMm, mapHeightMm, mapPng }: Sheet): Paragraph {
  const { widthPx, heightPx } = MAP_SIZE;
  const scale = PX_PER_MM * Math.min(widthMm / widthPx, mapHeightMm / heightPx);
  return imageParagraph(alt, mapPng, { widthPx: widthPx * scale, heightPx: heightPx * scale });
}

function blockContent(block: Block, sheet: Sheet, leadsOn: boolean): (Paragraph | Table)[] {
  const widthTwips = twips(sheet.widthMm);
  switch (block.kind) {
    case "subheading":
      return [paragraph("Heading2", block.text)];
    case "paragraph":
      return block.text.split("\n").map((line) => paragraph("Normal", line, { keepLines: true }));
    case "note":
      return [paragraph("Note", block.text, leadsOn ? { keepNext: true, spacing: { after: 120 } } : {})];
    case "prose":
      return block.lines.map(proseParagraph);
    case "orders":
      return [orderTable(block, widthTwips)];
    case "verdict": {
      const text = [...runs(block.text, { bold: true }), ...runs(` ${block.detail}`)];
      return [paragraph("Verdict", text, { numbering: { reference: block.tone, level: 0 } })];
    }
    case "statements":
      return block.items.map(({ text, tone }, i, items) => {
        const keepNext = leadsOn || (isShortList(items) && i < items.length - 1);
        return paragraph("Statement", text, { keepLines: true, keepNext, numbering: { reference: tone, level: 0 } });
      });
    case "map":
      return [mapParagraph(block.alt, sheet), paragraph("Note", block.caption)];
    case "drawing":
      return [imageParagraph(block.alt, block.pngUrl, block), paragraph("Note", block.caption)];
    case "table":
      return [
        dataTable(block, widthTwips),
        ...block.notes.map((note, i) => paragraph("Note", note, { keepNext: i < block.notes.length - 1 })),
      ];
    case "cards":
      return [cardTable(block.rows, widthTwips)];
  }
}

function partContent(sections: Section[], sheet: Sheet, newPage: boolean): (Paragraph | Table)[] {
  return sections.flatMap(({ title, blocks }, i) => [
    sheet.headings ? paragraph("Heading1", title, { pageBreakBefore: newPage && i === 0 }) : paragraph("Gap", ""),
    ...blocks.flatMap((block, j) => blockContent(block, sheet, ["table", "cards"].includes(blocks[j + 1]?.kind))),
  ]);
}

/** The SOP as a .docx. `mapPng` has the proportions of `MAP_SIZE`. */
export async function writeWord(sop: SopDocument, paper: Paper, mapPng: Uint8Array): Promise<Uint8Array> {
  const { widthMm, heightMm } = PAPERS[paper];
  const { top, side, bottom } = MARGINS_MM;
  const sheet: Sheet = {
    widthMm: widthMm - 2 * side,
    mapHeightMm: mapRoomMm(sop, paper),
    mapPng,
    headings: sop.extent !== "wall",
  };
  // Some readers give a field the document's default format unless its run states its own.
  const pageNumber = [PageNumber.CURRENT, " / ", PageNumber.TOTAL_PAGES].map(
    (part) => new TextRun({ children: [part], size: 16, color: COLOURS.muted }),
  );
  const footer = paragraph(
    "Footer",
    [...runs(sop.runningTitle), new TextRun({ children: [new Tab()] }), ...pageNumber],
    {
      tabStops: [{ type: TabStopType.RIGHT, position: twips(sheet.widthMm) }],
    },
  );
  const marking = paragraph("Marking", sop.marking, { alignment: AlignmentType.CENTER });
  const margin = {
    top: twips(top),
    bottom: twips(bottom),
    left: twips(side),
    right: twips(side),
    header: twips(7),
    footer: twips(9),
  };
  const document = new Document({
    title: sop.title,
    subject: sop.kicker,
    creator: sop.author,
    lastModifiedBy: sop.author,
    styles: wordStyles(),
    numbering: BULLETS,
    sections: [
      {
        properties: { page: { size: { width: twips(widthMm), height: twips(heightMm) }, margin } },
        headers: { default: new Header({ children: [marking] }) },
        footers: { default: new Footer({ children: [footer] }) },
        children: [
          ...titleContent(sop, twips(sheet.widthMm)),
          ...(sop.particulars.length
            ? [particularsTable(sop.particulars, PARTICULAR_SHARES, twips(sheet.widthMm))]
            : []),
          ...partContent(sop.front, sheet, false),
          ...sop.parts.flatMap((sections) => partContent(sections, sheet, true)),
          // A document must end in a paragraph.
          sliver(),
        ],
      },
    ],
  });
  return new Uint8Array(await Packer.toArrayBuffer(document));
}
