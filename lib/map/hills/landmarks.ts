import { hillsText } from "@/lib/i18n/hillsText";
import type { CallIn } from "@/lib/verdict/callIns";
import { callInGroups, wholeHeight } from "@/lib/words/hillWords";
import { fill, FONT, squareAround, stroke, strokePath, traceCircle } from "../paint/brush";
import type { Brush, Palette, Pen } from "../paint/brush";
import type { Scene } from "../paint/scene";
import { inView, project, projectCircle, projectPath } from "../paint/view";
import type { Point } from "../paint/view";
import type { Crest } from "./crests";

const SPOT_HALF_PX = 10;

/** A numbered hexagon, which no terminal or mark looks like. */
export function paintSpotSymbol(brush: Brush, { x, y }: Point, number: number): void {
  const { ctx, size, palette } = brush;
  const corners = Array.from({ length: 6 }, (_, i) => ({
    x: x + 1.15 * SPOT_HALF_PX * size * Math.sin((i * Math.PI) / 3),
    y: y + 1.15 * SPOT_HALF_PX * size * Math.cos((i * Math.PI) / 3),
  }));
  strokePath(brush, corners, { colour: palette.halo, widthPx: 3.5 }, true);
  fill(brush, palette.reliable);
  Object.assign(ctx, { font: `700 ${13 * size}px ${FONT}`, textAlign: "center", textBaseline: "middle" });
  ctx.fillStyle = palette.halo;
  ctx.fillText(`${number}`, x, y + 0.5 * size);
}

/** The spots of the areas that the plan still has, on the talkgroup that the map keeps to. */
export const shownCallIns = ({ plan, evaluation, talkgroupId }: Scene): CallIn[] =>
  evaluation.callIns.filter(
    ({ areaIds, talkgroupIds }) =>
      plan.areas.some(({ id }) => areaIds.includes(id)) && (!talkgroupId || talkgroupIds.includes(talkgroupId)),
  );

export function paintCallIns(brush: Brush, scene: Scene): void {
  const { ctx, view, size, palette, wording } = brush;
  const halfPx = SPOT_HALF_PX * size;
  for (const spot of shownCallIns(scene)) {
    const at = projectCircle(view, spot, spot.radiusM / 1000);
    if (!inView(view, at, halfPx + at.radiusPx)) continue;
    if (at.radiusPx > 1.5 * halfPx) {
      ctx.beginPath();
      traceCircle(ctx, at, at.radiusPx);
      stroke(brush, { colour: palette.reliable, widthPx: 1.6, cased: true });
    }
    paintSpotSymbol(brush, at, spot.number);
    brush.obstacles.push(squareAround(at, halfPx));
    const text = !scene.talkgroupId && callInGroups(wording, scene.plan, spot);
    if (text) brush.labels.push({ text, at, gapPx: 1.4 * halfPx, priority: 4, colour: palette.reliable, small: true });
  }
}

export const blockedPen = (palette: Palette): Pen => ({
  colour: palette["out-of-range"],
  widthPx: 2,
  dash: [0, 5],
  cased: true,
});

/** A peak, as a caret over its place. */
export function paintCrestSymbol(brush: Brush, { x, y }: Point): void {
  const { size, palette } = brush;
  const caret = [-1, 0, 1].map((side) => ({ x: x + 7 * side * size, y: y + (side ? 4 : -5) * size }));
  strokePath(brush, caret, { colour: palette["out-of-range"], widthPx: 3, cased: true });
}

export function paintCrests(brush: Brush, crests: Crest[]): void {
  const { view, size, palette, wording } = brush;
  for (const { ends } of crests) strokePath(brush, projectPath(view, ends), blockedPen(palette));
  for (const crest of crests) {
    const at = project(view, crest.at);
    paintCrestSymbol(brush, at);
    brush.obstacles.push(squareAround(at, 6 * size));
    const text = hillsText(wording).crestHeight(wholeHeight(wording, crest.at.groundM));
    brush.labels.push({ text, at, gapPx: 10 * size, priority: 3, colour: palette["out-of-range"], small: true });
  }
}
