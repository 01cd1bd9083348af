import { deltaBullington, smoothDiffraction } from "./deltaBullington";
import { overLand } from "./pathProfile";
import type { PathProfile } from "./pathProfile";
import type { EffectiveHeights } from "./smoothSurface";

export interface TerrainLoss {
  /** What hills cost beyond flat ground: the best estimate, and the cautious one in which every hill casts a shadow. */
  deltaDb: number;
  edgeDb: number;
  /** The path's whole diffraction loss. */
  diffractionDb: number;
  effective: EffectiveHeights;
}

/** Finer steps would turn elevation noise beside a low antenna into false hills. */
export const STEP_KM = 0.09;

/** How many equal steps a path's ground is sampled in. */
export function stepCount(pathKm: number): number {
  return Math.max(4, Math.ceil(pathKm / STEP_KM));
}

/** What a profile costs beyond flat ground, whose diffraction loss the empirical models already hold. */
export function terrainLoss(profile: PathProfile, antennas: EffectiveHeights, frequencyMhz: number): TerrainLoss {
  const medium = overLand(frequencyMhz);
  const real = deltaBullington(profile, antennas, medium);
  const flat = smoothDiffraction(profile, antennas, medium);
  return {
    deltaDb: Math.max(0, real.lossDb - flat.lossDb),
    edgeDb: Math.max(0, real.bullingtonDb - flat.bullingtonDb),
    diffractionDb: real.lossDb,
    effective: real.effective,
  };
}
