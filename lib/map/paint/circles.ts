import { nameOf } from "@/lib/i18n/names";
import { circleRange } from "@/lib/link/circles";
import { commandPost } from "@/lib/link/stations";
import type { Plan, Position, Terminal } from "@/lib/plan/schema";
import { describeOrder } from "@/lib/words/promiseWords";
import { fill, stroke, traceCircle } from "./brush";
import type { Brush, Label, Palette, Pen } from "./brush";
import { arcsWhere, outsideAll, pointOn } from "./rims";
import type { Scene } from "./scene";
import { inView, projectCircle } from "./view";
import type { Point, View } from "./view";

type Circle = ReturnType<typeof projectCircle>;
interface Ranges {
  terminal: Terminal;
  min: Circle;
  max: Circle;
}

/** More circles than this in one view cannot be told apart. */
const MOST_CIRCLES = 250;
/** Of up to so many, the outer stretches are picked out, and of up to so many they are named. */
const MOST_SORTED = 40;
const MOST_NAMED = 20;
const LEAST_NAMED_ARC_PX = 70;
const EDGE_PX = 40;

export const circlePens = (palette: Palette): Record<"min" | "max" | "commandRadius" | "teamRadius", Pen> => ({
  min: { colour: palette.range, widthPx: 1.2 },
  max: { colour: palette.range, widthPx: 1, dash: [5, 4] },
  commandRadius: { colour: palette.ink, widthPx: 2.5, cased: true },
  teamRadius: { colour: palette.ink, widthPx: 2, dash: [10, 3, 2, 3], cased: true },
});

const radiiKm = new WeakMap<Terminal, { basis: unknown[]; minKm: number; maxKm: number }>();

/** Kept for each terminal, as a large plan is painted many times between two edits. */
function circleKm(plan: Plan, terminal: Terminal): { minKm: number; maxKm: number } {
  const basis = [plan.settings, plan.radios, plan.talkgroups, plan.calibrations, plan.checks, plan.buildings];
  const known = radiiKm.get(terminal);
  if (known?.basis.every((part, i) => part === basis[i])) return known;
  const { minKm, maxKm } = circleRange(plan, terminal);
  radiiKm.set(terminal, { basis, minKm, maxKm });
  return { minKm, maxKm };
}

/** The circles that this view shows, and whether some were left out for being too many. */
export function visibleCircles(
  { plan, terminals, focus, ground }: Scene,
  view: View,
): { circles: Ranges[]; crowded: boolean } {
  const all = terminals.flatMap((terminal): Ranges[] => {
    if (terminal.off || !((plan.show.circles && !ground?.shaded) || focus.has(terminal.id))) return [];
    const { minKm, maxKm } = circleKm(plan, terminal);
    const max = projectCircle(view, terminal, maxKm);
    return max.radiusPx > 4 && inView(view, max, max.radiusPx)
      ? [{ terminal, min: projectCircle(view, terminal, minKm), max }]
      : [];
  });
  const crowded = all.length > MOST_CIRCLES;
  return {
    circles: crowded ? all.filter(({ terminal }) => focus.has(terminal.id)).slice(0, MOST_CIRCLES) : all,
    crowded,
  };
}

function traceAll({ ctx }: Brush, circles: Circle[]): void {
  ctx.beginPath();
  for (const circle of circles) traceCircle(ctx, circle, circle.radiusPx);
}

/** Writes on the longest stretch of a rim that is well in view, and on which `holds`. */
function labelRim(
  brush: Brush,
  rim: Circle,
  label: Pick<Label, "text" | "priority" | "colour" | "optional">,
  holds = (_: Point): boolean => true,
): void {
  const [arc] = arcsWhere(rim, (at) => inView(brush.view, at, -EDGE_PX) && holds(at));
  if (!arc || (label.optional && (arc[1] - arc[0]) * rim.radiusPx < LEAST_NAMED_ARC_PX)) return;
  // On a whole rim that is its top, clear of the legend.
  const angle = arc[1] - arc[0] > 6.2 ? arc[0] : (arc[0] + arc[1]) / 2;
  brush.labels.push({ ...label, at: pointOn(rim, angle), gapPx: 0, small: true });
}

/**
 * The circles of terminals that are not selected. A rim is strong where it is outermost, and bears its owner's name
 * there. Where it runs through the others' circles it is faint, so that many do not make a tangle. Command's are strong all round.
 */
function paintBack(brush: Brush, back: Ranges[], edge: "min" | "max", strength: number): void {
  const pen = circlePens(brush.palette)[edge];
  const rims = back.map((ranges) => ranges[edge]);
  const sorted = rims.length <= MOST_SORTED;
  traceAll(brush, rims);
  stroke(brush, { ...pen, alpha: strength * (sorted ? Math.max(0.14, 0.7 / rims.length ** 0.7) : 0.18) });
  if (!sorted) return;
  brush.ctx.beginPath();
  back.forEach(({ terminal, [edge]: rim }) => {
    const strong = terminal.role === "command" ? undefined : outsideAll(rims, rim);
    for (const [from, to] of arcsWhere(rim, strong)) {
      const start = pointOn(rim, from);
      brush.ctx.moveTo(start.x, start.y);
      brush.ctx.arc(rim.x, rim.y, rim.radiusPx, from, to);
    }
    if (strength < 1 || rims.length > MOST_NAMED) return;
    const text = `${nameOf(brush.wording.t, terminal)} · ${brush.wording.t.map.rim[edge]("").trim()}`;
    labelRim(brush, rim, { text, priority: 0, colour: brush.palette.range, optional: true }, outsideAll(rims, rim));
  });
  stroke(brush, { ...pen, widthPx: pen.widthPx + 0.4, alpha: 0.9 * strength });
}

export function paintCircles(brush: Brush, scene: Scene): void {
  const { palette } = brush;
  const pens = circlePens(palette);
  const { circles } = visibleCircles(scene, brush.view);
  const forward = circles.filter(({ terminal }) => scene.focus.has(terminal.id));
  const back = circles.filter(({ terminal }) => !scene.focus.has(terminal.id));

  if (!scene.ground) {
    traceAll(
      brush,
      back.map(({ min }) => min),
    );
    fill(brush, palette.accent, 0.06);
    traceAll(
      brush,
      forward.map(({ min }) => min),
    );
    fill(brush, palette.accent, 0.1);
  }

  for (const edge of ["min", "max"] as const) {
    paintBack(brush, back, edge, scene.focus.size ? 0.5 : 1);
    traceAll(
      brush,
      forward.map((ranges) => ranges[edge]),
    );
    stroke(brush, { ...pens[edge], colour: palette.accent, widthPx: pens[edge].widthPx + 0.8 });
    if (forward.length !== 1) continue;
    const text = brush.wording.distance(circleKm(scene.plan, forward[0].terminal)[`${edge}Km`], "down");
    labelRim(brush, forward[0][edge], {
      text: brush.wording.t.map.rim[edge](text),
      priority: 3,
      colour: palette.accent,
    });
  }
}

/** Each order round its centre, and the team radius round the command post or, with none, the first terminal. */
export function paintRadii(brush: Brush, { plan, evaluation }: Scene): void {
  const { legend } = brush.wording.t.verdict;
  const pens = circlePens(brush.palette);
  const ring = (centre: Position, radiusKm: number, pen: Pen, name?: string): void => {
    const circle = projectCircle(brush.view, centre, radiusKm);
    traceAll(brush, [circle]);
    stroke(brush, pen);
    const at = { x: circle.x, y: circle.y - circle.radiusPx };
    const text = name && legend.radiusLabel(name, brush.wording.order(radiusKm));
    if (text && circle.radiusPx > 20)
      brush.labels.push({ text, at, gapPx: 4, spokes: [0, Math.PI, Math.PI / 2], priority: 5, small: true });
  };
  for (const order of plan.show.commandRadius ? evaluation.orders : []) {
    const centre = plan.terminals.find(({ id }) => id === order.centreId);
    if (!centre || !order.radiusM) continue;
    if (order.limitM) ring(centre, order.limitM / 1000, { ...pens.commandRadius, widthPx: 1.5, dash: [7, 5] });
    ring(centre, order.radiusM / 1000, pens.commandRadius, describeOrder(brush.wording, plan, order).label);
  }
  const centre = commandPost(plan) ?? plan.terminals[0];
  const { radiusM } = evaluation.teamRadius;
  if (plan.show.teamRadius && centre && radiusM) ring(centre, radiusM / 1000, pens.teamRadius, legend.teamRadius);
}
