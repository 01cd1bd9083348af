import { contours } from "d3-contour";
import type { Box } from "@/lib/geo/boxes";
import { CELL, CELL_TERRAIN_UNKNOWN } from "@/lib/geo/grid";
import type { Grid } from "@/lib/geo/grid";
import { mercatorY } from "../paint/view";

/** Points as x, y, x, y, …: shares of a box's width from its west, and of its height on the map from its north. */
export type Trace = Float32Array;

/** The rings round each kind of ground in a contact map or a footprint. No ground lies in two of the first three. */
export interface Shading {
  box: Box;
  contact: Trace[];
  /** A link that routes do not use. */
  marginal: Trace[];
  /** Either of those, were it not for unknown terrain on the path. */
  unknown: Trace[];
  /** All three together. */
  reached: Trace[];
}

/** Each value with `share` of each neighbour, across and then down. A missing neighbour counts as the value itself. */
export function softened(values: Float32Array, width: number, share: number): Float32Array {
  const pass = (from: Float32Array, step: number): Float32Array =>
    from.map((value, i) => {
      const column = step === 1 ? i % width : 1;
      const before = column > 0 ? from[i - step] - value : 0;
      const after = column < width - 1 ? from[i + step] - value : 0;
      return value + share * ((before || 0) + (after || 0));
    });
  return pass(pass(values, 1), width);
}

/** The closed rings on which `values` equal `level`, in cells from the corner. Holes wind against their outlines. */
export function ringsAt(values: Float32Array, width: number, level: number): number[][][] {
  return contours()
    .size([width, values.length / width])
    .contour(values as unknown as number[], level)
    .coordinates.flat();
}

/** As much as leaves the middle of every cell on its own side of the edge, so that no cell is smoothed away. */
const EDGE_SOFTENING = 0.14;

/** How far a point of an edge may lie from the border between its two cells, and how often it is moved. */
const EVENING = { cells: 0.35, rounds: 12 };
/** A shorter ring has no stairs, and would only shrink. */
const LEAST_STAIRS_POINTS = 14;

/** Takes the stairs out of a ring. Each point slides between the middles of its two cells, so no cell changes sides. */
function evened(ring: number[][]): number[][] {
  if (ring.length < LEAST_STAIRS_POINTS) return ring;
  let points = ring.slice(1);
  const axes = points.map(([x]) => Number(x % 1 === 0.5));
  for (let round = 0; round < EVENING.rounds; round++) {
    points = points.map((point, i, all) => {
      const axis = axes[i];
      const border = Math.round(point[axis]);
      const mean = (all.at(i - 1)![axis] + point[axis] + all[(i + 1) % all.length][axis]) / 3;
      return point.with(axis, Math.max(border - EVENING.cells, Math.min(border + EVENING.cells, mean)));
    });
  }
  return [points.at(-1)!, ...points];
}

/** `marginalWillDo` counts marginal links as contact. */
export function shadingOf({ box, width, height, cells }: Grid, marginalWillDo: boolean): Shading {
  const [top, bottom] = [mercatorY(box.north), mercatorY(box.south)];
  const downAt = (row: number): number =>
    (mercatorY(box.north - ((box.north - box.south) * row) / height) - top) / (bottom - top);
  const around = (covers: (cell: number) => boolean): Trace[] => {
    if (!cells.some(covers)) return [];
    const mask = new Float32Array(cells.length).map((_, i) => Number(covers(cells[i])));
    return ringsAt(softened(mask, width, EDGE_SOFTENING), width, 0.5).map((ring) =>
      Float32Array.from(evened(ring).flatMap(([column, row]) => [column / width, downAt(row)])),
    );
  };
  const linked = (cell: number): boolean => (cell & ~CELL_TERRAIN_UNKNOWN) > CELL.uncovered;
  const marginal = (cell: number): boolean => cell === CELL.marginal && !marginalWillDo;
  return {
    box,
    contact: around((cell) => linked(cell) && cell < CELL_TERRAIN_UNKNOWN && !marginal(cell)),
    marginal: around(marginal),
    unknown: around((cell) => linked(cell) && cell >= CELL_TERRAIN_UNKNOWN),
    reached: around(linked),
  };
}
