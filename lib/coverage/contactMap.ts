import { boxCentre, unionBox } from "@/lib/geo/boxes";
import type { Box } from "@/lib/geo/boxes";
import { wrapLon } from "@/lib/geo/geometry";
import { CELL, CELL_TERRAIN_UNKNOWN } from "@/lib/geo/grid";
import type { Grid } from "@/lib/geo/grid";
import type { Anchor } from "@/lib/link/model";
import { talkgroupFrequencyMhz } from "@/lib/link/stations";
import type { Plan } from "@/lib/plan/schema";
import { classOf, ZONE } from "./coverageRule";
import type { CoverageRule, Disc } from "./coverageRule";
import { footprint } from "./footprint";

const MOST_CELLS_ACROSS = 700;
/** A footprint shows two-way links. With this much more power, a radio answers whatever it hears. */
const ALWAYS_ANSWERS_DB = 100;

/** A footprint, with its row and column for each of the map's; −1 beyond its edge. */
interface Laid {
  grid: Grid;
  rows: Int32Array;
  columns: Int32Array;
  /** Its terminal's own link to the target has unknown terrain. */
  terrainUnknown?: boolean;
}

function turnedTo(grid: Grid, nearLon: number): Grid {
  const { lon } = boxCentre(grid.box);
  const turn = wrapLon(lon, nearLon) - lon;
  return { ...grid, box: { ...grid.box, west: grid.box.west + turn, east: grid.box.east + turn } };
}

/** Cells like those of `own`, and in step with them, over all of `whole`. Where that is too many, they are larger. */
function latticeOver(whole: Box, own: Grid): Omit<Grid, "cells"> {
  const axis = (low: number, high: number, ownLow: number, ownStep: number): [number, number, number] => {
    const step = Math.max(ownStep, (high - low) / MOST_CELLS_ACROSS);
    const first = ownLow - step * Math.ceil((ownLow - low) / step - 1e-6);
    const count = Math.ceil((high - first) / step - 1e-6);
    return [first, first + count * step, count];
  };
  const { box } = own;
  const [west, east, width] = axis(whole.west, whole.east, box.west, (box.east - box.west) / own.width);
  const [south, north, height] = axis(whole.south, whole.north, box.south, (box.north - box.south) / own.height);
  return { box: { west, south, east, north }, width, height };
}

function layOver({ box, width, height }: Omit<Grid, "cells">, grid: Grid): Laid {
  const along = (count: number, ownCount: number, from: keyof Box, to: keyof Box): Int32Array =>
    Int32Array.from({ length: count }, (_, i) => {
      const degrees = box[from] + ((box[to] - box[from]) * (i + 0.5)) / count;
      const index = Math.floor((ownCount * (degrees - grid.box[from])) / (grid.box[to] - grid.box[from]));
      return index >= 0 && index < ownCount ? index : -1;
    });
  return {
    grid,
    rows: along(height, grid.height, "north", "south"),
    columns: along(width, grid.width, "west", "east"),
  };
}

/**
 * The route rule over all the ground, put together from the footprints of its target and the repeaters. A cell has the
 * class that `placeClassifier` gives, or `CELL.outside` where that is uncovered. Undefined where the target is not in the
 * rule's talkgroup.
 */
export function contactMap(plan: Plan, rule: CoverageRule): Grid | undefined {
  const { model, zones, partner, marginalRoutes, bypass, heardByTarget } = rule;
  const [target] = zones[ZONE.twoWay];
  if (!target) return undefined;
  const gridOf = (anchor: Anchor): Grid => turnedTo(footprint(model, anchor), target.anchor.end.lon);
  const listener = { ...partner, powerDbm: partner.powerDbm + ALWAYS_ANSWERS_DB };
  const heardFrom = ({ anchor }: Disc): Grid =>
    gridOf(model.from(anchor.end, listener, talkgroupFrequencyMhz(plan, rule.talkgroupId!)));

  const own = gridOf(target.anchor);
  const served = zones[ZONE.served].map(({ anchor }) => gridOf(anchor));
  const lattice = latticeOver(unionBox([own, ...served].map(({ box }) => box)), own);
  const direct = [layOver(lattice, own)];
  const laid: Laid[][] = [];
  laid[ZONE.reliable] = laid[ZONE.twoWay] = direct;
  laid[ZONE.served] = served.map((grid, i) => ({
    ...layOver(lattice, grid),
    terrainUnknown: zones[ZONE.served][i].terrainUnknown,
  }));
  // Who hears a repeater matters only where the target hears none.
  laid[ZONE.heard] = bypass || heardByTarget ? [] : zones[ZONE.heard].map((disc) => layOver(lattice, heardFrom(disc)));

  let [row, column, unknown] = [0, 0, false];
  const inZone = (zone: number): boolean => {
    const marginalWillDo = zone !== ZONE.reliable && (zone !== ZONE.served || marginalRoutes);
    let overUnknown = false;
    for (const { grid, rows, columns, terrainUnknown } of laid[zone]) {
      if (rows[row] < 0 || columns[column] < 0) continue;
      const cell = grid.cells[rows[row] * grid.width + columns[column]];
      const kind = cell & ~CELL_TERRAIN_UNKNOWN;
      if (kind !== CELL.reliable && !(marginalWillDo && kind === CELL.marginal)) continue;
      if (cell === kind && !terrainUnknown) return true;
      overUnknown = true;
    }
    unknown ||= overUnknown;
    return overUnknown;
  };
  const cells = new Uint8Array(lattice.width * lattice.height);
  for (row = 0; row < lattice.height; row++) {
    for (column = 0; column < lattice.width; column++) {
      unknown = false;
      const cell = classOf(rule, inZone);
      if (cell !== CELL.uncovered) cells[row * lattice.width + column] = cell | (unknown ? CELL_TERRAIN_UNKNOWN : 0);
    }
  }
  return { ...lattice, cells };
}
