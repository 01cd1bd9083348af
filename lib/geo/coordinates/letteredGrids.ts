import type { Position } from "@/lib/plan/schema";
import type { Crs } from "../crs/crs";
import { project } from "../crs/projection";
import { squareDigits } from "./grid";
import { found, refused } from "./parsed";
import type { Parsed } from "./parsed";

/** Five rows of five, from the north-west corner. */
const LETTERS = "ABCDEFGHJKLMNOPQRSTUVWXYZ";
const SQUARE_M = 100_000;

interface LetteredGrid {
  crs: Crs;
  /** The 100 km squares that it spans, from its origin. */
  columns: number;
  rows: number;
  lettersOf(column: number, row: number): string;
  /** Fewer digits than this are more likely a postcode or a road's number. */
  leastDigits: number;
}

const letterAt = (column: number, row: number): string => LETTERS[5 * (4 - (row % 5)) + (column % 5)];

/** Their definitions stand here too, so that reading a position need not wait for the list of all systems. */
export const LETTERED_GRIDS = {
  british: {
    crs: project(
      {
        id: "EPSG:27700",
        code: 27700,
        name: "OSGB36 / British National Grid",
        area: { name: "Britain", box: { west: -9, south: 49.75, east: 2.01, north: 61.01 } },
        geographic: false,
        doubtM: 5,
      },
      "+proj=tmerc +lat_0=49 +lon_0=-2 +k=0.9996012717 +x_0=400000 +y_0=-100000 +ellps=airy",
      "+datum=EPSG_4277",
    ),
    columns: 7,
    rows: 13,
    // The first letter names a square of 500 km, and the origin lies in S.
    lettersOf: (column, row) => letterAt(2 + Math.floor(column / 5), 1 + Math.floor(row / 5)) + letterAt(column, row),
    leastDigits: 4,
  },
  irish: {
    crs: project(
      {
        id: "EPSG:29903",
        code: 29903,
        name: "TM75 / Irish Grid",
        area: { name: "Ireland", box: { west: -10.56, south: 51.39, east: -5.34, north: 55.43 } },
        geographic: false,
        doubtM: 2,
      },
      "+proj=tmerc +lat_0=53.5 +lon_0=-8 +k=1.000035 +x_0=200000 +y_0=250000 +ellps=mod_airy",
      "+datum=EPSG_4300",
    ),
    columns: 4,
    rows: 5,
    lettersOf: letterAt,
    leastDigits: 6,
  },
} satisfies Record<string, LetteredGrid>;

export type LetteredGridName = keyof typeof LETTERED_GRIDS;

const SQUARES = new Map(
  Object.values(LETTERED_GRIDS).flatMap(({ columns, rows, lettersOf }) =>
    Array.from({ length: columns * rows }, (_, at) => {
      const [column, row] = [at % columns, Math.floor(at / columns)];
      return [lettersOf(column, row), { column, row }] as const;
    }),
  ),
);

const REFERENCE = /^(?:(?:NGR|BNG|OSGB|OS|IGR?|GRID REF(?:ERENCE)?)[: ]+)?([A-Z]{1,2}) ?(\d+)(?:(?: ?[,/] ?| )(\d+))?$/;

/**
 * A British reference, "TQ 30047 80951", or an Irish one, "O 159 346". As the Ordnance Surveys define it, it gives the
 * south-west corner of its square. Undefined for other text.
 */
export function readLettered(upper: string): Parsed | undefined {
  const [, letters = "", east = "", north = ""] = REFERENCE.exec(upper) ?? [];
  const grid = letters.length === 2 ? "british" : "irish";
  const { crs, leastDigits } = LETTERED_GRIDS[grid];
  const [square, digits] = [SQUARES.get(letters), east + north];
  if (!square || digits.length < leastDigits) return undefined;
  const half = digits.length / 2;
  const even = Number.isInteger(half) && half <= 5 && (!north || north.length === half);
  const sizeM = 10 ** (5 - half);
  const [eastM, northM] = [digits.slice(0, half), digits.slice(half)].map((text) => Number(text) * sizeM);
  const position = even && crs.toPosition(square.column * SQUARE_M + eastM, square.row * SQUARE_M + northM);
  if (!position) return refused("bad-grid-reference", upper);
  return found(position, { code: "grid-reference", grid, sizeM, doubtM: crs.doubtM });
}

/** A position as a reference to the metre, or undefined off the grid. */
export function writeLettered(position: Position, grid: LetteredGridName): string | undefined {
  const { crs, columns, rows, lettersOf } = LETTERED_GRIDS[grid];
  const [eastM, northM] = crs.fromPosition(position)?.map(Math.round) ?? [-1, -1];
  const [column, row] = [Math.floor(eastM / SQUARE_M), Math.floor(northM / SQUARE_M)];
  if (column < 0 || column >= columns || row < 0 || row >= rows) return undefined;
  return `${lettersOf(column, row)} ${squareDigits(eastM)} ${squareDigits(northM)}`;
}
