import { distanceKm } from "@/lib/geo/geometry";
import { terrainLoss } from "@/lib/propagation/terrainLoss";
import type { TerrainLoss } from "@/lib/propagation/terrainLoss";
import type { Ground } from "@/lib/terrain/ground";
import { EFFECTIVE_RADIUS_KM } from "@/lib/propagation/pathProfile";
import type { EffectiveHeights } from "@/lib/propagation/smoothSurface";
import { antennaAboveGroundM } from "../stations";
import type { End } from "../stations";
import { fillGaps, Samples } from "./samples";

/** What the ground does to one path. `effective.firstM` is that of the end which was named first. */
export type PathGround = TerrainLoss & { unknown?: true };

/** Ends closer than this stand on the same spot, with no ground between them. */
export const SAME_SPOT_KM = 0.001;
/** Past the horizon of the highest masts, so that no path across a continent is walked. */
export const LONGEST_KM = 120;
/** A first pass over a path reads every so many points. */
const STRIDE = 4;
const BEND = 500 / EFFECTIVE_RADIUS_KM;

/** Reads a path's heights, a few far apart first. False as soon as Bullington's two slopes multiply to over `mostSlopes`. */
function readHeights(path: Samples, antennas: EffectiveHeights, ground: Ground, mostSlopes: number): boolean {
  const { distancesKm, heightsM } = path;
  const last = path.count - 1;
  let sumM = path.read(last, ground) + path.read(0, ground);
  const pathKm = distancesKm[last];
  const firstM = heightsM[0] + antennas.firstM;
  const climb = (heightsM[last] + antennas.lastM - firstM) / pathKm;
  const stride = mostSlopes < Infinity ? STRIDE : 1;
  let firstSlope = 0;
  let lastSlope = 0;
  for (let start = 1; start <= stride; start++) {
    for (let step = start; step < last; step += stride) {
      sumM += path.read(step, ground);
      const fromKm = distancesKm[step];
      const aboveM = heightsM[step] - firstM + (BEND * (pathKm - fromKm) - climb) * fromKm;
      if (!(aboveM > 0)) continue;
      firstSlope = Math.max(firstSlope, aboveM / fromKm);
      lastSlope = Math.max(lastSlope, aboveM / (pathKm - fromKm));
      if (firstSlope * lastSlope > mostSlopes) return false;
    }
  }
  path.known = Number.isFinite(sumM);
  return true;
}

/** Works out paths over one ground. It remembers the last, as several terms ask about the same one in turn. */
class GroundPaths {
  private readonly samples = new Samples();
  private readonly asked = new Float64Array(7);
  private last?: PathGround;

  constructor(private readonly ground: Ground) {}

  /** What the ground does between two ends that are `km` apart. Where part of it is unknown, the rest still counts. */
  between(a: End, b: End, km: number, frequencyMhz: number): PathGround {
    return this.unlessBlocked(a, b, km, frequencyMhz, Infinity)!;
  }

  /** As `between`, but undefined for a path that is found to be blocked by more than `mostSlopes`: see `Shadow`. */
  unlessBlocked(a: End, b: End, km: number, frequencyMhz: number, mostSlopes: number): PathGround | undefined {
    const { samples } = this;
    const aM = antennaAboveGroundM(a);
    const bM = antennaAboveGroundM(b);
    const changes =
      this.ask(0, a.lat) +
      this.ask(1, a.lon) +
      this.ask(2, aM) +
      this.ask(3, b.lat) +
      this.ask(4, b.lon) +
      this.ask(5, bM);
    if (!(changes + this.ask(6, frequencyMhz)) && this.last) return this.last;

    this.last = undefined;
    // Always walked from the same end, so that not even rounding depends on which is named first.
    const backward = (a.lat - b.lat || a.lon - b.lon) > 0;
    if (backward) samples.lay(b, a, distanceKm(b, a));
    else samples.lay(a, b, km);
    const antennas = { firstM: backward ? bM : aM, lastM: backward ? aM : bM };
    if (!readHeights(samples, antennas, this.ground, mostSlopes)) return undefined;
    const found: PathGround =
      (samples.known || fillGaps(samples)) && km >= SAME_SPOT_KM
        ? terrainLoss(samples, antennas, frequencyMhz)
        : { deltaDb: 0, edgeDb: 0, diffractionDb: 0, effective: antennas };
    if (backward) found.effective = { firstM: found.effective.lastM, lastM: found.effective.firstM };
    if (!samples.known) found.unknown = true;
    return (this.last = found);
  }

  /** Notes one input of the path in hand: 1 where the last path's was another. */
  private ask(index: number, value: number): number {
    const changed = this.asked[index] !== value;
    this.asked[index] = value;
    return changed ? 1 : 0;
  }
}

const pathsByGround = new WeakMap<Ground, GroundPaths>();

/** The same for all who ask about one ground. */
export function pathsOver(ground: Ground): GroundPaths {
  if (!pathsByGround.has(ground)) pathsByGround.set(ground, new GroundPaths(ground));
  return pathsByGround.get(ground)!;
}
