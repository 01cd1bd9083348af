import type { FileNote } from "@/lib/i18n/codes/terrain";
import { ReadCache } from "../cache";
import { fileFailure } from "../failure";
import { unionBox } from "@/lib/geo/boxes";
import type { Box } from "@/lib/geo/boxes";
import type { Patch } from "../groundData";
import { COARSE_M, HIGHEST_LAND_M, LOWEST_LAND_M } from "../limits";
import { blocksUnder, frameCell, paste, voidPatch } from "../patch";
import type { Block, Projection, Window } from "../patch";
import { surfaceFloorM } from "../seaLevel";
import { overlaps } from "../source";
import type { TerrainSource } from "../source";
import { isUnderCliff, isZeroFilled } from "./zeroFill";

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
  notes?: FileNote[];
  /** Its format has its own mark for a void, so it is never padded with zeros. */
  zeroIsSea?: boolean;
}

/** At most about this many samples of a file are looked at, to tell padding from sea. */
const SURVEYED_SAMPLES = 4_000_000;
const MOST_SURVEYED_BLOCKS = 64;

/** The usual marks for a void, which a scale or a unit could turn into a possible height. */
export const isVoidMark = (value: number): boolean => value === -9999 || value === -32767 || value === -32768;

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

/** Blocks from all over a raster. Those that cannot be read are left out. */
async function survey(raster: Raster): Promise<Block[]> {
  const { width, height, blockWidth, blockHeight } = raster;
  const [across, down] = [Math.ceil(width / blockWidth), Math.ceil(height / blockHeight)];
  const count = Math.min(across * down, Math.ceil(SURVEYED_SAMPLES / (blockWidth * blockHeight)), MOST_SURVEYED_BLOCKS);
  const blocks: Block[] = [];
  for (let index = 0; index < count; index++) {
    const at = Math.floor(((index + 0.5) * across * down) / count);
    blocks.push(
      ...(await readBlock(raster, at % across, Math.floor(at / across)).then(
        (block) => [block],
        () => [],
      )),
    );
  }
  return blocks;
}

/**
 * The rasters of one file as a source. The sea bed is read as sea level. A block that cannot be read is void, as are
 * zeros that pad the file, and both are reported.
 */
export function rasterSource(rasters: Raster[], name: string): TerrainSource {
  const cache = new ReadCache<Block>(({ heightsM }) => heightsM.byteLength);
  const zeroFilled: Promise<boolean>[] = [];
  const holdsPadding = async (index: number, patch: Patch): Promise<boolean> => {
    const raster = rasters[index];
    if (raster.zeroIsSea || !patch.heightsM.includes(0)) return false;
    zeroFilled[index] ??= survey(raster).then((blocks) => isZeroFilled(blocks, raster.resolutionM));
    return (await zeroFilled[index]) || isUnderCliff(patch, raster.resolutionM);
  };
  const notes = new Map(rasters.flatMap((raster) => raster.notes ?? []).map((note) => [note.code, note]));
  return {
    notes: [...notes.values()],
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
          const floorM = surfaceFloorM(cell);
          patch.heightsM = patch.heightsM.map((heightM) => Math.max(floorM, heightM));
          if (await holdsPadding(index, patch)) {
            patch.heightsM = patch.heightsM.map((heightM) => heightM || NaN);
            report({ code: "zero-fill", name });
          }
          patches.push(patch);
          if (raster.resolutionM > COARSE_M) report({ code: "coarse", resolutionM: raster.resolutionM });
        }
        return patches;
      };
    },
  };
}
