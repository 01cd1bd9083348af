import { describe, expect, test } from "vitest";
import { hasReference, referenceRows } from "@/lib/testing/reference";
import { maxPathLossDb } from "./budget";
import { HANDHELD, twoWayRange, VEHICLE } from "./public";

// Lee and Kim (2014), tables 4 to 7: min-max km for H to H, H to C, C to H and C to C.
const ONE_WAY = [
  [400, "dense-urban", "0.37-0.57 0.52-0.80 0.70-1.08 0.99-1.53"],
  [400, "urban", "0.37-0.57 0.53-0.81 0.70-1.08 1.00-1.55"],
  [400, "suburban", "0.57-0.87 0.81-1.24 1.08-1.67 1.55-2.40"],
  [400, "rural", "1.44-2.20 2.05-3.12 2.82-4.35 4.05-6.25"],
  [800, "dense-urban", "0.25-0.38 0.35-0.53 0.45-0.70 0.64-1.00"],
  [800, "urban", "0.25-0.38 0.36-0.54 0.45-0.70 0.67-1.03"],
  [800, "suburban", "0.41-0.63 0.59-0.90 0.77-1.19 1.12-1.74"],
  [800, "rural", "1.08-1.65 1.56-2.38 2.09-3.24 3.06-4.73"],
];
// Its tables 8 and 9: H with H, H with C, C with C.
const TWO_WAY = [
  [400, "dense-urban", "0.37-0.57 0.52-0.80 0.99-1.53"],
  [400, "urban", "0.37-0.57 0.53-0.81 1.00-1.55"],
  [400, "suburban", "0.57-0.87 0.81-1.24 1.55-2.40"],
  [400, "rural", "1.44-2.20 2.05-3.12 4.05-6.25"],
  [800, "dense-urban", "0.25-0.38 0.35-0.53 0.64-1.00"],
  [800, "urban", "0.25-0.38 0.36-0.54 0.67-1.03"],
  [800, "suburban", "0.41-0.63 0.59-0.90 1.12-1.74"],
  [800, "rural", "1.08-1.65 1.56-2.38 3.06-4.73"],
];
const PAIRS = [HANDHELD, VEHICLE].flatMap((from) => [HANDHELD, VEHICLE].map((to) => [from, to]));
const printed = ({ minKm, maxKm }) => `${minKm.toFixed(2)}-${maxKm.toFixed(2)}`;

test("the paper's four MAPL values", () => {
  expect(PAIRS.map(([from, to]) => maxPathLossDb(from, to))).toEqual([124.5, 129, 133.5, 138]);
});

test.each(ONE_WAY)("one-way ranges at %i MHz, %s", (frequencyMhz, environment, cells) => {
  const ranges = PAIRS.map(([from, to]) => twoWayRange(from, to, { frequencyMhz, environment }).forward);
  expect(ranges.map(printed).join(" ")).toBe(cells);
});

test.each(TWO_WAY)("two-way ranges at %i MHz, %s", (frequencyMhz, environment, cells) => {
  const ranges = [0, 1, 3].map((pair) => twoWayRange(...PAIRS[pair], { frequencyMhz, environment }));
  expect(ranges.map(printed).join(" ")).toBe(cells);
});

test.each([
  [10, 0.85],
  [30, 1.29],
])("a vehicle set on a %i m mast reaches a handheld at %f km", (heightM, maxKm) => {
  const range = twoWayRange({ ...VEHICLE, heightM }, HANDHELD, { frequencyMhz: 800, environment: "urban" });
  expect(range.maxKm).toBeCloseTo(maxKm, 2);
});

test("two 30 m masts stop at the radio horizon", () => {
  const mast = { ...VEHICLE, heightM: 30 };
  const range = twoWayRange(mast, mast, { frequencyMhz: 400, environment: "rural" });
  expect(range.maxKm).toBeCloseTo(45.13, 2);
  expect(range.warnings).toEqual(expect.arrayContaining(["horizon", "two-masts"]));
});

describe.skipIf(!hasReference)("the paper's transcribed tables", () => {
  test("match in every cell", () => {
    const rows = referenceRows("paper/ranges.csv");
    const radios = { handheld: HANDHELD, vehicle: VEHICLE };
    expect(rows).toHaveLength(32);
    for (const { frequency_mhz: frequencyMhz, environment, from, to, min_km: minKm, max_km: maxKm } of rows) {
      const { forward } = twoWayRange(radios[from], radios[to], { frequencyMhz, environment });
      expect(printed(forward)).toBe(printed({ minKm, maxKm }));
    }
  });
});
