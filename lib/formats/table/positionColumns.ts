import type { ColumnRole } from "@/lib/i18n/codes/columns";
import { isGridFigure } from "../read/crs";
import { readQuantity } from "./cells";
import { foldWord } from "./cellText";
import { matchHeader } from "./headers";
import { angleOfCell, gridFigureOf } from "./positionCells";

/** The filled cells of a column, from the rows that a guess goes by. */
export type Sample = (column: number) => string[];

const UTM_ZONE = /^(\d\d?) ?([a-z]*)$/i;
/** "Zone 3" is more likely a sector of the incident than a strip of the Pacific. */
const FIRST_BARE_ZONE = 10;
const HEMISPHERE_HEADER = /^(?:ns|sn|ew|we|ow|wo|eo|oe)$|hem|^(?:gps)?(?:lat|lon)/;

const all = (cells: string[], test: (cell: string) => boolean): boolean => cells.length > 0 && cells.every(test);

/** The axis of a hemisphere's letter or word. */
const axisOf = (cell: string): string | undefined => (/\d/.test(cell) ? undefined : angleOfCell(`1 ${cell}`)?.axis);

export const holdsLetters = (cells: string[]): boolean => all(cells, (cell) => axisOf(cell) !== undefined);

export const holdsMetres = (cells: string[]): boolean =>
  cells.filter((cell) => isGridFigure(gridFigureOf(cell))).length * 2 > cells.length;

/** Whether a column that is headed only "zone" holds UTM's. */
export const holdsZones = (cells: string[]): boolean =>
  all(cells, (cell) => {
    const [, zone, band] = UTM_ZONE.exec(cell) ?? [];
    return Number(zone) <= 60 && Number(zone) >= (band ? 1 : FIRST_BARE_ZONE);
  });

function underSixty(cell: string): boolean {
  const quantity = readQuantity(cell.replace(/['′’"″”]+$/, ""));
  return quantity !== undefined && !quantity.unit && quantity.value >= 0 && quantity.value < 60;
}

/**
 * Gives a role to the minutes, seconds and hemisphere letters that stand in columns of their own, whatever their
 * headers. Returns the columns for which it had only the values to go by.
 */
export function addAngleParts(columns: ColumnRole[], headers: string[], sample: Sample): number[] {
  const guessed: number[] = [];
  const wholeNumbers = (column: number): boolean => all(sample(column), (cell) => /^[-+−]?\d{1,3} ?[°'′]?$/.test(cell));
  const follows = (role: ColumnRole): boolean => {
    const column = columns.indexOf(role);
    return columns[column + 1] === "ignore" && wholeNumbers(column) && all(sample(column + 1), underSixty);
  };
  for (const [larger, smaller] of [
    ["", "Minutes"],
    ["Minutes", "Seconds"],
  ] as const) {
    const lacking = (["lat", "lon"] as const).filter((axis) => !columns.includes(`${axis}${smaller}`));
    if (!lacking.every((axis) => follows(`${axis}${larger}`))) continue;
    for (const axis of lacking) {
      const column = columns.indexOf(`${axis}${larger}`) + 1;
      columns[column] = `${axis}${smaller}`;
      guessed.push(column);
    }
  }
  for (const axis of ["lat", "lon"] as const) {
    const end = columns.findLastIndex((role) => role.startsWith(axis));
    const lettered = columns.flatMap((role, column) =>
      role === "ignore" && all(sample(column), (cell) => axisOf(cell) === axis) ? [column] : [],
    );
    const named = lettered.find(
      (column) =>
        HEMISPHERE_HEADER.test(foldWord(headers[column])) || matchHeader(headers[column], "terminals")?.role === axis,
    );
    const column = named ?? lettered.find((each) => each === end + 1);
    if (end < 0 || column === undefined) continue;
    columns[column] = `${axis}Hemisphere`;
    if (named === undefined) guessed.push(column);
  }
  return guessed;
}
