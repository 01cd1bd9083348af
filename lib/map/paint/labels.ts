import { between, FONT, overlap, squareAround, strokePath } from "./brush";
import type { Brush, Label } from "./brush";
import { inView } from "./view";
import type { Point, Rect } from "./view";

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
const LEADERS_PX = [0, 16, 34, 56, 80];
const LEADER_POINTS = 9;

function wrap(text: string): string[] {
  const lines = text.match(new RegExp(`\\S.{0,${WRAP_AT - 1}}(?=\\s|$)|\\S{1,${WRAP_AT}}`, "gu")) ?? [];
  return lines.length > 8 ? [...lines.slice(0, 7), `${lines[7]}…`] : lines;
}

interface Place {
  rect: Rect;
  /** The points of its leader line, if it stands away from its symbol. */
  leader: Point[];
}

function leaderTo({ at, gapPx }: Label, rect: Rect): Point[] {
  const end = {
    x: Math.max(rect.x, Math.min(rect.x + rect.width, at.x)),
    y: Math.max(rect.y, Math.min(rect.y + rect.height, at.y)),
  };
  const start = between(at, end, (gapPx * 0.6) / Math.hypot(end.x - at.x, end.y - at.y));
  return Array.from({ length: LEADER_POINTS }, (_, i) => between(start, end, i / (LEADER_POINTS - 1)));
}

function* placesFor(label: Label, width: number, height: number, leadersPx: number[]): Generator<Place> {
  const { at, gapPx, spokes = [] } = label;
  if (!gapPx) yield { rect: { x: at.x - width / 2, y: at.y - height / 2, width, height }, leader: [] };
  if (label.optional) return;
  // A label above or below its symbol is wide, and so lies across more bearings than one beside it.
  const crossings = ([across, down]: number[]): number =>
    spokes.filter((spoke) => Math.cos(spoke - Math.atan2(down, across)) > (across ? 0.75 : 0.3)).length;
  const sides = SIDES.toSorted((first, second) => crossings(first) - crossings(second));
  for (const leaderPx of leadersPx) {
    for (const [across, down] of sides) {
      const outPx = (gapPx + leaderPx) * (across && down ? 0.8 : 1);
      const x = at.x + across * (outPx + width / 2) - width / 2;
      const y = at.y + down * (outPx + height / 2) - height / 2;
      const rect = { x, y, width, height };
      yield { rect, leader: leaderPx ? leaderTo(label, rect) : [] };
    }
  }
}

/** Paints a label at its first free place, and adds it to `written` and to the obstacles. False if it has none. */
function paintLabel(brush: Brush, label: Label, leadersPx: number[], written: Rect[]): boolean {
  const { ctx, view, palette, size, obstacles } = brush;
  const isFree = ({ rect, leader }: Place): boolean =>
    inView(view, rect) &&
    inView(view, { x: rect.x + rect.width, y: rect.y + rect.height }) &&
    !obstacles.some((obstacle) => overlap(rect, obstacle)) &&
    !leader.some((point) => written.some((other) => overlap(squareAround(point, 1), other)));

  const { alongRad = 0 } = label;
  const fontPx = (label.alongRad !== undefined ? 9.5 : label.small ? 11.5 : 13) * size;
  ctx.font = `${label.small ? 500 : 600} ${fontPx}px ${FONT}`;
  const lines = wrap(label.text);
  const width = Math.max(0, ...lines.map((line) => ctx.measureText(line).width)) + 2;
  const height = lines.length * fontPx * 1.25;
  const [cos, sin] = [Math.cos(alongRad), Math.abs(Math.sin(alongRad))];
  const place = [...placesFor(label, width * cos + height * sin, width * sin + height * cos, leadersPx)].find(isFree);
  if (!place) return false;

  const { rect, leader } = place;
  written.push(rect);
  obstacles.push(rect, ...leader.map((point) => squareAround(point, 1)));
  if (leader.length) strokePath(brush, leader, { colour: palette.ink, widthPx: 0.8 });
  ctx.textAlign = "left";
  ctx.textBaseline = "middle";
  ctx.lineJoin = "round";
  ctx.lineWidth = (label.alongRad === undefined ? 4 : 2) * size;
  ctx.strokeStyle = palette.halo;
  ctx.fillStyle = label.colour ?? palette.ink;
  ctx.save();
  ctx.translate(rect.x + rect.width / 2, rect.y + rect.height / 2);
  ctx.rotate(alongRad);
  lines.forEach((line, i) => {
    const y = (i + 0.5) * fontPx * 1.25 - height / 2;
    ctx.strokeText(line, 1 - width / 2, y);
    ctx.fillText(line, 1 - width / 2, y);
  });
  ctx.restore();
  return true;
}

/** Draws the labels that the painters asked for, most important first. Returns those that found no room. */
export function paintLabels(brush: Brush): Label[] {
  const labels = brush.labels
    .filter(({ at }) => inView(brush.view, at))
    .sort((first, second) => second.priority - first.priority);
  const leadersPx =
    labels.filter(({ optional }) => !optional).length > 100 ? [0] : LEADERS_PX.map((lengthPx) => lengthPx * brush.size);
  const written: Rect[] = [];
  return labels.filter(
    (label, i) => (i >= MOST_LABELS || !paintLabel(brush, label, leadersPx, written)) && !label.optional,
  );
}
