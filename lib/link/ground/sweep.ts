import { edgeLossDb, edgeNuAbove } from "@/lib/propagation/bullington";
import { smoothDiffraction } from "@/lib/propagation/deltaBullington";
import { overLand, wavelengthM } from "@/lib/propagation/pathProfile";
import type { Medium } from "@/lib/propagation/pathProfile";
import { STEP_KM, stepCount } from "@/lib/propagation/terrainLoss";
import { Fan } from "./fan";
import { DROP, Ray } from "./ray";
import type { Spots } from "../spots";
import { surfaceLossDb } from "./surface";
import { CELL } from "@/lib/geo/grid";

/** Nearer spots are judged on their own profiles, which are short there. */
export const SWEEP_FROM_KM = 6 * STEP_KM;
/**
 * A spot whose estimate lies within this, divided by its path's steps, of a change of class is judged on its own profile.
 * The shorter a path, the more its steps differ from the ray's, and the less its own profile costs.
 */
const DOUBT_DB = 30;

function between(table: Float64Array, at: number): number {
  const index = at | 0;
  return table[index] + (at - index) * (table[index + 1] - table[index]);
}

/**
 * Judges each spot from the ray that passes nearest to it, and from the last two points of its own profile:
 * the ground at and just short of a low antenna decides most.
 */
export class Sweep {
  private readonly fan: Fan;
  private readonly ray: Ray;
  private readonly medium: Medium;
  private readonly endKnown: boolean;
  /** By whole steps: the budget left for terrain, and flat ground's Ld50 and Bullington loss. */
  private readonly spareDb: Float64Array;
  private readonly flatDb: Float64Array;
  private readonly flatEdgeDb: Float64Array;
  /** An edge higher than this, anywhere in the step, takes more than the budget has. It spares most hidden spots a logarithm. */
  private readonly lostNu: Float64Array;

  constructor(private readonly spots: Spots) {
    const { end, partner, ground, range } = spots;
    const steps = stepCount(range.maxKm);
    const antennaM = ground.heightM(end.lat, end.lon) + end.heightM;
    this.endKnown = !Number.isNaN(antennaM);
    this.medium = overLand(range.path.frequencyMhz);
    this.fan = new Fan(ground, end, antennaM, steps);
    this.ray = new Ray(new Float64Array(steps + 1));
    const distancesKm = Float64Array.from({ length: steps + 2 }, (_, step) => step * STEP_KM);
    const antennas = { firstM: end.heightM, lastM: partner.heightM };
    const flat = Array.from(distancesKm, (_, step) =>
      smoothDiffraction({ count: Math.max(3, step + 1), distancesKm }, antennas, this.medium),
    );
    this.spareDb = distancesKm.map((km) => spots.spareDb(km));
    this.flatDb = Float64Array.from(flat, ({ lossDb }) => lossDb);
    this.flatEdgeDb = Float64Array.from(flat, ({ bullingtonDb }) => bullingtonDb);
    this.lostNu = distancesKm.map((km, step) => {
      const mostDb = this.spareDb[step] + Math.max(this.flatDb[step], this.flatDb[step + 1]);
      return edgeNuAbove(mostDb, km);
    });
  }

  /** Reads the ground on one more bearing, given in degrees a kilometre. Spots are then judged on the bearing before it. */
  turn(latPerKm: number, lonPerKm: number): void {
    this.ray.restart(this.fan.turn(latPerKm, lonPerKm));
  }

  private exactClass(northDeg: number, eastDeg: number, km: number): number {
    return this.spots.classAt(this.spots.end.lat + northDeg, this.spots.end.lon + eastDeg, km);
  }

  /** The class of a spot so many degrees from the end. Call it in rising distance, from `SWEEP_FROM_KM` to the max range. */
  classAt(northDeg: number, eastDeg: number, km: number): number {
    const { fan, ray, spots } = this;
    const { end, partner } = spots;
    const steps = stepCount(km);
    if (!this.endKnown || fan.meetsVoid(northDeg, eastDeg, km, steps)) return spots.unknownClass(km);
    const stepKm = km / steps;
    const nearKm = km - stepKm;
    ray.advanceTo(Math.floor((nearKm - stepKm / 2) / STEP_KM));
    const groundM = fan.heightM(northDeg, eastDeg, 1);
    const nearM = fan.heightM(northDeg, eastDeg, nearKm / km);
    if (Number.isNaN(ray.sumM + groundM + nearM)) return this.exactClass(northDeg, eastDeg, km);

    // Slopes are taken from the line of sight, as in `bullingtonLossDb`.
    const farM = groundM + partner.heightM - DROP * km * km;
    const climb = farM / km;
    const nearAboveM = nearM - (DROP * nearKm + climb) * nearKm;
    const firstSlope = Math.max(ray.horizon - climb, nearAboveM / nearKm);
    const lastSlope = Math.max(ray.horizonFrom(km, farM) + climb, nearAboveM / stepKm);
    const blocked = firstSlope > 0;
    const at = km / STEP_KM;
    const scale = (0.002 * km) / wavelengthM(this.medium.frequencyMhz);
    const spareDb = between(this.spareDb, at);
    const flatEdgeDb = between(this.flatEdgeDb, at);
    let nu = blocked ? Math.sqrt(scale * firstSlope * lastSlope) : 0;
    if (blocked && nu > this.lostNu[at | 0]) return CELL.uncovered;
    if (!blocked) {
      // A spot in sight loses no more than if its line grazed the ground. If it can spare that, its clearance is moot.
      const grazingDb = edgeLossDb(0, km) - flatEdgeDb;
      const atWorst = spots.classOf(km, spareDb, grazingDb, grazingDb);
      if (atWorst === spots.classOf(km, spareDb, 0, 0)) return atWorst;
      nu = -Math.sqrt(scale * Math.min(ray.leastClearance(km, climb), nearAboveM ** 2 / (nearKm * stepKm)));
    }

    const bullingtonDb = edgeLossDb(nu, km);
    const leastDeltaDb = bullingtonDb - between(this.flatDb, at);
    const edgeDb = bullingtonDb - flatEdgeDb;
    // The smooth surface adds between nothing and what it adds on flat ground. Mostly the class is the same for both.
    const doubtDb = DOUBT_DB / steps;
    const best = spots.classOf(km, spareDb + doubtDb, leastDeltaDb, edgeDb);
    if (best === spots.classOf(km, spareDb - doubtDb, edgeDb, edgeDb)) return best;

    // The ground's least-squares line, lowered by the highest obstruction, as in `effectiveHeights`.
    const nearSpanKm = km - stepKm / 2 - (ray.step + 0.5) * STEP_KM;
    const area = ray.sumM * STEP_KM + nearM * nearSpanKm + (groundM * stepKm - end.heightM * STEP_KM) / 2;
    const moment = ray.momentM * STEP_KM + nearM * nearKm * nearSpanKm + (groundM * km * stepKm) / 2;
    const lowering = blocked ? Math.max(nearAboveM, ray.highestAbove(climb)) / (firstSlope + lastSlope) : 0;
    const firstSurfaceM = (4 * area - (6 * moment) / km) / km - lowering * firstSlope;
    const lastSurfaceM = ((6 * moment) / km - 2 * area) / km - lowering * lastSlope;
    const firstM = Math.max(end.heightM, -firstSurfaceM);
    const lastM = partner.heightM + Math.max(0, groundM - lastSurfaceM);
    const deltaDb = leastDeltaDb + surfaceLossDb(km, { firstM, lastM }, this.medium);
    const cell = spots.classOf(km, spareDb + doubtDb, deltaDb, edgeDb);
    return cell === spots.classOf(km, spareDb - doubtDb, deltaDb, edgeDb)
      ? cell
      : this.exactClass(northDeg, eastDeg, km);
  }
}
