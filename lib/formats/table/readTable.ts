import type { Position } from "@/lib/plan/schema";
import { FormatError } from "../failure";
import { Collector } from "../read/collector";
import { addGeometry } from "../read/geometry";
import type { Features, ImportOptions, TablePreview } from "../types";
import type { ImportNote } from "@/lib/i18n/codes/imports";
import type { ColumnRole } from "@/lib/i18n/codes/columns";
import { Skip } from "./cells";
import type { Cells } from "./cells";
import { foldWord } from "./cellText";
import { checkOf } from "./checkCells";
import { matchHeader } from "./headers";
import { findLayout, hasPositions } from "./layout";
import type { Layout, Row } from "./layout";
import { angleOfCell, FROM, OWN, parseCells, positionOf, TO } from "./positionCells";
import type { AxisOrder, PositionColumns } from "./positionCells";
import { terminalOf } from "./terminalCells";
import { isWkt, parseWkt } from "./wkt";

export interface Table {
  rows: Row[];
  notes: ImportNote[];
  source: Pick<TablePreview, "encoding" | "sheets" | "sheet">;
}

const PREVIEW_ROWS = 8;
const RESULT_COLUMNS: ColumnRole[] = ["result", "levelDbm", "pathLossDb"];
/** Columns of our own exports that are there for the reader, and are worked out anew. */
const DERIVED = /^(?:route|terrainunknown|distancekm|assumptions|predicted|worsethanpredicted)$/;

function cellsOf({ cells }: Row, columns: ColumnRole[]): Cells {
  const byRole: Cells = {};
  for (const [column, role] of columns.entries()) byRole[role] ??= cells[column] ?? "";
  return byRole;
}

const positionColumns = ({ as }: Layout): PositionColumns[] => (as === "checks" ? [FROM, TO] : [OWN]);

/** Swapped, if most rows have a latitude that only a longitude can be, and none shows the opposite. */
function axisOrder(layout: Layout, options: ImportOptions, into: Collector): AxisOrder {
  const { headers, columns, body, as } = layout;
  const ends = positionColumns(layout);
  const matchOf = (role: ColumnRole): ReturnType<typeof matchHeader> =>
    matchHeader(headers[columns.indexOf(role)] ?? "", as);
  const [latRole, , bothRole] = ends[0];
  const lonFirst = matchOf(bothRole)?.lonFirst ?? false;
  if (options.swapLatLon !== undefined) return { swap: options.swapLatLon, lonFirst };

  const rows = body.map((row) => cellsOf(row, columns));
  const parsed = rows.flatMap((cells) =>
    ends.flatMap((end) => parseCells(cells, end, { swap: false, lonFirst }) ?? []),
  );
  const swapped = parsed.filter((each) => !each.ok && each.failure.code === "looks-swapped").length;
  const read = parsed.flatMap((each) => (each.ok ? [each.position] : []));
  const certain = read.some(({ lon }) => Math.abs(lon) > 90);
  const role = columns.includes(latRole) ? latRole : bothRole;
  const header = matchOf(role);
  const labelled = header?.role === role && !header.loose;
  // Against a header that says "latitude", one row is too little to go by.
  const swap = swapped > Math.max(read.length, labelled ? 1 : 0) && !certain;
  const unlettered = rows.some((cells) => /^[^a-z]+$/i.test(cells[role] ?? ""));
  if (swap) into.note({ code: "swapped" });
  else if (read.length && header?.role === "lat" && header.loose) into.note({ code: "xy-columns" });
  else if (read.length && !labelled && !certain && unlettered && !options.columns) into.note({ code: "maybe-swapped" });
  return { swap, lonFirst };
}

/** A separator inside an unquoted cell shifts the rest of its row, and a shifted row must not be read. */
function checkCellCount(row: Row, cells: Cells, { cellCount: expected, headers }: Layout): void {
  if (row.cells.length <= expected) return;
  const wholeDegrees = [cells.lat, cells.lon].some((cell) => Number.isInteger(angleOfCell(cell ?? "")?.deg));
  if (wholeDegrees || row.cells.slice(headers.length).some(Boolean))
    throw new Skip({ code: "cell-count", count: row.cells.length, expected });
}

/** Latitude and longitude go before a WKT point, which GIS exports often leave in projected metres. */
function goesByWkt(cells: Cells): cells is Cells & { position: string } {
  const { position = "", lat, lon } = cells;
  return isWkt(position) && !(lat && lon && /\bPOINT/i.test(position));
}

function addRow(row: Row, cells: Cells, layout: Layout, order: AxisOrder, into: Collector): void {
  if (layout.headers.every((header, column) => header === (row.cells[column] ?? "")))
    throw new Skip({ code: "repeated-header" });
  checkCellCount(row, cells, layout);
  const position = (columns: PositionColumns): Position => positionOf(cells, columns, order, (note) => into.note(note));
  if (layout.as === "checks") into.checks.push(checkOf(cells, position(FROM), position(TO), into));
  else if (goesByWkt(cells))
    addGeometry(parseWkt(cells.position), cells, into, order.swap ? ([x, y]) => [y, x] : undefined);
  else into.terminals.push(terminalOf(cells, position(OWN), into));
}

function noteColumns({ headers, columns, body, as }: Layout, into: Collector): void {
  const unused = (header: string, column: number): boolean =>
    columns[column] === "ignore" && !DERIVED.test(foldWord(header)) && body.some(({ cells }) => cells[column]);
  const names = headers.flatMap((header, column) => (unused(header, column) ? [header || `${column + 1}`] : []));
  if (names.length) into.note({ code: "ignored-columns", names });
  const height = headers[columns.indexOf("heightM")];
  if (height && matchHeader(height, as)?.loose) into.note({ code: "height-column", value: height });
}

/** Why nothing can be read from a table with this layout, if that is so. */
function obstacle({ as, headers, columns, body }: Layout): ImportNote | undefined {
  if (!hasPositions(columns, as)) {
    const words = headers.map(foldWord);
    if (words.includes("distancekm") && words.includes("status")) throw new FormatError({ code: "links-table" });
    return { code: "no-position-columns" };
  }
  if (as === "checks" && !RESULT_COLUMNS.some((role) => columns.includes(role))) return { code: "no-result-column" };
  return body.length ? undefined : { code: "no-rows" };
}

/** Terminals or field checks from rows of text. One with no usable position comes back empty, with a note that says why. */
export function readTable({ rows, notes, source }: Table, options: ImportOptions): Features {
  const layout = findLayout(rows, options);
  const { as, headers, headerRow, columns, body } = layout;
  const into = new Collector([...notes, ...layout.notes]);
  const cause = obstacle(layout);
  const order = axisOrder(layout, options, into);
  if (!cause) {
    noteColumns(layout, into);
    for (const row of body) {
      const cells = cellsOf(row, columns);
      into.attempt({ unit: "row", number: row.number, name: cells.name ?? "" }, () =>
        addRow(row, cells, layout, order, into),
      );
    }
  }
  const sample = body.slice(0, PREVIEW_ROWS).map(({ cells }) => headers.map((_, column) => cells[column] ?? ""));
  const table: TablePreview = { headers, columns, sample, headerRow, as, swapLatLon: order.swap, ...source };
  return { ...into.finish(cause ?? { code: "no-coordinates" }), table };
}
