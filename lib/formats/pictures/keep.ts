// SubtleCrypto is absent over plain http.
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import type { Failure } from "@/lib/i18n/codes/failures";
import { MAX_PICTURE_MB, MAX_PICTURE_SIDE_PX } from "@/lib/plan/pictures";
import { FormatError } from "../failure";
import { BYTES_PER_MB } from "../limits";
import { pictureType, readHeader } from "./header";

/** A picture as it is stored. Its size is as it is shown, which for a photo may be turned. */
export interface KeptPicture {
  hash: string;
  blob: Blob;
  widthPx: number;
  heightPx: number;
}

export const MAX_PICTURE_BYTES = MAX_PICTURE_MB * BYTES_PER_MB;
/** Decoding takes four bytes a pixel. An A0 sheet at 300 dpi has 139 million. */
const MAX_MEGAPIXELS = 150;
const JPEG_QUALITY = 0.9;

export const hashOf = (bytes: Uint8Array): string => bytesToHex(sha256(bytes));

const refusal = (failure: Failure): FormatError => new FormatError(failure);

function kept(bytes: Uint8Array, type: string, widthPx: number, heightPx: number): KeptPicture {
  return { hash: hashOf(bytes), blob: new Blob([bytes as BlobPart], { type }), widthPx, heightPx };
}

/** What a canvas shows, as `type`; or as a JPEG where that would be past the limit. */
export async function keepCanvas(canvas: OffscreenCanvas, type: string): Promise<KeptPicture> {
  const blob = await canvas.convertToBlob({ type, quality: JPEG_QUALITY });
  if (blob.size <= MAX_PICTURE_BYTES) {
    return kept(new Uint8Array(await blob.arrayBuffer()), blob.type, canvas.width, canvas.height);
  }
  if (type === "image/jpeg") throw refusal({ code: "file-too-large", limitMb: MAX_PICTURE_MB });
  // A JPEG has no transparency, and would show it as black.
  const ctx = canvas.getContext("2d") as OffscreenCanvasRenderingContext2D;
  Object.assign(ctx, { globalCompositeOperation: "destination-over", fillStyle: "#fff" });
  ctx.fillRect(0, 0, canvas.width, canvas.height);
  return keepCanvas(canvas, "image/jpeg");
}

/**
 * The one way in for a PNG or JPEG. One that fits `maxSidePx` is kept byte for byte, and a larger one is scaled down.
 * Node has no decoder, so there it is checked by its structure alone and cannot be scaled. Throws a FormatError.
 */
export async function keepPicture(bytes: Uint8Array, maxSidePx = MAX_PICTURE_SIDE_PX): Promise<KeptPicture> {
  if (bytes.length > MAX_PICTURE_BYTES) throw refusal({ code: "file-too-large", limitMb: MAX_PICTURE_MB });
  if (!pictureType(bytes)) throw refusal({ code: "not-a-picture" });
  const { type, widthPx, heightPx } = readHeader(bytes);
  if (widthPx * heightPx > MAX_MEGAPIXELS * 1e6) throw refusal({ code: "too-many-pixels", limit: MAX_MEGAPIXELS });
  const scale = maxSidePx / Math.max(widthPx, heightPx);
  if (typeof createImageBitmap === "undefined") {
    if (scale < 1) throw refusal({ code: "picture-needs-scaling", limit: maxSidePx });
    return kept(bytes, type, widthPx, heightPx);
  }
  const bitmap = await createImageBitmap(new Blob([bytes as BlobPart])).catch(() => {
    throw refusal({ code: "bad-png" });
  });
  try {
    if (scale >= 1) return kept(bytes, type, bitmap.width, bitmap.height);
    const [width, height] = [bitmap.width, bitmap.height].map((sidePx) => Math.max(1, Math.round(sidePx * scale)));
    const canvas = new OffscreenCanvas(width, height);
    const ctx = canvas.getContext("2d") as OffscreenCanvasRenderingContext2D;
    ctx.imageSmoothingQuality = "high";
    ctx.drawImage(bitmap, 0, 0, width, height);
    return await keepCanvas(canvas, type);
  } finally {
    bitmap.close();
  }
}
