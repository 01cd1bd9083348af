import { hasPlaceIndoors } from "@/lib/plan/floors";
import type { Plan, Terminal } from "@/lib/plan/schema";
import type { PairRange } from "@/lib/propagation/range";
import { boundsOf } from "./bounds";
import { conditionsOf } from "./conditions";
import { LINK_RELIABLE, LINK_TWO_WAY } from "./flags";
import { Pair } from "./pair";
import { circlePartner, endOf, terminalFrequencyMhz } from "./stations";
import { floorsTerm } from "./terms/floors";

const FIRST_KM = 0.002;
const GROWTH = 1.5;
const HALVINGS = 10;

/** The last distance before a test fails, between two that it passes and fails at. */
function edgeKm(passes: (km: number) => boolean, nearKm: number, farKm: number): number {
  for (let step = 0; step < HALVINGS; step++) {
    const km = (nearKm + farKm) / 2;
    [nearKm, farKm] = passes(km) ? [km, farKm] : [nearKm, km];
  }
  return nearKm;
}

/**
 * A terminal's circles: its two-way range to the plan's partner, on flat ground, from its floor. Below a high floor the
 * loss first falls with distance, so the min range ends at the first failure, and the max range at the last success.
 */
export function circleRange(plan: Plan, terminal: Terminal): Pick<PairRange, "minKm" | "maxKm"> {
  const [end, partner] = [endOf(plan, terminal), circlePartner(plan, terminal)];
  const pair = new Pair(end, partner, conditionsOf(plan, terminalFrequencyMhz(plan, terminal)));
  const floors = hasPlaceIndoors(terminal) && floorsTerm({ ...plan, terminals: [terminal] }, {});
  if (!floors) return pair.range;
  const flagsAt = (km: number): number =>
    pair.flags(km, floors.effect(end, { ...partner, lat: end.lat, lon: end.lon }, km, pair));
  const [reliable, twoWay] = [LINK_RELIABLE, LINK_TWO_WAY].map(
    (bits) =>
      (km: number): boolean =>
        (flagsAt(km) & bits) === bits,
  );
  const { neverKm } = boundsOf(pair, floors.bounds(pair, end, partner)).twoWay;
  const stepsKm = [0, FIRST_KM];
  while (stepsKm.at(-1)! <= neverKm) stepsKm.push(GROWTH * stepsKm.at(-1)!);
  const [firstFailed, lastHeard] = [stepsKm.findIndex((km) => !reliable(km)), stepsKm.findLastIndex(twoWay)];
  return {
    minKm: firstFailed && edgeKm(reliable, stepsKm[firstFailed - 1], stepsKm[firstFailed]),
    maxKm: lastHeard < 0 ? 0 : edgeKm(twoWay, stepsKm[lastHeard], stepsKm[lastHeard + 1]),
  };
}
