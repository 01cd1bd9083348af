import { CREST_SIZE } from "@/lib/briefing/sop/document";
import type { Drawing } from "@/lib/briefing/sop/document";
import { edit } from "./editor";
import { findPictures, holdPictures } from "./pictures/pictures";

/** Over 300 dots to the inch at the size that it is printed, and small enough for a template in Web Storage. */
const CREST_SIDE_PX = 480;

/** One undo step. Rejects with a FormatError where the file is no picture. */
export async function chooseCrest(file: File): Promise<void> {
  const { keepPicture } = await import("@/lib/formats/pictures/keep");
  const { hash, blob } = await keepPicture(new Uint8Array(await file.arrayBuffer()), CREST_SIDE_PX);
  holdPictures(new Map([[hash, blob]]));
  edit((plan) => ({ ...plan, sop: { ...plan.sop, crest: hash } }));
}

/** The crest as the SOP prints it. Undefined where this device does not have it, or cannot read it. */
export async function drawCrest(hash: string): Promise<Drawing | undefined> {
  const picture = (await findPictures([hash]).catch(() => undefined))?.get(hash);
  const bitmap = picture && (await createImageBitmap(picture).catch(() => undefined));
  if (!bitmap) return undefined;
  const { width, height } = bitmap;
  const kept = Math.min(1, CREST_SIDE_PX / Math.max(width, height));
  const canvas = document.createElement("canvas");
  [canvas.width, canvas.height] = [Math.ceil(width * kept), Math.ceil(height * kept)];
  canvas.getContext("2d")?.drawImage(bitmap, 0, 0, canvas.width, canvas.height);
  bitmap.close();
  const printed = Math.min(CREST_SIZE.widthPx / width, CREST_SIZE.heightPx / height);
  return { pngUrl: canvas.toDataURL(), widthPx: Math.ceil(width * printed), heightPx: Math.ceil(height * printed) };
}
