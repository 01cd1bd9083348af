import { wrapLon } from "@/lib/geo/geometry";
import { toSquare } from "@/lib/terrain/mercator";
import type { Buildings } from "./buildings";
import { blockKey, CELL_M, COARSE_SHIFT } from "./raster";
import type { BuildingMap } from "./raster";

/** An end's own footprint is looked for this far along the path. */
const OWN_STEPS = 500 / CELL_M;
/** A crew just inside a wall can stand in a cell whose middle is outside. Nearest first. */
const AROUND = [0, -1, 1]
  .flatMap((dx) => [0, -1, 1].map((dy) => [dx, dy]))
  .sort((a, b) => Math.hypot(...a) - Math.hypot(...b));

/** A path in cells of the whole Mercator square: its start, and one step. */
type Track = [x: number, y: number, dx: number, dy: number];

/** Reads paths off a map. A path is straight on the map, which is within 2 m of the great circle at 10 km. */
export function buildingsOf({ zoom, cells, blocks, extent }: BuildingMap): Buildings {
  const worldCells = cells * 2 ** zoom;
  const coarseSide = cells >> COARSE_SHIFT;
  const inExtent = ([x, y]: number[]): boolean =>
    !extent || (x >= extent[0] && y >= extent[1] && x <= extent[2] && y <= extent[3]);

  const cellAt = (x: number, y: number): [key: number, label: number] => {
    const [column, row] = [Math.floor(x / cells), Math.floor(y / cells)];
    const key = blockKey(zoom, column, row);
    return [key, blocks.get(key)?.labels[((y - row * cells) | 0) * cells + ((x - column * cells) | 0)] ?? 0];
  };

  /** Tells `found` each step, counted from the track's start, that lies in the footprint in which it starts. */
  const ownSteps = ([x, y, dx, dy]: Track, steps: number, found: (step: number) => void): void => {
    const near = AROUND.find(([east, south]) => cellAt(x + east, y + south)[1]);
    if (!near) return;
    const labels = new Map([cellAt(x + near[0], y + near[1])]);
    let inside = true;
    for (let step = 0; step < Math.min(steps, OWN_STEPS); step++) {
      const [key, label] = cellAt(x + (step + 0.5) * dx, y + (step + 0.5) * dy);
      // A footprint that runs on into the next tile has another number there.
      if (inside && label && !labels.has(key)) labels.set(key, label);
      inside = label === labels.get(key);
      if (inside) found(step);
    }
  };

  /** How many steps stay in a block, from `at` within it. */
  const stepsWithin = (at: number, step: number): number => (step ? ((step > 0 ? cells : 0) - at) / step : Infinity);

  return {
    along(a, b, lengthM, { counts, indoors } = {}) {
      const [from, to] = [toSquare(a.lat, a.lon), toSquare(b.lat, wrapLon(b.lon, a.lon))];
      const steps = Math.max(1, Math.ceil(lengthM / CELL_M));
      const [x, y] = [from[0] * worldCells, from[1] * worldCells];
      const [dx, dy] = [(to[0] * worldCells - x) / steps, (to[1] * worldCells - y) / steps];
      const own = indoors?.includes(true) ? new Uint8Array(steps) : undefined;
      if (own && indoors?.[0]) ownSteps([x, y, dx, dy], steps, (step) => (own[step] = 1));
      if (own && indoors?.[1])
        ownSteps([x + steps * dx, y + steps * dy, -dx, -dy], steps, (step) => (own[steps - 1 - step] = 1));

      let known = inExtent(from) && inExtent(to);
      let [built, typicalSum] = [0, 0];
      for (let step = 0; step < steps;) {
        const column = Math.floor((x + (step + 0.5) * dx) / cells);
        const row = Math.floor((y + (step + 0.5) * dy) / cells);
        let u = x + (step + 0.5) * dx - column * cells;
        let v = y + (step + 0.5) * dy - row * cells;
        const end = Math.min(steps, step + (Math.ceil(Math.min(stepsWithin(u, dx), stepsWithin(v, dy))) || 1));
        const block = blocks.get(blockKey(zoom, column, row));
        known &&= block !== undefined;
        if (!block?.typical.length) {
          step = end;
          continue;
        }
        const { labels, typical } = block;
        for (; step < end; step++, u += dx, v += dy) {
          const across = Math.min(cells - 1, u | 0);
          const down = Math.min(cells - 1, v | 0);
          const share = typical[(down >> COARSE_SHIFT) * coarseSide + (across >> COARSE_SHIFT)];
          if (!share || (counts && !counts((step + 0.5) / steps))) continue;
          typicalSum += share;
          if (labels.length && labels[down * cells + across] && !own?.[step]) built++;
        }
      }
      return { builtM: (built * lengthM) / steps, typicalM: (typicalSum * lengthM) / steps, known };
    },
  };
}
