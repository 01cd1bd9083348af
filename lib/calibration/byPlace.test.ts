import { describe, expect, test } from "vitest";
import { travel } from "@/lib/geo/geometry";
import { endOf } from "@/lib/link/stations";
import { ridgeAt } from "@/lib/link/testing/hills";
import { calibrate, modelOver } from "@/lib/testing/overGround";
import { hasReference, referenceRows } from "@/lib/testing/reference";
import { expectedErrorDb, PlaceFit } from "./byPlace";
import { checkAt, paperLossDb, planWith } from "./testing/fieldChecks";

const SCOPE = { environment: "dense-urban", frequencyMhz: 800 };
const POST = { lat: 0, lon: 0 };
const [EAST, WEST] = [90, 270];

const checkToward = (deg, km, result, fields = {}) =>
  checkAt(km, result, { id: `${deg} ${km}`, to: { ...travel(POST, km, deg), radioId: "handheld" }, ...fields });
const linkIn = (plan, from, to) =>
  modelOver(plan).link(...[from, to].map((place) => endOf(plan, { ...place, radioId: "handheld" })), 800);
const placeDb = (link) => link.forward.terms.find(({ id }) => id === "place")?.db ?? 0;
const accepted = (checks) => planWith(checks, [calibrate(planWith(checks), SCOPE).calibration]);

/** From one post, the east is 12 dB better than the paper says and the west 12 dB worse. */
const lopsided = (eastKms, westKms) => [
  ...eastKms.map((km) => checkToward(EAST, km, paperLossDb(km) - 12)),
  ...westKms.map((km) => checkToward(WEST, km, paperLossDb(km) + 12)),
];
const KMS = [0.2, 0.24, 0.28, 0.32];

test("one check gives half of its error to a link at its very ends, and nothing to one far away", () => {
  const [from, to] = [POST, travel(POST, 5, EAST)];
  const weights = new PlaceFit([{ from, to }]).weights([{ side: 0, excessDb: 10 }]);
  const plan = planWith(
    [],
    [{ ...SCOPE, model: "hata", offsetDb: 0, slopeDbPerDecade: 0, fromKm: 1, toKm: 9, byPlace: weights }],
  );
  expect(placeDb(linkIn(plan, to, from))).toBeCloseTo(5, 6);
  expect(placeDb(linkIn(plan, from, travel(to, 0.3, EAST)))).toBeCloseTo(5 / Math.E, 4);
  expect(placeDb(linkIn(plan, from, travel(POST, 5, WEST)))).toBe(0);
});

test("a check left out gets what a fit of the others alone gives it", () => {
  const residuals = [4, -9, 7, 1].map((excessDb, i) => ({
    from: POST,
    to: travel(POST, 0.3, 25 * i),
    side: 0,
    excessDb,
  }));
  const [own, ...others] = residuals;
  const line = { ...SCOPE, model: "hata", offsetDb: 0, slopeDbPerDecade: 0, fromKm: 0.1, toKm: 9 };
  const plan = planWith([], [{ ...line, byPlace: new PlaceFit(others).weights(others) }]);
  expect(new PlaceFit(residuals).leftOutDb(0, residuals)).toBeCloseTo(placeDb(linkIn(plan, own.from, own.to)), 9);
});

test("a grade counts as the mean of the errors that agree with it", () => {
  // Half of a normal distribution has its mean √(2/π) deviations out.
  expect(expectedErrorDb({ side: 1, excessDb: 0 })).toBeCloseTo(8.5 * Math.sqrt(2 / Math.PI), 4);
  expect(expectedErrorDb({ side: -1, excessDb: 0 })).toBeCloseTo(-8.5 * Math.sqrt(2 / Math.PI), 4);
  expect(expectedErrorDb({ side: 1, excessDb: 300 })).toBe(expectedErrorDb({ side: 1, excessDb: 34 }));
});

test("a calibration tells two sides of a post apart, and its errors after are those of checks left out", () => {
  const checks = lopsided(KMS, KMS);
  const { calibration, before, after } = calibrate(planWith(checks), SCOPE);
  expect(calibration.offsetDb).toBeCloseTo(0, 1);
  expect(before.rmsDb).toBeCloseTo(12, 1);
  expect(after.rmsDb).toBeLessThan(9);
  expect(after.rmsDb).toBeGreaterThan(4);
  const plan = planWith([], [calibration]);
  const [east, west] = [EAST, WEST].map((deg) => linkIn(plan, POST, travel(POST, 0.26, deg)));
  expect(placeDb(east)).toBeLessThan(-6);
  expect(placeDb(west)).toBeGreaterThan(6);
  // As release 1 stored it, with no places.
  const { byPlace, ...old } = calibration;
  expect(byPlace).toHaveLength(8);
  expect(linkIn(planWith([], [old]), POST, travel(POST, 0.26, EAST)).forward.lossDb).toBeCloseTo(paperLossDb(0.26), 1);
});

test("a gain lengthens a min range no further than the farthest clear check, and not to the nearest failure", () => {
  const eastAt = (plan, km) => linkIn(plan, POST, travel(POST, km, EAST));
  const open = accepted([...lopsided([0.2, 0.24, 0.26, 0.27], [0.1, 0.12, 0.14]), checkToward(WEST, 0.6, "nothing")]);
  expect(eastAt(open, 0.265)).toMatchObject({ status: "reliable" });
  expect(eastAt(open, 0.265).gainIds).toContain("place");
  expect(eastAt(open, 0.275).status).toBe("marginal");
  const failed = { ...open, checks: [...open.checks, checkToward(0, 0.26, "broken")] };
  expect([0.255, 0.265].map((km) => eastAt(failed, km).status)).toEqual(["reliable", "marginal"]);
});

test("indoor and illustrative checks say nothing of a place", () => {
  const indoors = checkToward(0, 0.2, 150);
  indoors.to.building = "traditional";
  const checks = [...lopsided(KMS, [0.3]), indoors, checkToward(180, 0.2, 120, { illustrative: true })];
  const { calibration } = calibrate(planWith(checks), SCOPE);
  expect([calibration.checkCount, calibration.byPlace.length]).toEqual([7, 5]);
});

test("what terrain explains is not laid to the place", () => {
  const ground = ridgeAt(0.15, 30, 0.1);
  const bare = planWith([]);
  const checks = [0.3, 0.35, 0.4, 0.45, 0.5].map((km) => {
    const ends = [POST, travel(POST, km, EAST)].map((place) => endOf(bare, { ...place, radioId: "handheld" }));
    const { lossDb } = modelOver(bare, ground).link(...ends, 800).forward;
    expect(lossDb).toBeGreaterThan(paperLossDb(km) + 5);
    return checkToward(EAST, km, lossDb + 3);
  });
  const { calibration } = calibrate(planWith(checks), SCOPE, ground);
  expect(calibration.offsetDb).toBeCloseTo(3, 2);
  for (const { weightDb } of calibration.byPlace) expect(weightDb).toBeCloseTo(0, 2);
});

describe.skipIf(!hasReference)("reference values", () => {
  test("ref_checks.csv holds to 0.002 dB", () => {
    const endsOf = (row) => ({ from: { lat: row.lat1, lon: row.lon1 }, to: { lat: row.lat2, lon: row.lon2 } });
    const residuals = referenceRows("models/ref_checks_input.csv").map((row) => {
      const side = { level: 0, clear: -1, noisy: -1 }[row.result] ?? 1;
      const residual = { ...endsOf(row), side, excessDb: row.measured_less_predicted_db ?? row.mapl_less_predicted_db };
      expect(Math.abs(expectedErrorDb(residual) - row.e_db)).toBeLessThanOrEqual(0.002);
      return residual;
    });
    const byPlace = new PlaceFit(residuals).weights(residuals);
    const calibration = { ...SCOPE, model: "hata", offsetDb: 0, slopeDbPerDecade: 0, fromKm: 0.01, toKm: 9, byPlace };
    const plan = planWith([checkAt(9, "clear")], [calibration]);
    const rows = referenceRows("models/ref_checks.csv");
    expect([residuals.length, rows.length]).toEqual([24, 30]);
    for (const row of rows) {
      const { from, to } = endsOf(row);
      const [own, plain] = [plan, planWith([])].map((each) => linkIn(each, from, to).forward);
      expect(Math.abs(own.lossDb - plain.lossDb - row.c_db)).toBeLessThanOrEqual(0.002);
      expect(Math.abs(own.cautiousLossDb - plain.cautiousLossDb - row.c_min_range_db)).toBeLessThanOrEqual(0.002);
    }
  });
});
