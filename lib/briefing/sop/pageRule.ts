import { MARGINS_MM } from "./document";
import type { Paper } from "./document";

const SIZES: Record<Paper, string> = { a4: "A4", letter: "letter" };
const FOOT =
  'font: 8pt "Inter Variable", system-ui, "Noto Sans CJK KR", "Malgun Gothic", sans-serif; color: #4f5a66; vertical-align: top; padding-top: 6mm';

/** Any text as a CSS string: all but letters and digits are escaped, so that nothing in it can end the string. */
function cssString(text: string): string {
  return `"${text.replace(/[^\p{L}\p{N}]/gu, (char) => `\\${char.codePointAt(0)?.toString(16)} `)}"`;
}

/** The paper, its margins, the running title and the page number. Browsers without margin boxes leave out the last two. */
export function pageRule(paper: Paper, runningTitle: string): string {
  const { top, side, bottom } = MARGINS_MM;
  return `@page {
    size: ${SIZES[paper]};
    margin: ${top}mm ${side}mm ${bottom}mm;
    @top-left { content: "" }
    @bottom-left { content: ${cssString(runningTitle)}; ${FOOT} }
    @bottom-right { content: counter(page) " / " counter(pages); white-space: nowrap; ${FOOT} }
  }`;
}
