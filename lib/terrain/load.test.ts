import { expect, test } from "vitest";
import { openTerrainFile } from "./files";
import { groundOf } from "./groundData";
import { loadGround } from "./load";
import { boxAt, geotiffBytes, heightAt, hgtBytes } from "./testing/fixtures";

const tiff = (fields) => openTerrainFile(new Blob([geotiffBytes(fields)]), "heights.tif");
const hgt = (name, size, heightM) => openTerrainFile(new Blob([hgtBytes(size, () => heightM)]), name);

test("four files that only touch join with no seam, and end at their outer edges", async () => {
  const quarter = (left, top) =>
    tiff({ corner: [8 + left / 1000, 47 - top / 1000], heightOf: (column, row) => left + column + 10 * (top + row) });
  const sources = await Promise.all([quarter(0, 0), quarter(40, 0), quarter(0, 40), quarter(40, 40)]);
  const ground = groundOf((await loadGround(sources, [boxAt(46.96, 8.04, 0.1)])).data);
  for (const [column, row] of [
    [39.3, 12],
    [12, 39.8],
    [39.5, 39.5],
    [39.1, 39.9],
  ]) {
    expect(ground.heightM(47 - (row + 0.5) / 1000, 8 + (column + 0.5) / 1000)).toBeCloseTo(column + 10 * row, 6);
  }
  expect([ground.heightM(46.9995, 8.0001), ground.heightM(46.9995, 7.9999)]).toEqual([expect.closeTo(0, 6), NaN]);
});

test("the finest source goes first, and a coarser one fills its voids and surroundings", async () => {
  const sources = [await hgt("N46E008.hgt", 11, 100), await tiff({ heightOf: (column) => (column < 20 ? 200 : NaN) })];
  expect(await Promise.all([8.01, 8.03, 8.05].map((lon) => heightAt(sources, 46.98, lon)))).toEqual([200, 100, 100]);
});

test("boxes far apart, one across the 180th meridian, survive being posted to a worker", async () => {
  const sources = await Promise.all([hgt("S17E179.hgt", 11, 1), hgt("S17W180.hgt", 11, 2), hgt("N46E008.hgt", 11, 3)]);
  const { data } = await loadGround(sources, [boxAt(-16.5, 180, 0.05), boxAt(46.5, 8.5)]);
  const ground = groundOf(structuredClone(data));
  const places = [
    [-16.5, 179.97],
    [-16.5, -179.97],
    [46.5, 8.5],
    [46.9, 8.9],
    [NaN, 0],
  ];
  expect(places.map((place) => ground.heightM(...place))).toEqual([1, 2, 3, NaN, NaN]);
});

test("says when the files lie elsewhere, and when they are coarse", async () => {
  const sources = [await hgt("N46E008.hgt", 121, 100)];
  expect((await loadGround(sources, [boxAt(37, 127)])).failures).toEqual([{ code: "elsewhere" }]);
  expect((await loadGround(sources, [boxAt(46.5, 8.5, 0.1)])).failures).toEqual([
    { code: "coarse", resolutionM: expect.closeTo(927, 0) },
  ]);
});

test("a file that can no longer be read leaves its ground unknown, and is named", async () => {
  const file = new Blob([hgtBytes(1201, () => 5)]);
  const source = await openTerrainFile(file, "N46E008.hgt");
  file.slice = () => ({ arrayBuffer: () => Promise.reject(new Error("The file was moved.")) });
  const { data, failures } = await loadGround([source], [boxAt(46.5, 8.5)]);
  expect([data.cells.size, failures]).toEqual([0, [{ code: "damaged", name: "N46E008.hgt" }]]);
});

test.each([
  ["heights", 1024, 96 / 4],
  ["cells", 2, 20_001],
])("the whole earth stops at the limit on %s", async (_name, size, cells) => {
  const across = [size / 2 - 0.5, 0, 0, 0, 0, 0];
  const patch = { width: size, height: size, heightsM: new Float32Array(size ** 2), column: across, row: across };
  const everywhere = { reader: () => async () => [patch] };
  const { data, failures } = await loadGround([everywhere], [{ west: -180, south: -90, east: 180, north: 90 }]);
  expect([data.cells.size, failures]).toEqual([cells, [{ code: "memory-limit", limitMb: 96 }]]);
});

test("a line of heights read at once is the same as each read alone, across cells, voids and the edge of the data", async () => {
  const heightM = (column, row) => ((column * 7 + row * 3) % 97 ? 500 + ((column * row) % 41) : -32768);
  const source = await openTerrainFile(new Blob([hgtBytes(1201, heightM)]), "N42E001.hgt");
  const ground = groundOf((await loadGround([source], [{ west: 1, south: 42, east: 1.2, north: 42.2 }])).data);
  const read = new Float64Array(150);
  let voids = 0;
  for (let deg = 0; deg < 360; deg += 15) {
    const [latStep, lonStep] = [Math.cos, Math.sin].map((part) => 0.000_811 * part((deg * Math.PI) / 180));
    ground.readAlong(42.062_51, 1.070_13, latStep, lonStep, read);
    read.forEach((readM, step) => {
      const aloneM = ground.heightM(42.062_51 + step * latStep, 1.070_13 + step * lonStep);
      if (Number.isNaN(aloneM)) voids++;
      expect(readM).toEqual(Number.isNaN(aloneM) ? NaN : expect.closeTo(aloneM, 5));
    });
  }
  expect(voids).toBeGreaterThan(100);
  expect(voids).toBeLessThan(1800);
});
