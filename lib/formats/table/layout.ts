import { parsePosition } from "@/lib/geo/coordinates/parse";
import { COLUMN_ROLES } from "@/lib/i18n/codes/columns";
import type { ImportOptions } from "../types";
import type { ImportNote } from "@/lib/i18n/codes/imports";
import type { ColumnRole, TableKind } from "@/lib/i18n/codes/columns";
import { readQuantity } from "./cells";
import { foldWord, isBlank } from "./cellText";
import { isPositionRole, matchHeader } from "./headers";
import type { HeaderMatch } from "./headers";
import { likeliestNames } from "./nameColumn";
import { angleOfCell, FROM, OWN, TO } from "./positionCells";
import { addAngleParts, holdsLetters, holdsMetres, holdsZones } from "./positionColumns";
import type { Sample } from "./positionColumns";
import { isWkt } from "./wkt";

/** A row that holds something, with its number as a spreadsheet shows it. */
export interface Row {
  number: number;
  cells: string[];
  /** In a workbook, as by a filter. */
  hidden?: boolean;
}

/** Where a table's header is, and what each column is taken for. */
export interface Layout {
  as: TableKind;
  /** 0 where there is none. */
  headerRow: number;
  headers: string[];
  columns: ColumnRole[];
  /** The rows below the header. */
  body: Row[];
  /** How many cells a row should have. It is less than `headers` where those were padded to the longest row. */
  cellCount: number;
  notes: ImportNote[];
  /** 0 with no position, 1 for one that was guessed, and more the more headers are known. */
  score: number;
}

/** How far down a header is looked for, and how many rows a guess goes by. */
const SAMPLE_ROWS = 50;

export function hasPositions(columns: (ColumnRole | undefined)[], as: TableKind): boolean {
  const needed = as === "checks" ? [FROM, TO] : [OWN];
  return needed.every(([lat, lon, both]) => columns.includes(both) || (columns.includes(lat) && columns.includes(lon)));
}

const filledCells = (rows: Row[], column: number): string[] =>
  rows.map(({ cells }) => cells[column] ?? "").filter((cell) => !isBlank(cell));

function holdsPosition(cell: string): boolean {
  if (isWkt(cell)) return true;
  const parsed = parsePosition(cell);
  return !readQuantity(cell) && (parsed.ok || ["looks-swapped", "projected"].includes(parsed.failure.code));
}

/** A "location" may be an address, a "zone" a sector, and "Lat N/S" a letter: a header counts only if its values agree. */
function valuesAgree({ role, loose }: HeaderMatch, cells: string[]): boolean {
  if (role === "heightM") return !loose;
  if (role === "zone") return !loose || holdsZones(cells);
  if (role === "date") return cells.some((cell) => /\d/.test(cell));
  if (/^(?:from|to)?l(?:at|on)/i.test(role)) return !holdsLetters(cells);
  return !loose || cells.some(holdsPosition);
}

/** Added to the rank of a column of metres, so that degrees beside it go first: they need no coordinate system. */
const METRES_RANK = 100;
const EMPTY_RANK = 2 * METRES_RANK;

/** Each column's role by its header. Of several columns with one role, the best ranked has it. */
function rolesOf(headers: string[], sample: Sample, as: TableKind): Pick<Layout, "columns" | "notes"> {
  const matches = headers.map((text, column) => {
    // "Datum" is a date in German, Dutch and Swedish, but no date is written like "ED50".
    const isDatum = foldWord(text) === "datum" && sample(column).some((cell) => /^[a-z]+[ _-]?\d*$/i.test(cell));
    const match = matchHeader(isDatum ? "crs" : text, as);
    if (!match || !valuesAgree(match, sample(column))) return undefined;
    if (!isPositionRole(match.role)) return match;
    const demotion = !sample(column).length ? EMPTY_RANK : holdsMetres(sample(column)) ? METRES_RANK : 0;
    return { ...match, rank: match.rank + demotion };
  });
  const best = new Map<ColumnRole, { column: number; rank: number }>();
  for (const [column, match] of matches.entries()) {
    if (match && match.rank < (best.get(match.role)?.rank ?? Infinity))
      best.set(match.role, { column, rank: match.rank });
  }
  const inMetres = (best.get("lat")?.rank ?? 0) >= METRES_RANK;
  const whole = sample(best.get("position")?.column ?? -1);
  if (!inMetres) best.delete("zone");
  else if (whole.some((cell) => parsePosition(cell).ok))
    for (const role of ["lat", "lon", "zone"] as const) best.delete(role);
  const notes: ImportNote[] = [];
  const columns = matches.map((match, column): ColumnRole => {
    const used = match && best.get(match.role);
    if (!match || !used) return "ignore";
    if (used.column === column) return match.role;
    if (used.rank === match.rank)
      notes.push({ code: "duplicate-column", used: headers[used.column], ignored: headers[column] });
    return "ignore";
  });
  return { columns, notes };
}

function fromHeader(header: Row, rows: Row[], as: TableKind): Layout {
  const body = rows.filter(({ number }) => number > header.number);
  const headers = header.cells;
  const sample: Sample = (column) =>
    filledCells(body, column)
      .slice(0, SAMPLE_ROWS)
      .filter((cell) => cell !== headers[column]);
  const { columns, notes } = rolesOf(headers, sample, as);
  const known = columns.filter((role) => role !== "ignore").length;
  const guessed = columns.includes("lat") && columns.includes("lon") ? addAngleParts(columns, headers, sample) : [];
  if (guessed.length)
    notes.push({ code: "guessed-columns", names: guessed.map((column) => headers[column] || `${column + 1}`) });
  const score = hasPositions(columns, as) ? 1 + known : 0;
  return { as, headerRow: header.number, headers, columns, body, cellCount: headers.length, notes, score };
}

/** With the likeliest column as the name, where no header is known to be it. */
function withNames(layout: Layout): Layout {
  const { as, headers, columns, body, notes, score } = layout;
  if (!score || as === "checks" || columns.includes("name")) return layout;
  const column = likeliestNames(
    headers.map((header, i) => ({
      header,
      values: columns[i] === "ignore" && !matchHeader(header, as) ? filledCells(body, i) : [],
    })),
  );
  if (column < 0) return layout;
  const said: ImportNote[] = headers[column] ? [{ code: "guessed-names", value: headers[column] }] : [];
  return { ...layout, columns: columns.with(column, "name"), notes: [...notes, ...said] };
}

function holdsAngle(cell: string): boolean {
  const angle = angleOfCell(cell);
  return angle !== undefined && Math.abs(angle.deg) <= 180 && /[.,]\d\d|°/.test(cell);
}

/** Two neighbouring columns of degrees, or one of whole positions. Where more would fit, it takes none. */
function guessPositions(rows: Row[], width: number): Map<number, ColumnRole> {
  const sample = rows.slice(0, SAMPLE_ROWS).filter(({ cells }) => cells.some((cell) => /\d/.test(cell)));
  const columnsOf = (test: (cell: string) => boolean): number[] =>
    Array.from({ length: width }, (_, column) => column).filter((column) => {
      const cells = filledCells(sample, column);
      const passed = cells.filter(test).length;
      return passed * 2 >= cells.length && passed * 3 > sample.length;
    });
  const angles = columnsOf(holdsAngle);
  if (angles.length === 2 && angles[1] === angles[0] + 1)
    return new Map([
      [angles[0], "lat"],
      [angles[1], "lon"],
    ]);
  const whole = columnsOf((cell) => /[.,°A-Z]/i.test(cell) && holdsPosition(cell));
  return new Map(whole.length === 1 ? [[whole[0], "position"]] : []);
}

const widthOf = (rows: Row[]): number => rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);

/** For a table whose headers name no position. */
function fromValues(rows: Row[], { as = "terminals", headerRow }: ImportOptions): Layout {
  const sample = rows.slice(0, SAMPLE_ROWS);
  const below = rows.filter(({ number }) => number > (headerRow ?? 0));
  const guessed = as === "terminals" ? guessPositions(below, widthOf(sample)) : new Map<number, ColumnRole>();
  const isData = ({ cells }: Row): boolean =>
    guessed.size
      ? [...guessed.keys()].some((column) => angleOfCell(cells[column] ?? "") || holdsPosition(cells[column] ?? ""))
      : cells.some((cell) => readQuantity(cell));
  const firstData = sample.findIndex(isData);
  const above = firstData < 0 ? sample : sample.slice(0, firstData);
  const filled = ({ cells }: Row): number => cells.filter(Boolean).length;
  const fullest = above.reduce<Row | undefined>(
    (most, row) => (most && filled(most) >= filled(row) ? most : row),
    undefined,
  );
  const header =
    headerRow === undefined
      ? fullest
      : { number: headerRow, cells: rows.find(({ number }) => number === headerRow)?.cells ?? [] };
  const layout = fromHeader(header ?? { number: 0, cells: [] }, rows, as);
  const width = Math.max(layout.headers.length, widthOf(layout.body.slice(0, SAMPLE_ROWS)));
  const headers = Array.from({ length: width }, (_, column) => layout.headers[column] ?? "");
  const columns = headers.map((_, column) => layout.columns[column] ?? "ignore");
  const widths = layout.body.map(({ cells }) => cells.length).sort((a, b) => a - b);
  const padded = { ...layout, headers, columns, cellCount: widths[(widths.length - 1) >> 1] ?? width };
  // A header that is known is never overruled.
  const free = [...guessed].every(
    ([column, role]) => columns[column] === role || (columns[column] === "ignore" && !columns.includes(role)),
  );
  // Figures under "Longitude (W)" may or may not carry their sign.
  const unsigned = [...guessed.keys()].some((column) =>
    /\b(?:[SW]|south|west)\b|서경|남위/i.test(headers[column] ?? ""),
  );
  if (!guessed.size || !free || unsigned) return padded;

  for (const [column, role] of guessed) columns[column] = role;
  const names = [...guessed.keys()].map((column) => headers[column]);
  const note: ImportNote = names.every(Boolean) ? { code: "guessed-columns", names } : { code: "no-header" };
  return { ...padded, notes: [...layout.notes, note], score: 1 };
}

function detect(rows: Row[], options: ImportOptions): Layout {
  const { headerRow, as } = options;
  const candidates =
    headerRow === undefined ? rows.slice(0, SAMPLE_ROWS) : rows.filter(({ number }) => number === headerRow);
  let best: Layout | undefined;
  for (const row of candidates) {
    for (const kind of as ? [as] : (["checks", "terminals"] as const)) {
      if (
        !hasPositions(
          row.cells.map((text) => matchHeader(text, kind)?.role),
          kind,
        )
      )
        continue;
      const layout = fromHeader(row, rows, kind);
      if (layout.score > (best?.score ?? 0)) best = layout;
    }
    // A title such as "Coordinates" may pass for a header of one column.
    if (best && best.score > 2) break;
  }
  return best ?? fromValues(rows, options);
}

/** Finds the header and the columns, as far as the user has not said what they are. */
export function findLayout(rows: Row[], options: ImportOptions): Layout {
  const chosen = options.columns;
  if (!chosen) return withNames(detect(rows, options));
  const as = options.as ?? (chosen.every((role) => COLUMN_ROLES.terminals.includes(role)) ? "terminals" : "checks");
  const layout = detect(rows, { ...options, as });
  const columns = layout.headers.map((_, column) =>
    COLUMN_ROLES[as].includes(chosen[column]) ? chosen[column] : "ignore",
  );
  const label = (column: number): string => layout.headers[column] || `${column + 1}`;
  const notes = columns.flatMap((role, column): ImportNote[] => {
    const first = columns.indexOf(role);
    return role === "ignore" || first === column
      ? []
      : [{ code: "duplicate-column", used: label(first), ignored: label(column) }];
  });
  return { ...layout, columns, notes };
}
