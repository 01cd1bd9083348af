import { fill, FONT, nearestIn, overlap, squareAround, stroke, trace } from "@/lib/map/paint/brush";
import type { Brush } from "@/lib/map/paint/brush";
import { visibleCircles } from "@/lib/map/paint/circles";
import { scaleBar } from "@/lib/map/paint/scaleBar";
import type { Scene } from "@/lib/map/paint/scene";
import { kmPerPx, project, unproject } from "@/lib/map/paint/view";
import type { Point, Rect, View } from "@/lib/map/paint/view";

/** Beyond this share of difference between the map's middle and its edge, the bar says where it holds. */
const EVEN_SCALE = 0.02;

function scaleVaries(view: View): boolean {
  const kmAt = (y: number): number => kmPerPx({ ...view, centre: unproject(view, { x: 0, y }) });
  return [0, view.heightPx].some((y) => Math.abs(kmAt(y) / kmPerPx(view) - 1) > EVEN_SCALE);
}

function gapPx(rect: Rect, at: Point): number {
  const { x, y } = nearestIn(rect, at);
  return Math.hypot(x - at.x, y - at.y);
}

function paintNorthArrow(brush: Brush, { x, y }: Point): void {
  const { ctx, size, palette } = brush;
  const at = (across: number, down: number): Point => ({ x: x + across * size, y: y + down * size });
  for (const side of [-1, 1]) {
    ctx.beginPath();
    trace(ctx, [at(0, -9), at(side * 6, 9), at(0, 5)], true);
    fill(brush, side < 0 ? palette.ink : palette.halo);
    stroke(brush, { colour: palette.ink, widthPx: 0.9 });
  }
  ctx.fillStyle = palette.ink;
  ctx.fillText("N", x + 9 * size, y + 4 * size);
}

/** The scale bar and, except in an inset, the north arrow, in the corner where they hide least. `clear` is false if that holds a symbol. */
export function scalePlate(
  brush: Brush,
  scene: Scene,
  { isInset, covered }: { isInset?: boolean; covered?: Rect },
): { rect: Rect; clear: boolean; paint(): void } {
  const { ctx, view, size, palette, wording } = brush;
  const bar = scaleBar(view, wording.units, (isInset ? 70 : 110) * size);
  const label = scaleVaries(view) ? wording.t.picture.atCentre(bar.label) : bar.label;
  const font = `600 ${11 * size}px ${FONT}`;
  ctx.font = font;
  const [padPx, insetPx, height] = [9 * size, 8 * size, 32 * size];
  const width = Math.max(bar.widthPx, ctx.measureText(label).width) + 2 * padPx + (isInset ? 0 : 38 * size);
  const corners = [view.heightPx - height - insetPx, (isInset ? 1 : 2.5) * insetPx].flatMap((y) =>
    [view.widthPx - width - insetPx, insetPx].map((x): Rect => ({ x, y, width, height })),
  );
  const symbols = [...scene.terminals, ...scene.plan.marks.map(({ at }) => at)].map((at) => project(view, at));
  const { circles } = visibleCircles(scene, view);
  const [{ rect, hidden }] = corners
    .map((corner) => ({
      rect: corner,
      hidden:
        covered && overlap(corner, covered)
          ? symbols.length + 1
          : symbols.filter((at) => overlap(corner, squareAround(at, 15 * size))).length,
      crossed: circles.some(({ max }) => gapPx(corner, max) < max.radiusPx),
    }))
    .sort((first, second) => first.hidden - second.hidden || Number(first.crossed) - Number(second.crossed));
  return {
    rect,
    clear: !hidden,
    paint() {
      ctx.beginPath();
      ctx.roundRect(rect.x, rect.y, width, height, 4 * size);
      fill(brush, palette.halo, 0.94);
      stroke(brush, { colour: palette.grid, widthPx: 0.7 });
      const [x, y] = [rect.x + padPx, rect.y + 21 * size];
      Object.assign(ctx, { font, textAlign: "left", textBaseline: "alphabetic", fillStyle: palette.ink });
      ctx.fillText(label, x, y - 5 * size);
      ctx.fillRect(x, y, bar.widthPx, 4.5 * size);
      ctx.fillStyle = palette.halo;
      ctx.fillRect(x + bar.widthPx / 2, y + size, bar.widthPx / 2 - size, 2.5 * size);
      if (!isInset) paintNorthArrow(brush, { x: rect.x + width - padPx - 17 * size, y: rect.y + height / 2 });
    },
  };
}
