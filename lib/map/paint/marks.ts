import { arrowhead, between, squareAround, strokePath } from "./brush";
import type { Brush } from "./brush";
import type { Scene } from "./scene";
import { paintCheckSymbol, paintMarkSymbol } from "./symbols";
import { inView, project, projectPath } from "./view";

export function paintMarks(brush: Brush, { plan, selection }: Scene): void {
  const { view, palette, size, wording } = brush;
  for (const mark of plan.marks) {
    const colour = selection?.ids.includes(mark.id) ? palette.accent : palette.ink;
    if (mark.kind === "arrow") {
      const [tail, tip] = projectPath(view, [mark.at, mark.to]);
      const shaft = 1 - Math.min(1, (12 * size) / Math.hypot(tip.x - tail.x, tip.y - tail.y));
      strokePath(brush, [tail, between(tail, tip, shaft)], { colour, widthPx: 3.5, cased: true });
      arrowhead(brush, tail, tip, colour, 18);
      if (mark.text) brush.labels.push({ text: mark.text, at: tail, gapPx: 6 * size, priority: 4, colour });
      continue;
    }
    const at = project(view, mark.at);
    const halfPx = (mark.kind === "note" ? 3 : 12) * size;
    paintMarkSymbol(brush, at, mark.kind);
    brush.obstacles.push(squareAround(at, halfPx));
    const text = mark.text || wording.t.terms.mark[mark.kind];
    brush.labels.push({ text, at, gapPx: halfPx + 3 * size, priority: 4, colour, small: mark.kind !== "note" });
  }
}

export function paintChecks(brush: Brush, { plan, selection, evaluation }: Scene): void {
  const worse = new Set(evaluation.worseCheckIds);
  for (const check of plan.checks) {
    const selected = selection?.ids.includes(check.id);
    const [from, to] = projectPath(brush.view, [check.from, check.to]);
    if (!(selected || (plan.show.checks && inView(brush.view, to, 10)))) continue;
    const { accent, muted } = brush.palette;
    strokePath(
      brush,
      [from, to],
      selected ? { colour: accent, widthPx: 2 } : { colour: muted, widthPx: 1, alpha: 0.6 },
    );
    paintCheckSymbol(brush, to, !["broken", "nothing"].includes(check.result.kind), worse.has(check.id));
    brush.obstacles.push(squareAround(to, 8 * brush.size));
  }
}
