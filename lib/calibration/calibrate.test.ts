import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { conditionsOf } from "@/lib/link/conditions";
import { stationOf } from "@/lib/link/stations";
import { ridgeAt } from "@/lib/link/testing/hills";
import { planSchema } from "@/lib/plan/schema";
import { pairRange } from "@/lib/propagation/range";
import { deviateOf } from "@/lib/propagation/testing/reference";
import { calibrate, judgeCheck } from "@/lib/testing/overGround";
import { hasReference, referenceRows } from "@/lib/testing/reference";
import { checkAt, paperLossDb, planWith } from "./testing/fieldChecks";

const SEOUL = { environment: "dense-urban", frequencyMhz: 800 };
const fit = (checks, ground = undefined) => calibrate(planWith(checks), SEOUL, ground);
const distances = (count, fromKm, toKm) =>
  Array.from({ length: count }, (_, i) => fromKm * (toKm / fromKm) ** (i / (count - 1)));
const levels = (kms, errorDb) => kms.map((km, i) => checkAt(km, paperLossDb(km) + errorDb(km, i)));
const graded = (kms, grade) => kms.map((km) => checkAt(km, grade));

function rangeWith(calibrations, heightM = 1.5) {
  const plan = planWith([], calibrations);
  return pairRange(
    stationOf(plan, { radioId: "handheld", heightM }),
    stationOf(plan, { radioId: "handheld" }),
    conditionsOf(plan),
  );
}

test("needs five checks in its own environment and band, between ends that stand apart", () => {
  const others = [
    checkAt(0.2, 120, { environment: "urban" }),
    checkAt(0.2, 120, { frequencyMhz: 400 }),
    checkAt(0, 60),
  ];
  expect(fit([...levels(distances(4, 0.1, 0.3), () => 5), ...others])).toEqual({
    ok: false,
    reason: "too-few",
    have: 4,
    need: 5,
  });
});

test("five levels give their mean error, and are judged by fits that leave them out", () => {
  const errorsDb = [4, 2, 6, 10, 8];
  // Left out, each is 5/4 as far from the mean of the others as from that of all.
  // Their places are made up, so only the offset is judged.
  const checks = levels(distances(5, 0.1, 0.4), (_, i) => errorsDb[i]).map((each) => ({ ...each, illustrative: true }));
  expect(fit(checks)).toMatchObject({
    calibration: { ...SEOUL, model: "hata", offsetDb: expect.closeTo(6, 2), slopeDbPerDecade: 0, checkCount: 5 },
    usedSlope: false,
    before: { rmsDb: expect.closeTo(Math.sqrt(44), 2) },
    after: { rmsDb: expect.closeTo(1.25 * Math.sqrt(8), 2) },
  });
});

test("a slope needs ten levels that span a factor of three", () => {
  const tilted = (count, toKm) => fit(levels(distances(count, 0.2, toKm), (km) => 3 - 10 * Math.log10(km)));
  expect([tilted(9, 0.6), tilted(10, 0.59)].map(({ usedSlope }) => usedSlope)).toEqual([false, false]);
  expect(tilted(10, 0.6).calibration).toMatchObject({
    offsetDb: expect.closeTo(3, 2),
    slopeDbPerDecade: expect.closeTo(-10, 2),
  });
});

test("a slope is held to what keeps the loss rising", () => {
  expect(fit(distances(12, 0.1, 1).map((km) => checkAt(km, 130))).calibration.slopeDbPerDecade).toBe(-25);
});

test.each([
  ["all clear", graded(distances(8, 0.3, 1), "clear")],
  ["all failed far out of range", graded(distances(8, 3, 9), "nothing")],
  ["all strong", levels(distances(8, 0.1, 0.4), () => -10)],
])("checks that are %s are one-sided", (_name, checks) => {
  expect(fit(checks)).toMatchObject({ ok: false, reason: "one-sided" });
});

test("with a check that failed, a range may lengthen, but not past the furthest that got through", () => {
  const { calibration } = fit([...graded(distances(8, 0.3, 0.6), "clear"), checkAt(5, "nothing")]);
  expect(rangeWith([calibration]).maxKm).toBeCloseTo(0.6, 6);
});

test("grades that agree with the model leave it as it is", () => {
  const { calibration, before, after } = fit([...graded([0.02, 0.03, 0.04], "clear"), ...graded([5, 9], "nothing")]);
  expect(Math.abs(calibration.offsetDb)).toBeLessThan(0.1);
  expect([before, after]).toEqual([{ wrongBounds: 0 }, { wrongBounds: 0 }]);
});

test.each([1000, 1500])("%i checks of which only the strong give levels still show the true offset", (count) => {
  const scatterDb = Array.from({ length: 25 }, (_, i) => 8 * deviateOf((i + 0.5) / 25));
  const lossesDb = distances(count, 0.15, 0.4).map((km, i) => [km, paperLossDb(km) + 7 + scatterDb[(i * 7) % 25]]);
  const censored = fit(lossesDb.map(([km, lossDb]) => checkAt(km, lossDb <= 124.5 ? lossDb : "nothing")));
  const gradesOnly = fit(lossesDb.map(([km, lossDb]) => checkAt(km, lossDb <= 124.5 ? "clear" : "broken")));
  for (const { calibration } of [censored, gradesOnly]) expect(Math.abs(calibration.offsetDb - 7)).toBeLessThan(0.5);
  expect(gradesOnly.after.wrongBounds).toBeLessThan(gradesOnly.before.wrongBounds);
});

test("the fit ignores an earlier calibration, and does not blame the model for a hill", () => {
  const ridge = ridgeAt(0.1, 20, 0.08);
  const checks = distances(6, 0.2, 0.35).map((km) =>
    checkAt(km, judgeCheck(planWith([]), checkAt(km, 99), ridge).predictedLossDb + 4),
  );
  const { calibration } = fit(checks, ridge);
  expect(calibration.offsetDb).toBeCloseTo(4, 6);
  expect(calibrate(planWith(checks, [calibration]), SEOUL, ridge)).toEqual(fit(checks, ridge));
  const illustrative = checks.map((check) => ({ ...check, illustrative: true }));
  expect(fit(illustrative, ridge)).toEqual(fit(illustrative));
  expect(fit(illustrative, ridge).calibration.offsetDb).toBe(fit(checks).calibration.offsetDb);
});

describe("for any checks", () => {
  const km = fc.noBias(fc.nat(300)).map((step) => 0.011 * 1.025 ** step);
  const checksOf = (grades, mostDb) => {
    const result = fc.oneof(fc.constantFrom(...grades), fc.integer({ min: 20, max: mostDb }));
    return fc.array(
      fc.tuple(km, result).map((pair) => checkAt(...pair)),
      { minLength: 5, maxLength: 40, size: "max" },
    );
  };

  test("a calibration is valid in a plan, and its errors are finite", () => {
    fc.assert(
      fc.property(checksOf(["clear", "noisy", "broken", "nothing"], 220), (checks) => {
        const result = fit(checks);
        fc.pre(result.ok);
        expect(planSchema.safeParse(planWith([], [result.calibration])).success).toBe(true);
        expect(result.after.rmsDb ?? 0).toBeLessThan(300);
      }),
    );
  });

  test("those that all worked lengthen no range", () => {
    fc.assert(
      fc.property(checksOf(["clear", "noisy"], 124), fc.constantFrom(1.5, 30), (checks, heightM) => {
        const result = fit(checks.map((check) => ({ ...check, to: { ...check.to, lon: check.to.lon / 20 } })));
        const [plain, calibrated] = [[], result.ok ? [result.calibration] : []].map((each) => rangeWith(each, heightM));
        expect(calibrated.maxKm).toBeLessThanOrEqual(plain.maxKm + 1e-9);
        expect(calibrated.minKm).toBeLessThanOrEqual(plain.minKm + 1e-9);
      }),
    );
  });
});

describe.skipIf(!hasReference)("Bueno's 30 rural links at 915 MHz", () => {
  function measured(model, environment, radioId = "handheld") {
    const end = (lat, lon, heightM) => ({ lat, lon, heightM, radioId });
    const checks = referenceRows("data/measurements/bueno_915mhz_rural_brazil.csv").map((row) => {
      const [from, to] = [end(row.tx_lat, row.tx_lon, row.tx_height_m), end(row.rx_lat, row.rx_lon, row.rx_height_m)];
      return checkAt(0, row.path_loss_db, { from, to, environment, frequencyMhz: row.frequency_mhz });
    });
    const plan = planWith(checks);
    return { ...plan, settings: { ...plan.settings, model } };
  }

  test.each(["handheld", "vehicle-10w"])(
    "logged with a %s, the rural error falls from 16.6 dB to 9.5 dB or less",
    (radioId) => {
      const result = calibrate(measured("hata", "rural", radioId), { environment: "rural", frequencyMhz: 915 });
      expect(result).toMatchObject({ usedSlope: true, levels: 30, before: { rmsDb: expect.closeTo(16.6, 1) } });
      expect(result.after.rmsDb).toBeLessThanOrEqual(9.5);
    },
  );

  test.each([
    ["rural", 12.6, 16.6],
    ["suburban", -5.9, 12.4],
  ])("uncalibrated, the %s loss is %f dB too low", (environment, meanDb, rmsDb) => {
    const plan = measured("hata", environment);
    const errorsDb = plan.checks.map((check) => check.result.lossDb - judgeCheck(plan, check).predictedLossDb);
    expect(Math.abs(errorsDb.reduce((sum, errorDb) => sum + errorDb) / 30 - meanDb)).toBeLessThan(0.1);
    expect(Math.hypot(...errorsDb) / Math.sqrt(30)).toBeCloseTo(rmsDb, 1);
  });
});
