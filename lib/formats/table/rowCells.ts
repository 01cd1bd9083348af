import type { ColumnRole } from "@/lib/i18n/codes/columns";
import type { ImportNote } from "@/lib/i18n/codes/imports";
import type { LetterO } from "../types";
import { bareCell } from "./cells";
import type { Cells } from "./cells";
import { foldWord, isBlank } from "./cellText";
import { angleRemarks, withHeaderUnit } from "./headerRemarks";
import type { Packing } from "./headerRemarks";
import { isPositionRole } from "./headers";
import { LANGUAGES, wordsFor } from "./languages";
import type { Layout } from "./layout";
import { sridOf } from "./wkt";

/** A table's rows by what each value is taken for, with what their headers say of them written into the cells. */
export interface RowCells {
  rows: Cells[];
  notes: ImportNote[];
  /** Set where a longitude has the letter O. */
  letterO?: LetterO;
}

const PLAIN_ANGLE = /^([-+−NSEWO]?) ?(\d+)(?:[.,](\d*))? ?([NSEWO]?)$/i;
const ONLY_ANGLES = /^[\P{L}NSEWOº]*$/iu;

/** Degrees and minutes with their signs, from one number. Zeros at either end may have been lost in a spreadsheet. */
function unpacked(cell: string, { wholeDigits, seconds }: Packing): string {
  const [, sign, whole, decimals = "", letter] = PLAIN_ANGLE.exec(bareCell(cell)) ?? [];
  if (!whole) return cell;
  const padded = whole.padStart(wholeDigits + 1, "0");
  const degrees = padded.slice(0, padded.length - wholeDigits);
  const rest = (padded.slice(degrees.length) + decimals).padEnd(5, "0");
  const tail = seconds ? `'${rest.slice(2, 4)}.${rest.slice(4)}"` : `.${rest.slice(2)}'`;
  return `${sign}${degrees}°${rest.slice(0, 2)}${tail}${letter}`;
}

/** One angle from the columns that hold its parts. A part that is missing makes it unreadable, not a rounder one. */
function joinParts(cells: Cells, axis: "lat" | "lon"): void {
  const parts = [cells[axis], cells[`${axis}Minutes`], cells[`${axis}Seconds`]];
  const letter = cells[`${axis}Hemisphere`] ?? "";
  if (isBlank(cells[axis] ?? "")) return;
  if (parts[1] !== undefined || parts[2] !== undefined) {
    const figures = parts.map((part) => (part === undefined ? "" : bareCell(part).replace(/[°'′’"″”]+$/, "") || "?"));
    cells[axis] = `${figures[0]}°${figures[1]}'${figures[2] && `${figures[2]}"`}`;
  }
  if (!isBlank(letter)) cells[axis] += ` ${letter}`;
}

/** Writes the hemisphere and the packing that a position's header states into the cells below it. */
function applyRemarks(header: string, role: ColumnRole, { rows, notes }: RowCells, split: boolean): void {
  const { hemisphere, packing, sexagesimal, crs, unknown } = angleRemarks(header);
  const cells = rows.map((row) => row[role] ?? "").filter((cell) => !isBlank(cell));
  const plain = cells.some((cell) => PLAIN_ANGLE.test(bareCell(cell)));
  // Under "Longitude (W)", a minus sign shows that the values carry their own sign, or that it means east.
  const signed = cells.filter((cell) => /^[-−–]/.test(bareCell(cell))).length;
  const letter = signed || /position/i.test(role) ? undefined : hemisphere;
  const unclear = plain && (unknown || (sexagesimal && !packing && !split));
  if (unclear || (hemisphere && !letter && signed < cells.length)) notes.push({ code: "header-remark", value: header });
  if (packing && plain && !split) notes.push({ code: "packed-angles", value: header });
  if (letter && letter !== "O" && cells.length) notes.push({ code: "header-hemisphere", value: header });
  for (const row of rows) {
    const cell = row[role] ?? "";
    if (isBlank(cell)) continue;
    const angle = packing && !split ? unpacked(cell, packing) : cell;
    row[role] = letter && !/[^\P{L}º]/u.test(angle) ? `${bareCell(angle)} ${letter}` : angle;
    if (crs && isBlank(row.crs ?? "")) row.crs = crs;
  }
}

/** The side that other rows leave to O, or else that of the language in which most headers are. */
function likelierSide(angles: string[], headers: string[]): LetterO {
  const [hasEast, hasWest] = [/E/i, /W/i].map((letter) => angles.some((cell) => letter.test(cell)));
  if (hasEast !== hasWest) return hasEast ? "west" : "east";
  const [east, west] = (["east", "west"] as const).map((side) => {
    const languages = LANGUAGES.filter(({ letterO }) => letterO === side);
    const words = wordsFor(["lat", "lon", "breadth", "length", "place", "name", "callSign", "unit", "type"], languages);
    return headers.filter((header) => words.includes(foldWord(angleRemarks(header).rest))).length;
  });
  return west > east ? "west" : "east";
}

/** Writes E or W for each O. */
function settleLetterO(table: RowCells, roles: ColumnRole[], headers: string[], chosen?: LetterO): void {
  const angles = table.rows.flatMap((row) => roles.map((role) => row[role] ?? "")).filter((c) => ONLY_ANGLES.test(c));
  const letter = /(?<!\p{L})O(?!\p{L})(?<!\dO(?=\d))/iu;
  if (!angles.some((cell) => /\d/.test(cell) && letter.test(cell))) return;
  const side = (table.letterO = chosen ?? likelierSide(angles, headers));
  table.notes.push({ code: "letter-o", side });
  for (const row of table.rows) {
    for (const role of roles)
      if (ONLY_ANGLES.test(row[role] ?? "")) row[role] = row[role]?.replace(letter, side === "east" ? "E" : "W");
  }
}

export function rowCells({ headers, columns, body }: Layout, letterO?: LetterO): RowCells {
  const used = [...new Set(columns)]
    .filter((role) => role !== "ignore")
    .map((role) => ({ role, column: columns.indexOf(role) }));
  const rows = body.map(({ cells }) => {
    const row: Cells = {};
    for (const { role, column } of used) row[role] = withHeaderUnit(cells[column] ?? "", headers[column], role);
    joinParts(row, "lat");
    joinParts(row, "lon");
    if (!row.lat || !row.lon) row.crs = sridOf(row.position ?? "") ?? row.crs;
    return row;
  });
  const table: RowCells = { rows, notes: [] };
  const positions = used.filter(({ role }) => isPositionRole(role));
  for (const { role, column } of positions) applyRemarks(headers[column], role, table, columns.includes("latMinutes"));
  settleLetterO(
    table,
    positions.map(({ role }) => role),
    headers,
    letterO,
  );
  return table;
}
