import { horizonKm } from "./freeSpace";
import { mastLoss } from "./hata";
import type { EffectiveHeights } from "./smoothSurface";
import type { Path } from "./types";

const lg = Math.log10;

/** The top of Hata's domain. */
const HIGHEST_MAST_M = 200;
/** Ground that lifts an antenna by less earns nothing. Heights that include roofs and trees must lift it further. */
const RAMP_FROM_M = { bare: 10, surface: 30 };
const RAMP_M = 20;
/** No hill moves the radio horizon past this. */
export const FARTHEST_HORIZON_KM = 20;

/**
 * What high ground gives one pair of antennas. A hill counts as a mast of up to 200 m, and the path then pays all of its
 * diffraction loss. The environment's clutter loss stays. `effective` is always the two antennas' heights above the
 * path's smooth surface, with the transmitter's first.
 */
export class Hilltop {
  /** The min range takes half of the gain on open land, whose figure holds no clutter to absorb an error. */
  readonly cautiousShare: number;
  private readonly highM: number;
  private readonly highDecades: number;
  private readonly lossDb: ReturnType<typeof mastLoss>;
  private readonly rampFromM: number;

  constructor(
    private readonly path: Path,
    surfaceModel = false,
  ) {
    this.highM = Math.max(path.txHeightM, path.rxHeightM);
    this.highDecades = lg(this.highM);
    this.lossDb = mastLoss(path, Math.min(path.txHeightM, path.rxHeightM));
    this.rampFromM = surfaceModel ? RAMP_FROM_M.surface : RAMP_FROM_M.bare;
    this.cautiousShare = path.environment === "rural" ? 0.5 : 1;
  }

  /** The share of the gain that is earned: from 0 on level ground, an even slope or a bump, to 1 on a hill. */
  weight({ firstM, lastM }: EffectiveHeights): number {
    const liftM = Math.max(firstM - this.path.txHeightM, lastM - this.path.rxHeightM);
    return Math.min(1, Math.max(0, (liftM - this.rampFromM) / RAMP_M));
  }

  /** What a mast of that height would gain, before diffraction. It never falls with distance or with height. */
  mastGainDb(km: number, mastM = HIGHEST_MAST_M): number {
    if (!(mastM > this.highM && km > 0)) return 0;
    const decades = lg(km);
    const mastDb = this.lossDb(lg(Math.min(HIGHEST_MAST_M, mastM)), decades);
    return Math.max(0, this.lossDb(this.highDecades, decades) - mastDb);
  }

  gainDb(km: number, effective: EffectiveHeights, diffractionDb: number): number {
    const mastGainDb = this.mastGainDb(km, Math.max(effective.firstM, effective.lastM));
    return this.weight(effective) * Math.max(0, mastGainDb - diffractionDb);
  }

  horizonKm(effective: EffectiveHeights): number {
    const levelKm = horizonKm(this.path.txHeightM, this.path.rxHeightM);
    const liftedKm = Math.min(FARTHEST_HORIZON_KM, horizonKm(effective.firstM, effective.lastM));
    return levelKm + this.weight(effective) * Math.max(0, liftedKm - levelKm);
  }
}
