import { FORMAT } from "@/lib/plan/schema";
import { BACKUP_FORMAT, readBackup } from "../backup";
import { FormatError } from "../failure";
import { isObject, parseJson } from "../json";
import { openPlan } from "../planFile";
import type { TextReader } from "./reader";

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

/** A plan, a backup or GeoJSON. */
export const read: TextReader = async ({ text, notes }, options) => {
  const document = parseDocuments(text);
  const isOurs =
    isObject(document) && (document.format === FORMAT || document.format === BACKUP_FORMAT || "terminals" in document);
  if (isOurs) {
    // A plan opens with no preview, so there would be nowhere to say that its text was guessed.
    if (notes.length) throw new FormatError({ code: "plan-not-unicode" });
    return document.format === BACKUP_FORMAT ? readBackup(document) : { kind: "plan", plan: openPlan(document) };
  }
  return (await import("./geojson")).readGeoJson(document, notes, options);
};
