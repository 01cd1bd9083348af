import { STEP_KM, stepCount } from "@/lib/propagation/terrainLoss";
import { LINK_TERRAIN_UNKNOWN } from "./flags";
import type { Anchor, LinkModel } from "./model";
import { sumBounds, sumEffects } from "./term";

/** An anchor's links to spots that are visited outward along one bearing after another. */
export interface Rays {
  /** The most steps that the data along one ray is read in. */
  steps: number;
  turn(latPerKm: number, lonPerKm: number): void;
  /** Only its two-way bits are sure to be set. */
  flagsAt(northDeg: number, eastDeg: number, km: number): number;
}

/** A table's value between two of its entries. */
export function between(table: Float64Array, at: number): number {
  const index = at | 0;
  return table[index] + (at - index) * (table[index + 1] - table[index]);
}

/** Uses the first term that has a ray form. The others are worked out in full, and leave it what remains of the budget. */
export function raysFrom({ terms }: LinkModel, { end, partner, pair, bounds, flagsAt }: Anchor): Rays {
  const swept = terms.find((term) => term.alongRays);
  const others = terms.filter((term) => term !== swept);
  const form = swept?.alongRays?.(end, pair, bounds.twoWay.neverKm, sumBounds(others, pair, end, partner).gainDb);
  const steps = stepCount(bounds.twoWay.neverKm);
  const [sparesDb, cautiousSparesDb] = [false, true].map((cautious) =>
    Float64Array.from({ length: steps + 2 }, (_, step) => pair.spareDb(step * STEP_KM, cautious)),
  );
  const { minKm } = pair.range;
  return {
    steps,
    turn: (latPerKm, lonPerKm) => form?.turn(latPerKm, lonPerKm),
    flagsAt(northDeg, eastDeg, km) {
      const at = { lat: end.lat + northDeg, lon: end.lon + eastDeg };
      const rest = others.length ? sumEffects(others, [end, { ...partner, ...at }], km, pair) : undefined;
      if (!form || rest?.path || rest?.doubted || rest?.confirmed) return flagsAt(at);
      const spareDb = between(sparesDb, km / STEP_KM);
      const cautiousDb = rest?.cautiousDb ?? 0;
      const cautiousSpareDb =
        km > minKm && cautiousDb >= 0 ? -Infinity : between(cautiousSparesDb, km / STEP_KM) - cautiousDb;
      const flags = form.flagsAt(northDeg, eastDeg, km, spareDb - (rest?.db ?? 0), cautiousSpareDb) ?? flagsAt(at);
      return flags && rest?.unknown ? flags | LINK_TERRAIN_UNKNOWN : flags;
    },
  };
}
