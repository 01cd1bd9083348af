import type { Ground } from "./ground";
import type { Box } from "@/lib/geo/boxes";

/** Ground is loaded in cells of latitude and longitude, about 3.5 km from north to south. */
export const CELLS_PER_DEGREE = 32;
const COLUMNS = 360 * CELLS_PER_DEGREE;
const ROWS = 180 * CELLS_PER_DEGREE;
/** A cell has so many rows of samples where they lie 10 m apart. */
const FINE_ROWS = 350;

/** The factors of 1, e, n, e², en and n², where e and n run from -0.5 to 0.5 across a cell, east and north. */
export type Quadratic = [number, number, number, number, number, number];

/** One source's own samples over one cell. Within a cell, a quadratic follows any map projection to a millimetre or so. */
export interface Patch {
  width: number;
  height: number;
  /** Row by row; NaN in a void. */
  heightsM: Float32Array;
  /** From a place in the cell to a place among the samples, which stand at whole numbers. */
  column: Quadratic;
  row: Quadratic;
}

/** Loaded ground as plain data, which can be posted to a worker. Each cell lists its patches, best first. */
export interface GroundData {
  cells: Map<number, Patch[]>;
  /** Some of the heights include roofs and trees. */
  surfaceModel?: boolean;
}

/** Columns count east from Greenwich and rows north from the equator, in whole cells. */
export function cellKey(column: number, row: number): number {
  const fromWest = column + COLUMNS / 2;
  return (row + ROWS / 2) * COLUMNS + fromWest - COLUMNS * Math.floor(fromWest / COLUMNS);
}

export function cellBox(key: number): Box {
  const west = (key % COLUMNS) / CELLS_PER_DEGREE - 180;
  const south = Math.floor(key / COLUMNS) / CELLS_PER_DEGREE - 90;
  return { west, south, east: west + 1 / CELLS_PER_DEGREE, north: south + 1 / CELLS_PER_DEGREE };
}

export function quadraticAt(terms: Quadratic, east: number, north: number): number {
  return terms[0] + east * (terms[1] + east * terms[3] + north * terms[4]) + north * (terms[2] + north * terms[5]);
}

const bendOf = (terms: Quadratic, east: number, north: number): number =>
  east * (east * terms[3] + north * terms[4]) + north * north * terms[5];

/** Between the last samples of one file and the first of the next, each file gives the corners that it has. */
function seamHeightM(patches: Patch[], east: number, north: number): number {
  let sumM = 0;
  let weights = 0;
  let covered = false;
  for (const { width, height, heightsM, ...terms } of patches) {
    const column = quadraticAt(terms.column, east, north);
    const row = quadraticAt(terms.row, east, north);
    let partM = 0;
    let part = 0;
    for (let y = Math.max(0, Math.floor(row)); y < row + 1 && y < height; y++) {
      for (let x = Math.max(0, Math.floor(column)); x < column + 1 && x < width; x++) {
        const weight = (1 - Math.abs(x - column)) * (1 - Math.abs(y - row));
        partM += weight * heightsM[y * width + x];
        part += weight;
      }
    }
    if (Number.isNaN(partM)) continue;
    sumM += partM;
    weights += part;
    covered ||= Math.abs(2 * column + 1 - width) <= width + 0.01 && Math.abs(2 * row + 1 - height) <= height + 0.01;
  }
  return covered ? sumM / weights : NaN;
}

/** Bilinear within a patch's own samples. */
function sampledM({ width, heightsM }: Patch, column: number, row: number): number {
  const x = column | 0;
  const y = row | 0;
  const at = y * width + x;
  const upperM = heightsM[at] + (column - x) * (heightsM[at + 1] - heightsM[at]);
  const lowerM = heightsM[at + width] + (column - x) * (heightsM[at + width + 1] - heightsM[at + width]);
  return upperM + (row - y) * (lowerM - upperM);
}

function cellHeightM(patches: Patch[], east: number, north: number): number {
  let atEdge = false;
  for (let index = 0; index < patches.length; index++) {
    const patch = patches[index];
    const { width } = patch;
    const column = quadraticAt(patch.column, east, north);
    const row = quadraticAt(patch.row, east, north);
    if (column >= 0 && row >= 0 && column < width - 1 && row < patch.height - 1) {
      const heightM = sampledM(patch, column, row);
      if (!Number.isNaN(heightM)) return heightM;
    } else {
      atEdge ||= column > -1 && row > -1 && column < width && row < patch.height;
    }
  }
  return atEdge ? seamHeightM(patches, east, north) : NaN;
}

/** How many steps from `at`, itself the first, lie in the cell, which runs from -0.5 to 0.5. */
const stepsInCell = (at: number, step: number): number => Math.ceil((0.5 - Math.sign(step) * at) / Math.abs(step));

class LoadedGround implements Ground {
  // Paths stay in one cell for many samples on end.
  private column = NaN;
  private row = NaN;
  private patches: Patch[] | undefined;

  readonly fine: boolean;

  constructor(private readonly data: GroundData) {
    this.fine = [...data.cells.values()].flat().some(({ row }) => Math.hypot(row[1], row[2]) > FINE_ROWS);
  }

  get surfaceModel(): boolean | undefined {
    return this.data.surfaceModel;
  }

  heightM(lat: number, lon: number): number {
    const column = Math.floor(lon * CELLS_PER_DEGREE);
    const row = Math.floor(lat * CELLS_PER_DEGREE);
    if (column !== this.column || row !== this.row) {
      this.column = column;
      this.row = row;
      this.patches = this.data.cells.get(cellKey(column, row));
    }
    if (!this.patches) return NaN;
    return cellHeightM(this.patches, lon * CELLS_PER_DEGREE - column - 0.5, lat * CELLS_PER_DEGREE - row - 0.5);
  }

  readAlong(lat: number, lon: number, latStep: number, lonStep: number, heightsM: Float64Array): void {
    const eastStep = lonStep * CELLS_PER_DEGREE;
    const northStep = latStep * CELLS_PER_DEGREE;
    for (let first = 0, count; first < heightsM.length; first += count) {
      heightsM[first] = this.heightM(lat + first * latStep, lon + first * lonStep);
      const east = (lon + first * lonStep) * CELLS_PER_DEGREE - this.column - 0.5;
      const north = (lat + first * latStep) * CELLS_PER_DEGREE - this.row - 0.5;
      const patch = this.patches?.[0];
      count = Math.min(stepsInCell(east, eastStep), stepsInCell(north, northStep), heightsM.length - first);
      if (!patch || !(count > 1)) {
        count = 1;
        continue;
      }
      // Along a straight line, the place among the samples is a quadratic in the step.
      const column = quadraticAt(patch.column, east, north);
      const row = quadraticAt(patch.row, east, north);
      const columnBend = bendOf(patch.column, eastStep, northStep);
      const rowBend = bendOf(patch.row, eastStep, northStep);
      const columnStep = quadraticAt(patch.column, east + eastStep, north + northStep) - column - columnBend;
      const rowStep = quadraticAt(patch.row, east + eastStep, north + northStep) - row - rowBend;
      const lastColumn = patch.width - 1;
      const lastRow = patch.height - 1;
      for (let step = 1; step < count; step++) {
        const x = column + step * (columnStep + step * columnBend);
        const y = row + step * (rowStep + step * rowBend);
        const at = first + step;
        // Each case stores its own height: merged into one value, every height would be boxed on the heap.
        if (x >= 0 && y >= 0 && x < lastColumn && y < lastRow) {
          heightsM[at] = sampledM(patch, x, y);
          if (!Number.isNaN(heightsM[at])) continue;
        }
        heightsM[at] = this.heightM(lat + at * latStep, lon + at * lonStep);
      }
    }
  }
}

/** Bilinear heights from the best source that has them. NaN in a void and outside the data. */
export function groundOf(data: GroundData): Ground {
  return new LoadedGround(data);
}
