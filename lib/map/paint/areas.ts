import { areaParts } from "@/lib/geo/areaShape";
import { toPosition } from "@/lib/geo/geometry";
import type { Area, Line } from "@/lib/plan/schema";
import { between, boundsOf, stroke, trace } from "./brush";
import type { Brush, Palette, Pen } from "./brush";
import type { Scene } from "./scene";
import { shadeGrids } from "./shading";
import { projectPath } from "./view";
import type { Point, View } from "./view";

const outlines = new WeakMap<Area | Line, { viewKey: string; paths: Point[][] }>();

/** Leaves out points that fall on the one before: an imported track may have hundreds to a pixel. */
function thinned(path: Point[]): Point[] {
  let last = path[0];
  return path.filter((point, i) => {
    if (i > 0 && i < path.length - 1 && Math.abs(point.x - last.x) + Math.abs(point.y - last.y) < 0.7) return false;
    last = point;
    return true;
  });
}

/** A shape's rings or parts on the screen, kept for as long as the shape and the view stay the same. */
export function outlineOnScreen(view: View, shape: Area | Line): Point[][] {
  const viewKey = JSON.stringify(view);
  const known = outlines.get(shape);
  if (known?.viewKey === viewKey) return known.paths;
  const parts = "shape" in shape ? areaParts(shape).flat() : shape.parts;
  const paths = parts.map((part) => thinned(projectPath(view, part.map(toPosition))));
  outlines.set(shape, { viewKey, paths });
  return paths;
}

export function paintOutline(brush: Brush, scene: Scene, shape: Area | Line, paths: Point[][], pen: Pen): void {
  const { ctx, palette } = brush;
  const selected = scene.selection?.ids.includes(shape.id);
  ctx.beginPath();
  for (const path of paths) trace(ctx, path, "shape" in shape);
  stroke(brush, selected ? { ...pen, colour: palette.accent, widthPx: pen.widthPx + 1 } : pen);
  const [first] = paths;
  const { width, height } = boundsOf(first);
  if (!shape.name || width + height < 50) return;
  // The middle of its top edge: a corner may be its neighbour's as well.
  const at =
    "shape" in shape
      ? first
          .map((point, i) => between(point, first.at(i - 1)!))
          .reduce((top, point) => (point.y < top.y ? point : top))
      : first[first.length >> 1];
  const spokes = "shape" in shape ? [0, Math.PI, Math.PI / 2] : [];
  brush.labels.push({ text: shape.name, at, gapPx: 5, spokes, priority: selected ? 8 : 2, small: true });
}

/** Outlines one way round and holes the other, so that where two parts overlap they add up and do not cancel. */
export function woundForUnion(area: Area, rings: Point[][]): Point[][] {
  const isHole = areaParts(area).flatMap((part) => part.map((_, i) => i > 0));
  const isClockwise = (ring: Point[]): boolean =>
    ring.reduce((sum, { x, y }, i) => sum + (ring.at(i - 1) as Point).x * y - x * (ring.at(i - 1) as Point).y, 0) > 0;
  return rings.map((ring, i) => (isClockwise(ring) === isHole[i] ? ring.toReversed() : ring));
}

export const keepOutPen = (palette: Palette): Pen => ({
  colour: palette["out-of-range"],
  widthPx: 2.2,
  dash: [9, 3, 2, 3],
  cased: true,
});

/** Each area's outline, with its gaps hatched. */
export function paintAreas(brush: Brush, scene: Scene): void {
  const { ctx, view, palette } = brush;
  const { evaluation } = scene;
  const coverages = new Map(evaluation.coverages.map((coverage) => [coverage.areaId, coverage]));
  const evaluated = new Set(evaluation.plan.areas);
  for (const area of scene.plan.areas) {
    const rings = outlineOnScreen(view, area);
    const coverage = coverages.get(area.id);
    if (coverage && coverage.target !== "nobody" && evaluated.has(area) && !scene.ground?.shaded) {
      ctx.save();
      ctx.beginPath();
      for (const ring of woundForUnion(area, rings)) trace(ctx, ring, true);
      ctx.clip("nonzero");
      for (const shade of ["repeater", "marginal", "uncovered", "unknown"] as const)
        shadeGrids(brush, [coverage.grid], shade);
      ctx.restore();
    }
    paintOutline(
      brush,
      scene,
      area,
      rings,
      area.keepOut ? keepOutPen(palette) : { colour: palette.ink, widthPx: 1.4, cased: true },
    );
  }
}

export function paintLines(brush: Brush, scene: Scene): void {
  for (const line of scene.plan.lines) {
    const pen = { colour: brush.palette.muted, widthPx: 3, alpha: 0.8, cased: true };
    paintOutline(brush, scene, line, outlineOnScreen(brush.view, line), pen);
  }
}
