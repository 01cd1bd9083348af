import { ImageRun, LineRuleType, Paragraph, Tab, TextRun } from "docx";
import type { IParagraphOptions, IRunOptions } from "docx";
import type { Drawing, ProseLine } from "../document";
import { BULLET } from "../written/prose";
import { twips } from "./styles";
import type { StyleName } from "./styles";

/** Text as runs, with its line breaks. */
export function runs(text: string, format: IRunOptions = {}): TextRun[] {
  return text.split("\n").map((line, i) => new TextRun({ ...format, text: line, break: i ? 1 : undefined }));
}

export function paragraph(style: StyleName, text: string | TextRun[], options: IParagraphOptions = {}): Paragraph {
  return new Paragraph({ style, children: typeof text === "string" ? runs(text) : text, ...options });
}

const INDENT_MM = 7;

/** A numbered item keeps the user's own number, as Word would count afresh. */
export function proseParagraph({ spans, marker, nested }: ProseLine): Paragraph {
  const text = spans.flatMap((span) => runs(span.text, { bold: span.bold || undefined }));
  if (!marker) return paragraph("Normal", text);
  const indent = { left: twips(INDENT_MM * (nested ? 2 : 1)), hanging: twips(INDENT_MM) };
  return marker === BULLET
    ? paragraph("ListItem", text, { indent, numbering: { reference: "note", level: 0 } })
    : paragraph("ListItem", [new TextRun({ children: [marker, new Tab()] }), ...text], { indent });
}

export function imageParagraph(
  alt: string,
  png: Uint8Array | string,
  { widthPx, heightPx }: Omit<Drawing, "pngUrl">,
  beforeTwips = 140,
): Paragraph {
  const image = new ImageRun({
    type: "png",
    data: png,
    transformation: { width: Math.floor(widthPx), height: Math.floor(heightPx) },
    altText: { name: "picture", description: alt },
  });
  const spacing = { before: beforeTwips, after: 0, line: 240, lineRule: LineRuleType.AUTO };
  return new Paragraph({ children: [image], keepNext: true, alignment: "center", spacing });
}

/** A paragraph one point high: it keeps two tables apart, and makes no page of its own. */
export const sliver = (): Paragraph => new Paragraph({ spacing: { after: 0, line: 20, lineRule: LineRuleType.EXACT } });
