import { readFileSync } from "node:fs";
import { afterEach, describe, expect, test, vi } from "vitest";
import { hasReference, referencePath } from "@/lib/testing/reference";
import { groundOf } from "./groundData";
import { loadGround } from "./load";
import { boxAt, heightAt, pixelPlace, PLANE_WEBP, pngBytes, terrariumPng } from "./testing/fixtures";
import { ELBE_SPOTS, SPOT_TOLERANCE_M } from "./testing/spots";
import { tileSource } from "./tiles";

/** A service whose `answer` takes zoom, x and y, and gives bytes, a status or a promise. */
function service(answer, maxZoom = 15, more = {}) {
  const asked = [];
  const fetchImpl = async (url) => {
    asked.push(url);
    const result = await answer(...url.split("/").map(Number));
    return typeof result === "number" ? new Response(null, { status: result }) : new Response(result);
  };
  const source = tileSource({ url: "{z}/{x}/{y}", maxZoom, ...more }, { fetchImpl });
  return { source, asked };
}

/** At 51° N, where this zoom has 48 m to a pixel of a 256 px tile. */
const TILE = [11, 1104, 686];
const MIDDLE = pixelPlace(TILE, 128, 128);
const LEVEL = terrariumPng(() => 321.5);
const loadMiddle = (source) => loadGround([source], [boxAt(...MIDDLE)]);

afterEach(() => vi.useRealTimers());

test("heights are bilinear across the corner where four tiles meet", async () => {
  const { source } = service((zoom, x, y) =>
    zoom < 11 ? LEVEL : terrariumPng((column, row) => 9 + column + 256 * (x - 1104) + 2 * (row + 256 * (y - 686))),
  );
  expect(await heightAt([source], ...pixelPlace(TILE, 255.25, 255.5))).toBeCloseTo(9 + 255.25 + 511, 3);
});

test("heights are bilinear across the 180th meridian", async () => {
  const { source } = service((_zoom, x) => terrariumPng(() => ({ 4095: 100, 0: 200 })[x]));
  const ground = groundOf((await loadGround([source], [boxAt(-16.8, 180)])).data);
  expect([179.99, 180, -180, -179.99, 180.01].map((lon) => Math.round(ground.heightM(-16.8, lon)))).toEqual([
    100, 150, 150, 200, 200,
  ]);
});

test("reads 512 px WebP, and asks for no zoom above the service's", async () => {
  const { source, asked } = service(() => PLANE_WEBP, 9);
  expect(await heightAt([source], ...pixelPlace([9, 276, 171], 200, 100, 512))).toBeCloseTo(225, 3);
  expect(asked.filter((url) => !url.startsWith("9/"))).toEqual([]);
});

test.each([10, 12])("a service that holds only zoom %i is found there", async (only) => {
  const { source } = service((zoom) => (zoom === only ? LEVEL : 404));
  const { data, failures } = await loadMiddle(source);
  expect([groundOf(data).heightM(...MIDDLE), failures]).toEqual([321.5, []]);
});

// A pixel is 156,543 m × cos(latitude) / 2^zoom in a 256 px tile. Its diagonal must be within a step of 90 m.
test.each([
  [512, 0, 11],
  [512, 50.6, 10],
  [512, 70, 9],
  [256, 0, 12],
  [256, 50.6, 11],
])("%i px tiles at %d° are read at zoom %i", async (sizePx, lat, zoom) => {
  const { source, asked } = service((each) => terrariumPng(() => each, sizePx));
  expect(await heightAt([source], lat + 0.01, 7.01)).toBe(zoom);
  expect(Math.max(...asked.map((url) => parseInt(url)))).toBe(zoom);
});

test("44 km of ground and 15 km around it take a few 512 px tiles, and an eighth of the memory allowed", async () => {
  const tile = { size: 512, heightsM: new Float32Array(512 * 512).fill(300) };
  const fetchImpl = vi.fn(async () => new Response("tile"));
  const source = tileSource({ url: "{z}/{x}/{y}", maxZoom: 12 }, { fetchImpl, decode: async () => tile });
  const { data, failures } = await loadGround([source], [{ west: -4.43, east: -3.38, south: 50.26, north: 50.93 }]);
  expect(failures).toEqual([]);
  expect(fetchImpl.mock.calls.length).toBeLessThanOrEqual(20);
  const bytes = [...data.cells.values()].flat().reduce((sum, { heightsM }) => sum + heightsM.byteLength, 0);
  expect(bytes).toBeLessThan(12 * 2 ** 20);
});

test("the ground says that it includes roofs and trees only if such a service gave heights", async () => {
  const flagOf = async (answer, more) =>
    groundOf((await loadMiddle(service(answer, 15, more).source)).data).surfaceModel;
  expect(await flagOf(() => LEVEL, { surfaceModel: true })).toBe(true);
  expect(await flagOf(() => LEVEL, {})).toBeFalsy();
  expect(await flagOf(() => 403, { surfaceModel: true })).toBeFalsy();
});

test("an address in another program's spelling works", async () => {
  const { source, asked } = service(() => LEVEL, 15, { url: "${z}/{TileCol}/%7By%7D" });
  await loadMiddle(source);
  expect(asked).toContain(TILE.join("/"));
});

test("the sea bed is read as sea level, but the Dead Sea's shore is not", async () => {
  const { source } = service(() => terrariumPng(() => -400));
  expect([await heightAt([source], 35, 129.5), await heightAt([source], 31.5, 35.4)]).toEqual([0, -400]);
});

test("a transparent pixel is a void", async () => {
  const { source } = service(() => pngBytes(256, (column) => [128, 9, 0, column === 128 ? 0 : 255]));
  expect(await heightAt([source], ...pixelPlace(TILE, 128.5, 128))).toBeNaN();
  expect(await heightAt([source], ...pixelPlace(TILE, 130, 128))).toBe(9);
});

test.each([
  ["403", () => 403, { code: "tiles-refused", status: 403 }],
  ["429", () => 429, { code: "tiles-refused", status: 429 }],
  ["404 at every zoom", () => 404, { code: "tiles-missing" }],
  ["no network", () => Promise.reject(new TypeError("Failed to fetch")), { code: "tiles-unreachable" }],
  ["a sign-in page", () => "<html>Sign in</html>", { code: "tiles-unreadable" }],
  ["half a PNG", () => LEVEL.subarray(0, 200), { code: "tiles-unreadable" }],
  ["half a WebP", () => PLANE_WEBP.subarray(0, 300), { code: "tiles-unreadable" }],
  ["a street map", () => pngBytes(256, () => [242, 239, 233, 255]), { code: "tiles-unreadable" }],
  ["too many bytes", () => new Uint8Array(3e6), { code: "tiles-unreadable" }],
])(
  "%s leaves the ground unknown, is reported, and is tried again by the next load",
  async (_name, trouble, failure) => {
    let answer = trouble;
    const { source } = service(() => answer());
    const { data, failures } = await loadMiddle(source);
    expect([groundOf(data).heightM(...MIDDLE), failures]).toEqual([NaN, [{ ...failure, tiles: 1 }]]);
    answer = () => LEVEL;
    expect(await heightAt([source], ...MIDDLE)).toBe(321.5);
  },
);

test("a service that hangs times out, and is not asked for every tile", async () => {
  vi.useFakeTimers();
  const { source, asked } = service(() => new Promise(() => {}));
  const loading = loadGround([source], [boxAt(...MIDDLE, 1.5)]);
  await vi.advanceTimersByTimeAsync(20_000);
  const { data, failures } = await loading;
  expect([data.cells.size, failures]).toEqual([0, [{ code: "tiles-timeout", tiles: expect.any(Number) }]]);
  expect(failures[0].tiles).toBeGreaterThan(100);
  expect(asked.length).toBeLessThan(20);
});

test("one failed tile leaves its neighbours known", async () => {
  const { source } = service((_zoom, x, y) => (x === 1104 && y === 686 ? 500 : LEVEL));
  const { data, failures } = await loadGround([source], [boxAt(...MIDDLE, 0.12)]);
  expect(failures).toEqual([{ code: "tiles-refused", status: 500, tiles: 1 }]);
  expect([MIDDLE, pixelPlace(TILE, 257, 128)].map((place) => groundOf(data).heightM(...place))).toEqual([NaN, 321.5]);
});

test("each tile is fetched once, however many boxes and loads need it", async () => {
  const { source, asked } = service(() => LEVEL);
  await Promise.all([loadMiddle(source), loadGround([source], [boxAt(...MIDDLE), boxAt(...MIDDLE, 0.05)])]);
  await loadMiddle(source);
  expect(asked).toEqual([...new Set(asked)]);
});

test("a vast box stops at the tile limit, and a small one is loaded first", async () => {
  const { source, asked } = service((zoom, x) => (zoom === 11 && x === 1104 ? LEVEL : 404));
  const { data, failures } = await loadGround([source], [boxAt(0, 100, 1.5), boxAt(...MIDDLE)]);
  expect(asked).toHaveLength(400);
  expect(failures).toContainEqual({ code: "tile-limit", limit: 400 });
  expect(groundOf(data).heightM(...MIDDLE)).toBe(321.5);
});

test("an aborted load rejects at once", async () => {
  vi.useFakeTimers();
  const controller = new AbortController();
  const loading = loadGround([service(() => new Promise(() => {})).source], [boxAt(...MIDDLE)], controller);
  controller.abort();
  await expect(loading).rejects.toMatchObject({ name: "AbortError" });
});

describe.skipIf(!hasReference)("real tiles", () => {
  test("give their spot heights", async () => {
    const { source } = service((...place) =>
      place[0] === 12 ? readFileSync(referencePath(`data/terrain/terrarium/${place.join("/")}.png`)) : 404,
    );
    for (const [lat, lon, heightM] of ELBE_SPOTS)
      expect(Math.abs((await heightAt([source], lat, lon)) - heightM)).toBeLessThan(SPOT_TOLERANCE_M);
  });
});
