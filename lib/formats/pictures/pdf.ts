import type * as PdfJs from "pdfjs-dist";
import { MAX_PICTURE_SIDE_PX } from "@/lib/plan/pictures";
import { FormatError } from "../failure";
import { keepCanvas } from "./keep";
import type { KeptPicture } from "./keep";

export interface Pdf {
  pageCount: number;
  /** A page, from 1, at the largest size that is kept. Throws a PdfError where it is damaged or shows nothing. */
  render(page: number): Promise<KeptPicture>;
  close(): void;
}

/** A PDF ends on this mark, give or take what some programs append. pdf.js would draw one that is cut off in part. */
const [END_MARK, TAIL_BYTES] = ["%%EOF", 4096];

/** A PDF or a page that was refused. The site plans' part of the catalogue puts the cause into words. */
export class PdfError extends Error {
  constructor(readonly fault: "damaged" | "locked" | "blank") {
    super(fault);
  }
}

function refusalOf(error: unknown): Error {
  if (error instanceof PdfError || error instanceof FormatError) return error;
  return new PdfError((error as Error).name === "PasswordException" ? "locked" : "damaged");
}

async function renderPage(document: PdfJs.PDFDocumentProxy, number: number): Promise<KeptPicture> {
  const page = await document.getPage(number);
  const { width, height } = page.getViewport({ scale: 1 });
  const viewport = page.getViewport({ scale: MAX_PICTURE_SIDE_PX / Math.max(width, height) });
  const canvas = new OffscreenCanvas(Math.round(viewport.width) || 1, Math.round(viewport.height) || 1);
  const ctx = canvas.getContext("2d", { willReadFrequently: true }) as OffscreenCanvasRenderingContext2D;
  await page.render({ canvas: null, canvasContext: ctx as unknown as CanvasRenderingContext2D, viewport }).promise;
  page.cleanup();
  const pixels = new Uint32Array(ctx.getImageData(0, 0, canvas.width, canvas.height).data.buffer);
  if (pixels.every((pixel) => pixel === pixels[0])) throw new PdfError("blank");
  return keepCanvas(canvas, "image/png");
}

/** Opens a PDF with pdf.js, which scripts/pdfjs.ts puts beside the app. Needs a browser. Throws a PdfError. */
export async function openPdf(file: Blob): Promise<Pdf> {
  if (!(await file.slice(-TAIL_BYTES).text()).includes(END_MARK)) throw new PdfError("damaged");
  const at = (path: string): string => new URL(`pdfjs/${path}`, document.baseURI).href;
  const pdfjs: typeof PdfJs = await import(/* webpackIgnore: true */ at("pdf.js")).catch((cause: unknown) => {
    // In webpack's words, so that it is said like any other part of the app that will not load.
    throw new Error("Loading chunk pdf.js failed.", { cause });
  });
  pdfjs.GlobalWorkerOptions.workerSrc = at("pdf.worker.js");
  const task = pdfjs.getDocument({
    data: await file.arrayBuffer(),
    isEvalSupported: false,
    wasmUrl: at("wasm/"),
    cMapUrl: at("cmaps/"),
    iccUrl: at("iccs/"),
    standardFontDataUrl: at("standard_fonts/"),
  });
  const close = (): void => void task.destroy();
  const opened = await task.promise.catch((error: unknown) => {
    close();
    throw refusalOf(error);
  });
  const render = (page: number): Promise<KeptPicture> =>
    renderPage(opened, page).catch((error: unknown) => Promise.reject(refusalOf(error)));
  return { pageCount: opened.numPages, render, close };
}
