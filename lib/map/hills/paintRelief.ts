import { formatNumber } from "@/lib/i18n/formatting";
import { heightUnitM } from "@/lib/words/hillWords";
import { blankCanvas } from "../basemap/images";
import { DARK, fill, stroke } from "../paint/brush";
import type { Brush, Palette, Pen } from "../paint/brush";
import { inView } from "../paint/view";
import type { Point, Rect } from "../paint/view";
import type { Relief } from "./relief";
import { hatch, rectOf, traceCurves } from "./traces";

/** Greys and a grey-brown only: colour is kept for status. The figures are the opacity of the deepest shade and the brightest light. */
const TONES = {
  light: { shade: 0.46, light: 0.9, contour: "#6f6354" },
  dark: { shade: 0.6, light: 0.34, contour: "#b3aa9c" },
};
const toneOf = (palette: Palette): (typeof TONES)["light"] => TONES[palette === DARK ? "dark" : "light"];

/** Figures on contours stand about this far apart. */
const LABELS_APART_PX = 150;
/** A label needs the contour to run this straight, as chord over length, for this many points either side. */
const STRAIGHT = { share: 0.96, points: 5 };

export const contourPen = (palette: Palette, index: boolean): Pen => ({
  colour: toneOf(palette).contour,
  widthPx: index ? 0.9 : 0.55,
  alpha: index ? 0.7 : 0.42,
});

/** Greys out the inside of the current path, and rules it. */
export function markUnknown(brush: Brush): void {
  fill(brush, brush.palette.muted, 0.1);
  hatch(brush, [0], brush.palette.muted, 0.5);
}

const images = new WeakMap<Relief, { palette: Palette; image: CanvasImageSource }>();

function imageOf(relief: Relief, palette: Palette): CanvasImageSource {
  const known = images.get(relief);
  if (known?.palette === palette) return known.image;
  const { width, height, light } = relief;
  const tone = toneOf(palette);
  const ctx = blankCanvas(width, height);
  const pixels = ctx.createImageData(width, height);
  for (let i = 0; i < light.length; i++) {
    pixels.data.fill(light[i] > 0 ? 255 : 0, 4 * i, 4 * i + 3);
    pixels.data[4 * i + 3] = 2 * light[i] * (light[i] > 0 ? tone.light : -tone.shade);
  }
  ctx.putImageData(pixels, 0, 0);
  images.set(relief, { palette, image: ctx.canvas });
  return ctx.canvas;
}

/** Offers figures for the index contours or, where the view has fewer than two of those, for all. */
function labelContours(brush: Brush, { contours }: Relief, rect: Rect): void {
  const { view, size, palette, wording } = brush;
  const indexed = contours.filter(({ index }) => index);
  const taken: Point[] = [];
  for (const { heightM, lines } of indexed.length > 1 ? indexed : contours) {
    for (const line of lines) {
      const pointAt = (i: number): Point => ({
        x: rect.x + rect.width * line[2 * i],
        y: rect.y + rect.height * line[2 * i + 1],
      });
      const gap = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);
      for (let i = STRAIGHT.points; i < line.length / 2 - STRAIGHT.points; i += STRAIGHT.points) {
        const [from, at, to] = [pointAt(i - STRAIGHT.points), pointAt(i), pointAt(i + STRAIGHT.points)];
        if (!inView(view, at, -30) || gap(from, to) < STRAIGHT.share * (gap(from, at) + gap(at, to))) continue;
        if (taken.some((other) => gap(other, at) < LABELS_APART_PX * size)) continue;
        taken.push(at);
        const text = formatNumber(heightM / heightUnitM(wording));
        const alongRad = Math.atan((to.y - from.y) / (to.x - from.x));
        brush.labels.push({
          text,
          at,
          gapPx: 0,
          priority: -1,
          optional: true,
          small: true,
          alongRad,
          colour: toneOf(palette).contour,
        });
      }
    }
  }
}

/** Hill shading, contours with their figures, and the ground that has no heights. */
export function paintRelief(brush: Brush, relief: Relief): void {
  const { ctx, view, palette } = brush;
  const rect = rectOf(view, relief.box);
  ctx.drawImage(imageOf(relief, palette), rect.x, rect.y, rect.width, rect.height);
  for (const heavy of [false, true]) {
    ctx.beginPath();
    for (const { index, lines } of relief.contours) if (index === heavy) traceCurves(brush, lines, rect);
    // Thin lines are both calmer and far quicker to draw, so they do not grow with the symbols.
    stroke({ ...brush, size: 1 }, contourPen(palette, heavy));
  }
  labelContours(brush, relief, rect);
  if (!relief.unknown.length) return;
  ctx.beginPath();
  traceCurves(brush, relief.unknown, rect);
  markUnknown(brush);
}
