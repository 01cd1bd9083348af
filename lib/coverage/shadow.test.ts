import { expect, test } from "vitest";
import { travel } from "@/lib/geo/geometry";
import { AT_400, endAt, LEVEL, OPEN_LAND, ridgeAt, ROLLING, shaped } from "@/lib/link/testing/hills";
import { UNKNOWN_GROUND } from "@/lib/terrain/ground";
import { linkBetween, modelUnder } from "@/lib/testing/overGround";
import { radiusShadow } from "./shadow";

const shadowOver = (ground, end = endAt(0)) => radiusShadow(modelUnder(AT_400, ground).from(end, OPEN_LAND, 400));
const { minKm } = linkBetween(endAt(0), endAt(1), AT_400).range;

test("level ground and an even slope deny nothing", () => {
  for (const ground of [LEVEL, shaped((km) => 50 * km)]) {
    expect(shadowOver(ground)).toEqual({ shadowedShare: 0, unknownShare: 0, clearKm: minKm });
  }
});

test("unknown ground is counted apart, and shadows nothing", () => {
  expect(shadowOver(UNKNOWN_GROUND)).toEqual({ shadowedShare: 0, unknownShare: 1, clearKm: minKm });
  expect(shadowOver(shaped((km) => (km > 0.001 ? NaN : 100))).unknownShare).toBeCloseTo(0.5, 2);
});

test("a ridge shadows the segment of the circle behind it", () => {
  const { shadowedShare, clearKm } = shadowOver(ridgeAt(minKm / 2, 200, 0.2));
  // A chord at half the radius cuts off 19.6 % of a circle. The shadow starts a little past the crest.
  expect(shadowedShare).toBeGreaterThan(0.15);
  expect(shadowedShare).toBeLessThan(0.2);
  expect(Math.abs(clearKm - minKm / 2)).toBeLessThan(0.1);
});

test.each([0, 1, 2, 3])("linkBetween finds the clear radius reliable, and little more, at site %i", (site) => {
  const end = endAt(0.7 * site, 1.1 * site);
  const { clearKm } = shadowOver(ROLLING, end);
  const deniedAt = (km) =>
    Array.from({ length: 360 }, (_, towardDeg) => ({ ...OPEN_LAND, ...travel(end, km, towardDeg) })).some(
      (spot) => linkBetween(end, spot, AT_400, ROLLING).status !== "reliable",
    );
  expect([0.3, 0.6, 0.9, 0.999].some((share) => deniedAt(share * clearKm))).toBe(false);
  expect(deniedAt(clearKm + Math.max(0.01, clearKm / 40))).toBe(true);
});
