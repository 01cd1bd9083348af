import { circleRange } from "@/lib/link/circles";
import { commandPost } from "@/lib/link/stations";
import type { Plan, Position, Terminal } from "@/lib/plan/schema";
import { describeOrder } from "@/lib/words/promiseWords";
import { fill, stroke, traceCircle } from "./brush";
import type { Brush, Palette, Pen } from "./brush";
import type { Scene } from "./scene";
import { shadeGrids } from "./shading";
import { inView, projectCircle } from "./view";
import type { View } from "./view";

type Circle = ReturnType<typeof projectCircle>;
interface Ranges {
  terminal: Terminal;
  min: Circle;
  max: Circle;
}

/** More circles than this in one view cannot be told apart. */
const MOST_CIRCLES = 250;

export const circlePens = (palette: Palette): Record<"min" | "max" | "commandRadius" | "teamRadius", Pen> => ({
  min: { colour: palette.range, widthPx: 1.2 },
  max: { colour: palette.range, widthPx: 1, dash: [5, 4] },
  commandRadius: { colour: palette.ink, widthPx: 2.5, cased: true },
  teamRadius: { colour: palette.ink, widthPx: 2, dash: [10, 3, 2, 3], cased: true },
});

const radiiKm = new WeakMap<Terminal, { basis: unknown[]; minKm: number; maxKm: number }>();

/** Kept for each terminal, as a large plan is painted many times between two edits. */
function circleKm(plan: Plan, terminal: Terminal): { minKm: number; maxKm: number } {
  const basis = [plan.settings, plan.radios, plan.talkgroups, plan.calibrations, plan.checks];
  const known = radiiKm.get(terminal);
  if (known?.basis.every((part, i) => part === basis[i])) return known;
  const { minKm, maxKm } = circleRange(plan, terminal);
  radiiKm.set(terminal, { basis, minKm, maxKm });
  return { minKm, maxKm };
}

/** The circles that this view shows, and whether some were left out for being too many. */
export function visibleCircles({ plan, terminals, focus }: Scene, view: View): { circles: Ranges[]; crowded: boolean } {
  const all = terminals.flatMap((terminal): Ranges[] => {
    if (terminal.off || !(plan.show.circles || focus.has(terminal.id))) return [];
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

export function paintCircles(brush: Brush, scene: Scene): void {
  const { palette } = brush;
  const pens = circlePens(palette);
  const { circles } = visibleCircles(scene, brush.view);
  const forward = circles.filter(({ terminal }) => scene.focus.has(terminal.id));
  const back = circles.filter(({ terminal }) => !scene.focus.has(terminal.id));

  if (scene.footprints) {
    const grids = (forward.length ? forward : back).flatMap(({ terminal }) => scene.footprints?.get(terminal.id) ?? []);
    for (const shade of ["fringe", "footprint", "unknown"] as const) shadeGrids(brush, grids, shade);
  } else {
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

  const alpha = Math.max(0.18, Math.min(0.85, 1.3 / Math.sqrt(back.length))) * (scene.focus.size ? 0.5 : 1);
  for (const edge of ["min", "max"] as const) {
    traceAll(
      brush,
      back.map((ranges) => ranges[edge]),
    );
    stroke(brush, { ...pens[edge], alpha });
    traceAll(
      brush,
      forward.map((ranges) => ranges[edge]),
    );
    stroke(brush, { ...pens[edge], colour: palette.accent, widthPx: pens[edge].widthPx + 0.8 });
  }
  if (forward.length !== 1) return;
  const ranges = circleKm(scene.plan, forward[0].terminal);
  for (const edge of ["min", "max"] as const) {
    const { x, y, radiusPx } = forward[0][edge];
    const text = brush.wording.distance(ranges[`${edge}Km`], "down");
    brush.labels.push({ text, at: { x, y: y + radiusPx }, gapPx: 0, priority: 3, colour: palette.accent, small: true });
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
