import { readFileSync } from "node:fs";
import { afterEach, describe, expect, test, vi } from "vitest";
import { hasReference, referencePath } from "@/lib/testing/reference";
import { groundOf } from "./groundData";
import { loadGround } from "./load";
import { boxAt, heightAt, pixelPlace, PLANE_WEBP, pngBytes, terrariumPng } from "./testing/fixtures";
import { ELBE_SPOTS, SPOT_TOLERANCE_M } from "./testing/spots";
import { tileSource } from "./tiles";

/** A service whose `answer` takes zoom, x and y, and gives bytes, a status or a promise. */
function service(answer, maxZoom = 15) {
  const asked = [];
  const source = tileSource({ url: "{z}/{x}/{y}", maxZoom }, async (url) => {
    asked.push(url);
    const result = await answer(...url.split("/").map(Number));
    return typeof result === "number" ? new Response(null, { status: result }) : new Response(result);
  });
  return { source, asked };
}

const TILE = [12, 2208, 1372];
const MIDDLE = pixelPlace(TILE, 128, 128);
const LEVEL = terrariumPng(() => 321.5);
const loadMiddle = (source) => loadGround([source], [boxAt(...MIDDLE)]);

afterEach(() => vi.useRealTimers());

test("heights are bilinear across the corner where four tiles meet", async () => {
  const { source } = service((_zoom, x, y) =>
    terrariumPng((column, row) => 9 + column + 256 * (x - 2208) + 2 * (row + 256 * (y - 1372))),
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
  const { source, asked } = service(() => PLANE_WEBP, 11);
  expect(await heightAt([source], ...pixelPlace([11, 1104, 686], 200, 100, 512))).toBeCloseTo(225, 3);
  expect(asked.filter((url) => !url.startsWith("11/"))).toEqual([]);
});

test("falls back to lower zooms on 404", async () => {
  const { source } = service((zoom) => (zoom > 10 ? 404 : LEVEL));
  const { data, failures } = await loadMiddle(source);
  expect([groundOf(data).heightM(...MIDDLE), failures]).toEqual([321.5, []]);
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
  const loading = loadGround([source], [boxAt(...MIDDLE, 0.4)]);
  await vi.advanceTimersByTimeAsync(20_000);
  const { data, failures } = await loading;
  expect([data.cells.size, failures]).toEqual([0, [{ code: "tiles-timeout", tiles: expect.any(Number) }]]);
  expect(failures[0].tiles).toBeGreaterThan(100);
  expect(asked.length).toBeLessThan(20);
});

test("one failed tile leaves its neighbours known", async () => {
  const { source } = service((_zoom, x, y) => (x === 2208 && y === 1372 ? 500 : LEVEL));
  const { data, failures } = await loadGround([source], [boxAt(...MIDDLE, 0.06)]);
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
  const { source, asked } = service((zoom, x) => (zoom === 12 && x === 2208 ? LEVEL : 404));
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
      readFileSync(referencePath(`data/terrain/terrarium/${place.join("/")}.png`)),
    );
    for (const [lat, lon, heightM] of ELBE_SPOTS)
      expect(Math.abs((await heightAt([source], lat, lon)) - heightM)).toBeLessThan(SPOT_TOLERANCE_M);
  });
});
