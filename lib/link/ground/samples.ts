import type { Position } from "@/lib/plan/schema";
import { stepCount } from "@/lib/propagation/terrainLoss";
import type { Ground } from "@/lib/terrain/ground";
import { distanceKm, wrapLon } from "@/lib/geo/geometry";

/** The ground along a path, in equal steps. Only the first `count` entries of each array hold. */
export interface Samples {
  count: number;
  /** No height is NaN. */
  known: boolean;
  distancesKm: Float64Array;
  heightsM: Float64Array;
  lats: Float64Array;
  lons: Float64Array;
}

const RADIANS = Math.PI / 180;

function allocate(size: number): Samples {
  const array = (): Float64Array => new Float64Array(size);
  return { count: 0, known: false, distancesKm: array(), heightsM: array(), lats: array(), lons: array() };
}

let samples = allocate(256);

/**
 * Samples the ground from `from` to `to`. The result is reused by the next call, so read it at once.
 * The track is the parabola in latitude and longitude through the great circle's ends and middle, which needs no
 * trigonometry for each point.
 */
export function samplePath(from: Position, to: Position, ground: Ground): Samples {
  const pathKm = distanceKm(from, to);
  const steps = stepCount(pathKm);
  if (samples.lats.length <= steps) samples = allocate(2 * steps);
  const { distancesKm, heightsM, lats, lons } = samples;

  const northDeg = to.lat - from.lat;
  const eastDeg = wrapLon(to.lon, from.lon) - from.lon;
  const x = Math.cos(from.lat * RADIANS) + Math.cos(to.lat * RADIANS) * Math.cos(eastDeg * RADIANS);
  const y = Math.cos(to.lat * RADIANS) * Math.sin(eastDeg * RADIANS);
  const z = Math.sin(from.lat * RADIANS) + Math.sin(to.lat * RADIANS);
  const bowNorthDeg = 4 * (Math.atan2(z, Math.sqrt(x * x + y * y)) / RADIANS - from.lat - northDeg / 2);
  const bowEastDeg = 4 * (Math.atan2(y, x) / RADIANS - eastDeg / 2);

  let sumM = 0;
  for (let step = 0; step <= steps; step++) {
    const share = step / steps;
    lats[step] = from.lat + share * (northDeg + (1 - share) * bowNorthDeg);
    lons[step] = wrapLon(from.lon + share * (eastDeg + (1 - share) * bowEastDeg));
    distancesKm[step] = share * pathKm;
    heightsM[step] = ground.heightM(lats[step], lons[step]);
    sumM += heightsM[step];
  }
  samples.count = steps + 1;
  samples.known = Number.isFinite(sumM);
  return samples;
}
