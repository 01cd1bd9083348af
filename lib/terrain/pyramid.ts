import type { Box } from "@/lib/geo/boxes";
import { STEP_KM } from "@/lib/propagation/terrainLoss";
import type { Patch } from "./groundData";
import { COARSE_M } from "./limits";
import { tileSideM, toSquare } from "./mercator";
import { blocksUnder, frameCell, paste, voidPatch } from "./patch";
import type { Frame } from "./patch";
import { surfaceFloorM } from "./seaLevel";
import type { CellReader, Report } from "./source";
import type { Tile } from "./terrarium";

export interface Zooms {
  /** The side of a tile. A service learns it from its first answer, and the cells under way are then read anew. */
  tilePx: number;
  /** The most ground that a pixel should span. */
  pixelM: number;
  minZoom: number;
  maxZoom: number;
}

/** A tile; or "absent" where that zoom has none, so that another may; or "failed". */
export type Answer = Tile | "absent" | "failed";

export interface Pyramid extends Zooms {
  /** Never rejects. */
  tile(zoom: number, x: number, y: number): Promise<Answer>;
  /** Told of each tile that is absent at the last zoom to try. */
  onMissing?(key: string): void;
}

/** A pixel whose diagonal is one step of a profile. Finer ones cost four times the data a zoom, and are stepped over. */
export const PROFILE_PIXEL_M = (STEP_KM * 1000) / Math.SQRT2;
/** Worldwide data is no finer than this zoom, so a service is not searched beyond it. */
export const FINEST_ZOOM = 12;

export function answerBytes(answer: Answer): number {
  return typeof answer === "string" ? 100 : answer.heightsM.byteLength;
}

/**
 * The zooms to try at a latitude, in order: the coarsest that gives `pixelM`, up to two finer ones, and then coarser
 * ones as far as `COARSE_M`. Beyond that, smoothed-out hills would pass for known ground.
 */
export function zoomsAt({ minZoom, maxZoom, tilePx, pixelM }: Zooms, lat: number): number[] {
  const zoomFor = (mostM: number): number =>
    Math.max(minZoom, Math.min(maxZoom, Math.ceil(Math.log2(tileSideM(0, lat) / tilePx / mostM))));
  const zooms = [zoomFor(pixelM)];
  const [wanted] = zooms;
  for (let zoom = wanted + 1; zoom <= Math.min(wanted + 2, maxZoom, FINEST_ZOOM); zoom++) zooms.push(zoom);
  for (let zoom = wanted - 1; zoom >= zoomFor(COARSE_M); zoom--) zooms.push(zoom);
  return zooms;
}

function frameAt(cell: Box, zoom: number, tileSize: number): Frame | undefined {
  const size = tileSize * 2 ** zoom;
  const project = (lat: number, lon: number): [number, number] => {
    const [x, y] = toSquare(lat, lon);
    return [x * size - 0.5, y * size - 0.5];
  };
  return frameCell(cell, project, Infinity, size);
}

/** Reads each cell at the best zoom, with others behind it where tiles are absent. */
export function pyramidReader(pyramid: Pyramid, report: Report): CellReader {
  return async function read(cell) {
    const patches: Patch[] = [];
    const { tilePx } = pyramid;
    const zooms = zoomsAt(pyramid, cell.south);
    const floorM = surfaceFloorM(cell);
    for (const zoom of zooms) {
      // The tiles' size is not known until one is read; the frame for the smaller size touches the most tiles.
      const reach = frameAt(cell, zoom, 256);
      if (!reach) break;
      const places = blocksUnder(reach, 256, 256);
      const wrapped = (x: number): number => (x + 2 ** zoom) % 2 ** zoom;
      const answers = await Promise.all(places.map(([x, y]) => pyramid.tile(zoom, wrapped(x), y)));
      if (pyramid.tilePx !== tilePx) return read(cell);
      for (const size of new Set(answers.flatMap((answer) => (typeof answer === "string" ? [] : answer.size)))) {
        const frame = frameAt(cell, zoom, size);
        if (!frame) continue;
        const patch = voidPatch(frame);
        places.forEach(([x, y], index) => {
          const tile = answers[index];
          if (typeof tile === "string" || tile.size !== size) return;
          paste({ left: x * size, top: y * size, width: size, height: size, heightsM: tile.heightsM }, frame, patch);
        });
        const { heightsM } = patch;
        for (let at = 0; at < heightsM.length; at++) if (heightsM[at] < floorM) heightsM[at] = floorM;
        patches.push(patch);
        const resolutionM = tileSideM(zoom, cell.south) / size;
        if (resolutionM > COARSE_M) report({ code: "coarse", resolutionM });
      }
      const absent = places.filter((_, index) => answers[index] === "absent");
      if (!absent.length) break;
      if (zoom === zooms.at(-1)) absent.forEach(([x, y]) => pyramid.onMissing?.(`${zoom}/${wrapped(x)}/${y}`));
    }
    return patches;
  };
}
