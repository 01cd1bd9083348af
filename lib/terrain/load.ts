import type { TerrainFailure } from "@/lib/i18n/codes/terrain";
import type { Box } from "@/lib/geo/boxes";
import { cellBox, cellKey, CELLS_PER_DEGREE } from "./groundData";
import type { GroundData, Patch } from "./groundData";
import { MAX_CELLS, MAX_GROUND_MB, MB } from "./limits";
import { isWhole } from "./patch";
import { overlaps } from "./source";
import type { Report, TerrainSource } from "./source";

export interface LoadedGround {
  data: GroundData;
  /** Each kind once, with its tiles counted. */
  failures: TerrainFailure[];
}

/** Neighbouring cells share tiles, so this many at once make about six requests. */
const CELLS_AT_ONCE = 12;
const MEMORY_LIMIT: TerrainFailure = { code: "memory-limit", limitMb: MAX_GROUND_MB };

/** The cells under the boxes that some source may hold. Small boxes come first, so that a vast one cannot crowd them out. */
function cellsUnder(boxes: Box[], sources: TerrainSource[], report: Report): Set<number> {
  const size = ({ west, south, east, north }: Box): number => (east - west) * (north - south);
  const first = (degrees: number): number => Math.floor(degrees * CELLS_PER_DEGREE);
  const keys = new Set<number>();
  for (const box of boxes.toSorted((one, other) => size(one) - size(other))) {
    for (const part of sources.flatMap((source) => (source.box ? overlaps(box, source.box) : [box]))) {
      // An edge on the lattice takes in no further cell, unless the box has no extent.
      const [left, bottom] = [first(part.west), first(Math.max(-90, part.south))];
      const right = Math.max(left + 1, Math.min(part.east, part.west + 360) * CELLS_PER_DEGREE);
      const top = Math.max(bottom + 1, Math.min(90, part.north) * CELLS_PER_DEGREE);
      for (let row = bottom; row < top; row++) {
        for (let column = left; column < right; column++) {
          if (keys.add(cellKey(column, row)).size <= MAX_CELLS) continue;
          report(MEMORY_LIMIT);
          return keys;
        }
      }
    }
  }
  return keys;
}

function addFailure(failures: Map<string, TerrainFailure>, failure: TerrainFailure): void {
  const kind = JSON.stringify({ ...failure, tiles: undefined, resolutionM: undefined });
  const known = failures.get(kind);
  if (!known) failures.set(kind, { ...failure });
  else if ("tiles" in known && "tiles" in failure) known.tiles += failure.tiles;
  else if (known.code === "coarse" && failure.code === "coarse") {
    known.resolutionM = Math.max(known.resolutionM, failure.resolutionM);
  }
}

/**
 * Loads the ground under the boxes. The finest source goes first, and the others fill its voids and surroundings.
 * What cannot be had stays unknown and is listed in `failures`. It rejects only when `signal` aborts, with its reason.
 */
export async function loadGround(
  sources: TerrainSource[],
  boxes: Box[],
  { signal }: { signal?: AbortSignal } = {},
): Promise<LoadedGround> {
  signal?.throwIfAborted();
  const failures = new Map<string, TerrainFailure>();
  const report: Report = (failure) => addFailure(failures, failure);
  const coarseness = ({ resolutionM }: TerrainSource): number => resolutionM ?? Number.MAX_VALUE;
  const readers = sources
    .toSorted((one, other) => coarseness(one) - coarseness(other))
    .map((source) => ({ source, read: source.reader(report) }));
  const queue = cellsUnder(boxes, sources, report).values();
  const cells = new Map<number, Patch[]>();
  const data: GroundData = { cells };
  let bytes = 0;

  const work = async (): Promise<void> => {
    for (const key of queue) {
      if (signal?.aborted) return;
      const patches: Patch[] = [];
      for (const { source, read } of readers) {
        const found = (await read(cellBox(key))).filter(({ heightsM }) => !heightsM.every(Number.isNaN));
        patches.push(...found);
        if (found.length && source.surfaceModel) data.surfaceModel = true;
        if (found.some(isWhole)) break;
      }
      for (const { heightsM } of patches) bytes += heightsM.byteLength;
      if (bytes > MAX_GROUND_MB * MB) return report(MEMORY_LIMIT);
      if (patches.length) cells.set(key, patches);
    }
  };
  // Requests under way are left to finish: the load that follows an aborted one mostly wants the same tiles.
  await new Promise((resolve, reject) => {
    const abort = (): void => reject(signal?.reason);
    signal?.addEventListener("abort", abort);
    Promise.all(Array.from({ length: CELLS_AT_ONCE }, work))
      .then(resolve, reject)
      .finally(() => signal?.removeEventListener("abort", abort));
  });
  if (boxes.length && sources.length && !cells.size && !failures.size) report({ code: "elsewhere" });
  return { data, failures: [...failures.values()] };
}
