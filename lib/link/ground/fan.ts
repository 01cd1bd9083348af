import type { Position } from "@/lib/plan/schema";
import { STEP_KM } from "@/lib/propagation/terrainLoss";
import type { Ground } from "@/lib/terrain/ground";
import { fillGaps } from "./samples";

const RADIANS = Math.PI / 180;

/**
 * The ground along three neighbouring rays from one place. A spot is judged from the middle one, but its own path runs
 * a little to one side, and may meet a void that the ray misses, or miss one that it meets. The three show where to look.
 */
export class Fan {
  /** By step: the highest ground of the three rays; where one is in a void, no less than the step before. */
  readonly highestM: Float64Array;
  private readonly rays: Float64Array[];
  /** The steps at which one of the rays is in a void, in rising order. */
  private readonly voidSteps: Int32Array;
  private readonly filled: Float64Array;
  private voidCount = 0;
  /** Where in `voidSteps` the last spot's path met a void. The next mostly meets it there too. */
  private lastMet = 0;
  /** How far a great circle bows from a straight line in latitude and longitude. */
  private readonly northBow: number;
  private readonly eastBow: number;

  /** Heights are given above `datumM`. */
  constructor(
    private readonly ground: Ground,
    private readonly centre: Position,
    private readonly datumM: number,
    steps: number,
  ) {
    this.rays = [0, 1, 2].map(() => new Float64Array(steps + 1));
    this.highestM = new Float64Array(steps + 1);
    this.filled = new Float64Array(steps + 1);
    this.voidSteps = new Int32Array(steps);
    this.northBow = (RADIANS * Math.sin(2 * centre.lat * RADIANS)) / 4;
    this.eastBow = -RADIANS * Math.tan(centre.lat * RADIANS);
  }

  /** Adds the ray on the bearing that moves so many degrees in a kilometre, and returns the one before it, now the middle, with its voids filled. */
  turn(latPerKm: number, lonPerKm: number): Float64Array {
    const { rays, highestM, ground, centre, datumM } = this;
    const [added, before, middle] = rays;
    this.voidCount = this.lastMet = 0;
    const latStep = STEP_KM * latPerKm;
    const lonStep = STEP_KM * lonPerKm;
    if (ground.readAlong) ground.readAlong(centre.lat, centre.lon, latStep, lonStep, added);
    else
      for (let step = 1; step < added.length; step++)
        added[step] = ground.heightM(centre.lat + step * latStep, centre.lon + step * lonStep);
    for (let step = 1; step < added.length; step++) {
      const addedM = (added[step] -= datumM);
      // The greater of two, with no branch for the processor to guess at.
      const sideM = (addedM + before[step] + Math.abs(addedM - before[step])) / 2;
      const threeM = (sideM + middle[step] + Math.abs(sideM - middle[step])) / 2;
      highestM[step] = threeM;
      if (!Number.isNaN(threeM)) continue;
      // A path that ends in a void ends at the last height that it knew.
      let topM = step > 1 ? highestM[step - 1] : Infinity;
      for (const ray of rays) if (ray[step] > topM) topM = ray[step];
      highestM[step] = topM;
      this.voidSteps[this.voidCount++] = step;
    }
    [rays[0], rays[1], rays[2]] = [before, middle, added];
    if (!this.voidCount) return middle;
    this.filled.set(middle);
    this.filled[0] = this.heightM(0, 0, 0);
    fillGaps({ count: middle.length, heightsM: this.filled });
    return this.filled;
  }

  /** The ground at a share of the way to a spot that lies so many degrees north and east. */
  heightM(northDeg: number, eastDeg: number, share: number): number {
    const bow = (1 - share) * eastDeg;
    const lat = this.centre.lat + share * (northDeg + bow * eastDeg * this.northBow);
    const lon = this.centre.lon + share * (eastDeg + bow * northDeg * this.eastBow);
    return this.ground.heightM(lat, lon) - this.datumM;
  }

  /** Whether one of the `steps` of a spot's own path lies in a void that the rays show. */
  meetsVoid(northDeg: number, eastDeg: number, km: number, steps: number): boolean {
    const ownPerStep = (STEP_KM * steps) / km;
    for (let tried = 0, index = this.lastMet; tried < this.voidCount; tried++, index++) {
      if (index === this.voidCount) index = 0;
      const own = Math.floor(this.voidSteps[index] * ownPerStep);
      if (own >= steps) {
        // This void and all after it lie beyond the spot.
        tried += this.voidCount - 1 - index;
        index = -1;
      } else if (
        Number.isNaN(this.heightM(northDeg, eastDeg, own / steps) + this.heightM(northDeg, eastDeg, (own + 1) / steps))
      ) {
        this.lastMet = index;
        return true;
      }
    }
    return false;
  }
}
