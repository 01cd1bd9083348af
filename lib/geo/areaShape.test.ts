import { area as turfArea } from "@turf/turf";
import { describe, expect, it } from "vitest";
import { areaKm2, areaParts } from "./areaShape";
import { circle, ORIGINS, polygon, rectangle, seeded, SEOUL, vertices } from "@/lib/network/testing/plans";

describe("areaParts", () => {
  it("keeps a shape across the 180th meridian, its hole and its other parts together", () => {
    const box = (west, east) => [
      [west, 0],
      [east, 0],
      [east, 1],
      [west, 1],
    ];
    const parts = areaParts(polygon([[box(179, -179), box(-179.8, -179.5)], [box(-178, -177)]]));
    expect(parts).toEqual([[box(179, 181), box(180.2, 180.5)], [box(182, 183)]]);
  });
});

describe("areaKm2", () => {
  it.each(ORIGINS)("measures rectangles, holes and circles at %o", (origin) => {
    const holed = [rectangle(-1000, -500, 1000, 500, origin), rectangle(-250, -250, 250, 250, origin)];
    expect(areaKm2(polygon([holed, [rectangle(2000, 0, 3000, 10, origin)]]))).toBeCloseTo(2 - 0.25 + 0.01, 4);
    expect(areaKm2(circle(origin, 2))).toBeCloseTo(4 * Math.PI, 5);
  });

  it("counts ground once where parts overlap or an outline crosses itself", () => {
    expect(areaKm2(polygon([[rectangle(0, 0, 1000, 1000)], [rectangle(500, 0, 1500, 1000)]]))).toBeCloseTo(1.5, 3);
    const bowTie = vertices([
      [0, 0],
      [1000, 1000],
      [1000, 0],
      [0, 1000],
    ]);
    expect(areaKm2(polygon([[bowTie]]))).toBeCloseTo(0.5, 3);
  });

  it("is within a thousandth of turf on a jagged outline of 5,000 vertices", () => {
    const random = seeded(1);
    const corners = Array.from({ length: 5000 }, (_, i) => {
      const [angle, radiusM] = [(2 * Math.PI * i) / 5000, 3000 + 300 * random()];
      return [radiusM * Math.cos(angle), radiusM * Math.sin(angle)];
    });
    const ring = vertices(corners, SEOUL);
    const expectedKm2 = turfArea({ type: "Polygon", coordinates: [[...ring, ring[0]]] }) / 1e6;
    expect(Math.abs(areaKm2(polygon([[ring]])) / expectedKm2 - 1)).toBeLessThan(0.001);
  });
});
