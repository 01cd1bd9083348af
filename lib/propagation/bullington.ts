import { wavelengthM } from "./pathProfile";
import type { Medium, PathProfile } from "./pathProfile";

/** An edge whose diffraction parameter is at most this costs nothing. */
const CLEAR_NU = -0.78;

/** The loss over one knife edge with diffraction parameter `nu`, plus Bullington's correction for a path of that length. */
export function edgeLossDb(nu: number, pathKm: number): number {
  if (nu <= CLEAR_NU) return 0;
  const knifeDb = 6.9 + 20 * Math.LOG10E * Math.log(Math.sqrt((nu - 0.1) * (nu - 0.1) + 1) + nu - 0.1);
  return knifeDb + (1 - Math.exp(-knifeDb / 6)) * (10 + 0.02 * pathKm);
}

/** A diffraction parameter past which `edgeLossDb` is surely more than `lossDb`, and not far past where it first is. */
export function edgeNuAbove(lossDb: number, pathKm: number): number {
  // The correction grows with the knife edge's loss, so taking it at too small a loss errs on the high side.
  const leastKnifeDb = Math.max(0, lossDb - 10 - 0.02 * pathKm);
  const knifeDb = lossDb - (1 - Math.exp(-leastKnifeDb / 6)) * (10 + 0.02 * pathKm);
  return Math.max(CLEAR_NU, 0.1 + Math.sinh(((knifeDb - 6.9) * Math.LN10) / 20));
}

/**
 * Bullington's loss (ITU-R P.1812) between antennas at two altitudes: all the ground stands as one knife edge.
 * A blocked path's edge is where the steepest rays from its two ends cross. Their slopes are taken from the line of
 * sight, which spares the usual form's 0/0 when that line just grazes the ground.
 */
export function bullingtonLossDb(profile: PathProfile, firstM: number, lastM: number, medium: Medium): number {
  const { count, distancesKm, heightsM } = profile;
  const pathKm = distancesKm[count - 1];
  const bend = 500 / medium.earthRadiusKm;
  const climb = (lastM - firstM) / pathKm;
  let firstSlope = 0;
  let lastSlope = 0;
  let leastClearance = Infinity;
  for (let index = 1; index < count - 1; index++) {
    const fromKm = distancesKm[index];
    const toKm = pathKm - fromKm;
    const aboveM = heightsM[index] + bend * fromKm * toKm - firstM - climb * fromKm;
    if (aboveM > 0) {
      if (aboveM > firstSlope * fromKm) firstSlope = aboveM / fromKm;
      if (aboveM > lastSlope * toKm) lastSlope = aboveM / toKm;
    } else if (aboveM * aboveM < leastClearance * fromKm * toKm) {
      leastClearance = (aboveM * aboveM) / (fromKm * toKm);
    }
  }
  const scale = (0.002 * pathKm) / wavelengthM(medium.frequencyMhz);
  const nu = firstSlope > 0 ? Math.sqrt(scale * firstSlope * lastSlope) : -Math.sqrt(scale * leastClearance);
  return edgeLossDb(nu, pathKm);
}
