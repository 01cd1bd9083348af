import { ReadCache } from "./cache";
import { fileFailure } from "./failure";
import { unionBox } from "@/lib/geo/boxes";
import type { Box } from "@/lib/geo/boxes";
import { COARSE_M, HIGHEST_LAND_M, LOWEST_LAND_M } from "./limits";
import { blocksUnder, frameCell, paste, voidPatch } from "./patch";
import type { Block, Projection, Window } from "./patch";
import { overlaps } from "./source";
import type { TerrainSource } from "./source";

/** A grid of heights in a file, read a block at a time. */
export interface Raster {
  box: Box;
  resolutionM: number;
  width: number;
  height: number;
  blockWidth: number;
  blockHeight: number;
  /** Takes longitudes near those of `box`. */
  project: Projection;
  read(window: Window): Promise<Float32Array>;
}

/** Many files mark voids with a value such as -9999 and do not declare it. */
export function landOrVoid(heightM: number): number {
  return heightM >= LOWEST_LAND_M && heightM <= HIGHEST_LAND_M ? heightM : NaN;
}

export function readBlock(raster: Raster, x: number, y: number): Promise<Block> {
  const [left, top] = [x * raster.blockWidth, y * raster.blockHeight];
  const width = Math.min(raster.blockWidth, raster.width - left);
  const window = { left, top, width, height: Math.min(raster.blockHeight, raster.height - top) };
  return raster.read(window).then((heightsM) => ({ ...window, heightsM }));
}

/** The rasters of one file as a source. A block that cannot be read is void, and is reported. */
export function rasterSource(rasters: Raster[], name: string): TerrainSource {
  const cache = new ReadCache<Block>(({ heightsM }) => heightsM.byteLength);
  return {
    box: unionBox(rasters.map(({ box }) => box)),
    resolutionM: Math.max(...rasters.map(({ resolutionM }) => resolutionM)),
    reader: (report) => {
      const failed = new Set<string>();
      return async (cell) => {
        const patches = [];
        for (const [index, raster] of rasters.entries()) {
          const [part] = overlaps(cell, raster.box);
          if (!part) continue;
          const turn = 360 * Math.round((part.west - cell.west) / 360);
          const frame = frameCell(cell, (lat, lon) => raster.project(lat, lon + turn), raster.width, raster.height);
          if (!frame) continue;
          const patch = voidPatch(frame);
          for (const [x, y] of blocksUnder(frame, raster.blockWidth, raster.blockHeight)) {
            const key = `${index}/${x}/${y}`;
            try {
              if (!failed.has(key)) paste(await cache.get(key, () => readBlock(raster, x, y)), frame, patch);
            } catch (error) {
              failed.add(key);
              report(fileFailure(error, name));
            }
          }
          patches.push(patch);
          if (raster.resolutionM > COARSE_M) report({ code: "coarse", resolutionM: raster.resolutionM });
        }
        return patches;
      };
    },
  };
}
