import { openAsBlob } from "node:fs";
import { resolve } from "node:path";
import KDBush from "kdbush";
import type { Buildings } from "@/lib/buildings/buildings";
import { tilesFor } from "@/lib/buildings/load";
import type { BuildingSource } from "@/lib/buildings/source";
import { buildingsAround, ENDLESS_TOWN, withMapBuildings } from "@/lib/buildings/testing/towns";
import { archiveSource } from "@/lib/buildings/tiles/archiveSource";
import { boxOf, mergeSpans, spansDeg } from "@/lib/geo/scanlines";
import { LinkModel } from "@/lib/link/model";
import { endOf } from "@/lib/link/stations";
import { findLinks } from "@/lib/network/linkSet";
import { strewnPlan } from "@/lib/network/testing/plans";
import type { Plan, Position, Vertex } from "@/lib/plan/schema";
import { tileSideM, toSquare } from "@/lib/terrain/mercator";
import { alternatedMs } from "./harness";
import type { Figure } from "./harness";

/** Subiaco, where the map is densest. */
const CENTRE = { lat: -31.941, lon: 115.818 };
const SCENE_M = 2000;
const LOADED_KM = 1.6;
/** The exact side sums footprints' areas on a grid this fine, and reads it at this step. */
const SUM_M = 10;
const TYPICAL_STEP_M = 25;
/** A footprint wider than this is tried on every path, so that the index need not allow for it. */
const WIDE_M = 80;

const areaM2 = (ring: Vertex[]): number =>
  Math.abs(ring.reduce((sum, [x, y], i) => sum + ring.at(i - 1)![0] * y - x * ring.at(i - 1)![1], 0)) / 2;

/** Rule A's two lengths from the polygons themselves, found through a spatial index, with no raster. */
async function exactBuildings(source: BuildingSource): Promise<Buildings> {
  const [worldM, origin, tiles] = [tileSideM(0, CENTRE.lat), toSquare(CENTRE.lat, CENTRE.lon), 2 ** source.zoom];
  const inM = ([x, y]: Vertex): Vertex => [(x - origin[0]) * worldM, (y - origin[1]) * worldM];
  const side = (8000 * LOADED_KM) / SUM_M;
  const cell = (m: number): number => Math.round(m / SUM_M + side / 2);
  const sums = new Float64Array(side ** 2);
  const shapes: { rings: Vertex[][]; x: number; y: number; radiusM: number }[] = [];
  for (const key of tilesFor(source, [{ ...CENTRE, km: LOADED_KM }]).keys) {
    const tile: Vertex = [key % tiles, Math.floor(key / tiles)];
    const [[left, top], [right, bottom]] = [0, 1].map((far) => inM([(tile[0] + far) / tiles, (tile[1] + far) / tiles]));
    for (const piece of (await source.tile(...tile))?.buildings ?? []) {
      const rings = piece.rings.map((ring) => ring.map(inM));
      const { west, east, south, north } = boxOf([rings]);
      const [x, y] = [(west + east) / 2, (south + north) / 2];
      shapes.push({ rings, x, y, radiusM: Math.hypot(east - x, north - y) });
      if (x >= left && x < right && y >= top && y < bottom)
        sums[cell(y) * side + cell(x)] += rings.reduce((sum, ring, i) => sum + (i ? -1 : 1) * areaM2(ring), 0);
    }
  }
  for (let at = side + 1; at < sums.length; at++)
    if (at % side) sums[at] += sums[at - 1] + sums[at - side] - sums[at - side - 1];
  const upTo = (x: number, y: number): number => sums[cell(y) * side + cell(x)];
  const [small, wide] = [false, true].map((wanted) => shapes.filter(({ radiusM }) => radiusM > WIDE_M / 2 === wanted));
  const index = new KDBush(small.length);
  for (const { x, y } of small) index.add(x, y);
  index.finish();

  const place = ({ lat, lon }: Position): Vertex => inM(toSquare(lat, lon));
  return {
    along(a, b, lengthM) {
      const [[fromX, fromY], [toX, toY]] = [place(a), place(b)];
      const [dx, dy, pad] = [toX - fromX, toY - fromY, WIDE_M / 2];
      const aside = (x: number, y: number): number => (x - fromX) * dy - (y - fromY) * dx;
      const [starts, ends]: number[][] = [[], []];
      const cross = ({ rings, x, y, radiusM }: (typeof shapes)[number]): void => {
        if (Math.abs(aside(x, y)) > radiusM * lengthM) return;
        const shares: number[] = [];
        for (const ring of rings) {
          ring.forEach(([x1, y1], i) => {
            const [x0, y0] = ring[(i || ring.length) - 1];
            const [was, is] = [aside(x0, y0), aside(x1, y1)];
            if (was > 0 === is > 0) return;
            const cut = was / (was - is);
            const share =
              ((x0 + cut * (x1 - x0) - fromX) * dx + (y0 + cut * (y1 - y0) - fromY) * dy) / (dx * dx + dy * dy);
            shares.push(Math.min(1, Math.max(0, share)));
          });
        }
        shares.sort((one, other) => one - other).forEach((share, i) => (i % 2 ? ends : starts).push(share));
      };
      const [west, south] = [Math.min(fromX, toX) - pad, Math.min(fromY, toY) - pad];
      for (const i of index.range(west, south, west + Math.abs(dx) + 2 * pad, south + Math.abs(dy) + 2 * pad))
        cross(small[i]);
      wide.forEach(cross);
      const steps = Math.ceil(lengthM / TYPICAL_STEP_M);
      let builtM2 = 0;
      for (let step = 0.5; step < steps; step++) {
        const [x, y] = [fromX + (step / steps) * dx, fromY + (step / steps) * dy];
        builtM2 += upTo(x + 500, y + 500) - upTo(x - 500, y + 500) - upTo(x + 500, y - 500) + upTo(x - 500, y - 500);
      }
      const builtM = lengthM * spansDeg(mergeSpans(starts, ends));
      return { builtM, typicalM: (lengthM * builtM2) / steps / 1e6, known: true };
    },
  };
}

export async function run(): Promise<Figure[]> {
  const folder = process.env.REFERENCE_DIR;
  const source = folder
    ? await archiveSource(await openAsBlob(resolve(folder, "data/basemap/perth_protomaps-v4.pmtiles")), "Perth")
    : ENDLESS_TOWN;
  const plan: Plan = withMapBuildings(strewnPlan(1, 200, SCENE_M, CENTRE));
  Object.assign(plan.settings, { frequencyMhz: 400, environment: "suburban" });
  const models = [await buildingsAround(source, CENTRE, LOADED_KM), await exactBuildings(source)].map(
    (buildings) => new LinkModel(plan, { buildings }),
  );
  // A model keeps the links that it has worked out, so each run has a new one.
  const [rasterMs, exactMs] = alternatedMs(
    models.map(
      ({ surroundings }) =>
        () =>
          findLinks(plan, new LinkModel(plan, surroundings)),
    ),
    5,
  );

  const ends = plan.terminals.map((terminal) => endOf(plan, terminal));
  const { a, b, count } = findLinks(plan, models[1]);
  const near = Array.from(a.subarray(0, count)).filter((first, i) => {
    const [rasterDb, exactDb] = models.map((model) => model.link(ends[first], ends[b[i]], 400).forward.lossDb);
    return Math.abs(rasterDb - exactDb) <= 2;
  });
  const work = `Links of 200 terminals among ${folder ? "Perth's" : "a synthetic town's"} buildings, against exact polygon crossings`;
  return [
    {
      work,
      measured: `${(exactMs / rasterMs).toFixed(1)} times as fast (${rasterMs.toFixed(0)} ms, ${exactMs.toFixed(0)} ms)`,
      target: "10 times",
      holds: exactMs >= 10 * rasterMs,
    },
    {
      work: `Those ${count} links, within 2 dB`,
      measured: `${((100 * near.length) / count).toFixed(1)} %`,
      target: "95 %",
      holds: near.length >= 0.95 * count,
    },
  ];
}
