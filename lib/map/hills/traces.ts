import { boxCentre } from "@/lib/geo/boxes";
import type { Box } from "@/lib/geo/boxes";
import { wrapLon } from "@/lib/geo/geometry";
import { overlap } from "../paint/brush";
import type { Brush } from "../paint/brush";
import { project, worldPx } from "../paint/view";
import type { Rect, View } from "../paint/view";
import type { Trace } from "./outlines";

/** Where a box is on the screen. */
export function rectOf(view: View, box: Box): Rect {
  const middle = project(view, { lat: box.north, lon: wrapLon(boxCentre(box).lon) });
  const width = ((box.east - box.west) / 360) * worldPx(view);
  const height = project(view, { lat: box.south, lon: box.west }).y - middle.y;
  return { x: middle.x - width / 2, y: middle.y, width, height };
}

/** A ring smaller than this would show only as a dot of its edge. */
const SPECK_PX = 3;

const bounds = new WeakMap<Trace, Rect>();

function boundsOfTrace(points: Trace): Rect {
  let known = bounds.get(points);
  if (!known) {
    const [xs, ys] = [0, 1].map((axis) => points.filter((_, i) => i % 2 === axis).sort());
    bounds.set(points, (known = { x: xs[0], y: ys[0], width: xs.at(-1)! - xs[0], height: ys.at(-1)! - ys[0] }));
  }
  return known;
}

/** Adds the traces that are in view to the path, as curves through the middles of their edges, so that no corner shows. */
export function traceCurves({ ctx, view }: Brush, traces: Trace[], { x, y, width, height }: Rect): void {
  const seen = { x: -x / width, y: -y / height, width: view.widthPx / width, height: view.heightPx / height };
  for (const points of traces) {
    const own = boundsOfTrace(points);
    if (!overlap(own, seen) || Math.max(own.width * width, own.height * height) < SPECK_PX) continue;
    const last = points.length - 2;
    const closed = points[0] === points[last] && points[1] === points[last + 1];
    const xAt = (i: number): number => x + width * points[i > last ? i - last : i];
    const yAt = (i: number): number => y + height * points[(i > last ? i - last : i) + 1];
    if (closed) ctx.moveTo((xAt(0) + xAt(2)) / 2, (yAt(0) + yAt(2)) / 2);
    else ctx.moveTo(xAt(0), yAt(0));
    for (let i = 2; i < (closed ? last + 2 : last); i += 2)
      ctx.quadraticCurveTo(xAt(i), yAt(i), (xAt(i) + xAt(i + 2)) / 2, (yAt(i) + yAt(i + 2)) / 2);
    if (closed) ctx.closePath();
    else ctx.lineTo(xAt(last), yAt(last));
  }
}

/** Rules the inside of the current path with lines of these slopes. */
export function hatch(brush: Brush, slopes: number[], colour: string, alpha: number): void {
  const { ctx, view, size } = brush;
  ctx.save();
  ctx.clip();
  ctx.beginPath();
  for (const slope of slopes) {
    const risePx = slope * view.widthPx;
    for (let y = Math.min(0, risePx); y < view.heightPx + Math.max(0, risePx); y += (slope ? 15 : 6) * size) {
      ctx.moveTo(0, y);
      ctx.lineTo(view.widthPx, y - risePx);
    }
  }
  Object.assign(ctx, { strokeStyle: colour, globalAlpha: alpha, lineWidth: 0.9 * size });
  ctx.stroke();
  ctx.restore();
}
