import { parseDbf, parseShp } from "shpjs";
import { MAX_VERTICES } from "@/lib/plan/limits";
import { joinBytes, viewOf } from "../bytes";
import { FormatError } from "../failure";
import type { JsonObject } from "../json";
import { MAX_CELLS, MAX_ROWS } from "../limits";
import type { Collector } from "./collector";
import type { FeatureReader } from "./features";
import { decodeText } from "./text";
import type { ZipEntry } from "./zip";

// shpjs believes every count that a file states, stops without a word where one is cut short, and drops rings that it
// cannot place. So the records are walked first, and what it returns is held against them.

const SHP_HEADER_BYTES = 100;
const SHP_MAGIC = 9994;
/** Where a record states how many points it has, by the last digit of its shape type: line, polygon, multipoint. */
const COUNT_OFFSETS: Record<number, number> = { 3: 40, 5: 40, 8: 36 };
const DBF_FIELD_BYTES = 32;
const DBF_HEADER_END = 0x0d;
const DBF_DELETED = 0x2a;

/** How many points each record has. */
function pointCounts(shp: Uint8Array): number[] {
  const view = viewOf(shp);
  const end = shp.length;
  if (view.getInt32(0) !== SHP_MAGIC || view.getInt32(24) * 2 !== end) throw new RangeError();
  const counts: number[] = [];
  let vertices = 0;
  for (let at = SHP_HEADER_BYTES; at < end;) {
    const [start, bytes] = [at + 8, view.getUint32(at + 4) * 2];
    const type = view.getInt32(start, true);
    const offset = COUNT_OFFSETS[type % 10];
    const count = offset ? view.getUint32(start + offset, true) : Number(type !== 0);
    const parts = offset === COUNT_OFFSETS[3] ? view.getUint32(start + 36, true) : 0;
    at = start + bytes;
    if (at > end || count * 16 > bytes || parts > count || (type && type !== view.getInt32(32, true)))
      throw new RangeError();
    // A ring repeats its first point.
    if (offset) vertices += count - (type % 10 === 5 ? parts : 0);
    if (vertices > MAX_VERTICES) throw new FormatError({ code: "vertex-limit", limit: MAX_VERTICES });
    if (counts.push(count) > MAX_ROWS) throw new FormatError({ code: "too-many-rows", limit: MAX_ROWS });
  }
  return counts;
}

const pointsIn = (coordinates: unknown): number =>
  Array.isArray(coordinates) && Array.isArray(coordinates[0])
    ? coordinates.reduce((sum: number, each) => sum + pointsIn(each), 0)
    : Number(Array.isArray(coordinates) && coordinates.length > 0);

function geometriesOf(file: Uint8Array): unknown[] {
  const shp = file.subarray(0, viewOf(file).getUint32(24) * 2);
  const counts = pointCounts(shp);
  const geometries = counts.length ? parseShp(shp as never) : [];
  return counts.map((count, i) => {
    const geometry = geometries[i] as { coordinates?: unknown } | null | undefined;
    return pointsIn(geometry?.coordinates) === count ? geometry : { type: "rings" };
  });
}

/** The label under which a browser knows the code page of a .cpg file. */
function encodingNamed(cpg: string): string | undefined {
  const name = cpg.trim().replace(/^(?:ANSI |CP|windows-)(?=\d+$)/i, "");
  const known = { 65001: "utf-8", 949: "euc-kr", 936: "gb18030", 950: "big5", 932: "shift_jis" }[name];
  const label = known ?? name.replace(/^8859-?/, "iso-8859-").replace(/^\d+$/, "windows-$&");
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

const plainValue = (value: unknown): unknown =>
  value instanceof Date ? value.toJSON() : Number.isNaN(value) ? null : value;

/** A row for each shape. It is undefined where the row is marked as deleted. */
function rowsOf(dbf: Uint8Array, cpg: string, shapeCount: number, into: Collector): (JsonObject | undefined)[] {
  const view = viewOf(dbf);
  const [count, headerBytes, rowBytes] = [view.getUint32(4, true), view.getUint16(8, true), view.getUint16(10, true)];
  let [fieldsEnd, fieldBytes] = [DBF_FIELD_BYTES, 1];
  for (; view.getUint8(fieldsEnd) !== DBF_HEADER_END; fieldsEnd += DBF_FIELD_BYTES) fieldBytes += dbf[fieldsEnd + 16];
  const body = dbf.subarray(headerBytes, headerBytes + count * rowBytes);
  if (count !== shapeCount || body.length < count * rowBytes || fieldBytes > rowBytes) throw new RangeError();
  if ((count * fieldsEnd) / DBF_FIELD_BYTES > MAX_CELLS)
    throw new FormatError({ code: "too-many-cells", limit: MAX_CELLS });
  const named = into.options.encoding ?? encodingNamed(cpg);
  const guess = named ? undefined : decodeText(body);
  for (const note of guess?.notes ?? []) into.note(note);
  // shpjs expects the rows straight after the fields, where some programs leave a gap.
  const table = joinBytes([dbf.subarray(0, fieldsEnd + 1), body]);
  const rows = parseDbf(table as never, (named ?? guess?.encoding) as never);
  return rows.map((row, i) =>
    body[i * rowBytes] === DBF_DELETED
      ? undefined
      : Object.fromEntries(Object.entries(row ?? {}).map(([key, value]) => [key, plainValue(value)])),
  );
}

function orDamaged<Result>({ name }: ZipEntry, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof FormatError ? error : new FormatError({ code: "bad-shapefile", value: name });
  }
}

/** Adds a .shp file's shapes, with the attributes, code page and coordinate system of the files beside it. */
export async function addShapefile(shp: ZipEntry, entries: ZipEntry[], reader: FeatureReader): Promise<void> {
  const stem = shp.name.slice(0, -3).toLowerCase();
  const [dbf, prj, cpg] = ["dbf", "prj", "cpg"].map((end) =>
    entries.find(({ name }) => name.toLowerCase() === stem + end),
  );
  const textOf = (entry?: ZipEntry): string => new TextDecoder().decode(entry?.read()).trim();
  const geometries = orDamaged(shp, () => geometriesOf(shp.read()));
  const rows = dbf && orDamaged(dbf, () => rowsOf(dbf.read(), textOf(cpg), geometries.length, reader.into));
  if (!rows) reader.into.list("no-attributes", shp.name);
  await reader.useSystem(textOf(prj) || undefined, "expected");
  reader.addAll(
    geometries.flatMap((geometry, i) => (rows && !rows[i] ? [] : [{ properties: rows?.[i] ?? {}, geometry }])),
  );
}
