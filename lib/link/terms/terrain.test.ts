import fc from "fast-check";
import { expect, test } from "vitest";
import { distanceKm, travel } from "@/lib/geo/geometry";
import { pathsOver } from "../ground/pathGround";
import { samplePath } from "../ground/samples";
import { endAt, LEVEL, OPEN_LAND, ridgeAt, ROLLING, shaped } from "../testing/hills";

function pathTerrainLoss(a, b, frequencyMhz, ground) {
  const { effective, diffractionDb, ...added } = pathsOver(ground).between(a, b, distanceKm(a, b), frequencyMhz);
  return added;
}

const NOTHING = { deltaDb: expect.closeTo(0, 6), edgeDb: expect.closeTo(0, 6) };

test("a ridge costs what Py1812 gives for it, less what that gives for flat ground", () => {
  // 30 m high and a fifth of the path wide. Ld50 and Lbulla are 28.209 dB over it, and 35.519 and 11.371 dB on the flat.
  const loss = pathTerrainLoss(endAt(0), endAt(5), 800, ridgeAt(2.5, 30, 0.5));
  expect(loss).toEqual({ deltaDb: 0, edgeDb: expect.closeTo(28.209 - 11.371, 2) });
});

test("level ground, an even slope and no distance at all cost nothing", () => {
  expect(pathTerrainLoss(endAt(0), endAt(2), 400, LEVEL)).toEqual(NOTHING);
  expect(
    pathTerrainLoss(
      endAt(0),
      endAt(2),
      400,
      shaped((km) => 80 * km),
    ),
  ).toEqual(NOTHING);
  expect(pathTerrainLoss(endAt(1), endAt(1), 400, ROLLING)).toEqual(NOTHING);
});

test.each([0, 0.5, 1])("a void at %f km is filled from the known ground, and marked", (voidKm) => {
  const ground = shaped((km) => (Math.abs(km - voidKm) < 0.05 ? NaN : 100));
  expect(pathTerrainLoss(endAt(0), endAt(1), 400, ground)).toEqual({ ...NOTHING, unknown: true });
});

test("a path across the 180th meridian goes the short way", () => {
  const crest = (crestLon) => ({ heightM: (_lat, lon) => 90 - 9000 * Math.abs(Math.abs(lon) - crestLon) });
  const lossDb = (from, to, ground) =>
    pathTerrainLoss({ ...OPEN_LAND, lat: 0, lon: from }, { ...OPEN_LAND, lat: 0, lon: to }, 400, ground).deltaDb;
  expect(lossDb(179.99, -179.99, crest(180))).toBeCloseTo(lossDb(-0.01, 0.01, crest(0)), 6);
  expect(lossDb(179.99, -179.99, crest(180))).toBeGreaterThan(5);
});

test("samples follow the great circle to within 10 m over 100 km at 65° N", () => {
  const from = { lat: 65, lon: 20 };
  const path = samplePath(from, travel(from, 100, 70), LEVEL);
  const { count, distancesKm } = path;
  const placeAt = (share) => ({ lat: path.latAt(share), lon: path.lonAt(share) });
  const strayKm = (index) => distanceKm(placeAt(index / (count - 1)), travel(from, distancesKm[index], 70));
  expect(Math.max(...Array.from({ length: count }, (_, index) => strayKm(index)))).toBeLessThan(0.01);
});

test("the loss is finite, never a gain, and the same in either direction", () => {
  const number = (min, max) => fc.double({ min, max, noNaN: true });
  const either = (min, max) =>
    fc.oneof(
      number(min, max),
      fc.noBias(fc.nat(1e4)).map((step) => min + ((max - min) * step) / 1e4),
    );
  const paths = fc.tuple(
    either(-90, 90),
    either(-180, 180),
    either(0, 40),
    either(0, 360),
    either(1, 200),
    either(1, 200),
    either(150, 1500),
  );
  fc.assert(
    fc.property(paths, ([lat, lon, km, towardDeg, firstM, lastM, frequencyMhz]) => {
      const a = { ...OPEN_LAND, lat, lon, heightM: firstM };
      const b = { ...OPEN_LAND, ...travel(a, km, towardDeg), heightM: lastM };
      const loss = pathTerrainLoss(a, b, frequencyMhz, ROLLING);
      expect(Object.values(loss).every((db) => db >= 0 && db < 150)).toBe(true);
      expect(pathTerrainLoss(b, a, frequencyMhz, ROLLING)).toEqual(loss);
    }),
    { numRuns: 1000 },
  );
});
