import { FEET_PER_M } from "@/lib/i18n/formatting";
import type { Bounds } from "@/lib/plan/limits";
import type { SkipReason } from "@/lib/i18n/codes/imports";
import type { ColumnRole } from "@/lib/i18n/codes/columns";
import { isBlank } from "./cellText";
import type { Vocabulary } from "./vocabulary";

/** One row of a table, or one feature's properties, by what each value is taken for. */
export type Cells = Partial<Record<ColumnRole, string>>;

/** Thrown for a row or feature that cannot be used. It is no Error, as a table may throw thousands. */
export class Skip {
  constructor(readonly reason: SkipReason) {}
}

export const shortened = (text: string): string => text.trim().slice(0, 60);

/** A cell without what a spreadsheet puts around a number to keep it text. */
export const bareCell = (cell: string): string => cell.trim().replace(/^'|^="(.*)"$/, "$1");

const NUMBER = /^([+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?) ?([a-z]*)$/;

/** A number with a decimal point or comma, and the unit after it, if any. */
export function readQuantity(cell: string): { value: number; unit: string } | undefined {
  const match = NUMBER.exec(bareCell(cell).normalize("NFKC").replace(/[−–]/, "-").toLowerCase());
  return match ? { value: Number(match[1].replace(",", ".")), unit: match[2] } : undefined;
}

/** With "ft" for a foot mark at the end or in brackets. */
export const withFootMark = (text: string): string => text.replace(/['′’](?=\s*[)\]]|\s*$)/, "ft");

/** A figure in this unit, times `factor` and plus `offset`, is in the plan's own. */
type Unit = [names: RegExp, factor: number, offset?: number];

/** A half-wave dipole's gain, from which dBd counts. */
const DIPOLE_GAIN_DBI = 2.15;
const METRES: Unit = [/^(?:m|met(?:re|er)s?)$/, 1];
const FEET: Unit = [/^(?:ft|feet|foot)$/, 1 / FEET_PER_M];

/** The units that a cell may state. The first holds where it states none. */
function unitsOf(column: ColumnRole): Unit[] {
  if (column === "heightFt") return [FEET, METRES];
  if (column === "radiusM") return [METRES, FEET, [/^km$/, 1000], [/^mi$/, 1609.344]];
  if (column === "gainDb")
    return [
      [/^dbi?$/, 1],
      [/^dbd$/, 1, DIPOLE_GAIN_DBI],
    ];
  if (column.endsWith("M")) return [METRES, FEET];
  if (column.endsWith("Mhz")) return [[/^mhz$/, 1]];
  return [[column.endsWith("Db") ? /^db$/ : /^dbm$/, 1]];
}

/** Undefined for an empty cell. A figure that cannot be read, or is out of bounds, costs the whole row. */
export function numberCell(cells: Cells, column: ColumnRole, bounds: Bounds): number | undefined {
  const cell = cells[column] ?? "";
  if (isBlank(cell)) return undefined;
  const quantity = readQuantity(withFootMark(cell));
  const unit = quantity && unitsOf(column).find(([names]) => !quantity.unit || names.test(quantity.unit));
  if (!quantity || !unit) throw new Skip({ code: "bad-cell", column, value: shortened(cell) });
  const [, factor, offset = 0] = unit;
  const value = quantity.value * factor + offset;
  if (value >= bounds.min && value <= bounds.max) return value;
  const [min, max] = [bounds.min, bounds.max].map((bound) => (bound - offset) / factor);
  throw new Skip({ code: "out-of-bounds", column, value: shortened(cell), min, max });
}

export interface Doubts {
  /** Notes a value that was not understood. */
  doubt(column: ColumnRole, value: string): void;
}

/** Undefined for an empty cell, and for an unknown word, which is noted. */
export function wordCell<Value>(
  cells: Cells,
  column: ColumnRole,
  words: Vocabulary<Value>,
  doubts: Doubts,
): Value | undefined {
  const cell = cells[column] ?? "";
  if (isBlank(cell)) return undefined;
  const value = words(cell);
  if (value === undefined) doubts.doubt(column, cell);
  return value;
}
