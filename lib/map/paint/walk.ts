import type { Fix } from "@/lib/calibration/walk";
import type { SpotToCheck } from "@/lib/verdict/spotsToCheck";
import { fill, stroke, traceCircle } from "./brush";
import type { Brush } from "./brush";
import { paintBadge } from "./symbols";
import { project, projectCircle } from "./view";

/** A terminal's number stands this far up and to the left of its symbol. */
const BESIDE_PX = 14;

/** The spots to check, by number, and the walker with the circle that the fix is good to. */
export function paintWalk(brush: Brush, spots: SpotToCheck[], fix?: Fix): void {
  const { ctx, view, palette } = brush;
  spots.forEach(({ at, terminalId }, i) => {
    const [{ x, y }, offPx] = [project(view, at), terminalId ? BESIDE_PX : 0];
    paintBadge(brush, { x: x - offPx, y: y - offPx }, `${i + 1}`, palette.accent);
  });
  if (!fix) return;
  const circle = projectCircle(view, fix, fix.accuracyM / 1000);
  ctx.beginPath();
  traceCircle(ctx, circle, circle.radiusPx);
  fill(brush, palette.accent, 0.15);
  ctx.beginPath();
  traceCircle(ctx, project(view, fix), 6);
  stroke(brush, { colour: palette.halo, widthPx: 5 });
  fill(brush, palette.accent);
}
