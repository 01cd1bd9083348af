import { destination } from "@turf/turf";
import fc from "fast-check";
import { expect, test } from "vitest";
import { boxAround } from "@/lib/geo/boxes";
import { scaleBar } from "./scaleBar";
import { fitView, inView, project, projectCircle, unproject } from "./view";

const position = fc.record({
  lat: fc.double({ min: -80, max: 80, noNaN: true }),
  lon: fc.double({ min: -180, max: 180, noNaN: true }),
});
const viewAt = (centre, zoom) => ({ centre, zoom, widthPx: 1000, heightPx: 800 });

test("the corners of tile 12/2208/1372 are 256 px apart", () => {
  const view = viewAt({ lat: 50.95843, lon: 14.0625 }, 12);
  const { x, y } = project(view, { lat: 50.90303, lon: 14.15039 });
  expect([x - 500, y - 400].map(Math.round)).toEqual([256, 256]);
  expect(unproject(view, { x, y }).lat).toBeCloseTo(50.90303, 8);
});

test("every point at the radius, by turf, lies on the drawn circle", () => {
  fc.assert(
    fc.property(position, fc.integer({ min: 0, max: 359 }), fc.integer({ min: 1, max: 30 }), (centre, bearing, km) => {
      const view = viewAt(centre, 10);
      const [lon, lat] = destination([centre.lon, centre.lat], km, bearing).geometry.coordinates;
      const [circle, point] = [projectCircle(view, centre, km), project(view, { lat, lon })];
      expect(Math.hypot(point.x - circle.x, point.y - circle.y) / circle.radiusPx).toBeCloseTo(1, 3);
    }),
  );
});

test("a fitted view holds its places, and goes the short way across 180°", () => {
  const places = [
    { lat: -16.8, lon: 179.99 },
    { lat: -16.81, lon: -179.98 },
  ];
  const view = fitView(boxAround(places), 1000, 800, 20);
  expect(view.zoom).toBeGreaterThan(14);
  expect(places.map((place) => inView(view, project(view, place)))).toEqual([true, true]);
});

test("the scale bar at 60° is twice as long as at the equator", () => {
  const [equator, north] = [
    scaleBar(viewAt({ lat: 0, lon: 0 }, 15), "metric", 130),
    scaleBar(viewAt({ lat: 60, lon: 0 }, 15), "metric", 260),
  ];
  expect([equator.label, north.label]).toEqual(["500 m", "500 m"]);
  // A pixel of zoom 15 is 4.777 m at the equator.
  expect(equator.widthPx).toBeCloseTo(500 / 4.777, 0);
  expect(north.widthPx / equator.widthPx).toBeCloseTo(2);
});
