import type { PathProfile } from "./pathProfile";

/** The two antennas' heights above a smooth surface. */
export interface EffectiveHeights {
  firstM: number;
  lastM: number;
}

/**
 * The heights of antennas at two altitudes above the smooth surface of ITU-R P.1812's diffraction model: the ground's
 * least-squares line, lowered by the highest obstruction, and at neither end above the ground itself.
 */
export function effectiveHeights(profile: PathProfile, firstM: number, lastM: number): EffectiveHeights {
  const { count, distancesKm, heightsM } = profile;
  const pathKm = distancesKm[count - 1];
  const climb = (lastM - firstM) / pathKm;
  let area = 0;
  let moment = 0;
  let highestM = 0;
  let firstSlope = 0;
  let lastSlope = 0;
  for (let index = 1; index < count; index++) {
    const km = distancesKm[index];
    const beforeKm = distancesKm[index - 1];
    area += (km - beforeKm) * (heightsM[index] + heightsM[index - 1]);
    moment += (km - beforeKm) * (heightsM[index] * (2 * km + beforeKm) + heightsM[index - 1] * (km + 2 * beforeKm));
    const aboveM = heightsM[index] - firstM - climb * km;
    if (aboveM <= 0 || index === count - 1) continue;
    if (aboveM > highestM) highestM = aboveM;
    if (aboveM > firstSlope * km) firstSlope = aboveM / km;
    if (aboveM > lastSlope * (pathKm - km)) lastSlope = aboveM / (pathKm - km);
  }
  const lowering = highestM > 0 ? highestM / (firstSlope + lastSlope) : 0;
  const firstSurfaceM = (2 * area * pathKm - moment) / pathKm ** 2 - lowering * firstSlope;
  const lastSurfaceM = (moment - area * pathKm) / pathKm ** 2 - lowering * lastSlope;
  return {
    firstM: firstM - Math.min(firstSurfaceM, heightsM[0]),
    lastM: lastM - Math.min(lastSurfaceM, heightsM[count - 1]),
  };
}
