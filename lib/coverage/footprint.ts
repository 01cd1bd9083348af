import { EARTH_RADIUS_KM } from "@/lib/geo/geometry";
import { CELL, CELL_TERRAIN_UNKNOWN } from "@/lib/geo/grid";
import type { Grid } from "@/lib/geo/grid";
import { LINK_RELIABLE, LINK_TERRAIN_UNKNOWN, LINK_TWO_WAY } from "@/lib/link/flags";
import type { Anchor, LinkModel } from "@/lib/link/model";
import { raysFrom } from "@/lib/link/rays";

const RADIANS = Math.PI / 180;
/**
 * By default the range on level ground spans at least this many cells, and as many more as keep them to `USUAL_CELL_M`,
 * but the whole radius no more than the most.
 */
const FEWEST_CELLS = 40;
const MOST_CELLS = 240;
const USUAL_CELL_M = 90;
/** Whatever cell size is asked for. */
const CELL_LIMIT = 1000;
/** Rays run straight in latitude and longitude. Near a pole, where meridians turn by more radians than this, they cannot. */
const MAX_TURN = 0.03;
/** A cell is then no nearer than its row and column make it, divided by this. */
const SKEW = 1 + MAX_TURN;

/** For each cell, or each 90 m, along the grid's rim. Fewer, and the smallest void of an SRTM tile could slip between two. */
const RAYS_PER_CELL = 2 / 3;
/** The steps east and south that lead outward along each octant's axis, then aside toward its diagonal. */
const OCTANTS = [1, -1].flatMap((out) =>
  [1, -1].flatMap((aside) => [
    [out, 0, 0, aside],
    [0, out, aside, 0],
  ]),
);

export function cellOf(flags: number): number {
  const twoWay = (flags & LINK_TWO_WAY) === LINK_TWO_WAY;
  const cell = flags & LINK_RELIABLE ? CELL.reliable : twoWay ? CELL.marginal : CELL.uncovered;
  return cell | (twoWay && flags & LINK_TERRAIN_UNKNOWN ? CELL_TERRAIN_UNKNOWN : 0);
}

/** Judges the cells up to `maxKm` away. `farthestKm` is how far off a link was found, or else the range on level ground. */
function sweptGrid(model: LinkModel, anchor: Anchor, maxKm: number, cellM: number): { grid: Grid; farthestKm: number } {
  const { end } = anchor;
  const { usualKm } = anchor.bounds.twoWay;
  const sweep = raysFrom(model, anchor, maxKm);
  const cellKm = Math.max(1e-6, maxKm / CELL_LIMIT, cellM / 1000);
  const reach = Math.ceil(maxKm / cellKm);
  const size = 2 * reach + 1;
  const latStep = cellKm / EARTH_RADIUS_KM / RADIANS;
  const lonStep = Math.min(360 / size, latStep / Math.cos(end.lat * RADIANS));
  const straight = (maxKm / EARTH_RADIUS_KM) * Math.abs(Math.tan(end.lat * RADIANS)) < MAX_TURN;

  // The haversine formula's terms, by row and by column.
  const byOffset = (term: (offset: number) => number): Float64Array =>
    Float64Array.from({ length: size }, (_, index) => term(index - reach));
  const northTerms = byOffset((south) => Math.sin((south * latStep * RADIANS) / 2) ** 2);
  const eastTerms = byOffset((east) => Math.sin((east * lonStep * RADIANS) / 2) ** 2);
  const narrowing = byOffset((south) => Math.cos(end.lat * RADIANS) * Math.cos((end.lat - south * latStep) * RADIANS));

  const cells = new Uint8Array(size * size);
  let farthestKm = usualKm;
  const judge = (east: number, south: number): void => {
    const haversine = northTerms[reach + south] + narrowing[reach + south] * eastTerms[reach + east];
    // The arcsine's series: no range is long enough to need a third term.
    const km = 2 * EARTH_RADIUS_KM * Math.sqrt(haversine) * (1 + haversine / 6);
    const northDeg = -south * latStep;
    const eastDeg = east * lonStep;
    if (!(km <= maxKm) || Math.abs(end.lat + northDeg) > 90) return;
    const cell = !straight
      ? cellOf(anchor.flagsAt({ lat: end.lat + northDeg, lon: end.lon + eastDeg }))
      : sweep.hides(km)
        ? CELL.uncovered
        : cellOf(sweep.flagsAt(northDeg, eastDeg, km));
    if (cell === CELL.uncovered && km > usualKm) return;
    cells[(reach + south) * size + reach + east] = cell;
    if (km > farthestKm) farthestKm = km;
  };

  judge(0, 0);
  const rays = Math.ceil(Math.max(reach, sweep.steps) * RAYS_PER_CELL);
  for (const [outEast, outSouth, asideEast, asideSouth] of OCTANTS) {
    const turnTo = (ray: number): number => {
      const [east, south] = [outEast * rays + asideEast * ray, outSouth * rays + asideSouth * ray];
      const lengthKm = Math.hypot(east, south) * cellKm;
      return sweep.turn((-south * latStep) / lengthKm, (east * lonStep) / lengthKm);
    };
    turnTo(-1);
    turnTo(0);
    for (let ray = 0; ray <= rays; ray++) {
      const litKm = turnTo(ray + 1);
      const lastKm = straight ? Math.max(litKm, usualKm) : Infinity;
      const lines = Math.min(reach, (SKEW * lastKm) / cellKm / Math.hypot(1, ray / rays) + 1);
      // On each line across the octant, a ray takes the cells that no other passes nearer to.
      const [fromShare, toShare] = [(ray - 0.5) / rays, (ray + 0.5) / rays];
      for (let out = 1; out <= lines; out++) {
        const lastAside = ray === rays ? out : (toShare * out) | 0;
        for (let aside = ray ? ((fromShare * out) | 0) + 1 : 0; aside <= lastAside; aside++)
          judge((outEast * out + asideEast * aside) | 0, (outSouth * out + asideSouth * aside) | 0);
      }
    }
  }
  const [latSpan, lonSpan] = [(size * latStep) / 2, (size * lonStep) / 2];
  const box = { west: end.lon - lonSpan, south: end.lat - latSpan, east: end.lon + lonSpan, north: end.lat + latSpan };
  return { grid: { box, width: size, height: size, cells }, farthestKm };
}

/**
 * Where an anchor's partner has a two-way link with it. Cells with no link are `CELL.uncovered` within the max range on
 * level ground, and `CELL.outside` beyond. Far cells are judged along rays, so a few, at the edges of shadows, differ from
 * the plain rule.
 */
export function footprint(model: LinkModel, anchor: Anchor, options: { cellM?: number } = {}): Grid {
  const { usualKm, neverKm } = anchor.bounds.twoWay;
  if (options.cellM) return sweptGrid(model, anchor, neverKm, options.cellM).grid;
  const cellM = (maxKm: number): number =>
    Math.max((1000 * maxKm) / MOST_CELLS, Math.min(USUAL_CELL_M, (1000 * usualKm) / FEWEST_CELLS));
  const { grid, farthestKm } = sweptGrid(model, anchor, neverKm, cellM(neverKm));
  // Gains seldom reach as far as they might. A smaller grid is then finer, and less to keep and to draw.
  const closerKm = farthestKm + (2 * cellM(neverKm)) / 1000;
  return closerKm < neverKm / 2 ? sweptGrid(model, anchor, closerKm, cellM(closerKm)).grid : grid;
}
