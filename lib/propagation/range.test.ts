import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { BUILDINGS, ENVIRONMENTS, MODELS } from "@/lib/plan/limits";
import { HANDHELD } from "./public";
import { pairRange, pathLoss } from "./range";

const tenths = (min, max) => fc.integer({ min: 10 * min, max: 10 * max }).map((value) => value / 10);
const height = fc.oneof(tenths(1, 12), tenths(1, 200));
const station = fc.record({
  powerDbm: tenths(0, 50),
  txLossDb: tenths(0, 10),
  rxLossDb: tenths(0, 10),
  gainDb: tenths(-15, 15),
  sensitivityDbm: tenths(-125, -85),
  heightM: height,
  environment: fc.constantFrom(...ENVIRONMENTS),
  building: fc.constantFrom("outdoors", ...BUILDINGS),
  extraLossDb: fc.oneof(fc.constant(0), tenths(0, 100)),
});
const correction = fc.record({
  offsetDb: tenths(-30, 30),
  slopeDbPerDecade: tenths(-25, 40),
  fromKm: tenths(0.1, 10).map((value) => value / 10),
  toKm: tenths(1, 10),
});
const RUNS = { numRuns: 500 };
const FIGURES = (range) => [range, range.forward, range.reverse].flatMap(({ minKm, maxKm }) => [minKm, maxKm]);

describe.each(MODELS)("%s", (model) => {
  const conditions = fc
    .tuple(tenths(150, 1500), tenths(0, 40), fc.option(correction, { freq: 2 }), fc.constantFrom(...ENVIRONMENTS))
    .map(([frequencyMhz, marginDb, fit, environment]) => {
      return { frequencyMhz, marginDb, model, calibrations: fit ? [{ ...fit, model, environment, frequencyMhz }] : [] };
    });
  const forAll = (extra, holds) => fc.assert(fc.property(station, station, conditions, extra, holds), RUNS);
  const expectNoShorter = (longer, shorter) => {
    expect(longer.minKm).toBeGreaterThanOrEqual(shorter.minKm - 1e-9);
    expect(longer.maxKm).toBeGreaterThanOrEqual(shorter.maxKm - 1e-9);
  };

  test("ranges are finite, min is at most max, and two-way range is symmetric", () => {
    forAll(fc.constant(0), (a, b, given) => {
      const [there, back] = [pairRange(a, b, given), pairRange(b, a, given)];
      expect(FIGURES(there).every((km) => km >= 0 && km <= there.horizonKm)).toBe(true);
      expect(there.minKm).toBeLessThanOrEqual(there.maxKm);
      expect([back.minKm, back.maxKm]).toEqual([there.minKm, there.maxKm]);
    });
  });

  test("more power never shortens a range", () => {
    forAll(tenths(0, 20), (a, b, given, moreDb) => {
      expectNoShorter(pairRange({ ...a, powerDbm: a.powerDbm + moreDb }, b, given), pairRange(a, b, given));
    });
  });

  test("a higher antenna never shortens a range", () => {
    forAll(height, (a, b, drawn, heightM) => {
      const given = model === "extended-hata" ? { ...drawn, calibrations: [] } : drawn;
      const [low, high] = [Math.min, Math.max].map((pick) =>
        pairRange({ ...a, heightM: pick(a.heightM, heightM) }, b, given),
      );
      // Two things in the equations themselves: within 8 m of its base Hata's loss grows with the base's height,
      // and the free-space floor, which rules Extended Hata's first 100 m, is taken over the slant distance.
      const slantKm = Math.abs(high.path.txHeightM - b.heightM) / 1000;
      for (const figure of ["minKm", "maxKm"]) {
        if (low[figure] < (model === "extended-hata" ? 0.1 : 0.008)) continue;
        expect(Math.hypot(high[figure], slantKm)).toBeGreaterThanOrEqual(low[figure] - 1e-9);
      }
    });
  });

  test("loss never falls with distance, calibrated or not", () => {
    forAll(fc.constant(0), (a, b, given) => {
      const lossAt = pathLoss(pairRange(a, { ...b, environment: a.environment }, given), "forward");
      const lossesDb = Array.from({ length: 120 }, (_, step) => lossAt(0.005 * 1.08 ** step));
      expect(lossesDb.filter((lossDb, step) => lossDb < lossesDb[step - 1] - 1e-9)).toEqual([]);
    });
  });
});

const PLAIN = { frequencyMhz: 400, marginDb: 8, model: "hata", calibrations: [] };
const handheld = (fields) => ({ ...HANDHELD, environment: "rural", building: "outdoors", extraLossDb: 0, ...fields });

test("ends in different environments take the shorter range", () => {
  expect(pairRange(handheld(), handheld({ environment: "suburban" }), PLAIN).maxKm).toBeCloseTo(0.87, 2);
});

test("a calibration in one end's environment cannot lengthen the min range past that of the other", () => {
  const fit = {
    model: "hata",
    environment: "urban",
    frequencyMhz: 400,
    offsetDb: -30,
    slopeDbPerDecade: 0,
    fromKm: 0.1,
    toKm: 0.8,
  };
  const ends = ["urban", "suburban"].map((environment) => handheld({ environment }));
  const { minKm, maxKm } = pairRange(...ends, { ...PLAIN, calibrations: [fit] });
  expect([minKm, maxKm]).toEqual([expect.closeTo(0.57, 2), expect.closeTo(0.8, 6)]);
});

test("a building costs its median loss, and widens the margin", () => {
  // P.2109 gives 13.93 dB at 400 MHz, and Hata rises 43.75 dB a decade between 1.5 m antennas.
  const [outside, inside] = ["outdoors", "traditional"].map((building) =>
    pairRange(handheld(), handheld({ building }), PLAIN),
  );
  expect(inside.maxKm / outside.maxKm).toBeCloseTo(10 ** (-13.93 / 43.75), 3);
  expect(inside.spreadDb).toBeGreaterThan(10);
});

test("a calibration lengthens no range past its measured distances, and keeps to its band and environment", () => {
  const fit = { model: "hata", environment: "rural", frequencyMhz: 390, slopeDbPerDecade: 0, fromKm: 0.2 };
  const maxKm = (fields) =>
    pairRange(handheld(), handheld(), { ...PLAIN, calibrations: [{ ...fit, ...fields }] }).maxKm;
  expect(maxKm({ offsetDb: -20, toKm: 1 })).toBeCloseTo(2.2, 2);
  expect(maxKm({ offsetDb: -20, toKm: 3 })).toBeCloseTo(3, 6);
  expect(maxKm({ offsetDb: 10, toKm: 1 })).toBeCloseTo(2.2 * 10 ** (-10 / 43.75), 2);
  expect(maxKm({ offsetDb: 10, toKm: 1, frequencyMhz: 800 })).toBeCloseTo(2.2, 2);
  expect(maxKm({ offsetDb: 10, toKm: 1, environment: "urban" })).toBeCloseTo(2.2, 2);
});

test.each(["hata", "extended-hata", "p1411"])(
  "%s never loses less than free space between radios one above the other",
  (model) => {
    const ends = [1.5, 101.5].map((heightM) => handheld({ heightM, environment: "urban" }));
    // 32.45 + 20 lg 400 + 20 lg 0.1
    expect(pathLoss(pairRange(...ends, { ...PLAIN, model }), "forward")(0)).toBeCloseTo(64.49, 1);
    const weak = pairRange({ ...ends[0], extraLossDb: 61 }, ends[1], { ...PLAIN, model });
    expect([weak.minKm, weak.maxKm]).toEqual([0, 0]);
  },
);
