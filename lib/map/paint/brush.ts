import type { Wording } from "@/lib/i18n";
import type { Point, Rect, View } from "./view";

export const FONT = '"Inter Variable", system-ui, "Noto Sans CJK KR", "Malgun Gothic", sans-serif';

export const LIGHT = {
  ink: "#17212b",
  muted: "#5b6673",
  halo: "#ffffff",
  accent: "#1d5fd1",
  range: "#35577f",
  reliable: "#0b7a5c",
  marginal: "#b86e00",
  "one-way": "#9b2fae",
  "out-of-range": "#c23b22",
  land: "#f3f1ec",
  sea: "#dce6ee",
  grid: "#d5d3cc",
};

export type Palette = typeof LIGHT;

export const DARK: Palette = {
  ink: "#e8edf2",
  muted: "#9aa7b5",
  halo: "#12181f",
  accent: "#7db1ff",
  range: "#8fb0d8",
  reliable: "#3ecf9f",
  marginal: "#f2b04a",
  "one-way": "#dc8cf0",
  "out-of-range": "#ff8069",
  land: "#1b222a",
  sea: "#10161d",
  grid: "#303a45",
};

/** A text that wants to stand beside `at`, or on it where `gapPx` is 0. Higher priorities choose their place first. */
export interface Label {
  text: string;
  /** Of the terminal that it names. */
  id?: string;
  at: Point;
  gapPx: number;
  priority: number;
  /** The bearings, in radians on the screen, of lines that leave `at`. The label keeps off them if it can. */
  spokes?: number[];
  colour?: string;
  small?: boolean;
  /** It is a number on a plate, which a key explains. */
  tag?: boolean;
  /** It stands on `at` or nowhere, and is not missed where there is no room. */
  optional?: boolean;
  /** It is turned to lie along a line that runs this way on the screen, as a contour's figure does. */
  alongRad?: number;
}

/** What every painter draws with. The context's units are the view's pixels. */
export interface Brush {
  ctx: CanvasRenderingContext2D;
  view: View;
  palette: Palette;
  wording: Wording;
  /** Enlarges symbols, lines and labels, for a projector or a slide. */
  size: number;
  /** Thins the links of a crowded picture, so that names can be read over them. */
  linkWeight?: number;
  /** Painters add to these; labels are placed last, clear of the obstacles and of each other. */
  labels: Label[];
  obstacles: Rect[];
}

export function newBrush(parts: Omit<Brush, "labels" | "obstacles">): Brush {
  return { ...parts, labels: [], obstacles: [] };
}

export interface Pen {
  colour: string;
  widthPx: number;
  dash?: number[];
  alpha?: number;
  /** A pale edge that lifts the line off a busy basemap. */
  cased?: boolean;
}

export function trace(ctx: CanvasRenderingContext2D, points: readonly Point[], closed = false): void {
  points.forEach(({ x, y }, i) => (i ? ctx.lineTo(x, y) : ctx.moveTo(x, y)));
  if (closed) ctx.closePath();
}

export function traceCircle(ctx: CanvasRenderingContext2D, { x, y }: Point, radiusPx: number): void {
  ctx.moveTo(x + radiusPx, y);
  ctx.arc(x, y, radiusPx, 0, 2 * Math.PI);
}

/** Strokes the current path. */
export function stroke({ ctx, size, palette }: Brush, { colour, widthPx, dash = [], alpha = 1, cased }: Pen): void {
  ctx.lineJoin = "round";
  ctx.lineCap = dash[0] === 0 ? "round" : "butt";
  if (cased) {
    ctx.globalAlpha = alpha * 0.75;
    ctx.strokeStyle = palette.halo;
    ctx.lineWidth = (widthPx + 2.5) * size;
    ctx.stroke();
  }
  ctx.setLineDash(dash.map((lengthPx) => lengthPx * size));
  ctx.globalAlpha = alpha;
  ctx.strokeStyle = colour;
  ctx.lineWidth = widthPx * size;
  ctx.stroke();
  ctx.setLineDash([]);
  ctx.globalAlpha = 1;
}

/** Fills the current path. Shapes that overlap in one path are filled once, so faint fills do not pile up. */
export function fill({ ctx }: Brush, colour: string, alpha = 1): void {
  ctx.globalAlpha = alpha;
  ctx.fillStyle = colour;
  ctx.fill();
  ctx.globalAlpha = 1;
}

export function strokePath(brush: Brush, points: readonly Point[], pen: Pen, closed = false): void {
  brush.ctx.beginPath();
  trace(brush.ctx, points, closed);
  stroke(brush, pen);
}

/** An arrowhead with its tip at `tip`, pointing away from `from`. */
export function arrowhead(brush: Brush, from: Point, tip: Point, colour: string, lengthPx = 11): void {
  const angle = Math.atan2(tip.y - from.y, tip.x - from.x);
  const barb = (turn: number): Point => ({
    x: tip.x - Math.cos(angle + turn) * lengthPx * brush.size,
    y: tip.y - Math.sin(angle + turn) * lengthPx * brush.size,
  });
  strokePath(brush, [tip, barb(0.45), barb(-0.45)], { colour: brush.palette.halo, widthPx: 2 }, true);
  fill(brush, colour);
}

export function between(from: Point, to: Point, share = 0.5): Point {
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

export function squareAround({ x, y }: Point, halfPx: number): Rect {
  return { x: x - halfPx, y: y - halfPx, width: 2 * halfPx, height: 2 * halfPx };
}

export function boundsOf(points: readonly Point[]): Rect {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points) {
    [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), Math.max(bottom, y)];
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

export const nearestIn = ({ x, y, width, height }: Rect, to: Point): Point => ({
  x: Math.max(x, Math.min(x + width, to.x)),
  y: Math.max(y, Math.min(y + height, to.y)),
});

export function overlap(a: Rect, b: Rect): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}
