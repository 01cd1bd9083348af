import type { Wording } from "@/lib/i18n";
import { FEET_PER_M, formatNumber, KM_PER_MILE } from "@/lib/i18n/formatting";
import { axis } from "./Chart";
import type { Axis } from "./Chart";

/** From zero to `mostKm`, with ticks that are round in the user's units. */
export function distanceAxis(w: Wording, mostKm: number): Axis {
  const perKm = w.units === "metric" ? 1 : mostKm < KM_PER_MILE ? 1000 * FEET_PER_M : 1 / KM_PER_MILE;
  const label = (km: number): string =>
    perKm < 1 || (perKm === 1 && mostKm > 1.5) ? `${formatNumber(km * perKm, 1)} ${w.longUnit}` : w.distance(km);
  return axis("x", [0, mostKm], label, perKm);
}

/** `count` distances in even steps, the last at `mostKm`. */
export function distancesTo(mostKm: number, count = 80): number[] {
  return Array.from({ length: count }, (_, i) => (mostKm * (i + 1)) / count);
}
