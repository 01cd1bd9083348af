import type { Position } from "@/lib/plan/schema";
import { fromAngles, plainSigns, readAngle } from "@/lib/geo/coordinates/degrees";
import type { Angle } from "@/lib/geo/coordinates/degrees";
import { parsePosition } from "@/lib/geo/coordinates/parse";
import { fromDegrees, refused } from "@/lib/geo/coordinates/parsed";
import type { Parsed } from "@/lib/geo/coordinates/parsed";
import type { ImportNote } from "@/lib/i18n/codes/imports";
import type { ColumnRole } from "@/lib/i18n/codes/columns";
import { isGridFigure } from "../read/crs";
import type { Projection } from "../read/crs";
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

/** How a row's cells become a position. */
export interface Reading extends AxisOrder {
  /** From the row's coordinate system. It swaps the axes where `swap` is set. */
  project: Projection;
  /** The headers say latitude and longitude, so large whole numbers have more likely lost their decimal point. */
  degreesPromised: boolean;
  /** The row names a system that is not WGS 84, so a zone beside it is not that of WGS 84's UTM. */
  otherSystem: boolean;
  note(note: ImportNote): void;
}

const LONGEST_ANGLE = 40;
/** "383 800" and "5.621.510,2". With one point or comma, the figure is a decimal. */
const GROUPED = /^-?\d{1,3}(?:([ '’])\d{3}(?:\1\d{3})*|([.,])\d{3}(?:\2\d{3})+|[.,]\d{3}(?=[.,]))(?:[.,](\d+))?$/;
const GRID_PAIR = /^\(?(-?\d{4,}(?:\.\d+)?)[ ,;/]+(-?\d{4,}(?:\.\d+)?)\)?$/;

export function angleOfCell(cell: string): Angle | undefined {
  if (cell.length > LONGEST_ANGLE) return undefined;
  const quantity = readQuantity(cell);
  return quantity && !quantity.unit ? { deg: quantity.value, parts: 1 } : readAngle(plainSigns(bareCell(cell)));
}

/** An easting or a northing. NaN for other text. */
export function gridFigureOf(cell: string): number {
  const text = bareCell(cell.slice(0, LONGEST_ANGLE)).normalize("NFKC");
  const [grouped, , , decimals] = GROUPED.exec(text) ?? [];
  if (grouped) return Number(text.replace(/[^\d-]/g, "")) / 10 ** (decimals?.length ?? 0);
  const quantity = readQuantity(text);
  return quantity && ["", "m"].includes(quantity.unit) ? quantity.value : NaN;
}

/** Undefined where the cells are empty. */
export function parseCells(cells: Cells, columns: PositionColumns, { swap, lonFirst }: AxisOrder): Parsed | undefined {
  const [lat, lon, both] = columns.map((column) => cells[column] ?? "");
  if (isBlank(lat) || isBlank(lon)) return isBlank(both) ? undefined : parsePosition(both, swap !== lonFirst);
  const [first, second] = (swap ? [lon, lat] : [lat, lon]).map(angleOfCell);
  const text = `${lat} / ${lon}`;
  return first && second ? fromAngles(first, second, text) : refused("bad-coordinates", text);
}

/** A zone's number says nothing of the hemisphere, and some countries write it in front of the easting too. */
function fromUtm(zone: string, [eastingM, northingM]: number[], { note }: Reading): Parsed {
  const bare = /^\d+$/.test(zone);
  if (bare) note({ code: "utm-north" });
  const prefixed = Math.floor(eastingM / 1e6) === parseInt(zone);
  const text = `${zone}${bare ? " north" : ""} ${(prefixed ? eastingM % 1e6 : eastingM).toFixed(2)} ${northingM}`;
  const parsed = parsePosition(text);
  return parsed.ok ? parsed : refused("bad-utm", text);
}

/** Undefined where the cells hold no easting and northing. */
function parseGrid(cells: Cells, columns: PositionColumns, reading: Reading): Parsed | undefined {
  const [lat, lon, both] = columns.map((column) => cells[column] ?? "");
  const apart = !isBlank(lat) && !isBlank(lon);
  const [x, y] = (apart ? [lon, lat] : (GRID_PAIR.exec(both)?.slice(1) ?? ["", ""])).map(gridFigureOf);
  if (!Number.isFinite(x + y) || !(isGridFigure(x) || isGridFigure(y))) return undefined;
  if (!isBlank(cells.zone ?? "") && !reading.otherSystem)
    return fromUtm(cells.zone ?? "", reading.swap ? [y, x] : [x, y], reading);
  const [lonDeg, latDeg] = reading.project([x, y]);
  const parsed = fromDegrees(latDeg, lonDeg);
  if (!parsed.ok && apart && reading.degreesPromised && [x, y].filter(isGridFigure).every(Number.isInteger))
    throw new Skip({ code: "decimal-lost", value: shortened(`${lat} / ${lon}`) });
  return parsed;
}

/** A row's position. Throws a Skip where it has none. */
export function positionOf(cells: Cells, columns: PositionColumns, reading: Reading): Position {
  const fromGrid = parseGrid(cells, columns, reading);
  const parsed = fromGrid ?? parseCells(cells, columns, reading);
  if (!parsed)
    throw new Skip({ code: columns.every((column) => isBlank(cells[column] ?? "")) ? "no-position" : "half-position" });
  const both = cells[columns[2]] ?? "";
  if (!parsed.ok) {
    const { failure } = parsed;
    throw new Skip(failure.code === "not-coordinates" ? { code: "bad-coordinates", value: shortened(both) } : failure);
  }
  const { lat, lon } = parsed.position;
  if (lat === 0 && lon === 0) throw new Skip({ code: "zero-position" });
  parsed.notes.forEach(reading.note);
  // A grid reference or a link names its own system. Plain degrees are in the table's.
  const ownSystem = isBlank(cells[columns[0]] ?? "") && /[^\P{L}NSEW]/iu.test(both);
  if (fromGrid || ownSystem) return parsed.position;
  const [x, y] = reading.project(reading.swap ? [lat, lon] : [lon, lat]);
  return { lat: y, lon: x };
}
