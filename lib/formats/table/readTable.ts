import { FormatError } from "../failure";
import { Collector } from "../read/collector";
import { projectionFrom } from "../read/crs";
import type { Projection } from "../read/crs";
import { addPoint, addShapes, shapesOf } from "../read/geometry";
import type { Features, ImportOptions, TablePreview } from "../types";
import type { ImportNote } from "@/lib/i18n/codes/imports";
import type { ColumnRole } from "@/lib/i18n/codes/columns";
import { shortened, Skip } from "./cells";
import type { Cells } from "./cells";
import { foldWord, isBlank } from "./cellText";
import { checkOf } from "./checkCells";
import { beatsFreeSpace } from "./freeSpace";
import { systemNamed } from "./headerRemarks";
import { matchHeader } from "./headers";
import type { HeaderMatch } from "./headers";
import { findLayout, hasPositions } from "./layout";
import type { Layout, Row } from "./layout";
import { angleOfCell, FROM, OWN, parseCells, positionOf, TO } from "./positionCells";
import type { AxisOrder, PositionColumns, Reading } from "./positionCells";
import { rowCells } from "./rowCells";
import { noteHeightUnit } from "./terminalCells";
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

const positionColumns = ({ as }: Layout): PositionColumns[] => (as === "checks" ? [FROM, TO] : [OWN]);
const headerOf = ({ headers, columns }: Layout, role: ColumnRole): string => headers[columns.indexOf(role)] ?? "";
const matchOf = (layout: Layout, role: ColumnRole): HeaderMatch | undefined =>
  matchHeader(headerOf(layout, role), layout.as);

/** Swapped, if most rows have a latitude that only a longitude can be, and none shows the opposite. */
function axisOrder(layout: Layout, rows: Cells[], options: ImportOptions, into: Collector): AxisOrder {
  const ends = positionColumns(layout);
  const [latRole, , bothRole] = ends[0];
  const lonFirst = matchOf(layout, bothRole)?.lonFirst ?? false;
  if (options.swapLatLon !== undefined) return { swap: options.swapLatLon, lonFirst };

  const parsed = rows.flatMap((cells) =>
    ends.flatMap((end) => parseCells(cells, end, { swap: false, lonFirst }) ?? []),
  );
  const swapped = parsed.filter((each) => !each.ok && each.failure.code === "looks-swapped").length;
  const read = parsed.flatMap((each) => (each.ok ? [each.position] : []));
  const certain = read.some(({ lon }) => Math.abs(lon) > 90);
  const role = layout.columns.includes(latRole) ? latRole : bothRole;
  const header = matchOf(layout, role);
  const labelled = header?.role === role && !header.loose;
  // Against a header that says "latitude", one row is too little to go by.
  const swap = swapped > Math.max(read.length, labelled ? 1 : 0) && !certain;
  const unlettered = rows.some((cells) => /^[^a-z]+$/i.test(cells[role] ?? ""));
  // Surveyors in many countries call the northing X.
  const xy = header?.role === latRole && header.loose && /y/i.test(headerOf(layout, role));
  if (swap) into.note({ code: "swapped" });
  else if (xy && (read.length || options.crs || rows.some(({ crs, zone }) => crs ?? zone)))
    into.note({ code: "xy-columns" });
  else if (read.length && header?.role !== latRole && !labelled && !certain && unlettered && !options.columns)
    into.note({ code: "maybe-swapped" });
  return { swap, lonFirst };
}

/** The system of a row, by its EPSG code. Undefined for the table's own, and NaN for one that is no code. */
const systemOf = ({ crs = "" }: Cells): number | undefined => (isBlank(crs) ? undefined : (systemNamed(crs) ?? NaN));

/** The way to WGS 84 for each system that the rows name. A system that is not known has none. */
async function projectionsFor(
  rows: Cells[],
  options: ImportOptions,
  into: Collector,
): Promise<Map<number | undefined, Projection>> {
  const projections = new Map<number | undefined, Projection>();
  projections.set(undefined, await projectionFrom(undefined, options, into));
  for (const code of new Set(rows.map(systemOf))) {
    if (!code) continue;
    try {
      projections.set(code, await projectionFrom(`EPSG:${code}`, options, into));
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
    }
  }
  return projections;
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

function addCheck(cells: Cells, reading: Reading, into: Collector): void {
  const check = checkOf(cells, positionOf(cells, FROM, reading), positionOf(cells, TO, reading), into);
  if (beatsFreeSpace(check, into.options.frequencyMhz)) throw new Skip({ code: "beats-free-space" });
  into.checks.push(check);
}

function addRow(row: Row, cells: Cells, layout: Layout, reading: Reading, into: Collector): void {
  checkCellCount(row, cells, layout);
  const shown = row.hidden ? { ...cells, inUse: "no" } : cells;
  if (layout.as === "checks") addCheck(cells, reading, into);
  else if (goesByWkt(shown)) addShapes(shapesOf(parseWkt(shown.position), into, reading.project), shown, into);
  else addPoint(positionOf(cells, OWN, reading), shown, into);
}

function noteColumns(layout: Layout, rows: Cells[], into: Collector): void {
  const { headers, columns, body, as } = layout;
  const unused = (header: string, column: number): boolean =>
    columns[column] === "ignore" && !DERIVED.test(foldWord(header)) && body.some(({ cells }) => cells[column]);
  for (const name of headers.flatMap((header, column) => (unused(header, column) ? [header || `${column + 1}`] : [])))
    into.list(matchHeader(name, as)?.role.startsWith("height") ? "unused-heights" : "ignored-columns", name);
  if (!into.options.columns)
    for (const { heightM = "" } of rows) noteHeightUnit(headerOf(layout, "heightM"), heightM, into);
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
export async function readTable(table: Table, options: ImportOptions): Promise<Features> {
  const layout = findLayout(table.rows, options);
  const { as, headers, headerRow, columns, body } = layout;
  const cause = obstacle(layout);
  const { rows, notes, letterO } = rowCells(layout, options.letterO);
  const into = new Collector([...table.notes, ...layout.notes, ...notes], options);
  const order = axisOrder(layout, rows, options, into);
  if (!cause) {
    noteColumns(layout, rows, into);
    const projections = await projectionsFor(rows, { ...options, swapLatLon: order.swap }, into);
    const degreesPromised = matchOf(layout, positionColumns(layout)[0][0])?.loose === false;
    const note = (each: ImportNote): void => into.note(each);
    for (const [i, row] of body.entries()) {
      const cells = rows[i];
      into.attempt({ unit: "row", number: row.number, name: cells.name ?? "" }, () => {
        if (headers.every((header, column) => header === (row.cells[column] ?? "")))
          throw new Skip({ code: "repeated-header" });
        const project = projections.get(systemOf(cells));
        if (!project) throw new Skip({ code: "bad-cell", column: "crs", value: shortened(cells.crs ?? "") });
        addRow(
          row,
          cells,
          layout,
          { ...order, project, degreesPromised, otherSystem: (systemOf(cells) ?? 4326) !== 4326, note },
          into,
        );
      });
    }
  }
  const sample = body.slice(0, PREVIEW_ROWS).map(({ cells }) => headers.map((_, column) => cells[column] ?? ""));
  const preview = { headers, columns, sample, headerRow, as, swapLatLon: order.swap, letterO, ...table.source };
  return { ...into.finish(cause ?? { code: "no-coordinates" }), table: preview };
}
