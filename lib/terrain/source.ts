import type { FileNote, TerrainFailure } from "@/lib/i18n/codes/terrain";
import type { Box } from "@/lib/geo/boxes";
import type { Patch } from "./groundData";

export type Report = (failure: TerrainFailure) => void;

/** What a source holds over one cell, best first. It never rejects: trouble goes to the load's `Report`. */
export type CellReader = (cell: Box) => Promise<Patch[]>;

/** A file or a service that heights come from. It holds functions, so it stays on the thread that opened it. */
export interface TerrainSource {
  /** Where it has data. A service has no box. */
  box?: Box;
  /** How far apart its samples are. */
  resolutionM?: number;
  /** Its heights include roofs and trees. */
  surfaceModel?: boolean;
  /** What was taken for granted in reading it, each kind once. */
  notes?: FileNote[];
  /** Starts one load. */
  reader(report: Report): CellReader;
}

export const METRES_PER_DEGREE = 111_195;

/** The part of `box` that lies in `bounds`, in the longitudes of `bounds`: two parts where they meet at both ends. */
export function overlaps(box: Box, bounds: Box): Box[] {
  const south = Math.max(box.south, bounds.south);
  const north = Math.min(box.north, bounds.north);
  return [0, -360, 360]
    .map((turn) => ({
      west: Math.max(box.west + turn, bounds.west),
      east: Math.min(box.east + turn, bounds.east),
      south,
      north,
    }))
    .filter(({ west, east }) => west <= east && south <= north);
}
