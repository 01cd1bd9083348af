import { between, fill, stroke, strokePath, traceCircle } from "@/lib/map/paint/brush";
import type { Brush, Pen } from "@/lib/map/paint/brush";
import { visibleHandles } from "@/lib/map/paint/hit";
import { paintLabels } from "@/lib/map/paint/labels";
import { linkPens } from "@/lib/map/paint/links";
import { project, projectCircle, projectPath, unproject } from "@/lib/map/paint/view";
import type { Point } from "@/lib/map/paint/view";
import { distanceKm, pathKm } from "@/lib/geo/geometry";
import type { Position } from "@/lib/plan/schema";
import { useResults } from "@/lib/store/results";
import { mapScene } from "@/lib/store/scene";
import { TOOLS } from "@/lib/store/tools";
import { useWorkspace } from "@/lib/store/workspace";
import type { Tool } from "@/lib/store/workspace";
import { usePointer } from "./pointer";
import type { CanvasLayer } from "./useCanvas";

function paintRing(brush: Brush, at: Point, radiusPx: number, pen: Partial<Pen> = {}): void {
  brush.ctx.beginPath();
  traceCircle(brush.ctx, at, radiusPx);
  stroke(brush, { colour: brush.palette.accent, widthPx: 2, cased: true, ...pen });
}

function paintDot(brush: Brush, at: Point, radiusPx: number): void {
  paintRing(brush, at, radiusPx, { widthPx: 3 });
  fill(brush, brush.palette.halo);
}

/** The shape in hand, as far as the pointer, with its lengths. */
function paintDraft(brush: Brush, tool: Tool, draft: Position[], pointer?: Point): void {
  const { view, palette, wording } = brush;
  const path = pointer ? [...draft, unproject(view, pointer)] : draft;
  const points = projectPath(view, path);
  const closed = tool !== "select" && TOOLS[tool].closed;
  strokePath(brush, points, { colour: palette.accent, widthPx: 2, cased: true }, closed);
  if (closed) fill(brush, palette.accent, 0.1);
  if (tool === "circle" && path.length === 2) {
    const circle = projectCircle(view, path[0], pathKm(path));
    paintRing(brush, circle, circle.radiusPx);
  }
  for (const point of points.slice(0, draft.length)) paintDot(brush, point, 3.5);
  path.slice(1).forEach((to, i) => {
    const text = wording.distance(distanceKm(path[i], to));
    brush.labels.push({ text, at: between(points[i], points[i + 1]), gapPx: 6, priority: i, colour: palette.accent });
  });
}

/** What is not part of the plan: the shape in hand, handles, the selection box, a marked spot, a suggestion. */
export const sketchLayer: CanvasLayer = {
  name: "sketch",
  zIndex: 420,
  stores: [usePointer, useResults],
  inputs() {
    const { draft, selection, spot, preview, walk } = useWorkspace.getState();
    const pointer = usePointer.getState();
    const shaped = selection && selection.kind !== "terminals" && selection.kind !== "link";
    if (!(draft.length || shaped || spot || preview || walk || pointer.box)) return undefined;
    return [draft, selection, spot, preview, walk, pointer, useResults.getState().shown];
  },
  paint(brush) {
    const { view, palette } = brush;
    const { tool, draft, spot, preview, walk } = useWorkspace.getState();
    const { at, box } = usePointer.getState();
    if (draft.length) paintDraft(brush, tool, draft, at);
    for (const handle of visibleHandles(mapScene(), view))
      if (handle.kind !== "entrance") paintDot(brush, project(view, handle.at), handle.kind === "corner" ? 5 : 2.5);
    for (const terminal of preview?.terminals ?? []) paintRing(brush, project(view, terminal), 13.5, { dash: [4, 3] });
    for (const { from, to } of preview?.gaps ?? []) {
      strokePath(brush, projectPath(view, [from, to]), {
        ...linkPens(palette)["out-of-range"],
        widthPx: 4,
        cased: true,
      });
    }
    if (spot) {
      paintRing(brush, project(view, spot), 11);
      paintDot(brush, project(view, spot), 2);
    }
    walk?.paint?.(brush);
    if (box) {
      const [from, to] = box;
      strokePath(
        brush,
        [from, { x: to.x, y: from.y }, to, { x: from.x, y: to.y }],
        { colour: palette.accent, widthPx: 1 },
        true,
      );
      fill(brush, palette.accent, 0.1);
    }
    paintLabels(brush);
  },
};
