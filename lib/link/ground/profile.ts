import { distanceKm } from "@/lib/geo/geometry";
import { bulgeM, EFFECTIVE_RADIUS_KM, fresnelRadiusM } from "@/lib/propagation/pathProfile";
import type { Ground } from "@/lib/terrain/ground";
import { antennaAboveGroundM } from "../stations";
import type { End } from "../stations";
import { pathsOver, SAME_SPOT_KM } from "./pathGround";
import { samplePath } from "./samples";

export interface ProfilePoint {
  km: number;
  lat: number;
  lon: number;
  /** Above sea level; NaN in a void. */
  groundM: number;
  /** The earth's bulge. Add it to the ground to draw that under a straight line of sight. */
  bulgeM: number;
  /** The line between the two antennas, above sea level; NaN if either stands in a void. */
  sightM: number;
  /** The radius of the first Fresnel zone. */
  fresnelM: number;
}

export interface LinkProfile {
  points: ProfilePoint[];
  /** Absent where nothing cuts the line of sight and the ground costs no more than flat ground. */
  obstacle?: {
    index: number;
    /** Negative for one that only reaches into the Fresnel zone. */
    aboveSightM: number;
  };
}

/** Less than this is lost in rounding when it is shown. */
const NOTICEABLE_DB = 0.05;

/** The ground from `a` to `b` as the link's loss samples it, and the point that blocks most of its Fresnel zone. */
export function linkProfile(a: End, b: End, frequencyMhz: number, ground: Ground): LinkProfile {
  const loss = pathsOver(ground).between(a, b, distanceKm(a, b), frequencyMhz);
  const path = samplePath(a, b, ground);
  const { count, distancesKm, heightsM } = path;
  const pathKm = distancesKm[count - 1];
  const [firstM, lastM] = [heightsM[0] + antennaAboveGroundM(a), heightsM[count - 1] + antennaAboveGroundM(b)];
  const points = Array.from(distancesKm.subarray(0, count), (km, index) => ({
    km,
    lat: path.latAt(index / (count - 1)),
    lon: path.lonAt(index / (count - 1)),
    groundM: heightsM[index],
    bulgeM: bulgeM(km, pathKm - km, EFFECTIVE_RADIUS_KM),
    sightM: firstM + ((lastM - firstM) * index) / (count - 1),
    fresnelM: fresnelRadiusM(km, pathKm - km, frequencyMhz),
  }));

  let obstacle: LinkProfile["obstacle"];
  let mostZones = -Infinity;
  for (let index = 1; index < count - 1 && pathKm >= SAME_SPOT_KM; index++) {
    const point = points[index];
    const aboveSightM = point.groundM + point.bulgeM - point.sightM;
    if (!(aboveSightM / point.fresnelM > mostZones)) continue;
    mostZones = aboveSightM / point.fresnelM;
    obstacle = { index, aboveSightM };
  }
  const costs = Math.max(loss.deltaDb, loss.edgeDb) >= NOTICEABLE_DB;
  return obstacle && (costs || obstacle.aboveSightM > 0) ? { points, obstacle } : { points };
}
