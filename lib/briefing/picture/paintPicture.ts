import type { Wording } from "@/lib/i18n";
import { formatNumber } from "@/lib/i18n/formatting";
import { slideText } from "@/lib/i18n/slideText";
import { LIGHT, newBrush } from "@/lib/map/paint/brush";
import type { Brush } from "@/lib/map/paint/brush";
import { visibleCircles } from "@/lib/map/paint/circles";
import { legendOf } from "@/lib/map/paint/legend";
import type { Legend } from "@/lib/map/paint/legend";
import { arcsWhere, outsideAll } from "@/lib/map/paint/rims";
import type { Scene } from "@/lib/map/paint/scene";
import { inView } from "@/lib/map/paint/view";
import type { View } from "@/lib/map/paint/view";
import { terminalNames } from "@/lib/words/names";
import { flow, textBlock, textWidthPx } from "./blocks";
import type { Block, TextStyle } from "./blocks";
import { figureIn, withoutCircles } from "./figure";
import type { Figure, Subject } from "./figure";
import { groupLetters } from "./groupLetters";
import { CROWD } from "./inset";
import { captionWidthPx, layOut } from "./layout";
import type { Page } from "./layout";
import { keyBlock } from "./nameKey";
import type { NameKey } from "./nameKey";
import type { Backdrop } from "./paintMap";

export interface PictureInput extends Subject {
  page: Page;
  wording: Wording;
  /** A context that nobody sees, on which names are tried for room. */
  scratch: CanvasRenderingContext2D;
  backdropFor(view: View): Promise<Backdrop>;
  /** What the picture must say about itself, and whom it must credit, besides what painting brings to light. */
  notes: string[];
  credits: string[];
}

/** Up to so many terminals, the sizes to try for labels and symbols, in body sizes. */
const SYMBOL_EMS: [most: number, ems: number[]][] = [
  [15, [1.05, 0.92, 0.8]],
  [40, [0.92, 0.8, 0.72]],
  [100, [0.8, 0.72]],
  [Infinity, [0.72]],
];

/** As sizes of a brush, which at 1 writes 13 px. */
function symbolSizes({ fontPx }: Page, { terminals }: Scene): number[] {
  const [, ems] = SYMBOL_EMS.find(([most]) => terminals.length <= most)!;
  return ems.map((em) => (em * fontPx) / 13);
}

/** The largest size at which every name has room, or else the smallest; and the key that it leaves. */
function trySizes(
  trial: Brush,
  figure: Figure,
  backdrops: Backdrop[],
  [size, ...smaller]: number[],
): [number, NameKey] {
  const key = figure.paint({ ...trial, size }, backdrops);
  return smaller.length && (key.spots.length || key.unnamed)
    ? trySizes(trial, figure, backdrops, smaller)
    : [size, key];
}

/** Whether a rim that is drawn strongly, as the command post's or the outermost, runs through the view. */
function showsARim(scene: Scene, view: View): boolean {
  const { circles } = visibleCircles(scene, view);
  return (["min", "max"] as const).some((edge) => {
    const rims = circles.map((each) => each[edge]);
    return circles.some(
      ({ terminal, [edge]: rim }) =>
        arcsWhere(rim, (at) => inView(view, at, -24) && (terminal.role === "command" || outsideAll(rims, rim)(at)))
          .length,
    );
  });
}

/** The scene as it is printed, with its legend. A tight frame has no circles where they would only tint it, or net it over. */
function printed({ scene, framing, floor, wording }: PictureInput, view: View): [Scene, Legend] {
  const tooMany = framing.tight && visibleCircles(scene, view).circles.length > CROWD;
  const bare = tooMany || floor || (framing.tight && !showsARim(scene, view));
  const drawn = { ...(bare ? withoutCircles(scene) : scene), letters: groupLetters(scene.plan.talkgroups) };
  const { entries, notes } = legendOf(wording, drawn, view);
  return [drawn, { entries, notes: tooMany ? [slideText(wording).noCircles, ...notes] : notes }];
}

const distinct = (texts: (string | false | undefined)[]): string[] => [...new Set(texts.flatMap((text) => text || []))];

function captionBlock(ctx: CanvasRenderingContext2D, page: Page, notes: string[], credits: string[]): Block {
  const widthPx = captionWidthPx(page);
  const parts: [string, TextStyle][] = [
    [notes.join(" "), { fontPx: page.fontPx * 0.76, colour: LIGHT.ink, weight: 600 }],
    [credits.join(" · "), { fontPx: page.fontPx * 0.76, colour: LIGHT.muted }],
  ];
  const items = parts
    .filter(([text]) => text)
    .map(([text, style]): [Block, number] => [textBlock(ctx, text, widthPx, style), textWidthPx(ctx, text, style)]);
  return flow(items, widthPx, page.fontPx, 0);
}

function missingNames({ wording, scene }: PictureInput, { outside }: Figure, { unnamed }: NameKey): string[] {
  const say = slideText(wording);
  const ids = outside.map(({ id }) => id);
  return distinct([
    ids.length > 0 && say.outside(terminalNames(wording, scene.plan, ids, 8)),
    unnamed > 0 && say.noRoom(unnamed, formatNumber(unnamed)),
  ]);
}

/** Paints the whole picture, always in the light palette, and returns its notes. The context's units are the page's pixels. */
export async function paintPicture(ctx: CanvasRenderingContext2D, input: PictureInput): Promise<string[]> {
  const { page, wording, framing, scratch } = input;
  const { fontPx } = page;
  const pageView = framing.viewFor(page.widthPx, page.heightPx);
  const brush = newBrush({ ctx, view: pageView, palette: LIGHT, wording, size: 1 });
  const trial = { ...brush, ctx: scratch };
  const gapPx = Math.round(fontPx * 0.5);

  // The key and the caption say what happened on the map, and the map has the room that they leave. So they start
  // small, and the picture is tried again whenever one needs more. Tiles are asked for only once a try has fitted.
  let [captionPx, keyPx] = [captionBlock(ctx, page, input.notes, ["©"]).heightPx, 0];
  let loaded: { views: string; backdrops: Backdrop[] } = { views: "", backdrops: [] };
  const rough = layOut(brush, page, legendOf(wording, input.scene, pageView), captionPx).figure;
  const roughView = figureIn(trial, input, rough, 0, fontPx).view;
  const [scene, legend] = printed(input, roughView);
  for (;;) {
    const layout = layOut(brush, page, legend, captionPx);
    const figure = figureIn(trial, { ...input, scene }, layout.figure, keyPx, fontPx);
    const views = [figure.view, ...(figure.inset ? [figure.inset.view] : [])];
    const { backdrops } = loaded;
    const current = loaded.views === JSON.stringify(views);
    const [size, key] = trySizes(trial, figure, current ? backdrops : [{ opaque: true }], symbolSizes(page, scene));
    const names = keyBlock(brush, key, layout.figure.width);
    const notes = distinct([...input.notes, ...backdrops.map(({ note }) => note), ...missingNames(input, figure, key)]);
    const caption = captionBlock(ctx, page, notes, distinct([backdrops[0]?.credit, ...input.credits]));
    const namesPx = names.heightPx && Math.ceil(names.heightPx) + gapPx;
    if (caption.heightPx > captionPx || namesPx > keyPx) {
      [captionPx, keyPx] = [Math.max(captionPx, caption.heightPx), Math.max(keyPx, namesPx)];
    } else if (!current) {
      loaded = { views: JSON.stringify(views), backdrops: [] };
      for (const view of views) loaded.backdrops.push(await input.backdropFor(view));
    } else {
      ctx.fillStyle = LIGHT.halo;
      ctx.fillRect(0, 0, page.widthPx + 1, page.heightPx + 1);
      figure.paint({ ...brush, size }, backdrops);
      names.paint(layout.figure.x, layout.figure.y + layout.figure.height - keyPx + gapPx);
      layout.paint();
      caption.paint(layout.caption.x, layout.caption.y);
      return [...notes, ...layout.notes];
    }
  }
}
