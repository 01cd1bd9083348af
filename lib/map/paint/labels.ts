import { between, boundsOf, fill, FONT, nearestIn, overlap, squareAround, stroke, strokePath } from "./brush";
import type { Brush, Label } from "./brush";
import { glyph } from "./symbols";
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
const SAME_SPOT_PX = 7;
/** A label of this priority or more does not wait for the others before it takes a leader. Above it, that may even cross a symbol. */
const URGENT = 7;

function wrap(text: string): string[] {
  const lines = text.match(new RegExp(`\\S.{0,${WRAP_AT - 1}}(?=\\s|$)|\\S{1,${WRAP_AT}}`, "gu")) ?? [];
  return lines.length > 8 ? [...lines.slice(0, 7), `${lines[7]}…`] : lines;
}

interface Place {
  rect: Rect;
  /** The points of its leader line, if it stands away from its symbol. */
  leader: Point[];
}

/** For paper, where nobody can click a symbol to learn its name. */
export interface Care {
  /** The labels of all symbols. A name keeps away from those that are not its own. */
  rivals: Label[];
  /** It stands nowhere rather than where it could be taken for another's. */
  insist?: boolean;
}

const apartPx = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

/** It stands no nearer to another symbol than that symbol's own name would, and its leader runs through none. */
function isUnmistakable({ at, id }: Label, { rect, leader }: Place, rivals: Label[], size: number): boolean {
  return rivals.every(
    (rival) =>
      !rival.id ||
      rival.id === id ||
      apartPx(rival.at, at) < SAME_SPOT_PX * size ||
      (apartPx(rival.at, nearestIn(rect, rival.at)) > rival.gapPx + size &&
        leader.every((point) => apartPx(rival.at, point) > Math.min(0.7 * rival.gapPx, 0.9 * apartPx(rival.at, at)))),
  );
}

/** The first unmistakable place. Failing that, one at the end of a leader, which at least says whose the name is. */
function carefulPlace(label: Label, free: Place[], care: Care, size: number): Place | undefined {
  if (!free.length) return undefined;
  const corners = free.flatMap(({ rect }) => [rect, { x: rect.x + rect.width, y: rect.y + rect.height }]);
  const reach = boundsOf([label.at, ...corners]);
  const near = care.rivals.filter(({ at, gapPx }) => overlap(reach, squareAround(at, gapPx + size)));
  const best = free.find((place) => isUnmistakable(label, place, near, size));
  if (best || (care.insist && label.id && label.priority <= URGENT)) return best;
  const led = free.filter(({ leader }) => leader.length);
  const aside = led.find(({ rect }) => isUnmistakable(label, { rect, leader: [] }, near, size));
  return aside ?? (care.insist ? undefined : (led[0] ?? free[0]));
}

function leaderTo({ at, gapPx }: Label, rect: Rect): Point[] {
  const end = nearestIn(rect, at);
  const start = between(at, end, (gapPx * 0.6) / Math.hypot(end.x - at.x, end.y - at.y));
  return Array.from({ length: LEADER_POINTS }, (_, i) => between(start, end, i / (LEADER_POINTS - 1)));
}

function* placesFor(label: Label, width: number, height: number, leadersPx: number[], care?: Care): Generator<Place> {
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
      yield { rect, leader: leaderPx || (care && label.id && across && down) ? leaderTo(label, rect) : [] };
    }
  }
}

const tagWidthPx = (text: string, size: number): number => (8 + 7 * text.length) * size;

/** A number on a plate, centred on `at`. */
export function paintTag(brush: Brush, at: Point, text: string): void {
  const { ctx, palette, size } = brush;
  const widthPx = tagWidthPx(text, size) - size;
  ctx.beginPath();
  ctx.roundRect(at.x - widthPx / 2, at.y - 6.5 * size, widthPx, 13 * size, 2.5 * size);
  fill(brush, palette.halo);
  stroke(brush, { colour: palette.ink, widthPx: 1 });
  glyph(brush, at, text, palette.ink, 10.5);
}

/** Paints a label at its first free place, and adds it to `written` and to the obstacles. False if it has none. */
function paintLabel(brush: Brush, label: Label, leadersPx: number[], written: Rect[], care?: Care): boolean {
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
  const width = label.tag
    ? tagWidthPx(label.text, size)
    : Math.max(0, ...lines.map((line) => ctx.measureText(line).width)) + 2;
  const height = lines.length * fontPx * 1.25;
  const [cos, sin] = [Math.cos(alongRad), Math.abs(Math.sin(alongRad))];
  const places = [...placesFor(label, width * cos + height * sin, width * sin + height * cos, leadersPx, care)];
  const place = care ? carefulPlace(label, places.filter(isFree), care, size) : places.find(isFree);
  if (!place) return false;

  const { rect, leader } = place;
  written.push(rect);
  obstacles.push(rect, ...leader.map((point) => squareAround(point, 1)));
  if (leader.length) strokePath(brush, leader, { colour: palette.ink, widthPx: care ? 1.1 : 0.8 });
  const middle = { x: rect.x + rect.width / 2, y: rect.y + rect.height / 2 };
  if (label.tag) {
    paintTag(brush, middle, label.text);
    return true;
  }
  ctx.textAlign = "left";
  ctx.textBaseline = "middle";
  ctx.lineJoin = "round";
  ctx.lineWidth = (label.alongRad === undefined ? 4 : 2) * size;
  ctx.strokeStyle = palette.halo;
  ctx.fillStyle = label.colour ?? palette.ink;
  ctx.save();
  ctx.translate(middle.x, middle.y);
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
export function paintLabels(brush: Brush, care?: Care): Label[] {
  const labels = brush.labels
    .filter(({ at }) => inView(brush.view, at))
    .sort((first, second) => second.priority - first.priority);
  const allPx = LEADERS_PX.map((lengthPx) => lengthPx * brush.size);
  const leadersPx = labels.filter(({ optional }) => !optional).length > 100 ? [0] : allPx;
  const written: Rect[] = [];
  const tried = labels.slice(0, MOST_LABELS);
  // With care, as many as can stand beside their symbols, before a leader takes another's place.
  const waiting = care
    ? tried.filter(
        (label) =>
          !paintLabel(
            brush,
            label,
            label.priority > URGENT ? allPx : label.priority === URGENT ? leadersPx : [0],
            written,
            { ...care, insist: true },
          ),
      )
    : tried;
  const left = waiting.filter((label) => !paintLabel(brush, label, leadersPx, written, care));
  return [...left, ...labels.slice(MOST_LABELS)].filter(({ optional }) => !optional);
}
