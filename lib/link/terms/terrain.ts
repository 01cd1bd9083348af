import { terrainLoss } from "@/lib/propagation/terrainLoss";
import type { TerrainLoss } from "@/lib/propagation/types";
import type { Ground } from "@/lib/terrain/ground";
import { samplePath } from "../ground/samples";
import type { Samples } from "../ground/samples";
import { Sweep } from "../ground/sweep";
import { antennaAboveGroundM } from "../stations";
import type { End } from "../stations";
import type { TermMaker } from "../term";

/** Past the horizon of the highest masts, so that no path across a continent is walked. */
const LONGEST_KM = 120;
/** Ends closer than this stand on the same spot, with no ground between them. */
export const SAME_SPOT_KM = 0.001;

/** Fills each gap with a straight line, and an open end with the last known height. False where no height is known. */
function fillGaps({ count, heightsM }: Samples): boolean {
  let last = -1;
  for (let at = 0; at < count; at++) {
    if (Number.isNaN(heightsM[at])) continue;
    const fromM = last < 0 ? heightsM[at] : heightsM[last];
    for (let gap = last + 1; gap < at; gap++)
      heightsM[gap] = fromM + ((heightsM[at] - fromM) * (gap - last)) / (at - last);
    last = at;
  }
  heightsM.fill(heightsM[last], last + 1, count);
  return last >= 0;
}

/** What the ground between two ends costs beyond flat ground. Where part of it is unknown, the rest still counts. */
export function pathTerrainLoss(
  a: End,
  b: End,
  frequencyMhz: number,
  ground: Ground,
): TerrainLoss & { unknown?: true } {
  // Always walked from the same end, so that not even rounding depends on which is named first.
  if ((a.lat - b.lat || a.lon - b.lon) > 0) return pathTerrainLoss(b, a, frequencyMhz, ground);
  const samples = samplePath(a, b, ground);
  const anyGround = (samples.known || fillGaps(samples)) && samples.distancesKm[samples.count - 1] >= SAME_SPOT_KM;
  const loss = anyGround
    ? terrainLoss(samples, { firstM: antennaAboveGroundM(a), lastM: antennaAboveGroundM(b) }, frequencyMhz)
    : { deltaDb: 0, edgeDb: 0 };
  return samples.known ? loss : { ...loss, unknown: true };
}

/** What hills cost beyond flat ground. In the min range, the cautious edge loss stands in for the margin where it is more. */
export const terrainTerm: TermMaker = (_plan, { ground }) =>
  ground && {
    id: "terrain",
    effect(a, b, km, { range }) {
      if (km > LONGEST_KM) return undefined;
      const { deltaDb, edgeDb, unknown } = pathTerrainLoss(a, b, range.path.frequencyMhz, ground);
      return { db: deltaDb, cautiousDb: deltaDb, leastSpreadDb: edgeDb - deltaDb, unknown };
    },
    bounds: () => ({ lossDb: Infinity, gainDb: 0 }),
    alongRays: (end, pair, reachKm, gainDb) => new Sweep(ground, end, pair, reachKm, gainDb),
  };
