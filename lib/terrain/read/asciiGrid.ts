import { TerrainError } from "../failure";
import { badValue, eachPiece, emptyValues, NumberReader } from "./gridText";
import type { Room, TextGrid } from "./gridText";

const FIELD = /^(ncols|nrows|[xy]ll(corner|center)|cellsize|d[xy]|nodata(_value)?)$/;
const WORDS = { breaks: /\s+/, longest: 100 };

export const isAsciiGrid = (start: string): boolean => /^\s*n(cols|rows)\s/i.test(start);

function gridOf(header: Map<string, number>, name: string, room: Room): TextGrid {
  const field = (key: string, valid: (value: number) => boolean, value = header.get(key)): number => {
    if (value === undefined || !valid(value)) throw new TerrainError({ code: "grid-header", name, field: key });
    return value;
  };
  const [width, height] = ["ncols", "nrows"].map((key) => field(key, (count) => Number.isInteger(count) && count > 1));
  const [stepX, stepY] = ["dx", "dy"].map((key) =>
    field("cellsize", (step) => step > 0, header.get(key) ?? header.get("cellsize")),
  );
  const [west, south] = (
    [
      ["x", stepX],
      ["y", stepY],
    ] as const
  ).map(([axis, step]) => header.get(`${axis}llcenter`) ?? field(`${axis}llcorner`, Number.isFinite) + step / 2);
  const affine = [stepX, 0, west, 0, -stepY, south + (height - 1) * stepY];
  return { width, height, affine, values: emptyValues(width * height, name, room) };
}

/** An Esri ASCII grid: a header, then the heights from the north-west. Its lines need not be its rows. */
export async function readAsciiGrid(file: Blob, name: string, room: Room): Promise<TextGrid> {
  const numbers = new NumberReader(name);
  const header = new Map<string, number>();
  let key: string | undefined;
  let grid: TextGrid | undefined;
  let noData: number | undefined;
  let found = 0;
  await eachPiece(file, name, WORDS, (word, line) => {
    if (key) {
      if (key.startsWith("nodata")) noData = numbers.height(word, line);
      else header.set(key, numbers.number(word, line));
      key = undefined;
    } else if (!grid && FIELD.test(word.toLowerCase())) {
      key = word.toLowerCase();
      if (header.has(key)) throw badValue(name, line, word);
    } else {
      const value = numbers.height(word, line);
      grid ??= gridOf(header, name, room);
      grid.values[found++] = value === noData ? NaN : value;
    }
  });
  grid ??= gridOf(header, name, room);
  const expected = grid.values.length;
  if (found !== expected) throw new TerrainError({ code: "grid-count", name, expected, found });
  numbers.finish();
  return grid;
}
