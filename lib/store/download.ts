import { clipped } from "@/lib/i18n/clipped";
import { handOver, isPlainHttp } from "./browser/page";
import { notify } from "./notices";
import { wording } from "./preferences";

/** Chromium holds these back as "may have been tampered with". */
const HELD_OVER_HTTP = /(docx|kml|kmz|gpx|geojson)$/;

/** File systems take 255 bytes, and a browser adds its own ending while it writes. */
const MOST_STEM_BYTES = 150;

/** A plan's name, or that and the word which tells this file from the plan's others. */
type Name = string | [name: string, part: string];

/** Less the characters that file systems refuse. Only the plan's name is ever shortened. */
export function fileName(given: Name, extension: string): string {
  const [name, ...parts] = [given].flat().map((text) => text.replace(/[\p{Cc}\p{Cs}<>:"/\\|?*]+/gu, " ").trim());
  const stem = clipped(name, MOST_STEM_BYTES, (text) => new TextEncoder().encode(text).length).trim() || "plan";
  return `${[stem, ...parts].join(" ")}.${extension.replace(/^\./, "")}`;
}

/** Hands the user a file. */
export function download(content: Blob | Uint8Array | string, name: Name, extension: string, type = ""): void {
  const file = new Blob([content as BlobPart], { type: type || "application/octet-stream" });
  handOver(file, fileName(name, extension));
  if (isPlainHttp() && HELD_OVER_HTTP.test(extension)) notify({ text: wording().t.app.downloadHeld });
}
