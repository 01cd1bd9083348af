import { phaseText } from "@/lib/i18n/phaseText";
import type { Brush } from "@/lib/map/paint/brush";
import { stack, textBlock } from "../picture/blocks";
import type { Block } from "../picture/blocks";
import { headlineBlock, titleBlock } from "../picture/headingBlocks";
import type { Heading } from "../picture/words";
import type { Diagram } from "./nodes";
import { diagramSheets, keyBlock } from "./sheets";

export interface DiagramPage {
  widthPx: number;
  heightPx: number;
  fontPx: number;
  heading: Heading;
  notes: string[];
}

/** The steps in which a picture grows until one sheet holds the diagram. */
const GROWTH = 1.15;

/** The diagram as a picture that stands alone. Where one page cannot hold every name legibly, it is taller than asked. */
export function diagramPage(brush: Brush, diagram: Diagram, page: DiagramPage): Block {
  const { ctx, palette, wording } = brush;
  const { heightPx, fontPx, heading, notes } = page;
  const [marginPx, gapPx] = [1.6 * fontPx, 0.8 * fontPx];
  const widthPx = page.widthPx - 2 * marginPx;
  const small = { fontPx: 0.8 * fontPx, colour: palette.muted };
  const head = stack(
    [titleBlock(brush, heading, widthPx, fontPx), headlineBlock(brush, heading, widthPx, 0.85 * fontPx)],
    0.3 * fontPx,
  );
  const foot = stack(
    [
      keyBlock(brush, diagram, widthPx, 0.85 * fontPx),
      textBlock(ctx, notes.join(" "), widthPx, { ...small, colour: palette.ink, weight: 600 }),
      textBlock(ctx, `${phaseText(wording).diagram.caption} ${heading.assumptions}`, widthPx, small),
    ],
    0.2 * fontPx,
  );
  const aroundPx = 2 * marginPx + head.heightPx + foot.heightPx + 2 * gapPx;
  const room = { widthPx, heightPx: heightPx - aroundPx, mostFontPx: 1.25 * fontPx };
  let [body, ...more] = diagramSheets(brush, diagram, room);
  for (let roomPx = Math.max(room.heightPx, fontPx); more.length;) {
    roomPx *= GROWTH;
    [body, ...more] = diagramSheets(brush, diagram, { ...room, heightPx: roomPx, mostFontPx: 0 });
  }
  const wholePx = Math.max(heightPx, aroundPx + body.heightPx);
  return {
    heightPx: wholePx,
    paint(x, y) {
      const sparePx = wholePx - aroundPx - body.heightPx;
      head.paint(x + marginPx, y + marginPx);
      body.paint(x + marginPx, y + marginPx + head.heightPx + gapPx + Math.min(sparePx / 2, 2 * fontPx));
      foot.paint(x + marginPx, y + wholePx - marginPx - foot.heightPx);
    },
  };
}
