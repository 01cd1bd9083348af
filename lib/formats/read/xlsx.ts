import { zipSync } from "fflate";
import readXlsxFile from "read-excel-file/universal";
import type { Sheet } from "read-excel-file/universal";
import { FormatError } from "../failure";
import { MAX_ROWS } from "../limits";
import { unguard } from "../table/cellText";
import { findLayout } from "../table/layout";
import type { Row } from "../table/layout";
import { readTable } from "../table/readTable";
import type { ArchiveReader } from "./reader";
import { sheetFacts } from "./xlsxFacts";
import type { SheetFacts } from "./xlsxFacts";

async function sheetsOf(parts: Map<string, Uint8Array>): Promise<Sheet[]> {
  try {
    // Handed over unpacked: the reader would unpack with no limit, and in a worker that the page's policy forbids.
    return await readXlsxFile(zipSync(Object.fromEntries(parts), { level: 0 }).buffer as ArrayBuffer, { trim: false });
  } catch {
    throw new FormatError({ code: "bad-workbook" });
  }
}

function textOf(value: unknown): string {
  // A workbook's dates have no time zone; the reader gives them as UTC, up to a millisecond short.
  if (value instanceof Date) return new Date(value.getTime() + 500).toJSON()?.slice(0, 19).replace(/:00$/, "") ?? "";
  return unguard(String(value ?? ""));
}

function rowsOf({ data }: Sheet, facts?: SheetFacts): Row[] {
  // A value in cells that are merged downward belongs to each of their rows.
  for (const { column, firstRow, lastRow } of facts?.merges ?? []) {
    for (const row of data.slice(firstRow + 1, lastRow + 1))
      if (column < row.length) row[column] = data[firstRow][column];
  }
  const rows = data.flatMap((values, i) =>
    values.some((value) => textOf(value))
      ? [{ number: i + 1, cells: values.map(textOf), hidden: facts?.hiddenRows.has(i + 1) }]
      : [],
  );
  if (rows.length > MAX_ROWS) throw new FormatError({ code: "too-many-rows", limit: MAX_ROWS });
  return rows;
}

/** One sheet of a workbook: the chosen one, or else the first visible one that names a position. */
export const read: ArchiveReader = async (entries, options) => {
  const parts = new Map(
    entries.filter(({ name }) => /\.(?:xml|rels)$/.test(name)).map((entry) => [entry.name, entry.read()]),
  );
  const facts = sheetFacts(parts);
  const sheets = (await sheetsOf(parts)).map((sheet, i) => ({
    name: sheet.sheet,
    rows: rowsOf(sheet, facts[i]),
    hidden: facts[i]?.hidden ?? false,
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
