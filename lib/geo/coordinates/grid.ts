import type { Position } from "@/lib/plan/schema";
import { mgrs } from "./mgrs";

// The mgrs package projects but shows no UTM figures, so they pass through its 100 km square letters.
// That keeps a projection library out of the page's first load.
const COLUMNS = "ABCDEFGHJKLMNPQRSTUVWXYZ";
const ROWS = "ABCDEFGHJKLMNPQRSTUV";
const BANDS = "CDEFGHJKLMNPQRSTUVWX";
const SQUARE_M = 100_000;
const ROW_CYCLE_M = ROWS.length * SQUARE_M;
const SOUTHERN_ORIGIN_M = 10_000_000;
/** Near enough to tell which cycle of row letters a place is in. */
const ROUGH_M_PER_DEG = 111_000;

export interface GridReference {
  zone: number;
  band: string;
  square: string;
  eastingM: number;
  northingM: number;
}

const rowShift = (zone: number): number => (zone % 2 ? 0 : 5);

/** A northing or easting within its 100 km square, as MGRS writes it. */
export const squareDigits = (metres: number): string => String(metres % SQUARE_M).padStart(5, "0");

/** A position to the metre, or undefined near the poles, where the grid ends. */
export function toGrid(position: Position): GridReference | undefined {
  // The package misplaces what lies a hair south of the equator or west of 180°.
  const [lat, lon] = [Math.abs(position.lat) < 1e-9 ? 0 : position.lat, Math.min(position.lon, 179.9999999)];
  if (lat < -80 || lat > 84) return undefined;
  const match = /^(\d+)(\D)(\D)(\D)(\d{5})(\d{5})$/.exec(mgrs.forward([lon, lat]));
  if (!match) return undefined;
  const [, zoneText, band, column, row, east, north] = match;
  const zone = Number(zoneText);
  const inCycleM = ((ROWS.indexOf(row) - rowShift(zone) + ROWS.length) % ROWS.length) * SQUARE_M + Number(north);
  const roughM = lat * ROUGH_M_PER_DEG + (lat < 0 ? SOUTHERN_ORIGIN_M : 0);
  return {
    zone,
    band,
    square: column + row,
    eastingM: ((COLUMNS.indexOf(column) % 8) + 1) * SQUARE_M + Number(east),
    northingM: inCycleM + ROW_CYCLE_M * Math.round((roughM - inCycleM) / ROW_CYCLE_M),
  };
}

/** The position of a UTM coordinate, to the metre, or undefined when it is off the grid. */
export function fromUtm(zone: number, south: boolean, eastingM: number, northingM: number): Position | undefined {
  const [east, north] = [Math.round(eastingM), Math.round(northingM)];
  const roughLat = (north - (south ? SOUTHERN_ORIGIN_M : 0)) / ROUGH_M_PER_DEG;
  const onGrid = zone >= 1 && zone <= 60 && east >= SQUARE_M && east < 9 * SQUARE_M;
  if (!onGrid || roughLat < -80.2 || roughLat > (south ? 0 : 84.3)) return undefined;
  // Any band that starts less than one cycle of rows to the south will do.
  const band = BANDS[Math.max(south ? 0 : BANDS.indexOf("N"), Math.floor((Math.min(roughLat, 80) + 76) / 8))];
  const column = COLUMNS[((zone - 1) % 3) * 8 + Math.floor(east / SQUARE_M) - 1];
  const row = ROWS[(Math.floor(north / SQUARE_M) + rowShift(zone)) % ROWS.length];
  const [lon, lat] = mgrs.inverse(`${zone}${band}${column}${row}${squareDigits(east)}${squareDigits(north)}`);
  return { lat, lon: Math.abs(lon) > 180 ? lon - Math.sign(lon) * 360 : lon };
}

/** Whether a latitude lies in a band, give or take `slackDeg`. */
export function inBand(band: string, lat: number, slackDeg: number): boolean {
  const southDeg = BANDS.indexOf(band) * 8 - 80;
  return BANDS.includes(band) && lat >= southDeg - slackDeg && lat <= southDeg + (band === "X" ? 12 : 8) + slackDeg;
}

/** Whether a zone has a 100 km square with these letters. */
export function hasSquare(zone: number, square: string): boolean {
  const ownColumns = Math.floor(COLUMNS.indexOf(square[0]) / 8) === (zone - 1) % 3;
  return zone >= 1 && zone <= 60 && ownColumns && ROWS.includes(square[1]);
}
