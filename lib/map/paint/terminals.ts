import { nameOf } from "@/lib/i18n/names";
import { radioOf } from "@/lib/link/stations";
import type { Plan, Terminal } from "@/lib/plan/schema";
import { fill, squareAround, stroke, traceCircle } from "./brush";
import type { Brush } from "./brush";
import type { Scene } from "./scene";
import { paintBadge, paintTerminalSymbol } from "./symbols";
import type { TerminalShape } from "./symbols";
import { inView, project, projectPath } from "./view";

export function shapeOf(plan: Plan, terminal: Terminal): TerminalShape {
  return terminal.role ?? radioOf(plan, terminal.radioId).kind;
}

export function colourOf(plan: Plan, terminal: Terminal): string {
  return (plan.talkgroups.find(({ id }) => terminal.talkgroupIds.includes(id)) ?? plan.talkgroups[0]).colour;
}

export function paintTerminals(brush: Brush, { plan, terminals, links, focus, evaluation }: Scene): void {
  const { ctx, view, palette, size, wording } = brush;
  const visible = terminals
    .map((terminal) => {
      const cutOff = evaluation.analysis.routes.get(terminal.id)?.kind === "none";
      const picked = focus.has(terminal.id) && focus.size <= 50;
      const priority = picked ? 10 : terminal.role === "command" ? 9 : cutOff || terminal.role ? 7 : 6;
      return { terminal, at: project(view, terminal), cutOff, priority };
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

  for (const { terminal, at, cutOff, priority } of visible) {
    const own = priority >= 9 ? brush : small;
    const shape = shapeOf(plan, terminal);
    const halfPx = (terminal.role ? 13 : 9) * own.size;
    if (focus.has(terminal.id)) {
      ctx.beginPath();
      traceCircle(ctx, at, halfPx + 7 * own.size);
      fill(brush, palette.accent, 0.2);
      stroke(own, { colour: palette.accent, widthPx: 2 });
    }
    paintTerminalSymbol(own, at, shape, terminal.off ? palette.muted : colourOf(plan, terminal), terminal.off);
    if (cutOff) {
      const corner = { x: at.x + halfPx * 0.9, y: at.y - halfPx * 0.9 };
      paintBadge(own, corner, "!", palette["out-of-range"]);
      brush.obstacles.push(squareAround(corner, 4 * own.size));
    }
    brush.obstacles.push(squareAround(at, halfPx));
    const colour = terminal.off ? palette.muted : cutOff ? palette["out-of-range"] : undefined;
    brush.labels.push({
      text: nameOf(wording.t, terminal),
      at,
      gapPx: halfPx + (cutOff ? 7 : 4) * size,
      priority,
      colour,
      spokes: spokes.get(terminal),
    });
  }
}
