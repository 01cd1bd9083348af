import { CORNER_PINS, positionOn } from "@/lib/geo/corners";
import type { Corners, Pin } from "@/lib/geo/corners";
import { toPosition } from "@/lib/geo/geometry";
import type { SitePlan } from "@/lib/plan/schema";
import { between, boundsOf, fill, overlap, strokePath, trace } from "../paint/brush";
import type { Brush } from "../paint/brush";
import { project, projectPath } from "../paint/view";
import type { Point, View } from "../paint/view";

/** A site plan with what is to be drawn of it: its picture, or the words that say why there is none. */
export interface DrawnSitePlan extends Pick<SitePlan, "corners" | "opacity"> {
  image?: ImageBitmap;
  missing?: string;
}

/** How far from its place a part of the picture may be drawn. */
const TOLERANCE_PX = 0.5;
const MOST_CELLS = 24;

export const outlineOf = (view: View, corners: Corners): Point[] => projectPath(view, corners.map(toPosition));

export const isInSight = (view: View, corners: Corners): boolean =>
  overlap(boundsOf(outlineOf(view, corners)), { x: 0, y: 0, width: view.widthPx, height: view.heightPx });

/** Draws the picture stretched so that three of its spots lie where `pointOf` says. The second and third differ from the first in one direction each. */
function drawStretched(
  ctx: CanvasRenderingContext2D,
  image: ImageBitmap,
  pins: Pin[],
  pointOf: (pin: Pin) => Point,
): void {
  const [[across, down], [nextAcross], [, nextDown]] = pins;
  const [from, beside, below] = pins.map(pointOf);
  const [width, height] = [nextAcross - across, nextDown - down];
  ctx.transform(
    (beside.x - from.x) / width,
    (beside.y - from.y) / width,
    (below.x - from.x) / height,
    (below.y - from.y) / height,
    from.x,
    from.y,
  );
  ctx.drawImage(image, -across, -down, 1, 1);
}

/** A canvas can only stretch evenly, so any other shape is drawn as triangles. They overlap, or their seams would show. */
function drawInCells(
  ctx: CanvasRenderingContext2D,
  image: ImageBitmap,
  cells: number,
  pointOf: (pin: Pin) => Point,
): void {
  for (let i = 0; i < cells * cells; i++) {
    const [left, top] = [(i % cells) / cells, Math.floor(i / cells) / cells];
    const [right, bottom] = [left + 1 / cells, top + 1 / cells];
    const halves: Pin[][] = [
      [
        [left, top],
        [right, top],
        [left, bottom],
      ],
      [
        [right, bottom],
        [left, bottom],
        [right, top],
      ],
    ];
    for (const pins of halves) {
      const points = pins.map(pointOf);
      const middle = between(between(points[0], points[1]), points[2], 1 / 3);
      ctx.save();
      ctx.beginPath();
      trace(
        ctx,
        points.map((point) => between(middle, point, 1 + 4 / Math.hypot(point.x - middle.x, point.y - middle.y))),
      );
      ctx.clip();
      drawStretched(ctx, image, pins, pointOf);
      ctx.restore();
    }
  }
}

function paintImage({ ctx, view }: Brush, { corners, opacity }: DrawnSitePlan, image: ImageBitmap): void {
  const { centre } = view;
  const nearLon = corners[0][0] + 360 * Math.round((centre.lon - corners[0][0]) / 360);
  const pointOf = (pin: Pin): Point => project(view, positionOn(corners, pin), nearLon);
  const [lowerLeft, lowerRight, upperRight, upperLeft] = CORNER_PINS.map(pointOf);
  const middle = pointOf([0.5, 0.5]);
  const offPx = (point: Point): number => Math.hypot(point.x - middle.x, point.y - middle.y);
  const bentPx = 4 * Math.max(offPx(between(lowerLeft, upperRight)), offPx(between(lowerRight, upperLeft)));
  ctx.save();
  ctx.globalAlpha = opacity;
  if (bentPx <= TOLERANCE_PX)
    drawStretched(
      ctx,
      image,
      [
        [0, 0],
        [1, 0],
        [0, 1],
      ],
      pointOf,
    );
  else {
    // Made see-through as a whole, so that the overlaps are no darker.
    const layer = new OffscreenCanvas(ctx.canvas.width, ctx.canvas.height);
    const scratch = layer.getContext("2d") as unknown as CanvasRenderingContext2D;
    scratch.setTransform(ctx.getTransform());
    drawInCells(scratch, image, Math.min(MOST_CELLS, Math.ceil(Math.sqrt(bentPx / TOLERANCE_PX))), pointOf);
    ctx.resetTransform();
    ctx.drawImage(layer, 0, 0);
  }
  ctx.restore();
}

/** From the bottom up. One whose picture is missing is a dashed frame with a label, for `paintLabels` to place. */
export function paintSitePlans(brush: Brush, sitePlans: DrawnSitePlan[]): void {
  const { view, palette } = brush;
  for (const sitePlan of sitePlans) {
    const { corners, image, missing } = sitePlan;
    if (image) paintImage(brush, sitePlan, image);
    else if (missing) {
      const outline = outlineOf(view, corners);
      strokePath(brush, outline, { colour: palette.muted, widthPx: 1.5, dash: [6, 4], cased: true }, true);
      fill(brush, palette.muted, 0.08);
      const at = between(between(outline[0], outline[2]), between(outline[2], outline[3]), 0.7);
      brush.labels.push({ text: missing, at, gapPx: 0, priority: 0, small: true, colour: palette.muted });
    }
  }
}
