import { edgeNuAbove } from "@/lib/propagation/bullington";
import { smoothDiffraction } from "@/lib/propagation/deltaBullington";
import { overLand, wavelengthM } from "@/lib/propagation/pathProfile";
import { STEP_KM, stepCount } from "@/lib/propagation/terrainLoss";
import { flatGainDb, hilltopGainDb } from "../bounds";
import type { Pair } from "../pair";
import type { TermBounds } from "../term";

/** Covers what a table of whole steps leaves out. */
const SLACK_DB = 0.5;

/**
 * How deep a shadow silences a pair in both directions, whatever else the path holds. A few points of a profile mostly
 * show that much, and then neither the other points nor any term need be worked out.
 */
export class Shadow {
  /** By the path's steps. */
  private readonly depths: number[] = [];
  private readonly distancesKm: number[] = [];

  constructor(
    private readonly pair: Pair,
    private readonly bounds: TermBounds,
  ) {}

  /**
   * The product of Bullington's two slopes, in metres a kilometre above the line of sight, past which a path of that
   * length is silent.
   */
  silencingSlopes(km: number): number {
    const steps = stepCount(km);
    return km > (steps - 1) * STEP_KM ? (this.depths[steps] ??= this.depthAt(steps)) : Infinity;
  }

  private depthAt(steps: number): number {
    const { pair, bounds } = this;
    const { path } = pair.range;
    const [nearKm, farKm] = [(steps - 1) * STEP_KM, steps * STEP_KM];
    const inHandDb = (direction: "forward" | "reverse"): number =>
      pair.range[direction].maplDb - pair.lossDb(direction, nearKm, false);
    const spareDb = Math.max(inHandDb("forward"), inHandDb("reverse")) + flatGainDb(bounds, nearKm) + SLACK_DB;
    while (this.distancesKm.length <= steps) this.distancesKm.push(this.distancesKm.length * STEP_KM);
    const level = { count: steps + 1, distancesKm: this.distancesKm };
    const antennas = { firstM: path.txHeightM, lastM: path.rxHeightM };
    const flatDb = smoothDiffraction(level, antennas, overLand(path.frequencyMhz)).lossDb;
    const hillDb = hilltopGainDb(bounds, farKm, false);
    // A diffraction loss L costs max(0, L - flatDb), and leaves at most max(0, hillDb - L) of the hilltop's gain.
    const bothDb = (spareDb + flatDb + hillDb) / 2;
    const lossDb = spareDb >= 0 ? Math.max(flatDb + spareDb, bothDb) : Math.min(hillDb + spareDb, bothDb);
    const nu = Math.max(0, edgeNuAbove(lossDb, nearKm));
    return (nu * nu * wavelengthM(path.frequencyMhz)) / (0.002 * nearKm);
  }
}
