import type { Box } from "@/lib/geo/boxes";
import type { Patch } from "./groundData";
import { COARSE_M } from "./limits";
import { tileSideM, toSquare } from "./mercator";
import { blocksUnder, frameCell, paste, voidPatch } from "./patch";
import type { Frame } from "./patch";
import { surfaceFloorM } from "./seaLevel";
import type { CellReader, Report } from "./source";
import type { Tile } from "./terrarium";

export interface Zooms {
  minZoom: number;
  maxZoom: number;
}

/** A tile; or "absent" where that zoom has none, so that a lower one may; or "failed". */
export type Answer = Tile | "absent" | "failed";

export interface Pyramid extends Zooms {
  /** Never rejects. */
  tile(zoom: number, x: number, y: number): Promise<Answer>;
  /** Told of each tile that is absent at the last zoom to try. */
  onMissing?(key: string): void;
}

/** At most 38 m a pixel, which is as fine as worldwide data is. */
const WANTED_ZOOM = 12;
/** At most 153 m a pixel. Lower zooms would pass off smoothed-out hills as known ground. */
const LAST_ZOOM = 10;

export function answerBytes(answer: Answer): number {
  return typeof answer === "string" ? 100 : answer.heightsM.byteLength;
}

/** The zoom to try first at a latitude, and the one to try last. Pixels shrink toward the poles. */
export function zoomsAt({ minZoom, maxZoom }: Zooms, lat: number): [first: number, last: number] {
  const shrunk = Math.floor(Math.log2(tileSideM(0, 0) / tileSideM(0, lat)));
  const first = Math.max(minZoom, Math.min(maxZoom, WANTED_ZOOM - shrunk));
  return [first, Math.max(minZoom, Math.min(first, LAST_ZOOM))];
}

function frameAt(cell: Box, zoom: number, tileSize: number): Frame | undefined {
  const size = tileSize * 2 ** zoom;
  const project = (lat: number, lon: number): [number, number] => {
    const [x, y] = toSquare(lat, lon);
    return [x * size - 0.5, y * size - 0.5];
  };
  return frameCell(cell, project, Infinity, size);
}

/** Reads each cell at the best zoom, with lower zooms behind it where tiles are absent. */
export function pyramidReader(pyramid: Pyramid, report: Report): CellReader {
  return async (cell) => {
    const patches: Patch[] = [];
    const [first, last] = zoomsAt(pyramid, cell.south);
    const floorM = surfaceFloorM(cell);
    for (let zoom = first; zoom >= last; zoom--) {
      // The tiles' size is not known until one is read; the frame for the smaller size touches the most tiles.
      const reach = frameAt(cell, zoom, 256);
      if (!reach) break;
      const places = blocksUnder(reach, 256, 256);
      const wrapped = (x: number): number => (x + 2 ** zoom) % 2 ** zoom;
      const answers = await Promise.all(places.map(([x, y]) => pyramid.tile(zoom, wrapped(x), y)));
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
      if (zoom === last) absent.forEach(([x, y]) => pyramid.onMissing?.(`${zoom}/${wrapped(x)}/${y}`));
    }
    return patches;
  };
}
