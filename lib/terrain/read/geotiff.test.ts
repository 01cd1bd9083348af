import { openAsBlob } from "node:fs";
import { describe, expect, test } from "vitest";
import { GDAL_POINTS } from "@/lib/geo/crs/testing/gdal";
import { hasReference, referencePath } from "@/lib/testing/reference";
import { openTerrainFile } from "../files";
import { loadGround } from "../load";
import { bandTag, boxAt, geotiffBytes, heightAt, hgtBytes, projected, WGS84 } from "../testing/fixtures";

const open = (fields, choices) => openTerrainFile(new Blob([geotiffBytes(fields)]), "dem.tif", undefined, choices);
/** The middle of column 10, row 20, where the fixture's height is 710. */
const SPOT = [46.9795, 8.0105];
const heightIn = async (fields, choices) => heightAt([await open(fields, choices)], ...SPOT);
const around = (x, y, pixel = 30) => ({ pixel, corner: [x - 10.5 * pixel, y + 20.5 * pixel] });

describe("coordinate systems", () => {
  test.each(GDAL_POINTS.filter(([code]) => [27700, 3067, 5186, 4647, 3044, 2056, 5514, 2263, 4277].includes(code)))(
    "a file in EPSG:%i lies where GDAL puts it",
    async (code, x, y, lat, lon) => {
      const fields = code === 4277 ? { keys: { 1024: 2, 2048: code }, ...around(x, y, 0.001) } : around(x, y, 100);
      const source = await open({ keys: projected(code), ...fields });
      expect(Math.abs((await heightAt([source], lat, lon)) - 710)).toBeLessThan(0.5);
    },
  );

  test("a file may count in metres in a system of feet", async () => {
    const fields = { keys: { ...projected(2263), 3076: 9001 }, ...around(300844.51, 64776.84) };
    expect(await heightAt([await open(fields)], 40.75, -73.99)).toBeCloseTo(710, 0);
  });

  test("a file may lie across the 180th meridian", async () => {
    // By gdaltransform.
    const source = await open({ keys: projected(32760), ...around(819451.55, 8117998.19) });
    expect(source.box.east - source.box.west).toBeLessThan(0.1);
    expect(await heightAt([source], -17, -180)).toBeCloseTo(710, 0);
  });

  test("degrees may be named by their datum alone", async () => {
    expect(await heightIn({ keys: { 1024: 2, 2048: 32767, 2050: 6326 } })).toBeCloseTo(710, 2);
  });

  test("the user's system counts only where the file names none", async () => {
    expect(await heightIn({ keys: {} }, { crs: "4326" })).toBeCloseTo(710, 2);
    expect(await heightIn({}, { crs: "27700" })).toBeCloseTo(710, 2);
  });

  test("a rough datum shift is said, with its size", async () => {
    const { notes } = await open({ keys: projected(23030), ...around(440724, 4474817) });
    expect(notes).toContainEqual({ code: "datum-doubt", doubtM: 30 });
  });
});

describe("units", () => {
  const axis = (scale, offset) => ({ 33550: [12, [0.001, 0.001, scale]], 33922: [12, [0, 0, 0, 8, 47, offset]] });
  const vertical = { ...WGS84, 4096: 7837 };
  test.each([
    ["decimetres with a vertical system", { keys: vertical, tags: axis(0.1, 0) }, 71],
    ["and an offset", { keys: vertical, tags: axis(0.1, 200) }, 271],
    [
      "a scale in both places counts once",
      { keys: vertical, tags: { ...axis(0.1, 0), ...bandTag({ SCALE: 0.1 }) } },
      71,
    ],
    ["with no vertical system the third scale means nothing", { tags: axis(30, 0) }, 710],
    ["centimetres by name", { tags: bandTag({ UNITTYPE: "cm" }) }, 7.1],
    ["an undeclared void, scaled", { tags: bandTag({ SCALE: 0.01 }), heightOf: () => -9999 }, NaN],
  ])("%s", async (_name, fields, heightM) => {
    expect(Number((await heightIn(fields)).toFixed(2))).toBe(heightM);
  });

  test("with none named, metres are taken and said, and feet can be chosen", async () => {
    expect((await open({})).notes).toEqual([{ code: "unit", unit: "m" }]);
    expect(await heightIn({}, { unit: "ft" })).toBeCloseTo(216.41, 2);
  });

  test("a named one is kept, with no note", async () => {
    const source = await open({ keys: vertical }, { unit: "ft" });
    expect([source.notes, Math.round(await heightAt([source], ...SPOT))]).toEqual([[], 710]);
  });
});

describe("heights at or below zero", () => {
  const load = async (fields, [lat, lon] = SPOT) => {
    const source = await open(fields);
    const { failures } = await loadGround([source], [boxAt(lat, lon)]);
    return [await heightAt([source], lat, lon), failures.map(({ code }) => code)];
  };
  const beyondRow = (first, landM, otherM) => (_column, row) => (row < first ? landM : otherM);

  test.each([
    ["under a cliff", { heightOf: beyondRow(15, 300, 0) }],
    ["beside a low plateau, on a fine grid", { size: 200, pixel: 0.0002, heightOf: beyondRow(50, 35, 0) }],
    ["far from its edge", { size: 400, corner: [8, 47.3], heightOf: beyondRow(15, 300, 0) }],
    ["written as -99", { heightOf: beyondRow(15, 300, -99) }],
    [
      "in a file that has a real coast",
      {
        size: 400,
        heightOf: (column, row) => (row < 25 && row > 15 && column < 15 ? 0 : Math.max(0, 3 * (300 - row))),
      },
    ],
  ])("padding %s is a void, and is said", async (_name, fields) => {
    expect(await load(fields)).toEqual([NaN, ["zero-fill"]]);
  });

  test.each([
    ["the sea off a beach", { heightOf: (_column, row) => Math.max(0, 8 * (15 - row)) }],
    ["the sea bed off a beach", { heightOf: (_column, row) => 8 * (15 - row) }],
    ["open sea", { heightOf: () => -40 }],
  ])("%s is sea level", async (_name, fields) => expect(await load(fields)).toEqual([0, []]));

  test("the Dead Sea's shore and a Dutch polder keep their depth", async () => {
    expect(await load({ corner: [35.45, 31.52], heightOf: () => -420 }, [31.5, 35.47])).toEqual([-420, []]);
    expect(await load({ corner: [5.48, 52.47], heightOf: () => -4 }, [52.45, 5.5])).toEqual([-4, []]);
  });

  test("SRTM's zeros are sea, even under a cliff", async () => {
    const tile = new Blob([hgtBytes(1201, beyondRow(600, 300, 0))]);
    expect(await heightAt([await openTerrainFile(tile, "N62E006.hgt")], 62.498, 6.5)).toBe(0);
  });
});

describe.skipIf(!hasReference)("files written by GDAL", () => {
  const openReal = async (name, choices) =>
    openTerrainFile(await openAsBlob(referencePath(`faults/files/${name}`)), name, undefined, choices);
  test.each([
    ["ridge_25832.tif", 50.73, 7.1, 392],
    ["ridge_4647.tif", 50.73, 7.1, 392],
    ["ridge_27700.tif", 53.48, -2.24, 392],
    ["ridge_3067.tif", 60.2, 24.9, 392],
    ["ridge_5186.tif", 37.485, 127.016, 392],
    ["ridge.asc", 50.73, 7.1, 392],
    ["ridge.xyz", 50.73, 7.1, 392],
    ["ridge_zero-fill.tif", 50.73, 7.1, NaN],
    ["level_3044.tif", 50, 10, 300],
    ["level_esri-3857.tif", 50, 10, 300],
    ["decimetres-with-vertical-crs.tif", 50, 10, 300],
    ["sea-bed.tif", 50, 10, 0],
  ])("%s", async (name, lat, lon, heightM) => {
    const source = await openReal(name, /asc|xyz/.test(name) ? { crs: "25832" } : {});
    expect(Math.round(await heightAt([source], lat, lon))).toBe(heightM);
  });
});
