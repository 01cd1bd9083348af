import { fill, FONT, overlap, squareAround, stroke, trace } from "../paint/brush";
import type { Brush } from "../paint/brush";
import { scaleBar } from "../paint/scaleBar";
import { kmPerPx, unproject } from "../paint/view";
import type { Point, Rect, View } from "../paint/view";

/** Beyond this share of difference between the map's middle and its edge, the bar says where it holds. */
const EVEN_SCALE = 0.02;

function scaleVaries(view: View): boolean {
  const kmAt = (y: number): number => kmPerPx({ ...view, centre: unproject(view, { x: 0, y }) });
  return [0, view.heightPx].some((y) => Math.abs(kmAt(y) / kmPerPx(view) - 1) > EVEN_SCALE);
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

/** The scale bar and the north arrow, in a corner that holds none of `symbols` if there is one. */
export function scalePlate(brush: Brush, symbols: Point[]): { rect: Rect; clear: boolean; paint(): void } {
  const { ctx, view, size, palette, wording } = brush;
  const bar = scaleBar(view, wording.units, 130 * size);
  const label = scaleVaries(view) ? wording.t.picture.atCentre(bar.label) : bar.label;
  const font = `600 ${11 * size}px ${FONT}`;
  ctx.font = font;
  const [padPx, insetPx, height] = [9 * size, 8 * size, 32 * size];
  const width = Math.max(bar.widthPx, ctx.measureText(label).width) + 2 * padPx + 38 * size;
  const corners = [view.heightPx - height - insetPx, 2.5 * insetPx].flatMap((y) =>
    [view.widthPx - width - insetPx, insetPx].map((x): Rect => ({ x, y, width, height })),
  );
  const free = corners.find((corner) => !symbols.some((at) => overlap(corner, squareAround(at, 15 * size))));
  const rect = free ?? corners[0];
  return {
    rect,
    clear: Boolean(free),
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
      paintNorthArrow(brush, { x: rect.x + width - padPx - 17 * size, y: rect.y + height / 2 });
    },
  };
}
