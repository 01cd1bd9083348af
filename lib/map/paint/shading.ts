import { contours } from "d3-contour";
import { CELL, CELL_TERRAIN_UNKNOWN } from "@/lib/geo/grid";
import type { Grid } from "@/lib/geo/grid";
import { wrapLon } from "@/lib/geo/geometry";
import { boundsOf, fill, stroke, trace } from "./brush";
import type { Brush, Palette } from "./brush";
import { project } from "./view";
import type { Point } from "./view";

interface ShadeStyle {
  covers(cell: number): boolean;
  colour: keyof Palette;
  alpha: number;
  /** The slopes of its hatching, which doubles the colour for greyscale. */
  hatch?: number[];
}

const classOf = (cell: number): number => cell & ~CELL_TERRAIN_UNKNOWN;

export const SHADES = {
  unknown: { covers: (cell) => cell >= CELL_TERRAIN_UNKNOWN, colour: "muted", alpha: 0, hatch: [0] },
  marginal: { covers: (cell) => classOf(cell) === CELL.marginal, colour: "marginal", alpha: 0.1, hatch: [1] },
  uncovered: { covers: (cell) => classOf(cell) === CELL.uncovered, colour: "out-of-range", alpha: 0.1, hatch: [1, -1] },
  reliable: { covers: (cell) => cell === CELL.reliable, colour: "reliable", alpha: 0.26 },
  likely: {
    covers: (cell) => cell >= CELL_TERRAIN_UNKNOWN && classOf(cell) >= CELL.reliable,
    colour: "accent",
    alpha: 0.13,
    hatch: [-1],
  },
  repeater: { covers: (cell) => classOf(cell) === CELL.repeater, colour: "reliable", alpha: 0.08, hatch: [-1] },
  helpfulSite: { covers: (cell) => cell >= 1, colour: "accent", alpha: 0.1 },
  bestSite: { covers: (cell) => cell >= 2, colour: "accent", alpha: 0.16 },
} satisfies Record<string, ShadeStyle>;

export type Shade = keyof typeof SHADES;

const outlines = new WeakMap<Grid, Partial<Record<Shade, number[][][]>>>();

/** The rings around a shade's cells, in cells from the grid's corner. */
function outlineOf(grid: Grid, shade: Shade): number[][][] {
  const known = outlines.get(grid) ?? {};
  outlines.set(grid, known);
  if (!known[shade]) {
    const mask = Array.from(grid.cells, (cell) => Number(SHADES[shade].covers(cell)));
    known[shade] = mask.includes(1)
      ? contours().size([grid.width, grid.height]).contour(mask, 0.5).coordinates.flat()
      : [];
  }
  return known[shade];
}

/** Shades the inside of `rings`. */
export function shadeRings(brush: Brush, rings: Point[][], shade: Shade): void {
  if (!rings.length) return;
  const { ctx, view, size, palette } = brush;
  const { colour, alpha, hatch = [] }: ShadeStyle = SHADES[shade];
  ctx.beginPath();
  for (const ring of rings) trace(ctx, ring, true);
  fill(brush, palette[colour], alpha);
  if (!hatch.length) return;

  const bounds = boundsOf(rings.flat());
  const [left, right] = [Math.max(0, bounds.x), Math.min(view.widthPx, bounds.x + bounds.width)];
  const [top, bottom] = [Math.max(0, bounds.y), Math.min(view.heightPx, bounds.y + bounds.height)];
  if (left >= right || top >= bottom) return;
  ctx.save();
  ctx.clip();
  ctx.beginPath();
  for (const slope of hatch) {
    const risePx = slope * (right - left);
    for (let y = top + Math.min(0, risePx); y < bottom + Math.max(0, risePx); y += 8 * size) {
      trace(ctx, [
        { x: left, y },
        { x: right, y: y - risePx },
      ]);
    }
  }
  stroke(brush, { colour: palette[colour], widthPx: 0.8, alpha: 0.55 });
  ctx.restore();
}

/** Shades the cells of one kind in all the grids at once, so that overlaps do not darken. */
export function shadeGrids(brush: Brush, grids: Grid[], shade: Shade): void {
  const { view } = brush;
  const rings = grids.flatMap((grid) => {
    const { west, east, north, south } = grid.box;
    const nearLon = wrapLon((west + east) / 2, view.centre.lon);
    const at = ([column, row]: number[]): Point =>
      project(
        view,
        { lon: west + ((east - west) * column) / grid.width, lat: north - ((north - south) * row) / grid.height },
        nearLon,
      );
    const [corner, opposite] = [at([0, 0]), at([grid.width, grid.height])];
    const hidden = opposite.x < 0 || opposite.y < 0 || corner.x > view.widthPx || corner.y > view.heightPx;
    return hidden || opposite.x - corner.x + opposite.y - corner.y < 6
      ? []
      : outlineOf(grid, shade).map((ring) => ring.map(at));
  });
  shadeRings(brush, rings, shade);
}
