import type { Position } from "@/lib/plan/schema";
import { stepCount } from "@/lib/propagation/terrainLoss";
import type { Ground } from "@/lib/terrain/ground";
import { distanceKm, wrapLon } from "@/lib/geo/geometry";

const RADIANS = Math.PI / 180;

/**
 * The ground along a path, in equal steps. Only the first `count` entries of each array hold, as one is reused for many
 * paths. The track is the parabola in latitude and longitude through the great circle's ends and middle, which needs no
 * trigonometry for each point.
 */
export class Samples {
  count = 0;
  /** No height is NaN. */
  known = false;
  distancesKm: Float64Array = new Float64Array(0);
  heightsM: Float64Array = new Float64Array(0);
  private readonly track = { km: 0, lat: 0, lon: 0, northDeg: 0, eastDeg: 0, bowNorthDeg: 0, bowEastDeg: 0 };

  /** Starts on a path, with no point read yet. */
  lay(from: Position, to: Position, km: number): void {
    this.count = stepCount(km) + 1;
    if (this.heightsM.length < this.count) {
      this.distancesKm = new Float64Array(2 * this.count);
      this.heightsM = new Float64Array(2 * this.count);
    }
    const { track } = this;
    track.km = km;
    track.lat = from.lat;
    track.lon = from.lon;
    track.northDeg = to.lat - from.lat;
    track.eastDeg = wrapLon(to.lon, from.lon) - from.lon;
    const toCosine = Math.cos(to.lat * RADIANS);
    const x = Math.cos(from.lat * RADIANS) + toCosine * Math.cos(track.eastDeg * RADIANS);
    const y = toCosine * Math.sin(track.eastDeg * RADIANS);
    const z = Math.sin(from.lat * RADIANS) + Math.sin(to.lat * RADIANS);
    track.bowNorthDeg = 4 * (Math.atan2(z, Math.sqrt(x * x + y * y)) / RADIANS - from.lat - track.northDeg / 2);
    track.bowEastDeg = 4 * (Math.atan2(y, x) / RADIANS - track.eastDeg / 2);
  }

  latAt(share: number): number {
    const { track } = this;
    return track.lat + share * (track.northDeg + (1 - share) * track.bowNorthDeg);
  }

  lonAt(share: number): number {
    const { track } = this;
    return wrapLon(track.lon + share * (track.eastDeg + (1 - share) * track.bowEastDeg));
  }

  /** Fills in one point, and gives its height. */
  read(step: number, ground: Ground): number {
    const share = step / (this.count - 1);
    this.distancesKm[step] = share * this.track.km;
    return (this.heightsM[step] = ground.heightM(this.latAt(share), this.lonAt(share)));
  }
}

const samples = new Samples();

/** Samples the ground from `from` to `to`. The result is reused by the next call, so read it at once. */
export function samplePath(from: Position, to: Position, ground: Ground): Samples {
  samples.lay(from, to, distanceKm(from, to));
  let sumM = 0;
  for (let step = 0; step < samples.count; step++) sumM += samples.read(step, ground);
  samples.known = Number.isFinite(sumM);
  return samples;
}

/** Fills each gap with a straight line, and an open end with the last known height. False where no height is known. */
export function fillGaps({ count, heightsM }: Pick<Samples, "count" | "heightsM">): boolean {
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
