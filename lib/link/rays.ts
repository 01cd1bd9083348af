import { wrapLon } from "@/lib/geo/geometry";
import { hasPlaceIndoors } from "@/lib/plan/floors";
import { STEP_KM, stepCount } from "@/lib/propagation/terrainLoss";
import { flatGainDb } from "./bounds";
import { LINK_RELIABLE, LINK_TERRAIN_UNKNOWN } from "./flags";
import { between, Sweep } from "./ground/sweep";
import type { Anchor, LinkModel } from "./model";
import type { End } from "./stations";
import { sumBounds, sumEffects } from "./term";

/** An anchor's links to spots that are visited outward along one bearing after another. */
export interface Rays {
  /** The most steps that the data along one ray is read in. */
  steps: number;
  /** Moves on to the next bearing. Spots are then judged on the one before it, and none beyond the result has a link. */
  turn(latPerKm: number, lonPerKm: number): number;
  /** A quick look: true only where no spot that far out on the bearing has a link. */
  hides(km: number): boolean;
  /** Only its two-way bits are sure to be set. */
  flagsAt(northDeg: number, eastDeg: number, km: number): number;
}

/** The terms that the sweep stands in for. */
const SWEPT = ["terrain", "hilltop"];
/** Far less than the sweep's own error. */
const SLIGHT_DB = 0.05;

/**
 * For spots up to `reachKm` away. The ground is swept. Every other term is worked out in full, but only for a spot that
 * the ground and their bounds leave a chance, and the ground then gets what remains of the budget.
 */
export function raysFrom({ terms, surroundings: { ground } }: LinkModel, anchor: Anchor, reachKm: number): Rays {
  const { end, partner, pair } = anchor;
  const steps = stepCount(reachKm) + 1;
  const ends: [End, End] = [end, { ...partner, lat: 0, lon: 0 }];
  const placeAt = (northDeg: number, eastDeg: number): End => {
    ends[1].lat = end.lat + northDeg;
    ends[1].lon = wrapLon(end.lon + eastDeg);
    return ends[1];
  };
  const inFull = (northDeg: number, eastDeg: number): number => anchor.flagsAt(placeAt(northDeg, eastDeg));
  if (!ground || hasPlaceIndoors(end) || hasPlaceIndoors(partner))
    return { steps: 0, turn: () => Infinity, hides: () => false, flagsAt: inFull };

  const bounds = sumBounds(terms, pair, end, partner);
  const others = terms.filter(({ id }) => !SWEPT.includes(id));
  const sweep = new Sweep(ground, end, pair, steps, bounds);
  const [sparesDb, cautiousSparesDb] = [false, true].map((cautious) =>
    Float64Array.from({ length: steps + 2 }, (_, step) => pair.spareDb(step * STEP_KM, cautious)),
  );
  return {
    steps,
    turn: (latPerKm, lonPerKm) => sweep.turn(latPerKm, lonPerKm),
    hides: (km) => sweep.hides(km),
    flagsAt(northDeg, eastDeg, km) {
      const sight = sweep.sight(northDeg, eastDeg, km);
      if (sight === "hidden") return 0;
      if (sight === "unsure") return inFull(northDeg, eastDeg);
      const spareDb = between(sparesDb, km / STEP_KM);
      const mostSpareDb = spareDb + flatGainDb(bounds, km);
      // Over unknown ground no hilltop gains.
      if (sight === "void") return mostSpareDb < 0 ? 0 : inFull(northDeg, eastDeg);
      // Where the ends stand in two environments, the min range may be shorter than the loss makes it.
      const beyondMin = km > pair.range.minKm && pair.range.minKm < pair.range.horizonKm;
      const cautiousSpareDb = Math.min(beyondMin ? 0 : Infinity, between(cautiousSparesDb, km / STEP_KM));
      let flags = sweep.flags(mostSpareDb, cautiousSpareDb);
      if (flags === 0) return 0;
      placeAt(northDeg, eastDeg);
      const rest = sumEffects(others, ends, km, pair);
      if (rest?.atLeastDb) return inFull(northDeg, eastDeg);
      if (mostSpareDb > spareDb || Math.abs(rest?.db ?? 0) + Math.abs(rest?.cautiousDb ?? 0) > SLIGHT_DB)
        flags = sweep.flags(spareDb - (rest?.db ?? 0), cautiousSpareDb - (rest?.cautiousDb ?? 0));
      if (flags === undefined) return inFull(northDeg, eastDeg);
      if (!flags || !rest) return flags;
      if (rest.doubted) flags &= ~LINK_RELIABLE;
      if (rest.confirmed) return flags & ~LINK_TERRAIN_UNKNOWN;
      return rest.unknown ? flags | LINK_TERRAIN_UNKNOWN : flags;
    },
  };
}
