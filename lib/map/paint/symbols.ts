import type { Mark, RadioKind, Role } from "@/lib/plan/schema";
import { fill, FONT, stroke, trace, traceCircle } from "./brush";
import type { Brush } from "./brush";
import type { Point } from "./view";

export type TerminalShape = RadioKind | Role;
export type MarkShape = Exclude<Mark["kind"], "arrow">;

/** Added to a `#rrggbb` colour for a terminal on another floor. */
export const DIMMED = "59";

/** The corners of a regular polygon or, with two radii, a star. The first corner points up. */
function corners({ x, y }: Point, count: number, ...radiiPx: number[]): Point[] {
  return Array.from({ length: count }, (_, i) => {
    const [angle, radiusPx] = [(2 * Math.PI * i) / count, radiiPx[i % radiiPx.length]];
    return { x: x + Math.sin(angle) * radiusPx, y: y - Math.cos(angle) * radiusPx };
  });
}

export function glyph({ ctx, size }: Brush, { x, y }: Point, text: string, colour: string, heightPx: number): void {
  ctx.font = `700 ${heightPx * size}px ${FONT}`;
  ctx.textAlign = "center";
  ctx.textBaseline = "middle";
  ctx.fillStyle = colour;
  ctx.fillText(text, x, y + 0.5 * size);
}

export function paintBadge(brush: Brush, at: Point, text: string, colour: string): void {
  brush.ctx.beginPath();
  traceCircle(brush.ctx, at, 6.5 * brush.size);
  stroke(brush, { colour: brush.palette.halo, widthPx: 2.5 });
  fill(brush, colour);
  glyph(brush, at, text, brush.palette.halo, 11);
}

/** A disc for a handheld, a square for a vehicle, a star for command, a triangle for a repeater, a diamond for a gateway. */
export function paintTerminalSymbol(
  brush: Brush,
  at: Point,
  shape: TerminalShape,
  colour: string,
  hollow = false,
): void {
  const { ctx, size, palette } = brush;
  ctx.beginPath();
  if (shape === "handheld") traceCircle(ctx, at, 7 * size);
  else if (shape === "vehicle") ctx.roundRect(at.x - 7.5 * size, at.y - 7.5 * size, 15 * size, 15 * size, 2.5 * size);
  else if (shape === "command") ctx.roundRect(at.x - 11 * size, at.y - 11 * size, 22 * size, 22 * size, 5 * size);
  else trace(ctx, corners(at, shape === "repeater" ? 3 : 4, (shape === "repeater" ? 12 : 11) * size), true);
  // White in either theme: talkgroup colours are dark.
  stroke(brush, { colour: hollow ? colour : "#ffffff", widthPx: 4 });
  fill(brush, hollow ? palette.halo : colour);
  if (shape !== "command") return;
  ctx.beginPath();
  trace(ctx, corners(at, 10, 8.5 * size, 3.6 * size), true);
  fill(brush, hollow ? colour : "#ffffff");
}

export function paintMarkSymbol(brush: Brush, at: Point, shape: MarkShape): void {
  const { ctx, size, palette } = brush;
  ctx.beginPath();
  if (shape === "incident") trace(ctx, corners(at, 16, 13 * size, 6.5 * size), true);
  else if (shape === "hazard") trace(ctx, corners({ x: at.x, y: at.y + 2 * size }, 3, 13 * size), true);
  else traceCircle(ctx, at, (shape === "staging" ? 10 : 2.5) * size);
  stroke(brush, { colour: shape === "incident" || shape === "note" ? palette.halo : palette.ink, widthPx: 3 });
  fill(
    brush,
    { incident: palette["out-of-range"], hazard: "#ffd23f", staging: palette.halo, note: palette.ink }[shape],
  );
  if (shape === "hazard") glyph(brush, { x: at.x, y: at.y + size }, "!", "#17212b", 13);
  if (shape === "staging") glyph(brush, at, "S", palette.ink, 13);
}

/** A hexagon where the call was received: a tick, a cross, or filled with "!" where it was worse than predicted. */
export function paintCheckSymbol(brush: Brush, at: Point, heard: boolean, worse: boolean): void {
  const { ctx, size, palette } = brush;
  ctx.beginPath();
  trace(ctx, corners(at, 6, 8 * size), true);
  stroke(brush, { colour: worse ? palette.halo : palette.ink, widthPx: 2.5 });
  fill(brush, worse ? palette["out-of-range"] : palette.halo);
  glyph(brush, at, worse ? "!" : heard ? "✓" : "×", worse ? palette.halo : palette.ink, 11);
}
