import { expect, test } from "vitest";
import { CELL, CELL_TERRAIN_UNKNOWN } from "@/lib/geo/grid";
import { KM_PER_DEGREE, shaped } from "@/lib/link/testing/hills";
import { shadingOf } from "./outlines";
import { reliefOf } from "./relief";

/** About 3.8 km by 2.9 km, round 0° N 0° E. */
const VIEW = { centre: { lat: 0, lon: 0 }, zoom: 14, widthPx: 400, heightPx: 300 };
/** 1,000 m at the top, falling one in four. */
const coneM = (eastKm, northKm) => 1000 - 250 * Math.hypot(eastKm, northKm);

const placesOf = ({ box }, line) =>
  Array.from({ length: line.length / 2 }, (_, i) => [
    KM_PER_DEGREE * (box.west + line[2 * i] * (box.east - box.west)),
    KM_PER_DEGREE * (box.north - line[2 * i + 1] * (box.north - box.south)),
  ]);

test.each([
  ["metres", 1],
  ["feet", 0.3048],
])("a cone's contours are circles at round heights in %s, and none runs along the edge", (_name, unitM) => {
  const relief = reliefOf(shaped(coneM), VIEW, unitM);
  expect(relief.contours.length).toBeGreaterThan(8);
  for (const { heightM, index, lines } of relief.contours) {
    expect(Math.round(heightM / unitM) % 10).toBe(0);
    expect(index).toBe(Math.round(heightM / relief.intervalM) % 5 === 0);
    for (const place of lines.flatMap((line) => placesOf(relief, line)))
      expect(Math.abs(coneM(...place) - heightM)).toBeLessThan(1);
  }
  expect(relief.unknown).toEqual([]);
});

test("the light comes from the north-west, and level ground is left alone", () => {
  const { light, width, height } = reliefOf(shaped(coneM), VIEW, 1);
  const lightAt = (share) => light[Math.floor(share * height) * width + Math.floor(share * width)];
  expect(lightAt(0.25)).toBeGreaterThan(20);
  expect(lightAt(0.75)).toBeLessThan(-20);
  const level = reliefOf(
    shaped(() => 100),
    VIEW,
    1,
  );
  expect([level.contours, level.light.some(Boolean)]).toEqual([[], false]);
});

test("a void is outlined, and has no contours or shade in it or round it", () => {
  const relief = reliefOf(
    shaped((eastKm, northKm) => (eastKm > 0.5 ? NaN : coneM(eastKm, northKm))),
    VIEW,
    1,
  );
  const westKm = Math.min(...placesOf(relief, relief.unknown[0]).map(([eastKm]) => eastKm));
  expect(westKm).toBeCloseTo(0.5, 1);
  for (const { heightM, lines } of relief.contours) {
    for (const place of lines.flatMap((line) => placesOf(relief, line))) {
      expect(place[0]).toBeLessThan(0.5);
      expect(Math.abs(coneM(...place) - heightM)).toBeLessThan(1);
    }
  }
  expect(relief.light[Math.floor(relief.height / 2) * relief.width + relief.width - 5]).toBe(0);
});

test("smoothed edges leave the middle of every cell in its own shading, and in no other", () => {
  const kinds = [CELL.outside, CELL.marginal, CELL.reliable, CELL.repeater, CELL.reliable | CELL_TERRAIN_UNKNOWN];
  const names = [[], ["marginal"], ["contact"], ["contact"], ["unknown"]];
  const picks = Array.from({ length: 144 }, (_, i) => Math.floor(i * i * 0.37 + i / 7) % 5);
  const box = { west: 0, south: 0, east: 0.01, north: 0.01 };
  const shading = shadingOf(
    { box, width: 12, height: 12, cells: Uint8Array.from(picks, (pick) => kinds[pick]) },
    false,
  );
  const inside = (rings, x, y) => {
    let crossings = 0;
    for (const ring of rings) {
      for (let i = 2; i < ring.length; i += 2) {
        const [x0, y0, x1, y1] = ring.subarray(i - 2, i + 2);
        if (y0 > y !== y1 > y && x < x0 + ((x1 - x0) * (y - y0)) / (y1 - y0)) crossings++;
      }
    }
    return crossings % 2 === 1;
  };
  picks.forEach((pick, i) => {
    const [x, y] = [((i % 12) + 0.5) / 12, (Math.floor(i / 12) + 0.5001) / 12];
    expect(["contact", "marginal", "unknown"].filter((name) => inside(shading[name], x, y))).toEqual(names[pick]);
  });
});
