import { FONT, overlap, strokePath } from "./brush";
import type { Brush, Label } from "./brush";
import { inView } from "./view";
import type { Rect } from "./view";

/** Only so many labels are tried; more would not be read. */
const MOST_LABELS = 200;
const WRAP_AT = 36;
/** Right, left, below, above, then the corners. */
const SIDES = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
  [1, 1],
  [1, -1],
  [-1, 1],
  [-1, -1],
];
/** A label with no room beside its symbol moves out by these steps, on a leader line. */
const LEADERS_PX = [0, 16, 34, 56];

function wrap(text: string): string[] {
  const lines = text.match(new RegExp(`\\S.{0,${WRAP_AT - 1}}(?=\\s|$)|\\S{1,${WRAP_AT}}`, "gu")) ?? [];
  return lines.length > 8 ? [...lines.slice(0, 7), `${lines[7]}…`] : lines;
}

function* placesFor(
  { at, gapPx, spokes = [] }: Label,
  width: number,
  height: number,
  leadersPx: number[],
): Generator<[Rect, boolean]> {
  if (!gapPx) yield [{ x: at.x - width / 2, y: at.y - height / 2, width, height }, false];
  // A label above or below its symbol is wide, and so lies across more bearings than one beside it.
  const crossings = ([across, down]: number[]): number =>
    spokes.filter((spoke) => Math.cos(spoke - Math.atan2(down, across)) > (across ? 0.75 : 0.3)).length;
  const sides = SIDES.toSorted((first, second) => crossings(first) - crossings(second));
  for (const leaderPx of leadersPx) {
    for (const [across, down] of sides) {
      const outPx = (gapPx + leaderPx) * (across && down ? 0.8 : 1);
      const x = at.x + across * (outPx + width / 2) - width / 2;
      const y = at.y + down * (outPx + height / 2) - height / 2;
      yield [{ x, y, width, height }, leaderPx > 0];
    }
  }
}

/** Draws the labels that the painters asked for, most important first. Returns those that found no room. */
export function paintLabels(brush: Brush): Label[] {
  const { ctx, view, palette, size, obstacles } = brush;
  const labels = brush.labels
    .filter(({ at }) => inView(view, at))
    .sort((first, second) => second.priority - first.priority);
  const leadersPx = labels.length > 100 ? [0] : LEADERS_PX.map((lengthPx) => lengthPx * size);
  const isFree = (rect: Rect): boolean =>
    inView(view, rect) &&
    inView(view, { x: rect.x + rect.width, y: rect.y + rect.height }) &&
    !obstacles.some((obstacle) => overlap(rect, obstacle));
  const unplaced = labels.slice(MOST_LABELS);
  ctx.textAlign = "left";
  ctx.textBaseline = "middle";

  for (const label of labels.slice(0, MOST_LABELS)) {
    const fontPx = (label.small ? 11.5 : 13) * size;
    ctx.font = `${label.small ? 500 : 600} ${fontPx}px ${FONT}`;
    const lines = wrap(label.text);
    const width = Math.max(0, ...lines.map((line) => ctx.measureText(line).width)) + 2;
    const place = [...placesFor(label, width, lines.length * fontPx * 1.25, leadersPx)].find(([rect]) => isFree(rect));
    if (!place) {
      unplaced.push(label);
      continue;
    }
    const [rect, led] = place;
    obstacles.push(rect);
    if (led) {
      const x = Math.max(rect.x, Math.min(rect.x + rect.width, label.at.x));
      const y = Math.max(rect.y, Math.min(rect.y + rect.height, label.at.y));
      const share = (label.gapPx * 0.6) / Math.hypot(x - label.at.x, y - label.at.y);
      const start = { x: label.at.x + (x - label.at.x) * share, y: label.at.y + (y - label.at.y) * share };
      strokePath(brush, [start, { x, y }], { colour: palette.ink, widthPx: 0.8 });
    }
    ctx.lineJoin = "round";
    ctx.lineWidth = 4 * size;
    ctx.strokeStyle = palette.halo;
    ctx.fillStyle = label.colour ?? palette.ink;
    lines.forEach((line, i) => {
      const y = rect.y + (i + 0.5) * fontPx * 1.25;
      ctx.strokeText(line, rect.x + 1, y);
      ctx.fillText(line, rect.x + 1, y);
    });
  }
  return unplaced;
}
