import { expect, it } from "vitest";
import { missesFile, MOST_SERVICE_TILES, tilesFor } from "./tileGrid";

const service = { tilePx: 256, minZoom: 0, maxZoom: 19 };
const file = { tilePx: 512, minZoom: 8, maxZoom: 12, box: { west: 179, east: 181, south: -18, north: -16 } };
const viewAt = (lat, lon, zoom, widthPx = 800, heightPx = 600) => ({ centre: { lat, lon }, zoom, widthPx, heightPx });

it("puts the four tiles of level 1 around the world's middle", () => {
  expect(
    tilesFor(viewAt(0, 0, 1, 512, 512), service).map(({ tile, rect }) => [tile.x, tile.y, rect.x, rect.y]),
  ).toEqual([
    [0, 0, 0, 0],
    [1, 0, 256, 0],
    [0, 1, 0, 256],
    [1, 1, 256, 256],
  ]);
});

it("runs on across the 180th meridian, and stops at the poles", () => {
  expect(tilesFor(viewAt(1, 180, 4, 200, 10), service).map(({ tile }) => tile.x)).toEqual([15, 0]);
  expect(tilesFor(viewAt(0, 0, 0, 200, 900), service).map(({ tile }) => tile)).toEqual([{ z: 0, x: 0, y: 0 }]);
});

it("takes a coarser level rather than ask a service for many tiles", () => {
  const placed = tilesFor(viewAt(37, 127, 15.3, 4000, 3000), service);
  expect(placed.length).toBeLessThanOrEqual(MOST_SERVICE_TILES);
  expect(placed.reduce((sum, { rect }) => sum + rect.width ** 2, 0)).toBeGreaterThan(4000 * 3000);
});

it.each([
  [11, 10],
  [17, 12],
  [19, 12],
  [20, undefined],
  [7, 8],
  [6, undefined],
])("at zoom %d reads a file of 512 px tiles at level %s", (zoom, level) => {
  expect(tilesFor(viewAt(-17, 180, zoom), file)[0]?.tile.z).toBe(level);
});

it.each([
  [-17, -179.5, 12, false],
  [-17, 179.5, 12, false],
  [-17, 175, 12, true],
  [-10, 180, 12, true],
  [-17, 180, 5, true],
])("a view of %d, %d at zoom %d misses the file: %s", (lat, lon, zoom, missed) => {
  expect(missesFile(viewAt(lat, lon, zoom), file)).toBe(missed);
});
