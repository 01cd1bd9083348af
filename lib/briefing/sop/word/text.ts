import { Paragraph, TextRun } from "docx";
import type { IParagraphOptions, IRunOptions } from "docx";
import type { StyleName } from "./styles";

/** Text as runs, with its line breaks. */
export function runs(text: string, format: IRunOptions = {}): TextRun[] {
  return text.split("\n").map((line, i) => new TextRun({ ...format, text: line, break: i ? 1 : undefined }));
}

export function paragraph(style: StyleName, text: string | TextRun[], options: IParagraphOptions = {}): Paragraph {
  return new Paragraph({ style, children: typeof text === "string" ? runs(text) : text, ...options });
}
