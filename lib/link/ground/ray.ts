import { EFFECTIVE_RADIUS_KM } from "@/lib/propagation/pathProfile";
import { STEP_KM } from "@/lib/propagation/terrainLoss";

/** The earth falls away from a level line by this many metres times the square of the kilometres. */
export const DROP = 500 / EFFECTIVE_RADIUS_KM;

/**
 * The ground along one bearing, taken in a step at a time. It keeps what Bullington's construction and the smooth
 * surface need of all the steps so far, so that a spot further along costs the same however far out it lies.
 * Its hull and slopes have the earth's curve taken off, so lines of sight are straight.
 */
export class Ray {
  /** The last step taken in. */
  step = 0;
  /** The steepest slope from the antenna to any step, in metres a kilometre. */
  horizon = -Infinity;
  /** The sums of the steps' heights, plain and times their distance. */
  sumM = 0;
  momentM = 0;
  /** The steps' upper convex hull: only these can be a horizon, seen from further along. */
  private readonly hullKm: Float64Array;
  private readonly hullM: Float64Array;
  private hullCount = 0;

  /** `heightsM` is the ground at each step, above the antenna at the ray's start, with its voids filled. */
  constructor(private heightsM: Float64Array) {
    this.hullKm = new Float64Array(heightsM.length);
    this.hullM = new Float64Array(heightsM.length);
  }

  restart(heightsM: Float64Array): void {
    this.heightsM = heightsM;
    this.step = this.sumM = this.momentM = this.hullCount = 0;
    this.horizon = -Infinity;
  }

  advanceTo(lastStep: number): void {
    const { hullKm, hullM } = this;
    while (this.step < lastStep) {
      const trueM = this.heightsM[++this.step];
      const km = this.step * STEP_KM;
      const heightM = trueM - DROP * km * km;
      this.sumM += trueM;
      this.momentM += trueM * km;
      if (heightM > this.horizon * km) this.horizon = heightM / km;
      let top = this.hullCount - 1;
      while (
        top > 0 &&
        (hullM[top] - hullM[top - 1]) * (km - hullKm[top]) <= (heightM - hullM[top]) * (hullKm[top] - hullKm[top - 1])
      ) {
        top--;
      }
      hullKm[top + 1] = km;
      hullM[top + 1] = heightM;
      this.hullCount = top + 2;
    }
  }

  /** The steepest slope back to any step, from a point further along. */
  horizonFrom(km: number, heightM: number): number {
    let steepest = -Infinity;
    for (let index = this.hullCount - 1; index >= 0; index--) {
      const slope = (this.hullM[index] - heightM) / (km - this.hullKm[index]);
      if (slope < steepest) break;
      steepest = slope;
    }
    return steepest;
  }

  /** Under a clear line of that slope and length: the least squared clearance, over the two distances to its ends. */
  leastClearance(lengthKm: number, slope: number): number {
    let least = Infinity;
    for (let step = 1; step <= this.step; step++) {
      const km = step * STEP_KM;
      const clearM = (slope + DROP * km) * km - this.heightsM[step];
      if (clearM * clearM < least * km * (lengthKm - km)) least = (clearM * clearM) / (km * (lengthKm - km));
    }
    return least;
  }

  /** How far the highest step stands above the line from the antenna with that slope. */
  highestAbove(slope: number): number {
    let highestM = -Infinity;
    for (let index = 0; index < this.hullCount; index++) {
      const aboveM = this.hullM[index] - slope * this.hullKm[index];
      if (aboveM < highestM) break;
      highestM = aboveM;
    }
    return highestM;
  }
}
