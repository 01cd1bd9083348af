import { strFromU8, zipSync } from "fflate";
import readXlsxFile from "read-excel-file/universal";
import type { Sheet } from "read-excel-file/universal";
import { FormatError } from "../failure";
import { MAX_CELLS, MAX_ROWS } from "../limits";
import { unguard } from "../table/cellText";
import { findLayout } from "../table/layout";
import type { Row } from "../table/layout";
import { readTable } from "../table/readTable";
import type { ArchiveReader } from "./reader";
import type { ZipEntry } from "./zip";

const EXCEL_ROWS = 1_048_576;

/** The reader fills in every cell up to the last that holds a value, so one far corner would cost gigabytes. */
function checkExtent(sheetXml: string): void {
  let [rows, columns] = [0, 0];
  for (const [, letters = "", row, empty] of sheetXml.matchAll(
    /<(?:\w+:)?(?:c|row)\s[^<>]*?\br=["']([A-Z]*)(\d+)["'][^<>]*?(\/?)>/g,
  )) {
    if (letters && !empty) {
      rows = Math.max(rows, Number(row));
      columns = Math.max(
        columns,
        [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0),
      );
    }
    if (Number(row) > EXCEL_ROWS || rows * columns > MAX_CELLS)
      throw new FormatError({ code: "too-many-cells", limit: MAX_CELLS });
  }
}

async function sheetsOf(entries: ZipEntry[]): Promise<Sheet[]> {
  const parts = entries
    .filter(({ name }) => /\.(?:xml|rels)$/.test(name))
    .map(({ name, read }) => [name, read()] as const);
  for (const [, bytes] of parts) checkExtent(strFromU8(bytes));
  try {
    // Handed over unpacked: the reader would unpack with no limit, and in a worker that the page's policy forbids.
    return await readXlsxFile(zipSync(Object.fromEntries(parts), { level: 0 }).buffer as ArrayBuffer, { trim: false });
  } catch {
    throw new FormatError({ code: "bad-workbook" });
  }
}

function textOf(value: unknown): string {
  // A workbook's dates have no time zone; the reader gives them as UTC, up to a millisecond short.
  if (value instanceof Date) return new Date(value.getTime() + 500).toJSON()?.slice(0, 16) ?? "";
  return unguard(String(value ?? ""));
}

function rowsOf({ data }: Sheet): Row[] {
  const rows = data.flatMap((values, i) =>
    values.some((value) => textOf(value)) ? [{ number: i + 1, cells: values.map(textOf) }] : [],
  );
  if (rows.length > MAX_ROWS) throw new FormatError({ code: "too-many-rows", limit: MAX_ROWS });
  return rows;
}

/** For each sheet in turn, whether Excel hides it. */
function hiddenSheets(entries: ZipEntry[]): boolean[] {
  const workbook = entries.filter(({ name }) => name === "xl/workbook.xml").map(({ read }) => strFromU8(read()));
  return (workbook[0].match(/<(?:\w+:)?sheet\s[^<>]*>/g) ?? []).map((tag) =>
    /\sstate=["'](?:hidden|veryHidden)/.test(tag),
  );
}

/** One sheet of a workbook: the chosen one, or else the first visible one that names a position. */
export const read: ArchiveReader = async (entries, options) => {
  const hidden = hiddenSheets(entries);
  const sheets = (await sheetsOf(entries)).map((sheet, i) => ({
    name: sheet.sheet,
    rows: rowsOf(sheet),
    hidden: hidden[i],
  }));
  const filled = sheets.filter(({ rows }) => rows.length);
  const rank = ({ rows, hidden }: (typeof sheets)[number]): number =>
    Math.min(findLayout(rows, {}).score, 2) * 2 - Number(hidden);
  const sheet =
    options.sheet === undefined
      ? filled.toSorted((a, b) => rank(b) - rank(a))[0]
      : sheets.find(({ name }) => name === options.sheet);
  if (!sheet)
    throw new FormatError(
      options.sheet === undefined ? { code: "empty-file" } : { code: "unknown-sheet", value: options.sheet },
    );
  const names = filled.filter((each) => each !== sheet).map(({ name }) => name);
  const source = { sheets: sheets.map(({ name }) => name), sheet: sheet.name };
  return readTable({ rows: sheet.rows, notes: names.length ? [{ code: "other-sheets", names }] : [], source }, options);
};
