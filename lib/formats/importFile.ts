import { FormatError } from "./failure";
import type { Failure } from "@/lib/i18n/codes/failures";
import { BYTES_PER_MB, MAX_FILE_MB } from "./limits";
import { WORLD_FILE } from "./pictures/names";
import type { ArchiveReader, TextReader } from "./read/reader";
import { decodeText } from "./read/text";
import type { Imported, ImportFile, ImportOptions } from "./types";

/** Told by how the text starts, and failing that by the file's name. All other text is a table. */
const TEXT_FORMATS: { start: RegExp; name: RegExp; load(): Promise<{ read: TextReader }> }[] = [
  { start: /^\W?(?:\[\s*)?\{\s*["}]/, name: /\.(?:(?:geo)?json|umap)$/i, load: () => import("./read/jsonFile") },
  {
    start: /^<(?:\?xml|!--|!doctype|(?:\w+:)?(?:kml|gpx|html|events?|Document|Folder|Placemark)[\s>])/i,
    name: /\.(?:kml|gpx|cot|xml)$/i,
    load: () => import("./read/xmlFile"),
  },
];

/** Told by the name of a file inside. */
const ARCHIVE_FORMATS: { holds: RegExp; load(): Promise<{ read: ArchiveReader }> }[] = [
  { holds: /^xl\/workbook\.xml$/, load: () => import("./read/xlsx") },
  { holds: /\.(?:km[lz]|gpx|cot|shp|geojson)$|^MANIFEST\/manifest\.xml$/i, load: () => import("./read/archive") },
  { holds: WORLD_FILE, load: () => import("./read/archive") },
];

const other = (value: string): Failure => ({ code: "other-format", value });

/** Files that people will try, by their first bytes, so that the refusal can say what they are. */
const REFUSED_FILES: [start: string, Failure][] = [
  ["\xd0\xcf\x11\xe0", { code: "old-workbook" }],
  ["\0\0\x27\x0a", { code: "shapefile" }],
  ["%PDF-", other("PDF")],
  ["\xff\xd8\xff", other("JPEG")],
  ["\x1f\x8b", other("gzip")],
  ["II*\0", other("TIFF")],
  ["MM\0*", other("TIFF")],
  ["PMTiles", other("PMTiles")],
  ["SQLite format", other("GeoPackage")],
  ["{\\rtf", other("RTF")],
];
const REFUSED_ARCHIVES: [holds: RegExp, Failure][] = [
  [/^content\.xml$/, other("OpenDocument")],
  [/^word\//, other("Word")],
  [/^xl\//, other(".xlsb")],
];

async function readArchive(bytes: Uint8Array, options: ImportOptions): Promise<Imported> {
  const entries = (await import("./read/zip")).openZip(bytes);
  const has = (pattern: RegExp): boolean => entries.some(({ name }) => pattern.test(name));
  const format = ARCHIVE_FORMATS.find(({ holds }) => has(holds));
  if (format) return (await format.load()).read(entries, options);
  throw new FormatError(REFUSED_ARCHIVES.find(([holds]) => has(holds))?.[1] ?? { code: "unknown-zip" });
}

async function readText(name: string, bytes: Uint8Array, options: ImportOptions): Promise<Imported> {
  if (WORLD_FILE.test(name)) return (await import("./pictures/worldFile")).withoutPicture(name, options);
  const decoded = decodeText(bytes, options.encoding);
  const start = decoded.text.trimStart().slice(0, 1000);
  if (!start) throw new FormatError({ code: "empty-file" });
  const format =
    TEXT_FORMATS.find((each) => each.start.test(start)) ?? TEXT_FORMATS.find((each) => each.name.test(name));
  return (await (format?.load() ?? import("./read/csv"))).read(decoded, options);
}

const MAX_FILE_BYTES = MAX_FILE_MB * BYTES_PER_MB;
const tooLarge = (): FormatError => new FormatError({ code: "file-too-large", limitMb: MAX_FILE_MB });

/** Whatever the app writes, it opens again, so a plan file or a backup may be past the limit. */
async function readLargeFile(file: ImportFile): Promise<Imported> {
  const [blob, { readOwnFile, startsAsOwnFile }] = await Promise.all([file.blob?.(), import("./ownFile")]);
  if (blob && startsAsOwnFile(await blob.slice(0, 100).text())) return readOwnFile(blob);
  throw tooLarge();
}

/** Reads any file that the planner takes, going by its content first. Throws a FormatError that names the cause. */
export async function readImport(file: ImportFile, options: ImportOptions = {}): Promise<Imported> {
  if (file.size > MAX_FILE_BYTES) return readLargeFile(file);
  const bytes = await file.bytes();
  if (bytes.length > MAX_FILE_BYTES) throw tooLarge();
  const head = String.fromCharCode(...bytes.subarray(0, 16));
  if (head.startsWith("\x89PNG")) return { kind: "plan", plan: (await import("./pngPlan")).readPngPlan(bytes) };
  if (head.startsWith("PK\x03\x04") || head.startsWith("PK\x05\x06")) return readArchive(bytes, options);
  const refused = REFUSED_FILES.find(([start]) => head.startsWith(start));
  if (refused) throw new FormatError(refused[1]);
  return readText(file.name, bytes, options);
}

/** `readImport` of a file that the user chose, dropped or pasted. */
export function readChosenFile(file: File, options: ImportOptions): Promise<Imported> {
  const bytes = async (): Promise<Uint8Array> => new Uint8Array(await file.arrayBuffer());
  return readImport({ name: file.name, size: file.size, bytes, blob: async () => file }, options);
}
