import { openAsBlob } from "node:fs";
import { resolve } from "node:path";
import { cellOf, footprint } from "@/lib/coverage/footprint";
import { distanceKm } from "@/lib/geo/geometry";
import { CELL, CELL_TERRAIN_UNKNOWN } from "@/lib/geo/grid";
import type { Grid } from "@/lib/geo/grid";
import { LinkModel } from "@/lib/link/model";
import type { Anchor } from "@/lib/link/model";
import { emptyPlan } from "@/lib/plan/defaults";
import { HANDHELD, VEHICLE } from "@/lib/propagation/public";
import { pairRange, pathLoss } from "@/lib/propagation/range";
import type { Conditions, Station } from "@/lib/propagation/types";
import { openTerrainFile } from "@/lib/terrain/files";
import type { Ground } from "@/lib/terrain/ground";
import { groundOf } from "@/lib/terrain/groundData";
import { loadGround } from "@/lib/terrain/load";
import { bestMs } from "./harness";
import type { Figure } from "./harness";

const RADIUS_KM = 15;
const CELL_M = 90;
const CONDITIONS: Conditions = { frequencyMhz: 400, marginDb: 8, model: "hata", calibrations: [] };
const OUTDOORS = { environment: "rural", building: "outdoors", extraLossDb: 0 } as const;
/** The tile's middle, in a valley, and the middles of its quarters. */
const SITES = [
  { lat: 42.5, lon: 1.5 },
  { lat: 42.75, lon: 1.25 },
  { lat: 42.75, lon: 1.75 },
  { lat: 42.25, lon: 1.25 },
  { lat: 42.25, lon: 1.75 },
];

/** An SRTM tile of ridges from 2 to 25 km apart. */
function syntheticTile(): Blob {
  const view = new DataView(new ArrayBuffer(2 * 1201 ** 2));
  for (let at = 0; at < 1201 ** 2; at++) {
    const [x, y] = [at % 1201, Math.floor(at / 1201)];
    const ridgeM = (sum: number, span: number): number =>
      sum + 9 * span * Math.sin((x * Math.cos(span) + y * Math.sin(span)) / span);
    view.setInt16(2 * at, [43, 29, 17, 11, 7, 4].reduce(ridgeM, 1500));
  }
  return new Blob([view]);
}

async function benchGround(folder: string | undefined): Promise<Ground> {
  const source = folder
    ? await openTerrainFile(await openAsBlob(resolve(folder, "data/terrain/N42E001.hgt.zip")), "N42E001.hgt.zip")
    : await openTerrainFile(syntheticTile(), "N42E001.hgt");
  return groundOf((await loadGround([source], [{ west: 1, south: 42, east: 2, north: 43 }])).data);
}

/** A 10 m mast and a handheld, both given the gain that makes their two-way max range `RADIUS_KM`. */
function stations(): [mast: Station, handheld: Station] {
  const mast = { ...VEHICLE, ...OUTDOORS, heightM: 10 };
  const handheld = { ...HANDHELD, ...OUTDOORS };
  const range = pairRange(mast, handheld, CONDITIONS);
  const lackDb = (direction: "forward" | "reverse"): number =>
    pathLoss(range, direction)(RADIUS_KM) - range[direction].maplDb;
  return [{ ...mast, gainDb: mast.gainDb + Math.max(lackDb("forward"), lackDb("reverse")) }, handheld];
}

/** Each cell on its own profile, with the pair's budget worked out once and the same ground. */
function cellByCell(anchor: Anchor, { box, width, height }: Grid): Uint8Array {
  const cells = new Uint8Array(width * height);
  for (let at = 0; at < cells.length; at++) {
    const lat = box.north - ((Math.floor(at / width) + 0.5) * (box.north - box.south)) / height;
    const lon = box.west + (((at % width) + 0.5) * (box.east - box.west)) / width;
    if (distanceKm(anchor.end, { lat, lon }) <= anchor.bounds.twoWay.neverKm)
      cells[at] = cellOf(anchor.flagsAt({ lat, lon }));
  }
  return cells;
}

/** Of the cells that either calls covered, the share with the same class and the same mark of unknown terrain. */
function agreement(one: Uint8Array, other: Uint8Array): number {
  const isCovered = (cell: number): boolean => (cell & ~CELL_TERRAIN_UNKNOWN) > CELL.uncovered;
  const covered = [...one.keys()].filter((at) => isCovered(one[at]) || isCovered(other[at]));
  return covered.filter((at) => one[at] === other[at]).length / covered.length;
}

export async function run(): Promise<Figure[]> {
  const folder = process.env.REFERENCE_DIR;
  const model = new LinkModel(emptyPlan(""), { ground: await benchGround(folder) });
  const [mast, handheld] = stations();
  const sites = SITES.map((site) => {
    const anchor = model.from({ ...mast, ...site }, handheld, CONDITIONS.frequencyMhz);
    const sweep = (): Grid => footprint(model, anchor, { cellM: CELL_M });
    const grid = sweep();
    let exact = grid.cells;
    const plainMs = bestMs(() => (exact = cellByCell(anchor, grid)), 2);
    const sweepMs = bestMs(sweep, 15);
    return { sweepMs, plainMs, speedUp: plainMs / sweepMs, agreed: agreement(grid.cells, exact) };
  });

  const [slowest] = sites.toSorted((one, other) => one.speedUp - other.speedUp);
  const agreed = Math.min(...sites.map((site) => site.agreed));
  const where = folder ? "the Pyrenees" : "synthetic hills (REFERENCE_DIR is not set)";
  const work = `${RADIUS_KM} km footprint in ${CELL_M} m cells on ${where}, worst of ${SITES.length} sites`;
  return [
    {
      work: `${work}, speed against cell by cell`,
      measured: `${slowest.speedUp.toFixed(1)} times (${slowest.sweepMs.toFixed(0)} ms against ${slowest.plainMs.toFixed(0)} ms)`,
      target: "at least 10 times",
      holds: slowest.speedUp >= 10,
    },
    {
      work: `${work}, covered cells in the same class`,
      measured: `${(100 * agreed).toFixed(1)} %`,
      target: "at least 97 %",
      holds: agreed >= 0.97,
    },
  ];
}
