import { nameOf } from "@/lib/i18n/names";
import { radioOf } from "@/lib/link/stations";
import type { Plan, Talkgroup, Terminal } from "@/lib/plan/schema";
import { fill, squareAround, stroke, traceCircle } from "./brush";
import type { Brush, Label } from "./brush";
import type { Scene } from "./scene";
import { DIMMED, glyph, paintBadge, paintTerminalSymbol } from "./symbols";
import type { TerminalShape } from "./symbols";
import { inView, project, projectPath } from "./view";
import type { Point } from "./view";

export function shapeOf(plan: Plan, terminal: Terminal): TerminalShape {
  return terminal.role ?? radioOf(plan, terminal.radioId).kind;
}

const groupOf = (plan: Plan, terminal: Terminal): Talkgroup =>
  plan.talkgroups.find(({ id }) => terminal.talkgroupIds.includes(id)) ?? plan.talkgroups[0];

export const colourOf = (plan: Plan, terminal: Terminal): string => groupOf(plan, terminal).colour;

/** Paints a terminal's symbol, with its ring if selected and its badge if cut off. Returns how its label should stand. */
export function paintTerminal(
  brush: Brush,
  { plan, focus, evaluation, letters }: Scene,
  terminal: Terminal,
  at: Point,
  dimmed = false,
): Pick<Label, "id" | "at" | "gapPx" | "colour"> {
  const { ctx, palette, size } = brush;
  const { id, role, off } = terminal;
  const cutOff = evaluation.analysis.routes.get(id)?.kind === "none";
  const halfPx = (role ? 13 : 9) * size;
  if (focus.has(id)) {
    ctx.beginPath();
    traceCircle(ctx, at, halfPx + 7 * size);
    fill(brush, palette.accent, 0.2);
    stroke(brush, { colour: palette.accent, widthPx: 2 });
  }
  const colour = (off ? palette.muted : colourOf(plan, terminal)) + (dimmed ? DIMMED : "");
  if (dimmed) paintTerminalSymbol(brush, at, shapeOf(plan, terminal), palette.halo);
  paintTerminalSymbol(brush, at, shapeOf(plan, terminal), colour, off);
  const letter = role !== "command" && letters?.get(groupOf(plan, terminal).id);
  if (letter) glyph(brush, at, letter, off ? colour : "#ffffff", 9.5);
  if (cutOff) {
    const corner = { x: at.x + halfPx * 0.9, y: at.y - halfPx * 0.9 };
    paintBadge(brush, corner, "!", palette["out-of-range"]);
    brush.obstacles.push(squareAround(corner, 4 * size));
  }
  brush.obstacles.push(squareAround(at, halfPx));
  return {
    id,
    at,
    gapPx: halfPx + (cutOff ? 7 : 4) * size,
    colour: cutOff ? palette["out-of-range"] : off || dimmed ? palette.muted : undefined,
  };
}

export function paintTerminals(brush: Brush, scene: Scene): void {
  const { plan, terminals, links, focus, evaluation, buildings } = scene;
  const { view, size, wording } = brush;
  const visible = terminals
    .map((terminal) => {
      const cutOff = evaluation.analysis.routes.get(terminal.id)?.kind === "none";
      const picked = focus.has(terminal.id) && focus.size <= 50;
      const dimmed = buildings?.dims(terminal);
      const priority = picked
        ? 10
        : dimmed
          ? 5
          : terminal.role === "command"
            ? 9
            : terminal.role
              ? 7.5
              : cutOff
                ? 7
                : 6;
      return { terminal, at: project(view, terminal), dimmed, priority };
    })
    .filter(({ at }) => inView(view, at, 15))
    .sort((first, second) => first.priority - second.priority);
  const small: Brush = { ...brush, size: size * (visible.length > 600 ? 0.45 : visible.length > 150 ? 0.65 : 1) };

  const spokes = new Map<Terminal, number[]>(visible.map(({ terminal }) => [terminal, []]));
  for (const { a, b } of plan.show.links ? links : []) {
    const [from, to] = projectPath(view, [a, b]);
    spokes.get(a)?.push(Math.atan2(to.y - from.y, to.x - from.x));
    spokes.get(b)?.push(Math.atan2(from.y - to.y, from.x - to.x));
  }

  for (const { terminal, at, dimmed, priority } of visible) {
    const label = paintTerminal(priority >= 9 ? brush : small, scene, terminal, at, dimmed);
    const text = [nameOf(wording.t, terminal), buildings?.floorOf(plan, terminal)].filter(Boolean).join(" · ");
    brush.labels.push({ ...label, text, priority, small: dimmed, spokes: spokes.get(terminal) });
  }
}
