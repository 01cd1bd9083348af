import { edgeLossDb } from "@/lib/propagation/bullington";
import { wavelengthM } from "@/lib/propagation/pathProfile";
import type { Medium } from "@/lib/propagation/pathProfile";
import type { EffectiveHeights } from "@/lib/propagation/smoothSurface";
import { sphericalEarthLossDb } from "@/lib/propagation/sphericalEarth";
import { stepCount } from "@/lib/propagation/terrainLoss";
import { DROP } from "./ray";

/** Where the least clearance is sought: shares of the way from its place with no bulge to where the line grazes. */
const CLEARANCE_TRIALS = [0, 0.1, 0.35, 0.8];

/** The diffraction parameter of a smooth earth's bulge, in units that leave out the wavelength and the path's length. */
function bulgeNu(km: number, { firstM, lastM }: EffectiveHeights): number {
  const bulgeM = DROP * km * km;
  const roots = Math.sqrt(firstM) + Math.sqrt(lastM);
  if (roots * roots < bulgeM) {
    // Beyond the horizon, each antenna's ray is a tangent to the earth.
    const riseM = (nearM: number, farM: number): number => bulgeM - 2 * Math.sqrt(bulgeM * nearM) + nearM - farM;
    return Math.sqrt(Math.max(0, riseM(firstM, lastM) * riseM(lastM, firstM)));
  }
  // The clearance is least somewhere between where it would be with no bulge, and where the line would just graze.
  const plain = firstM / (firstM + lastM);
  const grazing = Math.sqrt(firstM) / roots;
  const step = 1 / stepCount(km);
  let least = Infinity;
  for (const trial of CLEARANCE_TRIALS) {
    const share = Math.min(1 - step, Math.max(step, plain + trial * (grazing - plain)));
    const clearM = firstM + share * (lastM - firstM - bulgeM * (1 - share));
    least = Math.min(least, (clearM * clearM) / (share * (1 - share)));
  }
  return -Math.sqrt(least);
}

/** What delta-Bullington adds to Bullington's loss for the smooth surface, without a walk along the path. */
export function surfaceLossDb(km: number, heights: EffectiveHeights, medium: Medium): number {
  const sphericalDb = sphericalEarthLossDb(km, heights, medium);
  if (sphericalDb === 0) return 0;
  const nu = bulgeNu(km, heights) * Math.sqrt(0.002 / (km * wavelengthM(medium.frequencyMhz)));
  return Math.max(0, sphericalDb - edgeLossDb(nu, km));
}
