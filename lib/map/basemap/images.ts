export const REFERRER_POLICY = "strict-origin-when-cross-origin";

/** Rejects where the address gives no image. */
export function imageAt(url: string, signal?: AbortSignal): Promise<HTMLImageElement> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const image = Object.assign(new Image(), { alt: "", referrerPolicy: REFERRER_POLICY });
    const abort = (): void => {
      image.removeAttribute("src");
      reject(signal?.reason);
    };
    signal?.addEventListener("abort", abort);
    image.onload = image.onerror = (event) => {
      signal?.removeEventListener("abort", abort);
      if (typeof event !== "string" && event.type === "load") resolve(image);
      else reject(new Error("The tile is no image."));
    };
    image.src = url;
  });
}

export function imageOf(blob: Blob): Promise<HTMLImageElement> {
  const url = URL.createObjectURL(blob);
  return imageAt(url).finally(() => URL.revokeObjectURL(url));
}

/** Kept in main memory: most of these are read back, which is slow from a graphics card. */
export function blankCanvas(widthPx: number, heightPx: number): CanvasRenderingContext2D {
  const size = { width: Math.max(1, Math.round(widthPx)), height: Math.max(1, Math.round(heightPx)) };
  const ctx = Object.assign(document.createElement("canvas"), size).getContext("2d", { willReadFrequently: true });
  if (!ctx) throw new RangeError(`No canvas of ${size.width} × ${size.height} px can be had.`);
  return ctx;
}

/** Whether a picture is all one colour. */
export function isBlank(image: HTMLImageElement): boolean {
  const { naturalWidth: width, naturalHeight: height } = image;
  const ctx = blankCanvas(width, height);
  ctx.drawImage(image, 0, 0);
  const pixels = new Uint32Array(ctx.getImageData(0, 0, ctx.canvas.width, ctx.canvas.height).data.buffer);
  return pixels.every((pixel) => pixel === pixels[0]);
}

/** Firefox's `resistFingerprinting` hands back stripes in place of what was drawn. Others add a noise too faint to see. */
export function canvasReadsBack(): boolean {
  const colour = [40, 120, 200, 255];
  const ctx = blankCanvas(16, 16);
  ctx.fillStyle = `rgb(${colour.slice(0, 3).join()})`;
  ctx.fillRect(0, 0, 16, 16);
  return ctx.getImageData(0, 0, 16, 16).data.every((value, at) => Math.abs(value - colour[at % 4]) <= 8);
}
