import { LINK_FORWARD, LINK_TERRAIN_UNKNOWN } from "@/lib/network/analysisTypes";
import { distanceKm } from "@/lib/network/geometry";
import type { LinkStatus } from "@/lib/network/link";
import { statusOfFlags } from "@/lib/network/linkFlags";
import { arrowhead, between, boundsOf, overlap, squareAround, strokePath } from "./brush";
import type { Brush, Palette, Pen } from "./brush";
import type { DrawnLink, Scene } from "./scene";
import { paintBadge } from "./symbols";
import { projectPath } from "./view";

/** Each status has its own line style as well as its own colour. */
export const linkPens = (palette: Palette): Record<LinkStatus, Pen> => ({
  reliable: { colour: palette.reliable, widthPx: 2.4 },
  marginal: { colour: palette.marginal, widthPx: 2.2, dash: [8, 5] },
  "one-way": { colour: palette["one-way"], widthPx: 2.8, dash: [0, 6] },
  "out-of-range": { colour: palette["out-of-range"], widthPx: 1.4, dash: [2, 4] },
});

function paintLink(brush: Brush, { a, b, flags, split }: DrawnLink, prominent: boolean, alpha: number): void {
  const { view, palette, size } = brush;
  const [from, to] = projectPath(view, [a, b]);
  const lengthPx = Math.hypot(to.x - from.x, to.y - from.y);
  const screen = { x: -2, y: -2, width: view.widthPx + 4, height: view.heightPx + 4 };
  if (lengthPx < 4 || !overlap(screen, boundsOf([from, to]))) return;
  const status = statusOfFlags(flags);
  const pen = linkPens(palette)[status];
  const unknown = Boolean(flags & LINK_TERRAIN_UNKNOWN);
  const colour = unknown ? palette.muted : pen.colour;
  strokePath(
    brush,
    [from, to],
    prominent ? { ...pen, colour, cased: true } : { ...pen, colour, widthPx: pen.widthPx * 0.7, alpha },
  );
  if (lengthPx < 50 * size || alpha < 0.3) return;
  if (status === "one-way") {
    const [speaker, hearer] = flags & LINK_FORWARD ? [from, to] : [to, from];
    arrowhead(brush, speaker, between(speaker, hearer, 0.65), colour, prominent ? 13 : 10);
  }
  if (split || (unknown && prominent)) {
    paintBadge(brush, between(from, to), split ? "×" : "?", split ? palette["out-of-range"] : palette.muted);
    brush.obstacles.push(squareAround(between(from, to), 7 * size));
  }
}

/** Links that carry a route, or belong to the selection, stand out; the rest fade as they grow many. */
export function paintLinks(brush: Brush, scene: Scene): void {
  const { view, palette, wording } = brush;
  const { plan, links, focus, selection, route } = scene;
  const { routes, commandId } = scene.evaluation.analysis;
  const pair = selection?.kind === "link" ? plan.terminals.filter(({ id }) => focus.has(id)) : [];
  const glow = { colour: palette.accent, widthPx: 11, alpha: 0.28 };
  strokePath(brush, projectPath(view, route.length ? route : pair), glow);

  const cutOff = (id: string): boolean => routes.get(id)?.kind === "none";
  const onRoute = new Set(route.map(({ id }) => id));
  const standsOut = ({ a, b, carriesRoute, split }: DrawnLink): boolean => {
    if (!focus.size)
      return carriesRoute || split || (links.length <= 30 && (!commandId || cutOff(a.id) || cutOff(b.id)));
    if (onRoute.has(a.id) && onRoute.has(b.id) && carriesRoute) return true;
    return pair.length ? focus.has(a.id) && focus.has(b.id) : focus.has(a.id) || focus.has(b.id);
  };
  const alpha = focus.size ? 0.22 : Math.max(0.14, Math.min(0.7, 3 / Math.sqrt(links.length)));
  const sparse = !commandId && !focus.size && scene.linkCount > links.length;
  if (plan.show.links)
    for (const link of links) if (!standsOut(link)) paintLink(brush, link, false, sparse ? 0.7 : alpha);
  if (plan.show.links || focus.size) for (const link of links) if (standsOut(link)) paintLink(brush, link, true, 1);

  if (pair.length !== 2) return;
  const [from, to] = projectPath(view, pair);
  if (!links.some(({ a, b }) => focus.has(a.id) && focus.has(b.id)))
    strokePath(brush, [from, to], linkPens(palette)["out-of-range"]);
  brush.labels.push({
    text: wording.distance(distanceKm(pair[0], pair[1])),
    at: between(from, to),
    gapPx: 6,
    priority: 8,
    small: true,
  });
}
