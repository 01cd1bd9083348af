import { expect, test } from "vitest";
import { linkProfile } from "./profile";
import { endAt, LEVEL, ridgeAt, shaped } from "../testing/hills";

test("shows a ridge against the line of sight, the earth's bulge and the Fresnel zone", () => {
  const { points, obstacle } = linkProfile(endAt(0, 0, { heightM: 11.5 }), endAt(5), 800, ridgeAt(2.5, 30, 0.5));
  expect(points).toHaveLength(57);
  // The bulge is 2.5 km squared over twice 8,931 km; the zone's radius is half the root of 0.375 m times 5 km.
  const middle = { km: 2.5, lat: 0, lon: 0.02248, groundM: 130, bulgeM: 0.35, sightM: 106.5, fresnelM: 21.643 };
  for (const [name, value] of Object.entries(middle)) expect(points[28][name]).toBeCloseTo(value, 3);
  expect(obstacle).toEqual({ index: 28, aboveSightM: expect.closeTo(23.85, 2) });
});

test("a low bank beside an antenna costs more than a higher hill in the middle", () => {
  const ground = shaped((km) => (Math.abs(km - 4.91) < 0.04 ? 115 : Math.abs(km - 2.5) < 0.2 ? 125 : 100));
  expect(linkProfile(endAt(0), endAt(5), 400, ground).obstacle.index).toBe(55);
  expect(linkProfile(endAt(5), endAt(0), 400, ground).obstacle.index).toBe(1);
});

test("level ground has no obstacle, and a void stays a void", () => {
  expect(linkProfile(endAt(0), endAt(1), 400, LEVEL).obstacle).toBeUndefined();
  const { points } = linkProfile(
    endAt(0),
    endAt(0.2),
    400,
    shaped((km) => (Math.abs(km - 0.1) < 0.01 ? NaN : 7)),
  );
  expect(points.map(({ groundM }) => groundM)).toEqual([7, 7, NaN, 7, 7]);
});

test("two ends on one spot give finite figures", () => {
  expect(linkProfile(endAt(0), endAt(0), 400, LEVEL).points.flatMap(Object.values).every(Number.isFinite)).toBe(true);
});
