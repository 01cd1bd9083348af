import type { Position } from "@/lib/plan/schema";
import { fromAngles, plainSigns, readAngle } from "@/lib/geo/coordinates/degrees";
import type { Angle } from "@/lib/geo/coordinates/degrees";
import { parsePosition } from "@/lib/geo/coordinates/parse";
import { refused } from "@/lib/geo/coordinates/parsed";
import type { Parsed } from "@/lib/geo/coordinates/parsed";
import type { ImportNote } from "@/lib/i18n/codes/imports";
import type { ColumnRole } from "@/lib/i18n/codes/columns";
import { bareCell, readQuantity, shortened, Skip } from "./cells";
import type { Cells } from "./cells";
import { isBlank } from "./cellText";

/** The columns that may hold one position: two of its own, or one with both. */
export type PositionColumns = readonly [lat: ColumnRole, lon: ColumnRole, both: ColumnRole];

export const OWN: PositionColumns = ["lat", "lon", "position"];
export const FROM: PositionColumns = ["fromLat", "fromLon", "fromPosition"];
export const TO: PositionColumns = ["toLat", "toLon", "toPosition"];

export interface AxisOrder {
  swap: boolean;
  /** The header of a column with both says that the longitude comes first. */
  lonFirst: boolean;
}

const LONGEST_ANGLE = 40;

export function angleOfCell(cell: string): Angle | undefined {
  if (cell.length > LONGEST_ANGLE) return undefined;
  const quantity = readQuantity(cell);
  return quantity && !quantity.unit ? { deg: quantity.value, parts: 1 } : readAngle(plainSigns(bareCell(cell)));
}

/** Undefined where the cells are empty. */
export function parseCells(cells: Cells, columns: PositionColumns, { swap, lonFirst }: AxisOrder): Parsed | undefined {
  const [lat, lon, both] = columns.map((column) => cells[column] ?? "");
  if (isBlank(lat) || isBlank(lon)) return isBlank(both) ? undefined : parsePosition(both, swap !== lonFirst);
  const [first, second] = (swap ? [lon, lat] : [lat, lon]).map(angleOfCell);
  const text = `${lat} / ${lon}`;
  return first && second ? fromAngles(first, second, text) : refused("bad-coordinates", text);
}

/** A row's position. Throws a Skip where it has none. */
export function positionOf(
  cells: Cells,
  columns: PositionColumns,
  order: AxisOrder,
  note: (note: ImportNote) => void,
): Position {
  const parsed = parseCells(cells, columns, order);
  if (!parsed)
    throw new Skip({ code: columns.every((column) => isBlank(cells[column] ?? "")) ? "no-position" : "half-position" });
  if (!parsed.ok) {
    const value = shortened(cells[columns[2]] ?? "");
    throw new Skip(parsed.failure.code === "not-coordinates" ? { code: "bad-coordinates", value } : parsed.failure);
  }
  if (parsed.position.lat === 0 && parsed.position.lon === 0) throw new Skip({ code: "zero-position" });
  parsed.notes.forEach(note);
  return parsed.position;
}
