import { boundsOf, squareAround } from "@/lib/map/paint/brush";
import type { Brush, Label } from "@/lib/map/paint/brush";
import { paintLabels, paintTag } from "@/lib/map/paint/labels";
import { flow, LINE_HEIGHT, row, textBlock, textWidthPx } from "./blocks";
import type { Block, TextStyle } from "./blocks";
import { clustersOf } from "./inset";

/** The names that stand under the map, as they found no room on it. */
export interface NameKey {
  /** The names at each numbered spot. The first is number 1. */
  spots: Label[][];
  /** How many names the key had no room for either. */
  unnamed: number;
  fontPx: number;
  /** The length of all its lines together that is still free. */
  roomPx: number;
}

/** Of more names than this a key would hold a few at random, so it holds only those of terminals with a role. */
const MOST_KEYED = 200;
const TAG_EM = 2;
const GAP_EM = 0.9;
/** Names nearer than this, at a brush's size 1, share a number. */
const ONE_SPOT_PX = 9;

/** From so many symbols on one spot, a line to each name would tell nothing. */
const PILE = 5;
/** Among more names than this, piles are not looked for. */
const MOST_SORTED = 400;

/** The names of the terminals that lie in a pile, which take one number together. Those with a role, or cut off, keep theirs. */
export function inPiles(labels: Label[], size: number): Set<Label> {
  const plain = labels.length > MOST_SORTED ? [] : labels.filter(({ id, priority }) => id && priority <= 6);
  const piles = clustersOf(plain, ({ at }) => at, ONE_SPOT_PX * size).filter((pile) => {
    const { width, height } = boundsOf(pile.map(({ at }) => at));
    return pile.length >= PILE && Math.max(width, height) < 5 * ONE_SPOT_PX * size;
  });
  return new Set(piles.flat());
}

export const newKey = (widthPx: number, heightPx: number, fontPx: number): NameKey => ({
  spots: [],
  unnamed: 0,
  fontPx,
  roomPx: widthPx * Math.floor(heightPx / (fontPx * (LINE_HEIGHT + 0.2))),
});

const styleOf = ({ palette }: Brush, { fontPx }: NameKey): TextStyle => ({ fontPx, colour: palette.ink, weight: 500 });

const byName = (a: Label, b: Label): number => a.text.localeCompare(b.text, undefined, { numeric: true });

function tagOf(spot: Label[], number: number): Label {
  const { x, y, width, height } = boundsOf(spot.map(({ at }) => at));
  const at = { x: x + width / 2, y: y + height / 2 };
  return {
    ...spot[0],
    at,
    gapPx: spot[0].gapPx + Math.max(width, height) / 2,
    text: `${number}`,
    small: true,
    tag: true,
  };
}

/** Gives the labels numbers on the map, from the top down, and enters them in the key. The first have the first claim on it. */
export function paintNumbers(brush: Brush, labels: Label[], key: NameKey): void {
  const style = styleOf(brush, key);
  const wanted = labels.filter(({ priority }) => labels.length <= MOST_KEYED || priority > 7);
  const kept = wanted.filter(
    ({ text }) => key.roomPx > 0 && (key.roomPx -= textWidthPx(brush.ctx, text, style) + TAG_EM * key.fontPx) > 0,
  );
  key.unnamed += labels.length - kept.length;
  const spots = clustersOf(kept, ({ at }) => at, ONE_SPOT_PX * brush.size);
  const shared = new Set(spots.filter(({ length }) => length > 1).flat());
  const tags = spots
    .sort(([a], [b]) => a.at.y - b.at.y)
    .map((spot) => tagOf(spot, key.spots.push(spot.toSorted(byName))));
  // One with no room beside its symbol stands on it.
  for (const { text, at } of paintLabels(
    { ...brush, labels: tags },
    { rivals: brush.labels.filter((label) => !shared.has(label)) },
  )) {
    paintTag(brush, at, text);
    brush.obstacles.push(squareAround(at, 9 * brush.size));
  }
}

export function keyBlock(brush: Brush, key: NameKey, widthPx: number): Block {
  const { ctx } = brush;
  const { fontPx } = key;
  const style = styleOf(brush, key);
  const indentPx = TAG_EM * fontPx;
  const entries = key.spots.map((spot, i): [Block, number] => {
    const text = spot.map((label) => label.text).join(", ");
    const tag: Block = {
      heightPx: fontPx * LINE_HEIGHT,
      paint: (x, y) =>
        paintTag({ ...brush, size: fontPx / 12.5 }, { x: x + 0.85 * fontPx, y: y + tag.heightPx / 2 }, `${i + 1}`),
    };
    // The names of a spot may be many, and are never cut short.
    const names = spot.map(({ text: name, colour = style.colour }, at): [Block, number] => {
      const listed = at < spot.length - 1 ? `${name},` : name;
      return [textBlock(ctx, listed, widthPx - indentPx, { ...style, colour }), textWidthPx(ctx, listed, style)];
    });
    return [
      row([
        [tag, 0],
        [flow(names, widthPx - indentPx, fontPx * 0.26, 0), indentPx],
      ]),
      indentPx + textWidthPx(ctx, text, style),
    ];
  });
  return flow(entries, widthPx, GAP_EM * fontPx, fontPx * 0.2);
}
