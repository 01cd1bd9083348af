import { MAX_PICTURE_MB } from "@/lib/plan/pictures";
import { FormatError } from "../failure";
import { BYTES_PER_MB, MAX_FILE_MB } from "../limits";
import { carriesPlan } from "../pngPlan";
import { pictureType } from "./header";
import { keepPicture, MAX_PICTURE_BYTES } from "./keep";
import { openPdf } from "./pdf";
import type { Pdf } from "./pdf";

/** A PDF, or a PNG or JPEG as one of a single page. */
export type Drawing = Pdf;

const bytesOf = async (file: Blob): Promise<Uint8Array> => new Uint8Array(await file.arrayBuffer());

/** Which kind of drawing a file is, by its content. A briefing PNG that carries a plan is none: it opens as that plan. */
export async function drawingType(file: Blob): Promise<string | undefined> {
  if ((await file.slice(0, 5).text()) === "%PDF-") return "application/pdf";
  const type = pictureType(await bytesOf(file.slice(0, 8)));
  const mayCarry = type === "image/png" && file.size <= MAX_FILE_MB * BYTES_PER_MB;
  return mayCarry && carriesPlan(await bytesOf(file)) ? undefined : type;
}

/** Throws a FormatError or a PdfError, as `render` does. */
export async function openDrawing(file: Blob, type: string): Promise<Drawing> {
  if (file.size > MAX_PICTURE_BYTES) throw new FormatError({ code: "file-too-large", limitMb: MAX_PICTURE_MB });
  if (type === "application/pdf") return openPdf(file);
  return { pageCount: 1, render: async () => keepPicture(await bytesOf(file)), close: () => undefined };
}
