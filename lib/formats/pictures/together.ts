import { zipSync } from "fflate";
import { FormatError } from "../failure";
import { BYTES_PER_MB, MAX_FILE_MB } from "../limits";
import { PICTURE_FILE, WORLD_FILE } from "./names";

/**
 * Pictures that were picked with their world files or their KML, as the one archive that they might have come in.
 * Undefined for files that do not belong together. Throws a FormatError where they are too large.
 */
export async function asOneArchive(files: File[]): Promise<File | undefined> {
  const [picture, kml] = [PICTURE_FILE, /\.kml$/i].map((pattern) => files.find(({ name }) => pattern.test(name)));
  const world = files.find(({ name }) => WORLD_FILE.test(name));
  const main = picture ? (kml ?? (world && picture)) : world;
  if (!main) return undefined;
  if (files.reduce((sum, { size }) => sum + size, 0) > MAX_FILE_MB * BYTES_PER_MB) {
    throw new FormatError({ code: "file-too-large", limitMb: MAX_FILE_MB });
  }
  const entries = await Promise.all(files.map(async (file) => [file.name, new Uint8Array(await file.arrayBuffer())]));
  return new File([zipSync(Object.fromEntries(entries), { level: 0 }) as BlobPart], main.name);
}
