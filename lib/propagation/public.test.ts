import { expect, test } from "vitest";
import * as api from "./public";

const { HANDHELD, VEHICLE, maxPathLossDb, twoWayRange } = api;
const SEOUL = { frequencyMhz: 800, environment: "dense-urban" };

test("exports only what is promised", () => {
  expect(Object.keys(api).sort()).toEqual(["HANDHELD", "VEHICLE", "maxPathLossDb", "twoWayRange"]);
});

test("gives both directions, and the shorter as the two-way range", () => {
  const weaker = { minKm: expect.closeTo(0.35, 2), maxKm: expect.closeTo(0.53, 2) };
  expect(twoWayRange(HANDHELD, VEHICLE, SEOUL)).toEqual({
    ...weaker,
    forward: { maplDb: 129, ...weaker },
    reverse: { maplDb: 133.5, minKm: expect.closeTo(0.45, 2), maxKm: expect.closeTo(0.7, 2) },
    warnings: ["low-antennas", "short-distance"],
  });
  expect(maxPathLossDb(VEHICLE, HANDHELD)).toBe(133.5);
});

test("P.1411 says when it is outside its domain, and when it has no figure", () => {
  const warnings = (options) => twoWayRange(HANDHELD, HANDHELD, { ...SEOUL, model: "p1411", ...options }).warnings;
  expect(warnings({ frequencyMhz: 160 })).toEqual(["street-level-only", "frequency"]);
  expect(warnings({ environment: "rural" })).toContain("no-rural-figure");
});

test.each([
  ["frequencyMhz", {}, { frequencyMhz: 2400 }],
  ["frequencyMhz", {}, { frequencyMhz: NaN }],
  ["environment", {}, { environment: "forest" }],
  ["model", {}, { model: "itm" }],
  ["marginDb", {}, { marginDb: -8 }],
  ["heightM", { heightM: 0 }, {}],
  ["powerDbm", { powerDbm: undefined }, {}],
])("a bad %s throws a RangeError that names it", (name, radio, options) => {
  const call = () => twoWayRange({ ...HANDHELD, ...radio }, VEHICLE, { ...SEOUL, ...options });
  expect(call).toThrow(RangeError);
  expect(call).toThrow(name);
});
