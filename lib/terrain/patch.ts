import type { Box } from "@/lib/geo/boxes";
import { quadraticAt } from "./groundData";
import type { Patch, Quadratic } from "./groundData";

/** From a place to its column and row in a raster whose samples stand at whole numbers. */
export type Projection = (lat: number, lon: number) => [column: number, row: number];

/** A rectangle of a raster's samples. */
export interface Window {
  left: number;
  top: number;
  width: number;
  height: number;
}

export interface Block extends Window {
  heightsM: Float32Array;
}

/** A window around a cell, with the way from the cell's places into it. */
export type Frame = Window & Pick<Patch, "column" | "row">;

const STOPS = [-0.5, 0, 0.5];

function fit(at: (east: number, north: number) => number): Quadratic {
  const centre = at(0, 0);
  const [west, east, south, north] = [at(-0.5, 0), at(0.5, 0), at(0, -0.5), at(0, 0.5)];
  const twist = at(0.5, 0.5) - at(0.5, -0.5) - at(-0.5, 0.5) + at(-0.5, -0.5);
  return [centre, east - west, north - south, 2 * (east + west - 2 * centre), twist, 2 * (north + south - 2 * centre)];
}

/** The samples along one axis that bilinear heights in the cell need, of the `size` that there are. */
function span(terms: Quadratic, size: number): { first: number; count: number; terms: Quadratic } {
  const reached = STOPS.flatMap((east) => STOPS.map((north) => quadraticAt(terms, east, north)));
  const first = Math.max(Number.isFinite(size) ? 0 : -Infinity, Math.floor(Math.min(...reached) - 0.01));
  const last = Math.min(size - 1, Math.ceil(Math.max(...reached) + 0.01));
  const [centre, ...rest] = terms;
  return { first, count: last - first + 1, terms: [centre - first, ...rest] };
}

/** Undefined where the cell misses the raster. An infinite `width` is that of a raster that wraps around the earth. */
export function frameCell(cell: Box, project: Projection, width: number, height: number): Frame | undefined {
  const place = (east: number, north: number): [number, number] =>
    project(cell.south + (north + 0.5) * (cell.north - cell.south), cell.west + (east + 0.5) * (cell.east - cell.west));
  const [across, down] = [width, height].map((size, axis) =>
    span(
      fit((east, north) => place(east, north)[axis]),
      size,
    ),
  );
  if (!(across.count > 0 && down.count > 0)) return undefined;
  const { first: left, terms: column } = across;
  return { left, top: down.first, width: across.count, height: down.count, column, row: down.terms };
}

/** The column and row of each block that a window touches. */
export function blocksUnder(window: Window, blockWidth: number, blockHeight: number): [x: number, y: number][] {
  const blocks: [number, number][] = [];
  for (let y = Math.floor(window.top / blockHeight); y * blockHeight < window.top + window.height; y++) {
    for (let x = Math.floor(window.left / blockWidth); x * blockWidth < window.left + window.width; x++) {
      blocks.push([x, y]);
    }
  }
  return blocks;
}

export function voidPatch({ width, height, column, row }: Frame): Patch {
  return { width, height, column, row, heightsM: new Float32Array(width * height).fill(NaN) };
}

/** Copies the part of a block that lies in the frame into the frame's patch. */
export function paste(block: Block, frame: Frame, patch: Patch): void {
  const left = Math.max(block.left, frame.left);
  const count = Math.min(block.left + block.width, frame.left + frame.width) - left;
  const bottom = Math.min(block.top + block.height, frame.top + frame.height);
  for (let row = Math.max(block.top, frame.top); row < bottom && count > 0; row++) {
    const from = (row - block.top) * block.width + left - block.left;
    patch.heightsM.set(
      block.heightsM.subarray(from, from + count),
      (row - frame.top) * frame.width + left - frame.left,
    );
  }
}

/** Whether a patch gives a height everywhere in its cell. */
export function isWhole({ column, row, width, height, heightsM }: Patch): boolean {
  const within = (terms: Quadratic, size: number): boolean => {
    const { first, count } = span(terms, Infinity);
    return first >= 0 && first + count <= size;
  };
  return within(column, width) && within(row, height) && !heightsM.includes(NaN);
}
