import type { Position } from "@/lib/plan/schema";
import type { Crs } from "../crs/crs";
import { squareDigits, toGrid } from "./grid";

export const COORDINATE_FORMATS = ["decimal", "dm", "dms", "mgrs", "utm"] as const;

/** A national grid as a display format. `openGridFormat` makes one, as its projection is loaded on first use. */
export interface GridFormat {
  /** "british" or "irish" for references with letters, or else the system's own id. */
  id: string;
  label: string;
  crs: Crs;
  /** Undefined off the grid. */
  write(position: Position): string | undefined;
}

export type CoordinateFormat = (typeof COORDINATE_FORMATS)[number] | GridFormat;

const decimal = (deg: number): string => deg.toFixed(5).replace(/^-(?=[0.]+$)/, "");
const padded = (value: number, decimals: number): string =>
  value.toFixed(decimals).padStart(decimals ? decimals + 3 : 2, "0");

/** Rounded once, in the last unit, so that 59.9996′ carries into the degrees. */
function sexagesimal(deg: number, hemispheres: string, format: "dm" | "dms"): string {
  const stepsPerMinute = format === "dm" ? 1000 : 600;
  const steps = Math.round(Math.abs(deg) * 60 * stepsPerMinute);
  const minutes = (steps % (60 * stepsPerMinute)) / stepsPerMinute;
  const rest =
    format === "dm" ? `${padded(minutes, 3)}′` : `${padded(Math.floor(minutes), 0)}′${padded((steps % 600) / 10, 1)}″`;
  return `${Math.floor(steps / (60 * stepsPerMinute))}°${rest}${hemispheres[deg < 0 && steps ? 1 : 0]}`;
}

/** A position to about two metres. UTM carries the latitude band. Off its edge a grid gives way to decimal. */
export function formatPosition(position: Position, format: CoordinateFormat): string {
  if (typeof format === "object") return format.write(position) ?? formatPosition(position, "decimal");
  const { lat, lon } = position;
  if (format === "dm" || format === "dms") return `${sexagesimal(lat, "NS", format)} ${sexagesimal(lon, "EW", format)}`;
  const grid = format === "decimal" ? undefined : toGrid(position);
  if (!grid) return `${decimal(lat)}, ${decimal(lon)}`;
  const { zone, band, square, eastingM, northingM } = grid;
  return format === "utm"
    ? `${zone}${band} ${eastingM} ${northingM}`
    : `${zone}${band} ${square} ${squareDigits(eastingM)} ${squareDigits(northingM)}`;
}
