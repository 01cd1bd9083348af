import { edgeLossDb } from "@/lib/propagation/bullington";
import { smoothDiffraction } from "@/lib/propagation/deltaBullington";
import type { Hilltop } from "@/lib/propagation/hilltop";
import { overLand, wavelengthM } from "@/lib/propagation/pathProfile";
import type { Medium } from "@/lib/propagation/pathProfile";
import type { EffectiveHeights } from "@/lib/propagation/smoothSurface";
import { STEP_KM, stepCount } from "@/lib/propagation/terrainLoss";
import type { Ground } from "@/lib/terrain/ground";
import { LINK_RELIABLE, LINK_TERRAIN_UNKNOWN, LINK_TWO_WAY } from "../flags";
import type { Pair } from "../pair";
import type { End } from "../stations";
import type { TermBounds } from "../term";
import { Fan } from "./fan";
import { DROP, Ray } from "./ray";
import { Shadow } from "./shadow";
import { surfaceLossDb } from "./surface";

/** Nearer spots are judged on their own profiles, which are short there. */
const SWEEP_FROM_KM = 6 * STEP_KM;
/**
 * A spot whose estimate lies within this, divided by its path's steps, of a change of class is judged on its own profile.
 * The shorter a path, the more its steps differ from the ray's, and the less its own profile costs.
 */
const DOUBT_DB = 24;
/** A spot is taken to stand no more than this above the highest of the rays' points round it. */
const BETWEEN_POINTS_M = 10;

/** A table's value between two of its entries. */
export function between(table: Float64Array, at: number): number {
  const index = at | 0;
  return table[index] + (at - index) * (table[index + 1] - table[index]);
}

type FlatLoss = ReturnType<typeof smoothDiffraction>;
const flatByPair = new WeakMap<Pair, FlatLoss[]>();

/** Flat ground's losses by whole steps. They are the same round every terminal of one kind, so they are kept. */
function flatLosses(pair: Pair, distancesKm: Float64Array, antennas: EffectiveHeights, medium: Medium): FlatLoss[] {
  const known = flatByPair.get(pair) ?? [];
  flatByPair.set(pair, known);
  for (let step = known.length; step < distancesKm.length; step++)
    known.push(smoothDiffraction({ count: Math.max(3, step + 1), distancesKm }, antennas, medium));
  return known;
}

/**
 * Terrain and hilltops for spots that are visited outward along one bearing after another. It judges each spot from the
 * ray that passes nearest to it, and from the last two points of its own profile: the ground at and just short of a low
 * antenna decides most.
 */
export class Sweep {
  private readonly fan: Fan;
  private readonly ray: Ray;
  private readonly medium: Medium;
  /** Times a path's length and its two slopes, this is the square of its diffraction parameter. */
  private readonly scalePerKm: number;
  private readonly antennas: EffectiveHeights;
  private readonly hilltop?: Hilltop;
  /** By whole steps: flat ground's Ld50 and Bullington loss, and the slopes that silence a path which ends in the step. */
  private readonly flatDb: Float64Array;
  private readonly flatEdgeDb: Float64Array;
  private readonly silencing: Float64Array;
  /** By whole steps: one over the distance. */
  private readonly perKm: Float64Array;
  /** By whole steps of the ray in hand: 1 where every spot that ends in the step lies deep in shadow. */
  private readonly dark: Uint8Array;
  /** The spot in hand. The slopes are Bullington's, from the line of sight. */
  private readonly spot = {
    km: 0,
    stepKm: 0,
    groundM: 0,
    nearM: 0,
    climb: 0,
    nearAboveM: 0,
    first: 0,
    last: 0,
    unknown: false,
  };
  private readonly effective: EffectiveHeights = { firstM: NaN, lastM: NaN };
  /**
   * Its diffraction losses, each NaN until it is needed: Bullington's with a line in sight taken to graze the ground, what
   * the smooth surface adds, and Bullington's for a line in sight.
   */
  private readonly losses = { grazingDb: NaN, surfaceDb: NaN, clearDb: NaN };
  private readonly budget = { weight: 0, mastGainDb: 0, spareDb: 0, cautiousSpareDb: 0, flatDb: 0, flatEdgeDb: 0 };

  constructor(
    ground: Ground,
    end: End,
    private readonly pair: Pair,
    steps: number,
    bounds: TermBounds,
  ) {
    const { path } = pair.range;
    this.hilltop = bounds.hilltop;
    this.medium = overLand(path.frequencyMhz);
    this.scalePerKm = 0.002 / wavelengthM(path.frequencyMhz);
    this.fan = new Fan(ground, end, ground.heightM(end.lat, end.lon) + end.heightM, steps);
    this.ray = new Ray(new Float64Array(steps + 1));
    const distancesKm = Float64Array.from({ length: steps + 2 }, (_, step) => step * STEP_KM);
    this.antennas = { firstM: path.txHeightM, lastM: path.rxHeightM };
    const flat = flatLosses(pair, distancesKm, this.antennas, this.medium);
    this.flatDb = Float64Array.from(distancesKm, (_, step) => flat[step].lossDb);
    this.flatEdgeDb = Float64Array.from(distancesKm, (_, step) => flat[step].bullingtonDb);
    const shadow = new Shadow(pair, bounds);
    this.silencing = distancesKm.map((km) => shadow.silencingSlopes(km + STEP_KM / 2));
    this.perKm = distancesKm.map((km) => 1 / km);
    this.dark = new Uint8Array(steps + 1);
  }

  /**
   * Moves on to the next bearing, given in degrees a kilometre. Spots are then judged on the bearing before it. Gives the
   * distance beyond which they are all hidden.
   */
  turn(latPerKm: number, lonPerKm: number): number {
    const { fan, dark, silencing, perKm } = this;
    const heightsM = fan.turn(latPerKm, lonPerKm);
    this.ray.restart(heightsM);
    // The steepest point so far is one knife edge, and the path's loss is at least that edge's.
    let horizon = -Infinity;
    let edgeKm = 0;
    let litKm = 0;
    const { highestM } = fan;
    const aboveM = BETWEEN_POINTS_M + this.antennas.lastM;
    for (let step = 3; step < dark.length - 1; step++) {
      const behindKm = (step - 2) * STEP_KM;
      const slope = heightsM[step - 2] * perKm[step - 2] - DROP * behindKm;
      if (slope > horizon) {
        horizon = slope;
        edgeKm = behindKm;
      }
      const topM = (highestM[step] > highestM[step + 1] ? highestM[step] : highestM[step + 1]) + aboveM;
      const first = horizon - topM * perKm[topM > 0 ? step : step + 1] + DROP * step * STEP_KM;
      dark[step] = first > 0 && first * first * edgeKm > silencing[step] * ((step + 1) * STEP_KM - edgeKm) ? 1 : 0;
      if (!dark[step]) litKm = (step + 1) * STEP_KM;
    }
    return Math.max(litKm, SWEEP_FROM_KM);
  }

  /** Every spot that far out on the bearing lies deep in shadow. */
  hides(km: number): boolean {
    return km >= SWEEP_FROM_KM && this.dark[(km / STEP_KM) | 0] === 1;
  }

  /** Takes a spot in hand, and says whether it is hidden past all hope, stands on unknown ground, or needs the full rule. */
  sight(northDeg: number, eastDeg: number, km: number): "hidden" | "void" | "unsure" | "open" {
    const { fan, ray, spot, losses } = this;
    const whole = (km / STEP_KM) | 0;
    if (km < SWEEP_FROM_KM) return "unsure";

    const steps = stepCount(km);
    const stepKm = km / steps;
    const nearKm = km - stepKm;
    const groundM = fan.heightM(northDeg, eastDeg, 1);
    if (Number.isNaN(groundM)) return "void";
    ray.advanceTo(Math.floor((nearKm - stepKm / 2) / STEP_KM));

    const farM = groundM + this.antennas.lastM - DROP * km * km;
    const climb = farM / km;
    const rayFirst = ray.horizon - climb;
    const rayLast = ray.horizonFrom(km, farM) + climb;
    if (rayFirst > 0 && rayFirst * rayLast > this.silencing[whole]) return "hidden";
    const nearM = fan.heightM(northDeg, eastDeg, nearKm / km);
    const nearAboveM = nearM - (DROP * nearKm + climb) * nearKm;
    const first = Math.max(rayFirst, nearAboveM / nearKm);
    const last = Math.max(rayLast, nearAboveM / stepKm);
    if (first > 0 && first * last > this.silencing[whole]) return "hidden";
    if (Number.isNaN(nearM)) return "void";
    spot.unknown = fan.meetsVoid(northDeg, eastDeg, km, steps);
    spot.km = km;
    spot.stepKm = stepKm;
    spot.groundM = groundM;
    spot.nearM = nearM;
    spot.climb = climb;
    spot.nearAboveM = nearAboveM;
    spot.first = first;
    spot.last = last;

    const { hilltop, budget } = this;
    const effective = this.fitSurface();
    const weight = hilltop && !spot.unknown ? hilltop.weight(effective) : 0;
    if (km > this.pair.range.horizonKm && !(weight && km <= hilltop!.horizonKm(effective))) return "hidden";
    budget.weight = weight;
    budget.mastGainDb = weight && hilltop!.mastGainDb(km, Math.max(effective.firstM, effective.lastM));
    budget.flatDb = between(this.flatDb, km / STEP_KM);
    budget.flatEdgeDb = between(this.flatEdgeDb, km / STEP_KM);
    losses.grazingDb = losses.surfaceDb = losses.clearDb = NaN;
    return "open";
  }

  /** The two-way flags of an "open" spot that has so much left for the ground; undefined where the full rule must decide. */
  flags(spareDb: number, cautiousSpareDb: number): number | undefined {
    const { ray, budget, losses } = this;
    const { km, stepKm, climb, nearAboveM, first, last } = this.spot;
    const doubtDb = (DOUBT_DB * stepKm) / km;
    if (spareDb + budget.weight * budget.mastGainDb + doubtDb < 0) return 0;
    budget.spareDb = spareDb;
    budget.cautiousSpareDb = cautiousSpareDb;

    // The smooth surface adds between nothing and what it adds on flat ground. Mostly the class is the same for both.
    const scale = km * this.scalePerKm;
    if (Number.isNaN(losses.grazingDb))
      losses.grazingDb = edgeLossDb(first > 0 ? Math.sqrt(scale * first * last) : 0, km);
    let bullingtonDb = losses.grazingDb;
    const best = this.flagsWith(first > 0 ? bullingtonDb : 0, 0, doubtDb);
    if (best === this.flagsWith(bullingtonDb, budget.flatDb - budget.flatEdgeDb, -doubtDb)) return best;

    if (Number.isNaN(losses.surfaceDb)) losses.surfaceDb = surfaceLossDb(km, this.effective, this.medium);
    const { surfaceDb } = losses;
    if (first <= 0) {
      // A spot in sight loses no more than if its line grazed the ground. If it can spare that, its clearance is moot.
      const atWorst = this.flagsWith(bullingtonDb, surfaceDb, -doubtDb);
      if (atWorst === this.flagsWith(0, surfaceDb, doubtDb)) return atWorst;
      if (Number.isNaN(losses.clearDb)) {
        const clearance = Math.min(ray.leastClearance(km, climb), nearAboveM ** 2 / ((km - stepKm) * stepKm));
        losses.clearDb = edgeLossDb(-Math.sqrt(scale * clearance), km);
      }
      bullingtonDb = losses.clearDb;
    }
    const flags = this.flagsWith(bullingtonDb, surfaceDb, doubtDb);
    return flags === this.flagsWith(bullingtonDb, surfaceDb, -doubtDb) ? flags : undefined;
  }

  /** The flags of the spot in hand, were those the two parts of its diffraction loss, and had it `slackDb` more in hand. */
  private flagsWith(bullingtonDb: number, surfaceDb: number, slackDb: number): number {
    const { weight, mastGainDb, spareDb, cautiousSpareDb, flatDb, flatEdgeDb } = this.budget;
    const deltaDb = Math.max(0, bullingtonDb + surfaceDb - flatDb);
    const gainDb = weight * Math.max(0, mastGainDb - bullingtonDb - surfaceDb);
    if (deltaDb - gainDb > spareDb + slackDb) return 0;
    const edgeDb = bullingtonDb - flatEdgeDb;
    const cautiousDb =
      Math.max(deltaDb, edgeDb - this.pair.range.spreadDb) - gainDb * (this.hilltop?.cautiousShare ?? 0);
    const reliable = cautiousDb <= cautiousSpareDb + slackDb;
    return LINK_TWO_WAY | (reliable ? LINK_RELIABLE : 0) | (this.spot.unknown ? LINK_TERRAIN_UNKNOWN : 0);
  }

  /** The antennas' heights above the ground's least-squares line, lowered by the highest obstruction, as in `effectiveHeights`. */
  private fitSurface(): EffectiveHeights {
    const { ray, antennas, effective } = this;
    const { km, stepKm, groundM, nearM, climb, nearAboveM, first, last } = this.spot;
    const nearSpanKm = km - stepKm / 2 - (ray.step + 0.5) * STEP_KM;
    const area = ray.sumM * STEP_KM + nearM * nearSpanKm + (groundM * stepKm - antennas.firstM * STEP_KM) / 2;
    const moment = ray.momentM * STEP_KM + nearM * (km - stepKm) * nearSpanKm + (groundM * km * stepKm) / 2;
    const lowering = first > 0 ? Math.max(nearAboveM, ray.highestAbove(climb)) / (first + last) : 0;
    const firstSurfaceM = (4 * area - (6 * moment) / km) / km - lowering * first;
    const lastSurfaceM = ((6 * moment) / km - 2 * area) / km - lowering * last;
    effective.firstM = Math.max(antennas.firstM, -firstSurfaceM);
    effective.lastM = antennas.lastM + Math.max(0, groundM - lastSurfaceM);
    return effective;
  }
}
