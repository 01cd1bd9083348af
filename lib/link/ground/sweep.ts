import { edgeLossDb, edgeNuAbove } from "@/lib/propagation/bullington";
import { smoothDiffraction } from "@/lib/propagation/deltaBullington";
import { overLand, wavelengthM } from "@/lib/propagation/pathProfile";
import type { Medium } from "@/lib/propagation/pathProfile";
import type { EffectiveHeights } from "@/lib/propagation/smoothSurface";
import { STEP_KM, stepCount } from "@/lib/propagation/terrainLoss";
import type { Ground } from "@/lib/terrain/ground";
import { LINK_RELIABLE, LINK_TWO_WAY } from "../flags";
import type { Pair } from "../pair";
import { between } from "../rays";
import type { End } from "../stations";
import type { RayForm } from "../term";
import { Fan } from "./fan";
import { DROP, Ray } from "./ray";
import { surfaceLossDb } from "./surface";

/** Nearer spots are judged on their own profiles, which are short there. */
const SWEEP_FROM_KM = 6 * STEP_KM;
/**
 * A spot whose estimate lies within this, divided by its path's steps, of a change of class is judged on its own profile.
 * The shorter a path, the more its steps differ from the ray's, and the less its own profile costs.
 */
const DOUBT_DB = 30;

/**
 * Judges each spot from the ray that passes nearest to it, and from the last two points of its own profile:
 * the ground at and just short of a low antenna decides most.
 */
export class Sweep implements RayForm {
  private readonly fan: Fan;
  private readonly ray: Ray;
  private readonly medium: Medium;
  private readonly antennas: EffectiveHeights;
  private readonly spreadDb: number;
  /** By whole steps: flat ground's Ld50 and Bullington loss. */
  private readonly flatDb: Float64Array;
  private readonly flatEdgeDb: Float64Array;
  /** An edge higher than this, anywhere in the step, takes more than the budget has. It spares most hidden spots a logarithm. */
  private readonly lostNu: Float64Array;

  constructor(ground: Ground, end: End, pair: Pair, reachKm: number, gainDb: number) {
    const { range } = pair;
    const steps = stepCount(reachKm);
    const antennaM = ground.heightM(end.lat, end.lon) + end.heightM;
    this.spreadDb = range.spreadDb;
    this.medium = overLand(range.path.frequencyMhz);
    this.fan = new Fan(ground, end, antennaM, steps);
    this.ray = new Ray(new Float64Array(steps + 1));
    const distancesKm = Float64Array.from({ length: steps + 2 }, (_, step) => step * STEP_KM);
    this.antennas = { firstM: end.heightM, lastM: range.path.rxHeightM };
    const flat = Array.from(distancesKm, (_, step) =>
      smoothDiffraction({ count: Math.max(3, step + 1), distancesKm }, this.antennas, this.medium),
    );

    this.flatDb = Float64Array.from(flat, ({ lossDb }) => lossDb);
    this.flatEdgeDb = Float64Array.from(flat, ({ bullingtonDb }) => bullingtonDb);
    this.lostNu = distancesKm.map((km, step) => {
      const mostDb = pair.spareDb(km, false) + gainDb + Math.max(this.flatDb[step], this.flatDb[step + 1]);
      return edgeNuAbove(mostDb, km);
    });
  }

  turn(latPerKm: number, lonPerKm: number): void {
    this.ray.restart(this.fan.turn(latPerKm, lonPerKm));
  }

  flagsAt(northDeg: number, eastDeg: number, km: number, spareDb: number, cautiousSpareDb: number): number | undefined {
    const { fan, ray, antennas } = this;
    const steps = stepCount(km);
    if (km < SWEEP_FROM_KM || fan.meetsVoid(northDeg, eastDeg, km, steps)) return undefined;
    const flagsWith = (deltaDb: number, edgeDb: number, slackDb = 0): number => {
      if (Math.max(0, deltaDb) > spareDb + slackDb) return 0;
      return (
        LINK_TWO_WAY | (Math.max(0, deltaDb, edgeDb - this.spreadDb) <= cautiousSpareDb + slackDb ? LINK_RELIABLE : 0)
      );
    };
    const stepKm = km / steps;
    const nearKm = km - stepKm;
    ray.advanceTo(Math.floor((nearKm - stepKm / 2) / STEP_KM));
    const groundM = fan.heightM(northDeg, eastDeg, 1);
    const nearM = fan.heightM(northDeg, eastDeg, nearKm / km);
    if (Number.isNaN(ray.sumM + groundM + nearM)) return undefined;

    // Slopes are taken from the line of sight, as in `bullingtonLossDb`.
    const farM = groundM + antennas.lastM - DROP * km * km;
    const climb = farM / km;
    const nearAboveM = nearM - (DROP * nearKm + climb) * nearKm;
    const firstSlope = Math.max(ray.horizon - climb, nearAboveM / nearKm);
    const lastSlope = Math.max(ray.horizonFrom(km, farM) + climb, nearAboveM / stepKm);
    const blocked = firstSlope > 0;
    const at = km / STEP_KM;
    const scale = (0.002 * km) / wavelengthM(this.medium.frequencyMhz);

    const flatEdgeDb = between(this.flatEdgeDb, at);
    let nu = blocked ? Math.sqrt(scale * firstSlope * lastSlope) : 0;
    if (blocked && nu > this.lostNu[at | 0]) return 0;
    if (!blocked) {
      // A spot in sight loses no more than if its line grazed the ground. If it can spare that, its clearance is moot.
      const grazingDb = edgeLossDb(0, km) - flatEdgeDb;
      const atWorst = flagsWith(grazingDb, grazingDb);
      if (atWorst === flagsWith(0, 0)) return atWorst;
      nu = -Math.sqrt(scale * Math.min(ray.leastClearance(km, climb), nearAboveM ** 2 / (nearKm * stepKm)));
    }

    const bullingtonDb = edgeLossDb(nu, km);
    const leastDeltaDb = bullingtonDb - between(this.flatDb, at);
    const edgeDb = bullingtonDb - flatEdgeDb;
    // The smooth surface adds between nothing and what it adds on flat ground. Mostly the class is the same for both.
    const doubtDb = DOUBT_DB / steps;
    const best = flagsWith(leastDeltaDb, edgeDb, doubtDb);
    if (best === flagsWith(edgeDb, edgeDb, -doubtDb)) return best;

    // The ground's least-squares line, lowered by the highest obstruction, as in `effectiveHeights`.
    const nearSpanKm = km - stepKm / 2 - (ray.step + 0.5) * STEP_KM;
    const area = ray.sumM * STEP_KM + nearM * nearSpanKm + (groundM * stepKm - antennas.firstM * STEP_KM) / 2;
    const moment = ray.momentM * STEP_KM + nearM * nearKm * nearSpanKm + (groundM * km * stepKm) / 2;
    const lowering = blocked ? Math.max(nearAboveM, ray.highestAbove(climb)) / (firstSlope + lastSlope) : 0;
    const firstSurfaceM = (4 * area - (6 * moment) / km) / km - lowering * firstSlope;
    const lastSurfaceM = ((6 * moment) / km - 2 * area) / km - lowering * lastSlope;
    const firstM = Math.max(antennas.firstM, -firstSurfaceM);
    const lastM = antennas.lastM + Math.max(0, groundM - lastSurfaceM);
    const deltaDb = leastDeltaDb + surfaceLossDb(km, { firstM, lastM }, this.medium);
    const flags = flagsWith(deltaDb, edgeDb, doubtDb);
    return flags === flagsWith(deltaDb, edgeDb, -doubtDb) ? flags : undefined;
  }
}
