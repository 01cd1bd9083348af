import { handlesOf } from "../handles";
import type { Handle } from "../handles";
import type { Position, Terminal } from "@/lib/plan/schema";
import type { Selection } from "@/lib/plan/selection";
import { outlineOnScreen, woundForUnion } from "./areas";
import { between } from "./brush";
import type { Scene } from "./scene";
import { inView, project, projectPath } from "./view";
import type { Point, View } from "./view";

/** More handles than this in one view cannot be told apart: the user zooms in to edit such a shape. */
const MOST_HANDLES = 160;

export const gapPx = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

function gapToPathPx(point: Point, path: Point[]): number {
  let leastPx = Infinity;
  for (let i = 1; i < path.length; i++) {
    const [from, to] = [path[i - 1], path[i]];
    const along = ((point.x - from.x) * (to.x - from.x) + (point.y - from.y) * (to.y - from.y)) / gapPx(from, to) ** 2;
    leastPx = Math.min(leastPx, gapPx(point, between(from, to, Math.max(0, Math.min(1, along || 0)))));
  }
  return leastPx;
}

function encloses(rings: Point[][], { x, y }: Point): boolean {
  let winding = 0;
  for (const ring of rings) {
    ring.forEach((to, i) => {
      const from = ring.at(i - 1) as Point;
      if (from.y > y !== to.y > y && x < from.x + ((y - from.y) * (to.x - from.x)) / (to.y - from.y))
        winding += Math.sign(to.y - from.y);
    });
  }
  return winding !== 0;
}

function nearest<Item>(items: readonly Item[], gapOf: (item: Item) => number, reachPx: number): Item | undefined {
  let best: Item | undefined;
  for (const item of items) {
    const px = gapOf(item);
    if (px <= reachPx) [best, reachPx] = [item, px];
  }
  return best;
}

export function visibleHandles({ plan, selection }: Scene, view: View): Handle[] {
  const handles = handlesOf(plan, selection).filter(({ at }) => inView(view, project(view, at)));
  return handles.length <= MOST_HANDLES ? handles : [];
}

/** Of `items`, the one that stands nearest to `point`, within reach. */
export function nearestTo<Item>(
  view: View,
  point: Point,
  reachPx: number,
  items: readonly Item[],
  at: (item: Item) => Position,
): Item | undefined {
  return nearest(items, (item) => gapPx(point, project(view, at(item))), reachPx);
}

/** What is drawn at `point`: symbols before lines, and lines before the inside of an area. */
export function hitTest(scene: Scene, view: View, point: Point, reachPx: number): Selection | undefined {
  const { plan } = scene;
  const toPath = (...path: Position[]): number => gapToPathPx(point, projectPath(view, path));
  const lineReachPx = reachPx / 2;

  // Of several on one spot the last counts, which is the one painted on top.
  const onTop = (each: Terminal): number => (scene.focus.has(each.id) ? 2 : Number(each.role === "command"));
  const terminal = nearestTo(
    view,
    point,
    reachPx,
    scene.terminals.toSorted((a, b) => onTop(a) - onTop(b)),
    (each) => each,
  );
  if (terminal) return { kind: "terminals", ids: [terminal.id] };
  const mark = nearest(plan.marks, (each) => toPath(each.at, each.kind === "arrow" ? each.to : each.at), reachPx);
  if (mark) return { kind: "marks", ids: [mark.id] };
  const check = plan.show.checks && nearestTo(view, point, reachPx, plan.checks, ({ to }) => to);
  if (check) return { kind: "checks", ids: [check.id] };
  const link = plan.show.links && nearest(scene.links, ({ a, b }) => toPath(a, b), lineReachPx);
  if (link) return { kind: "link", ids: [link.a.id, link.b.id] };
  const line = plan.lines.find((each) =>
    outlineOnScreen(view, each).some((path) => gapToPathPx(point, path) <= lineReachPx),
  );
  if (line) return { kind: "lines", ids: [line.id] };
  const buildings = scene.buildings?.outlines(scene) ?? [];
  const outlines = [...plan.areas, ...buildings].map((area) => ({
    area,
    rings: woundForUnion(area, outlineOnScreen(view, area)),
  }));
  const { area } =
    outlines.find(({ rings }) => rings.some((ring) => gapToPathPx(point, [...ring, ring[0]]) <= lineReachPx)) ??
    outlines.findLast(({ rings }) => encloses(rings, point)) ??
    {};
  return area && { kind: buildings.includes(area) ? "buildings" : "areas", ids: [area.id] };
}
