import { terrainLoss } from "@/lib/propagation/terrainLoss";
import type { TerrainLoss } from "@/lib/propagation/types";
import type { Ground } from "@/lib/terrain/ground";
import { samplePath } from "../ground/samples";
import type { End } from "../stations";

/** Ends closer than this stand on the same spot, with no ground between them. */
export const SAME_SPOT_KM = 0.001;

/** What the ground between two ends costs beyond flat ground. Undefined where the path has a void or leaves the data. */
export function pathTerrainLoss(a: End, b: End, frequencyMhz: number, ground: Ground): TerrainLoss | undefined {
  // Always walked from the same end, so that not even rounding depends on which is named first.
  if ((a.lat - b.lat || a.lon - b.lon) > 0) return pathTerrainLoss(b, a, frequencyMhz, ground);
  const samples = samplePath(a, b, ground);
  if (!samples.known) return undefined;
  if (samples.distancesKm[samples.count - 1] < SAME_SPOT_KM) return { deltaDb: 0, edgeDb: 0 };
  return terrainLoss(samples, { firstM: a.heightM, lastM: b.heightM }, frequencyMhz);
}
