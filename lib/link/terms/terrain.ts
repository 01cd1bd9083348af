import { terrainLoss } from "@/lib/propagation/terrainLoss";
import type { TerrainLoss } from "@/lib/propagation/types";
import type { Ground } from "@/lib/terrain/ground";
import { samplePath } from "../ground/samples";
import { Sweep } from "../ground/sweep";
import type { End } from "../stations";
import type { TermMaker } from "../term";

/** Past the horizon of the highest masts, so that no path across a continent is walked. */
const LONGEST_KM = 120;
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

/** What hills cost beyond flat ground. In the min range, the cautious edge loss stands in for the margin where it is more. */
export const terrainTerm: TermMaker = (_plan, { ground }) =>
  ground && {
    id: "terrain",
    effect(a, b, km, { range }) {
      if (km > LONGEST_KM) return undefined;
      const loss = pathTerrainLoss(a, b, range.path.frequencyMhz, ground);
      if (!loss) return { db: 0, cautiousDb: 0, unknown: true };
      return { db: loss.deltaDb, cautiousDb: Math.max(loss.deltaDb, loss.edgeDb - range.spreadDb) };
    },
    bounds: () => ({ lossDb: Infinity, gainDb: 0 }),
    alongRays: (end, pair, reachKm, gainDb) => new Sweep(ground, end, pair, reachKm, gainDb),
  };
