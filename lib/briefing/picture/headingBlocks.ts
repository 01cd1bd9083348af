import { fill, stroke, trace, traceCircle } from "@/lib/map/paint/brush";
import type { Brush, Palette } from "@/lib/map/paint/brush";
import type { Statement, Tone } from "@/lib/words/sentences";
import { LINE_HEIGHT, row, stack, textBlock, textWidthPx } from "./blocks";
import type { Block, TextStyle } from "./blocks";
import type { Heading } from "./words";

/** Each tone has its own sign as well as its own colour. Strokes are x, y, x, y, … in a box from −10 to 10. */
const SIGNS: Record<Tone, { colour: keyof Palette; strokes: string[] }> = {
  good: { colour: "reliable", strokes: ["-4.5,0.3 -1.3,3.5 4.5,-3.2"] },
  note: { colour: "muted", strokes: ["0,-0.8 0,4.8", "0,-4.6 0,-4.5"] },
  warning: { colour: "marginal", strokes: ["0,-2.8 0,2", "0,5.5 0,5.6"] },
  bad: { colour: "out-of-range", strokes: ["-3.6,-3.6 3.6,3.6", "3.6,-3.6 -3.6,3.6"] },
};

function toneSign(brush: Brush, tone: Tone, sizePx: number): Block {
  const { ctx, palette } = brush;
  const path = (points: string, closed = false): void => {
    const pairs = points.split(" ").map((pair) => pair.split(",").map(Number));
    trace(
      ctx,
      pairs.map(([x, y]) => ({ x, y })),
      closed,
    );
  };
  return {
    heightPx: sizePx,
    paint(x, y) {
      const colour = palette[SIGNS[tone].colour];
      ctx.save();
      ctx.translate(x + sizePx / 2, y + sizePx / 2);
      ctx.scale(sizePx / 20, sizePx / 20);
      ctx.beginPath();
      if (tone === "warning") path("0,-8.5 9.5,8 -9.5,8", true);
      else traceCircle(ctx, { x: 0, y: 0 }, 9);
      stroke({ ...brush, size: 1 }, { colour, widthPx: 2 });
      fill(brush, colour);
      ctx.beginPath();
      for (const points of SIGNS[tone].strokes) path(points);
      Object.assign(ctx, { strokeStyle: palette.halo, lineWidth: 2.2, lineCap: "round" });
      ctx.stroke();
      ctx.restore();
    },
  };
}

/** On a page narrower than this many font sizes, the date stands under the title. */
const NARROW_EM = 45;

/** The title, smaller and on two lines where it is long, with the date to its right. */
export function titleBlock({ ctx, palette }: Brush, { title, date }: Heading, widthPx: number, fontPx: number): Block {
  const dateStyle: TextStyle = { fontPx, colour: palette.muted, align: "right" };
  const roomPx = widthPx - textWidthPx(ctx, date, dateStyle) - 2 * fontPx;
  const styleAt = (em: number): TextStyle => ({ fontPx: em * fontPx, colour: palette.ink, weight: 700, mostLines: 2 });
  const em = [2, 1.7].find((each) => textWidthPx(ctx, title, styleAt(each)) <= roomPx) ?? 1.45;
  if (widthPx < NARROW_EM * fontPx)
    return stack([
      textBlock(ctx, title, widthPx, styleAt(textWidthPx(ctx, title, styleAt(1.8)) <= widthPx ? 1.8 : 1.45)),
      textBlock(ctx, date, widthPx, { ...dateStyle, fontPx: fontPx * 0.85, align: "left" }),
    ]);
  return row([
    [textBlock(ctx, title, roomPx, styleAt(em)), 0],
    [textBlock(ctx, date, widthPx, dateStyle), 0, (em - 1) * fontPx],
  ]);
}

export function headlineBlock(brush: Brush, { headline }: Heading, widthPx: number, fontPx: number): Block {
  const { ctx, palette } = brush;
  const largePx = fontPx * (headline.text.length > 60 ? 1.15 : 1.4);
  const indentPx = fontPx * 2;
  const signPx = fontPx * 1.45;
  const roomPx = widthPx - indentPx;
  const words = [
    textBlock(ctx, headline.text, roomPx, {
      fontPx: largePx,
      colour: palette.ink,
      weight: 650,
      mostLines: 6,
      balance: true,
    }),
    textBlock(ctx, headline.detail, roomPx, { fontPx, colour: palette.muted, balance: true }),
  ];
  return row([
    [toneSign(brush, headline.tone, signPx), 0, (largePx * LINE_HEIGHT - signPx) / 2],
    [stack(words, fontPx * 0.2), indentPx],
  ]);
}

/** Each finding with its sign, and under them `more`, which counts those left out. */
export function findingsBlock(
  brush: Brush,
  findings: Statement[],
  more: string,
  widthPx: number,
  fontPx: number,
): Block {
  const { ctx, palette } = brush;
  const indentPx = fontPx * 2;
  const style: TextStyle = { fontPx, colour: palette.ink };
  const rows = findings.map(({ text, tone }) =>
    row([
      [toneSign(brush, tone, fontPx), fontPx * 0.22, fontPx * 0.16],
      [textBlock(ctx, text, widthPx - indentPx, style), indentPx],
    ]),
  );
  const last = row([[textBlock(ctx, more, widthPx - indentPx, { ...style, weight: 650 }), indentPx]]);
  return stack([...rows, last], fontPx * 0.45);
}

/** The radius on a tinted card. */
export function orderBlock({ ctx, palette }: Brush, order: Heading["order"], widthPx: number, fontPx: number): Block {
  const padPx = fontPx * 0.85;
  const roomPx = widthPx - 2 * padPx;
  const paragraphs = order.texts.map((text) =>
    // One of several starts with whom it is for.
    textBlock(ctx, text, roomPx, {
      fontPx,
      colour: palette.ink,
      lead: order.texts.length === 1 ? "" : /^.{1,60}?:(?= )/.exec(text)?.[0],
    }),
  );
  const words = stack(
    [
      textBlock(ctx, order.label, roomPx, { fontPx: fontPx * 0.92, colour: palette.muted, weight: 600 }),
      textBlock(ctx, order.span, roomPx, { fontPx: fontPx * 1.8, colour: palette.ink, weight: 700 }),
      stack(paragraphs, fontPx * 0.45),
    ],
    fontPx * 0.12,
  );
  const heightPx = words.heightPx + 1.7 * padPx;
  return {
    heightPx,
    paint(x, y) {
      ctx.beginPath();
      ctx.roundRect(x, y, widthPx, heightPx, fontPx * 0.45);
      ctx.fillStyle = "#eff3f8";
      ctx.fill();
      words.paint(x + padPx, y + padPx * 0.85);
    },
  };
}
