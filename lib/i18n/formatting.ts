export type Units = "metric" | "imperial";
export type Rounding = "nearest" | "down" | "up";

export const FEET_PER_M = 1 / 0.3048;
export const KM_PER_MILE = 1.609344;

/** English and Korean write numbers alike. */
export function formatNumber(value: number, maxDecimals = 0, minDecimals = 0): string {
  const text = value.toLocaleString("en", { maximumFractionDigits: maxDecimals, minimumFractionDigits: minDecimals });
  return text.replace(/^-(?=[0.]*$)/, "").replace("-", "−");
}

function toStep(value: number, step: number, rounding: Rounding): number {
  // The nudge keeps 339.99999999 from being read as 330.
  const steps = value / step;
  if (rounding === "down") return Math.floor(steps + 1e-9) * step;
  return (rounding === "up" ? Math.ceil(steps - 1e-9) : Math.round(steps)) * step;
}

/** Numbers with their units, in the system that the user chose. */
export interface Formatting {
  units: Units;
  /** "247 m", "1.53 km". */
  distance(km: number, rounding?: Rounding): string;
  /** A radius given as an order: rounded down to 10 m, or to 10 ft. */
  order(km: number): string;
  /** Two of those as "340–520 m". */
  orderSpan(minKm: number, maxKm: number): string;
  /** A range-table figure with two decimals and no unit, in `longUnit`. */
  tabular(km: number): string;
  longUnit: string;
  area(km2: number): string;
  height(m: number): string;
  db(value: number): string;
  /** Never rounds a part up to 100 % or down to 0 %. */
  percent(share: number): string;
}

export function formatting(units: Units): Formatting {
  const metric = units === "metric";
  const [shortUnit, longUnit] = metric ? ["m", "km"] : ["ft", "mi"];
  const shortPerM = metric ? 1 : FEET_PER_M;
  const kmPerLong = metric ? 1 : KM_PER_MILE;
  const long = (km: number, rounding: Rounding): string =>
    `${formatNumber(toStep(km / kmPerLong, 0.01, rounding), 2, 2)} ${longUnit}`;
  const length = (km: number, shortStep: number, rounding: Rounding): string => {
    const short = toStep(km * 1000 * shortPerM, shortStep, rounding);
    if (short < (metric ? 1000 : 5280)) return `${formatNumber(short)} ${shortUnit}`;
    return long(km, rounding);
  };
  return {
    units,
    longUnit,
    distance: (km, rounding = "nearest") => length(km, 1, rounding),
    order: (km) => length(km, 10, "down"),
    orderSpan: (minKm, maxKm) => {
      const max = length(maxKm, 10, "down");
      const min = max.endsWith(longUnit) ? long(minKm, "down") : length(minKm, 10, "down");
      return min === max ? max : `${min.split(" ")[0]}–${max}`;
    },
    tabular: (km) => formatNumber(km / kmPerLong, 2, 2),
    area: (km2) => {
      const value = km2 / kmPerLong ** 2;
      return `${formatNumber(value, value < 0.1 ? 4 : 2, 2)} ${longUnit}²`;
    },
    height: (m) => `${formatNumber(m * shortPerM, 1)} ${shortUnit}`,
    db: (value) => `${formatNumber(value, 1, 1)} dB`,
    percent: (share) => {
      if (share > 1e-9 && share < 0.005) return "<1%";
      return share >= 0.995 && share < 1 - 1e-9 ? ">99%" : `${Math.round(share * 100)}%`;
    },
  };
}
