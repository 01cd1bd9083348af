import { MARGINS_MM } from "./document";
import type { Paper } from "./document";

const SIZES: Record<Paper, string> = { a4: "A4", letter: "letter" };
const FONT = '8pt "Inter Variable", system-ui, "Noto Sans CJK KR", "Malgun Gothic", sans-serif';
const HEAD = `font: 700 ${FONT}; color: #17212b; vertical-align: bottom; padding-bottom: 3mm`;
const FOOT = `font: ${FONT}; color: #4f5a66; vertical-align: top; padding-top: 6mm`;

/** Any text as a CSS string: all but letters and digits are escaped, so that nothing in it can end the string. */
function cssString(text: string): string {
  return `"${text.replace(/[^\p{L}\p{N}]/gu, (char) => `\\${char.codePointAt(0)?.toString(16)} `)}"`;
}

/** The paper, its margins, and in them the marking, the running title and the page number, which need margin boxes. */
export function pageRule(paper: Paper, runningTitle: string, marking = ""): string {
  const { top, side, bottom } = MARGINS_MM;
  return `@page {
    size: ${SIZES[paper]};
    margin: ${top}mm ${side}mm ${bottom}mm;
    @top-center { content: ${cssString(marking)}; ${HEAD} }
    @bottom-left { content: ${cssString(runningTitle)}; ${FOOT} }
    @bottom-right { content: counter(page) " / " counter(pages); white-space: nowrap; ${FOOT} }
  }`;
}
