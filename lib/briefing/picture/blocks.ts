import { FONT } from "@/lib/map/paint/brush";
import { wrapText } from "./wrapText";

/** A measured piece of the picture. It is painted with its top left corner at `x`, `y`. */
export interface Block {
  heightPx: number;
  paint(x: number, y: number): void;
}

export interface TextStyle {
  fontPx: number;
  colour: string;
  weight?: number;
  /** Longer text ends in an ellipsis. */
  mostLines?: number;
  align?: "left" | "right";
  /** Evens out the lines, so that no word stands alone on the last. */
  balance?: boolean;
  /** The words that the text starts with, which are set in bold if they fit on its first line. */
  lead?: string;
}

export const LINE_HEIGHT = 1.32;

function setFont(ctx: CanvasRenderingContext2D, { fontPx, weight = 400 }: TextStyle): void {
  ctx.font = `${weight} ${fontPx}px ${FONT}`;
}

export function textWidthPx(ctx: CanvasRenderingContext2D, text: string, style: TextStyle): number {
  setFont(ctx, style);
  return ctx.measureText(text).width;
}

/** A paragraph. Empty text takes no room. */
export function textBlock(ctx: CanvasRenderingContext2D, text: string, widthPx: number, style: TextStyle): Block {
  const { fontPx, colour, mostLines, align = "left", lead = "" } = style;
  const bold = { ...style, weight: 650 };
  const leadPx = lead ? textWidthPx(ctx, `${lead} `, bold) : 0;
  const restOf = (line: string): string => line.slice(lead.length + 1);
  const leads = (line: string): boolean => Boolean(lead) && line.startsWith(lead);
  setFont(ctx, style);
  const lengthPx = (line: string): number =>
    leads(line) ? leadPx + ctx.measureText(restOf(line)).width : ctx.measureText(line).width;
  const linesWithin = (mostPx: number): string[] => wrapText(text, (line) => lengthPx(line) <= mostPx, mostLines);
  let lines = linesWithin(widthPx);
  for (let share = 0.95; style.balance && lines.length > 1 && share > 0.5; share -= 0.05) {
    const narrower = linesWithin(widthPx * share);
    if (narrower.length > lines.length || narrower.join(" ") !== lines.join(" ")) break;
    lines = narrower;
  }
  const linePx = fontPx * LINE_HEIGHT;
  return {
    heightPx: lines.length * linePx,
    paint(x, y) {
      setFont(ctx, style);
      ctx.textAlign = align;
      ctx.textBaseline = "alphabetic";
      ctx.fillStyle = colour;
      lines.forEach((line, i) => {
        const baseY = y + i * linePx + fontPx * 1.02;
        if (i > 0 || !leads(line)) return ctx.fillText(line, align === "left" ? x : x + widthPx, baseY);
        setFont(ctx, bold);
        ctx.fillText(lead, x, baseY);
        setFont(ctx, style);
        ctx.fillText(restOf(line), x + leadPx, baseY);
      });
    },
  };
}

/** One below another. Empty blocks get no gap. */
export function stack(blocks: Block[], gapPx = 0): Block {
  const filled = blocks.filter(({ heightPx }) => heightPx > 0);
  return {
    heightPx: filled.reduce((sum, { heightPx }, i) => sum + heightPx + (i ? gapPx : 0), 0),
    paint(x, y) {
      for (const block of filled) {
        block.paint(x, y);
        y += block.heightPx + gapPx;
      }
    },
  };
}

/** Side by side, each so far from the left and, if given, from the top. */
export function row(cells: [block: Block, leftPx: number, topPx?: number][]): Block {
  return {
    heightPx: Math.max(0, ...cells.map(([{ heightPx }, , topPx = 0]) => heightPx + topPx)),
    paint(x, y) {
      for (const [block, leftPx, topPx = 0] of cells) block.paint(x + leftPx, y + topPx);
    },
  };
}

export function rule(ctx: CanvasRenderingContext2D, widthPx: number, colour: string): Block {
  return {
    heightPx: 1,
    paint(x, y) {
      ctx.fillStyle = colour;
      ctx.fillRect(x, Math.round(y), widthPx, 1);
    },
  };
}

/** Side by side like words, each as wide as it says, on as many lines as they need. */
export function flow(items: [block: Block, widthPx: number][], widthPx: number, gapPx: number, leadPx: number): Block {
  const lines: [Block, number][][] = [];
  let leftPx = Infinity;
  for (const [block, itemPx] of items) {
    if (leftPx + itemPx > widthPx) {
      lines.push([]);
      leftPx = 0;
    }
    lines[lines.length - 1].push([block, leftPx]);
    leftPx += itemPx + gapPx;
  }
  return stack(lines.map(row), leadPx);
}
