import { distanceKm } from "@/lib/geo/geometry";
import { LINK_FORWARD, LINK_RELIABLE, LINK_TERRAIN_UNKNOWN, statusOfFlags } from "@/lib/link/flags";
import type { LinkStatus } from "@/lib/link/flags";
import { arrowhead, between, boundsOf, overlap, squareAround, stroke, strokePath, trace } from "./brush";
import type { Brush, Palette, Pen } from "./brush";
import type { DrawnLink, Scene } from "./scene";
import { paintBadge } from "./symbols";
import { projectPath } from "./view";

export const lookOf = ({ flags, likely }: DrawnLink): LinkStatus | "likely" =>
  likely ? "likely" : statusOfFlags(flags);

/** Each status has its own line style as well as its own colour. */
export const linkPens = (palette: Palette): Record<LinkStatus | "likely", Pen> => ({
  reliable: { colour: palette.reliable, widthPx: 2.4 },
  likely: { colour: palette.accent, widthPx: 2.4, dash: [15, 3] },
  marginal: { colour: palette.marginal, widthPx: 2.2, dash: [8, 5] },
  "one-way": { colour: palette["one-way"], widthPx: 2.8, dash: [0, 6] },
  "out-of-range": { colour: palette["out-of-range"], widthPx: 1.4, dash: [2, 4] },
});

/** Links of one look are stroked as one path, so that faint ones do not darken where they cross. */
function paintGroup(brush: Brush, links: DrawnLink[], prominent: boolean, alpha: number): void {
  const { ctx, view, palette, size } = brush;
  const screen = { x: -2, y: -2, width: view.widthPx + 4, height: view.heightPx + 4 };
  const segments = links
    .map((link) => {
      const [from, to] = projectPath(view, [link.a, link.b]);
      const unknown = Boolean(link.flags & LINK_TERRAIN_UNKNOWN);
      return {
        ...link,
        from,
        to,
        unknown,
        status: lookOf(link),
        lengthPx: Math.hypot(to.x - from.x, to.y - from.y),
      };
    })
    .filter(({ from, to, lengthPx }) => lengthPx >= 4 && overlap(screen, boundsOf([from, to])));

  for (const status of ["one-way", "marginal", "likely", "reliable"] as const) {
    for (const unknown of [true, false]) {
      const alike = segments.filter((segment) => segment.status === status && segment.unknown === unknown);
      if (!alike.length) continue;
      const pen = { ...linkPens(palette)[status], ...(unknown && { colour: palette.muted }) };
      ctx.beginPath();
      for (const { from, to } of alike) trace(ctx, [from, to]);
      const thinned = { ...brush, size: size * (status === "reliable" ? (brush.linkWeight ?? 1) : 1) };
      stroke(thinned, prominent ? { ...pen, cased: true } : { ...pen, widthPx: pen.widthPx * 0.65, alpha });
    }
  }
  for (const { from, to, flags, split, unknown, status, lengthPx } of alpha < 0.4 ? [] : segments) {
    if (lengthPx < 50 * size) continue;
    if (status === "one-way") {
      const [speaker, hearer] = flags & LINK_FORWARD ? [from, to] : [to, from];
      arrowhead(
        brush,
        speaker,
        between(speaker, hearer, 0.65),
        unknown ? palette.muted : palette[status],
        prominent ? 13 : 10,
      );
    }
    if (split || (unknown && prominent)) {
      paintBadge(brush, between(from, to), split ? "×" : "?", split ? palette["out-of-range"] : palette.muted);
      brush.obstacles.push(squareAround(between(from, to), 7 * size));
    }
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
  // With a few links to a terminal, the reliable ones show who can still talk to whom.
  const sparse = links.length <= 3 * scene.terminals.length;
  const standsOut = ({ a, b, flags, carriesRoute, split }: DrawnLink): boolean => {
    const stranded = !commandId || cutOff(a.id) || cutOff(b.id);
    if (!focus.size)
      return carriesRoute || split || (stranded && (links.length <= 30 || (sparse && Boolean(flags & LINK_RELIABLE))));
    if (onRoute.has(a.id) && onRoute.has(b.id) && carriesRoute) return true;
    return pair.length ? focus.has(a.id) && focus.has(b.id) : focus.has(a.id) || focus.has(b.id);
  };
  const alpha = focus.size ? 0.22 : Math.max(0.3, Math.min(0.7, 4.5 / Math.sqrt(links.length)));
  if (plan.show.links)
    paintGroup(
      brush,
      links.filter((link) => !standsOut(link)),
      false,
      alpha,
    );
  if (plan.show.links || focus.size) paintGroup(brush, links.filter(standsOut), true, 1);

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
