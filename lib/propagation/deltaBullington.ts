import { bullingtonLossDb } from "./bullington";
import type { Medium, PathProfile } from "./pathProfile";
import { effectiveHeights } from "./smoothSurface";
import type { EffectiveHeights } from "./smoothSurface";
import { sphericalEarthLossDb } from "./sphericalEarth";

/** Median diffraction loss with its terms. The comments give their names in ITU-R P.1812. */
export interface Diffraction {
  /** Ld50 */
  lossDb: number;
  /** Lbulla: Bullington over the real profile. */
  bullingtonDb: number;
  /** Lbulls: Bullington over the smooth surface. */
  smoothBullingtonDb: number;
  /** Ldsph */
  sphericalDb: number;
}

let zerosM = new Float64Array(0);

/** The loss over level ground, sampled at the profile's distances, between antennas of those heights. */
export function smoothDiffraction(
  profile: Omit<PathProfile, "heightsM">,
  heights: EffectiveHeights,
  medium: Medium,
): Diffraction {
  const { count, distancesKm } = profile;
  if (zerosM.length < count) zerosM = new Float64Array(2 * count);
  const level = { count, distancesKm, heightsM: zerosM };
  const bullingtonDb = bullingtonLossDb(level, heights.firstM, heights.lastM, medium);
  const sphericalDb = sphericalEarthLossDb(distancesKm[count - 1], heights, medium);
  return { lossDb: Math.max(bullingtonDb, sphericalDb), bullingtonDb, smoothBullingtonDb: bullingtonDb, sphericalDb };
}

/**
 * Delta-Bullington diffraction (ITU-R P.1812 and P.452) between antennas that stand `antennas` above the profile's ends.
 * `cluttered` is the same profile with buildings and trees on it, where those are known.
 */
export function deltaBullington(
  profile: PathProfile,
  antennas: EffectiveHeights,
  medium: Medium,
  cluttered: PathProfile = profile,
): Diffraction & { effective: EffectiveHeights } {
  const firstM = profile.heightsM[0] + antennas.firstM;
  const lastM = profile.heightsM[profile.count - 1] + antennas.lastM;
  const bullingtonDb = bullingtonLossDb(cluttered, firstM, lastM, medium);
  const effective = effectiveHeights(profile, firstM, lastM);
  const { smoothBullingtonDb, sphericalDb } = smoothDiffraction(profile, effective, medium);
  const lossDb = bullingtonDb + Math.max(0, sphericalDb - smoothBullingtonDb);
  return { lossDb, bullingtonDb, smoothBullingtonDb, sphericalDb, effective };
}
