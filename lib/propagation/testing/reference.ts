import { expect } from "vitest";
import { referenceRows } from "@/lib/testing/reference";

/** Agreement with reference software is to a thousandth of a decibel, or of a metre. */
export function expectAgreement(actual, expected, row = undefined) {
  expect(Math.abs(actual - expected), JSON.stringify(row)).toBeLessThanOrEqual(0.001);
}

/** The standard normal density integrated by Simpson's rule, from `deviate` upward. */
export function normalTail(deviate) {
  const step = 0.005;
  let sum = 0;
  for (let i = 0; i <= 4000; i++) sum += (i % 4000 ? 2 + 2 * (i % 2) : 1) * Math.exp(-((deviate + i * step) ** 2) / 2);
  return (sum * step) / 3 / Math.sqrt(2 * Math.PI);
}

/** The inverse standard normal distribution, by Newton's method. */
export function deviateOf(share) {
  if (share < 0.5) return -deviateOf(1 - share);
  let deviate = 0;
  for (let change = 1; Math.abs(change) > 1e-7; deviate += change) {
    const tail = normalTail(deviate);
    change = Math.log(tail / (1 - share)) * tail * Math.sqrt(2 * Math.PI) * Math.exp(deviate ** 2 / 2);
  }
  return deviate;
}

export function profileOf(distancesKm, heightsM) {
  return { count: distancesKm.length, distancesKm, heightsM };
}

const profiles = new Map();

/** Rows `first` to `last` of a reference profile, bare and with its clutter. */
export function referenceProfile(name, first = 0, last = Infinity) {
  if (!profiles.has(name)) profiles.set(name, referenceRows(`models/profiles/${name}.csv`));
  const rows = profiles.get(name).slice(first, last + 1);
  const distancesKm = rows.map((row) => row.d_km - rows[0].d_km);
  const heights = (clutter) => rows.map((row) => row.h_m + clutter * row.clutter_m);
  return { bare: profileOf(distancesKm, heights(0)), cluttered: profileOf(distancesKm, heights(1)) };
}

export const antennasOf = (row) => ({ firstM: row.h1_m, lastM: row.h2_m });

export const mediumOf = (row) => ({
  frequencyMhz: row.f_mhz,
  earthRadiusKm: row.ae_km,
  polarisation: row.pol === "H" ? "horizontal" : "vertical",
  seaShare: row.sea_fraction ?? 0,
});
