import { openAsBlob } from "node:fs";
import { resolve } from "node:path";
import type { Position } from "@/lib/plan/schema";
import { openTerrainFile } from "@/lib/terrain/files";
import type { Ground } from "@/lib/terrain/ground";
import { groundOf } from "@/lib/terrain/groundData";
import { loadGround } from "@/lib/terrain/load";

const folder = process.env.REFERENCE_DIR;

export const WHERE = folder ? "the Pyrenees" : "synthetic hills (REFERENCE_DIR is not set)";

/** The tile's middle, in a valley, and the middles of its quarters. */
export const SITES: Position[] = [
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

/** The whole of the SRTM tile N42E001. */
export async function mountains(): Promise<Ground> {
  const source = folder
    ? await openTerrainFile(await openAsBlob(resolve(folder, "data/terrain/N42E001.hgt.zip")), "N42E001.hgt.zip")
    : await openTerrainFile(syntheticTile(), "N42E001.hgt");
  return groundOf((await loadGround([source], [{ west: 1, south: 42, east: 2, north: 43 }])).data);
}
