import { boxAround } from "@/lib/geo/boxes";
import { boundsOf, overlap } from "@/lib/map/paint/brush";
import { project, projectPath, unproject } from "@/lib/map/paint/view";
import type { Point, Rect, View } from "@/lib/map/paint/view";
import type { Terminal } from "@/lib/plan/schema";
import { fitWithNames } from "./framing";
import type { Framing } from "./framing";

/** A crowded spot of the map, enlarged in one of its corners. */
export interface Inset {
  /** In the map's pixels. */
  rect: Rect;
  view: View;
  members: Terminal[];
}

/** Symbols nearer than this many font sizes touch, and no name can be told to belong to one of them. */
export const TOUCHING_EM = 1.5;
/** More terminals than this make a crowd: its symbols are small, and it has little room to give to an inset. */
export const CROWD = 20;
/** How many zoom levels the map may lose by moving over, in a small plan and in a crowd. */
const MOST_LOSS = { few: 0.8, crowd: 0.15 };
const LEAST_MEMBERS = 3;
/** An inset must enlarge this much to be worth its room. */
const LEAST_GAIN = 2;
/** A plan of more is crowded all over. */
const MOST_TERMINALS = 400;
const MOST_TRIED = 3;
const EDGE_PX = 8;

/** The items in groups, largest first. Each item is within `gapPx` of another in its group. */
export function clustersOf<Item>(items: Item[], pointOf: (item: Item) => Point, gapPx: number): Item[][] {
  const left = new Map(items.map((item) => [item, pointOf(item)]));
  const clusters: Item[][] = [];
  for (const [first, start] of left) {
    const cluster = new Map([[first, start]]);
    left.delete(first);
    for (const from of cluster.values()) {
      for (const [item, to] of left) {
        if (Math.hypot(to.x - from.x, to.y - from.y) >= gapPx) continue;
        cluster.set(item, to);
        left.delete(item);
      }
    }
    clusters.push([...cluster.keys()]);
  }
  return clusters.sort((a, b) => b.length - a.length);
}

export const grown = ({ x, y, width, height }: Rect, acrossPx: number, downPx = acrossPx): Rect => ({
  x: x - acrossPx,
  y: y - downPx,
  width: width + 2 * acrossPx,
  height: height + 2 * downPx,
});

/** The views that leave a corner free, closest first: the frame's own, then ones that give up more and more of a side. */
function viewsBeside({ viewFor, fixed }: Framing, whole: View, corner: Rect): View[] {
  const { widthPx, heightPx } = whole;
  const within = (acrossPx: number, downPx: number): View => {
    const part = viewFor(widthPx - acrossPx, heightPx - downPx);
    const x = widthPx / 2 - (corner.x > EDGE_PX ? 0 : acrossPx);
    const y = heightPx / 2 - (corner.y > EDGE_PX ? 0 : downPx);
    return { ...whole, zoom: part.zoom, centre: unproject(part, { x, y }) };
  };
  const shares = fixed ? [] : [0.2, 0.4, 0.6, 0.8, 1];
  return [whole, ...shares.flatMap((share) => [within(corner.width * share, 0), within(0, corner.height * share)])];
}

/** The map's view, and an inset for the largest cluster of `terminals` that enlarging pulls apart. It covers nothing of the plan. */
export function withInset(
  framing: Framing,
  terminals: Terminal[],
  { width, height }: Pick<Rect, "width" | "height">,
  fontPx: number,
): { view: View; inset?: Inset } {
  const whole = framing.viewFor(width, height);
  const map = { x: 0, y: 0, width, height };
  const seen = terminals.filter((terminal) => overlap(map, boundsOf([project(whole, terminal)])));
  if (seen.length > MOST_TERMINALS) return { view: whole };

  const gapPx = TOUCHING_EM * fontPx * (seen.length > CROWD ? 0.55 : 1);
  const clusters = clustersOf(seen, (terminal) => project(whole, terminal), gapPx);
  const tries = clusters
    .filter(({ length }) => length >= LEAST_MEMBERS)
    .slice(0, MOST_TRIED)
    .flatMap((members) => [1, 0.8].map((share) => ({ members, share })));
  for (const { members, share } of tries) {
    const leastZoom = whole.zoom - MOST_LOSS[seen.length - members.length > CROWD ? "crowd" : "few"];
    const size = {
      width: Math.round(share * Math.min(width * 0.48, (13 + members.length * 0.6) * fontPx)),
      height: Math.round(share * Math.min(height * 0.55, (8 + members.length * 0.55) * fontPx)),
    };
    const close = fitWithNames(boxAround(members)!, size.width, size.height);
    const spread = boundsOf(projectPath(close, members));
    const apart = Math.max(spread.width, spread.height) > 2 * TOUCHING_EM * fontPx;
    if (!apart || 2 ** (close.zoom - whole.zoom) < LEAST_GAIN) continue;

    const corners = [EDGE_PX, height - size.height - EDGE_PX].flatMap((y) =>
      [width - size.width - EDGE_PX, EDGE_PX].map((x): Rect => ({ x, y, ...size })),
    );
    const [best] = corners
      .flatMap((rect) => viewsBeside(framing, whole, rect).map((view) => ({ rect, view })))
      .filter(
        ({ rect, view }) =>
          view.zoom >= leastZoom &&
          framing.subjects.every((shape) => !overlap(grown(rect, 1.6 * fontPx), boundsOf(projectPath(view, shape)))),
      )
      .map((each) => {
        const { x, y } = project(each.view, close.centre);
        return { ...each, awayPx: Math.hypot(each.rect.x + size.width / 2 - x, each.rect.y + size.height / 2 - y) };
      })
      .sort((a, b) => Math.round(20 * (b.view.zoom - a.view.zoom)) || a.awayPx - b.awayPx);
    if (best) return { view: best.view, inset: { rect: best.rect, view: close, members } };
  }
  return { view: whole };
}
