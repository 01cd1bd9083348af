import type { Corners } from "@/lib/geo/corners";
import { MAX_PICTURE_SIDE_PX } from "@/lib/plan/pictures";
import type { View } from "../paint/view";
import { outlineOf } from "./paintSitePlans";

const LEAST_SIDE_PX = 256;
/** Four pictures at their full size, which is 256 MB. */
const MOST_PIXELS = 4 * MAX_PICTURE_SIDE_PX ** 2;

/** How large a bitmap a view needs of one of `count` pictures. It is a power of two, so that a zoom seldom changes it. */
export function sideNeededPx(view: View, corners: Corners, pixelRatio: number, count: number): number {
  const [lowerLeft, lowerRight, , upperLeft] = outlineOf(view, corners);
  const sides = [lowerRight, upperLeft].map(({ x, y }) => Math.hypot(x - lowerLeft.x, y - lowerLeft.y) * pixelRatio);
  const most = Math.min(MAX_PICTURE_SIDE_PX, Math.sqrt(MOST_PIXELS / count));
  return Math.min(2 ** Math.ceil(Math.log2(Math.max(LEAST_SIDE_PX, ...sides))), 2 ** Math.floor(Math.log2(most)));
}

/** A picture, no larger than `sidePx`. Scaled while drawing, a plan's thin lines would drop out. Undefined if it will not decode. */
export async function bitmapOf(picture: Blob, sidePx: number): Promise<ImageBitmap | undefined> {
  const whole = await createImageBitmap(picture).catch(() => undefined);
  const scale = whole ? sidePx / Math.max(whole.width, whole.height) : 1;
  if (!whole || scale >= 1) return whole;
  const [resizeWidth, resizeHeight] = [whole.width, whole.height].map((px) => Math.ceil(px * scale));
  return createImageBitmap(whole, { resizeWidth, resizeHeight, resizeQuality: "high" })
    .catch(() => undefined)
    .finally(() => whole.close());
}

/** The decoded pictures of one map, one at a time and only those in sight. */
export class Bitmaps {
  private readonly held = new Map<string, { sidePx: number; bitmap?: ImageBitmap }>();
  private wanted = new Map<string, { picture: Blob; sidePx: number }>();
  private busy = false;

  constructor(private readonly onChange: () => void) {}

  /** Undefined while it is first decoded. It has no `bitmap` where that failed. */
  get(hash: string): { bitmap?: ImageBitmap } | undefined {
    return this.held.get(hash);
  }

  /** Decodes these, by their hashes, and lets go of all others. */
  want(wanted: Bitmaps["wanted"]): void {
    this.wanted = wanted;
    for (const [hash, { bitmap }] of this.held) {
      if (wanted.has(hash)) continue;
      bitmap?.close();
      this.held.delete(hash);
    }
    const next = [...wanted].find(([hash, { sidePx }]) => this.held.get(hash)?.sidePx !== sidePx);
    if (next && !this.busy) void this.decode(next[0], next[1].picture, next[1].sidePx);
  }

  private async decode(hash: string, picture: Blob, sidePx: number): Promise<void> {
    this.busy = true;
    const bitmap = await bitmapOf(picture, sidePx);
    this.busy = false;
    this.held.get(hash)?.bitmap?.close();
    this.held.set(hash, { sidePx, bitmap });
    this.want(this.wanted);
    this.onChange();
  }
}
