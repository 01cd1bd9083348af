import { TerrainError } from "../failure";
import { MAX_GRID_SAMPLES } from "../limits";
import { unitIn } from "./choices";
import { badValue, eachPiece, emptyValues, isNumber, NumberReader } from "./gridText";
import type { Room, TextGrid } from "./gridText";

/** Where the points start in a file, and which of their fields are x, y and the height. */
export interface XyzLayout extends Pick<TextGrid, "unit" | "eitherOrder"> {
  firstLine: number;
  fieldCount: number;
  columns: number[];
}

interface Axis {
  first: number;
  step: number;
  count: number;
}

const LINES = { breaks: /\n/, longest: 1000 };
/** Nearly every line of a large file is such, and needs no closer look. */
const ONLY_FIGURES = /^[\d. -]*$/;
const MOST_TITLE_LINES = 30;
/** The headers of x, y and the height. */
const HEADERS = [
  /^(x|e|east(ing)?|lon(g(itude)?)?|lng|rechts(wert)?|ost(wert)?)(?![a-z])/i,
  /^(y|n|north(ing)?|lat(itude)?|hoch(wert)?|nord(wert)?)(?![a-z])/i,
  /^(z|h|height|elev(ation)?|alt(itude)?|h(ö|oe)he)(?![a-z])/i,
];
/** Rounded coordinates stray from their grid by up to this share of a step. */
const STRAY = 0.1;
/** Scattered points also lie on a grid, that of their last digit, but fill less of it than this. */
const LEAST_FILLED = 0.1;

function fieldsOf(line: string): string[] {
  if (ONLY_FIGURES.test(line)) return line.match(/\S+/g) ?? [];
  // A unit stays with its header, as in "X (m)".
  const text = line
    .replaceAll('"', "")
    .replace(/ (?=[([])/g, "")
    .trim();
  const spaced = text.split(/\s+/);
  const bySpaces = spaced.length >= 3 && !/,\s|\s,|,\S*,/.test(text);
  const fields = /[;|\t]/.test(text) ? text.split(/[;|]|\t+/) : bySpaces ? spaced : text.split(",");
  while (fields.length && !fields.at(-1)?.trim()) fields.pop();
  return fields.map((field) => field.trim());
}

/** How a list of points is laid out, going by the start of its text. Undefined where it is no such list. */
export function xyzLayout(start: string): XyzLayout | undefined {
  const rows = start
    .slice(0, MOST_TITLE_LINES * LINES.longest)
    .split("\n", MOST_TITLE_LINES)
    .map(fieldsOf);
  const first = rows.findIndex((fields) => fields.filter(isNumber).length >= 3);
  for (const [index, header] of (first < 0 ? rows : rows.slice(0, first)).entries()) {
    const names = header.map((field) => field.replace(/^[#/ ]+/, ""));
    const columns = HEADERS.map((pattern) => names.findIndex((field) => pattern.test(field)));
    if (columns.includes(-1) || header.some(isNumber)) continue;
    // Surveyors in many countries call the northing X.
    const eitherOrder = /^x/i.test(names[columns[0]]);
    // A lone "#" before the names is no column.
    const skipped = header[0] && !names[0] ? 1 : 0;
    return {
      firstLine: index + 2,
      fieldCount: header.length - skipped,
      columns: columns.map((column) => column - skipped),
      eitherOrder,
      unit: unitIn(names[columns[2]]),
    };
  }
  if (rows[first]?.length !== 3) return undefined;
  // A faulty first point is no title, and is refused like any other.
  const firstPoint = rows.findIndex((fields) => fields.length === 3 && fields.filter(isNumber).length >= 2);
  return { firstLine: firstPoint + 1, fieldCount: 3, columns: [0, 1, 2], eitherOrder: true };
}

/** The even steps that the values stand on, some of which may be left out. */
function axisOf(values: Set<number>): Axis | undefined {
  const sorted = Float64Array.from(values).sort();
  const gaps = sorted.subarray(1).map((value, at) => value - sorted[at]);
  const least = gaps.reduce((one, other) => Math.min(one, other), Infinity);
  const steps = gaps.reduce((sum, gap) => sum + Math.round(gap / least), 0);
  const [first, step] = [sorted[0], (sorted[gaps.length] - sorted[0]) / steps];
  const even = sorted.every((value) => Math.abs((value - first) / step - Math.round((value - first) / step)) < STRAY);
  return steps && even ? { first, step, count: steps + 1 } : undefined;
}

/** Points on a regular grid, one to a line and in any order. The file is read twice, so that only the grid is kept. */
export async function readXyzGrid(file: Blob, name: string, layout: XyzLayout, room: Room): Promise<TextGrid> {
  const { firstLine, fieldCount, columns, unit, eitherOrder } = layout;
  const numbers = new NumberReader(name);
  const eachPoint = (take: (x: number, y: number, value: number) => void): Promise<void> =>
    eachPiece(file, name, LINES, (text, line) => {
      const fields = line < firstLine || text.startsWith("# ") ? [] : fieldsOf(text);
      if (!fields.length) return;
      if (fields.length > fieldCount || fields.length < 2) throw badValue(name, line, text);
      const [x, y, value] = columns.map((column) => fields[column] ?? "");
      take(numbers.number(x, line), numbers.number(y, line), numbers.height(value, line));
    });
  const notAGrid = new TerrainError({ code: "not-a-grid", name });

  const [xs, ys] = [new Set<number>(), new Set<number>()];
  let points = 0;
  await eachPoint((x, y) => {
    points++;
    if (xs.add(x).size * ys.add(y).size * LEAST_FILLED > MAX_GRID_SAMPLES) throw notAGrid;
  });
  numbers.finish();
  const [across, up] = [axisOf(xs), axisOf(ys)];
  if (!across || !up || points < LEAST_FILLED * across.count * up.count) throw notAGrid;

  const values = emptyValues(across.count * up.count, name, room);
  await eachPoint((x, y, value) => {
    const at = Math.round((y - up.first) / up.step) * across.count + Math.round((x - across.first) / across.step);
    if (!Number.isNaN(values[at]) && values[at] !== Math.fround(value)) throw notAGrid;
    values[at] = value;
  });
  const affine = [across.step, 0, across.first, 0, up.step, up.first];
  return { width: across.count, height: up.count, affine, values, unit, eitherOrder };
}
