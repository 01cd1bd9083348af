import { FEET_PER_M, formatNumber, KM_PER_MILE } from "@/lib/i18n/formatting";
import type { Units } from "@/lib/i18n/formatting";
import { kmPerPx } from "./view";
import type { View } from "./view";

/** The greatest of 1, 2, 5, 10, 20, … (and tenths of them) that is at most `value`. */
export function roundBelow(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * ([5, 2].find((step) => step * power <= value) ?? 1);
}

/** A round length of at most `mostPx`, true at the middle of the view. */
export function scaleBar(view: View, units: Units, mostPx: number): { widthPx: number; label: string } {
  const mostKm = kmPerPx(view) * mostPx;
  const [long, short]: [string, number][] =
    units === "metric"
      ? [
          ["km", 1],
          ["m", 0.001],
        ]
      : [
          ["mi", KM_PER_MILE],
          ["ft", 0.001 / FEET_PER_M],
        ];
  const [unit, unitKm] = mostKm >= long[1] ? long : short;
  const length = roundBelow(mostKm / unitKm);
  return { widthPx: (length * unitKm) / kmPerPx(view), label: `${formatNumber(length, 1)} ${unit}` };
}
