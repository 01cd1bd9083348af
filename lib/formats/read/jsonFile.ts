import { FORMAT } from "@/lib/plan/schema";
import { TEMPLATE_FORMAT } from "@/lib/plan/template";
import { BACKUP_FORMAT } from "../backup";
import { FormatError } from "../failure";
import { isObject, parseJson } from "../json";
import { readOwnFile, startsAsOwnFile } from "../ownFile";
import type { TextReader } from "./reader";

const OWN_FORMATS: unknown[] = [FORMAT, BACKUP_FORMAT, TEMPLATE_FORMAT];
const RECORD_SEPARATOR = "\x1e";

/** One document, or a list of them where the file has one feature a line (RFC 8142). */
function parseDocuments(text: string): unknown {
  try {
    return parseJson(text);
  } catch (error) {
    const lines = text
      .replaceAll(RECORD_SEPARATOR, "")
      .trim()
      .split(/[\r\n]+/);
    const broken = error instanceof FormatError && error.failure.code === "bad-json";
    if (!broken || !lines.every((line) => line.startsWith("{") && line.includes('"Feature"'))) throw error;
    return parseJson(`[${lines.join(",")}]`);
  }
}

/** A plan, a template, a backup or GeoJSON. */
export const read: TextReader = async ({ text, notes }, options) => {
  // A backup is never parsed whole, as its plans together may be past what one file may hold.
  const document = startsAsOwnFile(text) ? { format: FORMAT } : parseDocuments(text);
  const isOurs = isObject(document) && (OWN_FORMATS.includes(document.format) || "terminals" in document);
  if (isOurs) {
    // A plan opens with no preview, so there would be nowhere to say that its text was guessed.
    if (notes.length) throw new FormatError({ code: "plan-not-unicode" });
    return readOwnFile(new Blob([text]));
  }
  return (await import("./geojson")).readGeoJson(document, notes, options);
};
