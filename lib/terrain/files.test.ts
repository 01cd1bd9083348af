import { openAsBlob } from "node:fs";
import fc from "fast-check";
import { zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { hasReference, referencePath } from "@/lib/testing/reference";
import { TerrainError } from "./failure";
import { openTerrainFile } from "./files";
import { groundOf } from "./groundData";
import { loadGround } from "./load";
import {
  bandTag,
  boxAt,
  geotiffBytes,
  heightAt,
  hgtBytes,
  LZW_TIFF,
  pixelPlace,
  PLANE_WEBP,
  pmtilesBytes,
  pngBytes,
  projected,
  terrariumPng,
  WGS84,
} from "./testing/fixtures";
import { ELBE_SPOTS, SPOT_TOLERANCE_M } from "./testing/spots";

const open = (bytes, name = "heights.tif") => openTerrainFile(new Blob([bytes]), name);
const TILE = [12, 2208, 1372];
const HGT = hgtBytes(101, (column, row) => (column === 80 && row === 80 ? -32768 : column + 10 * row));

/** Info-ZIP's archives of N47E008.hgt with corners of 10, 20, 30 and 40 m: by `zip -fz`, and with a password. */
const ZIP64 = Buffer.from(
  "UEsDBC0AAAAAALR9lV3llz93//////////8LABQATjQ3RTAwOC5oZ3QBABAACAAAAAAAAAAIAAAAAAAAAAAKABQAHgAoUEsBAh4DLQAAAAAA" +
    "tH2VXeWXP3cIAAAA/////wsADAAAAAAAAAAAAKSBAAAAAE40N0UwMDguaGd0AQAIAAgAAAAAAAAAUEsGBiwAAAAAAAAAHgMtAAAAAAAAAAAA" +
    "AQAAAAAAAAABAAAAAAAAAEUAAAAAAAAARQAAAAAAAABQSwYHAAAAAIoAAAAAAAAAAQAAAFBLBQYAAAAAAQABAEUAAAD/////AAA=",
  "base64",
);
const LOCKED = Buffer.from(
  "UEsDBAoACQAAALR9lV3llz93FAAAAAgAAAALAAAATjQ3RTAwOC5oZ3SJIa+UPb3QsDamQbQyjD0ADmLoo1BLBwjllz93FAAAAAgAAABQSwEC" +
    "HgMKAAkAAAC0fZVd5Zc/dxQAAAAIAAAACwAAAAAAAAAAAAAApIEAAAAATjQ3RTAwOC5oZ3RQSwUGAAAAAAEAAQA5AAAATQAAAAAA",
  "base64",
);

describe("SRTM", () => {
  test.each([
    ["S34W071.hgt", HGT],
    ["s34w071.SRTMGL1.hgt.zip", zipSync({ "tile.hgt": HGT })],
    ["download.zip", zipSync({ "a/._S34W071.hgt": new Uint8Array(9), "a/S34W071.hgt": [HGT, { level: 0 }] })],
  ])("%s is bilinear, with its void and its surroundings unknown", async (name, bytes) => {
    const source = await open(bytes, name);
    expect(source.box).toEqual({ west: -71, south: -34, east: -70, north: -33 });
    expect(await heightAt([source], -33.205, -70.6975)).toBeCloseTo(30.25 + 205, 6);
    expect(await heightAt([source], -33.795, -70.205)).toBeNaN();
    expect(await heightAt([source], -32.99, -70.5)).toBeNaN();
  });

  test("a ZIP64 archive is read", async () => {
    expect(await heightAt([await open(ZIP64, "wide.zip")], 47.5, 8.5)).toBeCloseTo(25, 6);
  });

  test("an uncompressed entry of several blocks is read to its end", async () => {
    const zip = zipSync({ "N47E008.hgt": hgtBytes(301, (column, row) => column + row) }, { level: 0 });
    expect(await heightAt([await open(zip, "stored.zip")], 47.1, 8.9)).toBeCloseTo(540, 6);
  });

  test("a zip of two tiles holds both", async () => {
    const source = await open(zipSync({ "S34W071.hgt": HGT, "S34W070.hgt": hgtBytes(11, () => 7) }), "both.zip");
    expect(await heightAt([source], -33.5, -69.5)).toBe(7);
  });
});

describe("GeoTIFF", () => {
  // Heights are 500 + column + 10 row. Each place is the middle of column 10, row 20, unless the height says otherwise.
  test.each([
    ["WGS 84", {}, 46.9795, 8.0105, 710],
    ["pixels that are points", { keys: { ...WGS84, 1025: 2 } }, 46.98, 8.01, 710],
    ["longitudes past 180", { corner: [200, 47] }, 46.9795, -159.9895, 710],
    ["big-endian, of many strips", { size: 400, bigEndian: true }, 46.9795, 8.0105, 710],
    [
      "a rotated grid",
      { tags: { 34264: [12, [0, 0.001, 0, 8, 0.001, 0, 0, 47, 0, 0, 0, 0, 0, 0, 0, 1]] } },
      47.0105,
      8.0205,
      710,
    ],
    // PROJ puts 47° N 8° E at these coordinates.
    ["Web Mercator", { keys: projected(3857), pixel: 30, corner: [890555.926 - 315, 5942074.072 + 615] }, 47, 8, 710],
    ["UTM", { keys: projected(32632), pixel: 30, corner: [423974.688 - 315, 5205649.348 + 615] }, 47, 8, 710],
    ["feet", { keys: { ...WGS84, 4099: 9002 } }, 46.9795, 8.0105, 216.408],
    ["NAVD88 in survey feet", { keys: { ...WGS84, 4096: 6360 } }, 46.9795, 8.0105, 216.408],
    [
      "a scale, an offset and a unit",
      { tags: bandTag({ SCALE: 2, OFFSET: -420, UNITTYPE: "ft" }) },
      46.9795,
      8.0105,
      304.8,
    ],
  ])("%s", async (_name, fields, lat, lon, heightM) => {
    expect(await heightAt([await open(geotiffBytes(fields))], lat, lon)).toBeCloseTo(heightM, 2);
  });

  test.each([
    ["declared", { tags: { 42113: [2, "710"] } }],
    ["undeclared", { heightOf: () => -9999 }],
    ["left out of a sparse file", { leftOut: [20] }],
  ])("a void that is %s is unknown", async (_name, fields) => {
    expect(await heightAt([await open(geotiffBytes(fields))], 46.9794, 8.0106)).toBeNaN();
  });

  test("LZW with a predictor", async () => {
    expect(await heightAt([await open(LZW_TIFF)], 46.9955, 8.0035)).toBeCloseTo(543, 6);
  });

  test("a very fine file is thinned, and keeps its place to half a pixel", async () => {
    const fields = { size: 200, pixel: 0.00001, heightOf: (column) => column };
    const heightM = await heightAt([await open(geotiffBytes(fields))], 46.999, 8.001005);
    expect(Math.abs(heightM - 100)).toBeLessThan(0.51);
  });

  test("is read in pieces", async () => {
    const file = new Blob([geotiffBytes({ size: 600 })]);
    let bytesRead = 0;
    const counting = { size: file.size, slice: (start, end) => ((bytesRead += end - start), file.slice(start, end)) };
    expect(await heightAt([await openTerrainFile(counting, "big.tif")], 46.9795, 8.0105)).toBeCloseTo(710, 2);
    expect(bytesRead).toBeLessThan(file.size / 4);
  });
});

test.each([
  ["PNG", terrariumPng((column, row) => 100 + column / 2 + row / 4), 2, 256],
  ["WebP", PLANE_WEBP, 4, 512],
])("PMTiles of %s hold the whole of each tile", async (_name, tile, type, size) => {
  const source = await open(pmtilesBytes(TILE, tile, type), "heights.pmtiles");
  expect(await heightAt([source], ...pixelPlace(TILE, 10.5, 201, size))).toBeCloseTo(155.5, 3);
  expect(await heightAt([source], ...pixelPlace(TILE, -9, 20, size))).toBeNaN();
});

/** A zip whose directory gives `bytes` as the size of its entry. */
function misstated(contents, bytes) {
  const zip = Buffer.from(zipSync({ "N47E008.hgt": contents }));
  zip.writeUInt32LE(bytes, zip.indexOf("PK\x01\x02") + 24);
  return zip;
}

/** A zip that holds its entry uncompressed, with one bit changed in the first height. */
function storedWithFlaw() {
  const zip = Buffer.from(zipSync({ "N47E008.hgt": HGT }, { level: 0 }));
  zip[zip.indexOf(HGT)] ^= 1;
  return zip;
}

const PALE_MAP = pngBytes(256, () => [242, 239, 233, 255]);
const GREY_RELIEF = pngBytes(256, (column) => [...Array(3).fill(120 + 3 * (column % 5)), 255]);

test.each(
  [
    ["notes.txt", "Ground heights", { code: "unknown-format" }],
    ["empty.tif", "", { code: "unknown-format" }],
    ["map.png", PALE_MAP, { code: "picture" }],
    ["heights.hgt", HGT, { code: "hgt-name" }],
    ["N47E008.hgt", HGT.subarray(100), { code: "hgt-size" }],
    ["other.zip", zipSync({ "read.me": HGT }), { code: "no-hgt-in-zip" }],
    ["cut.zip", zipSync({ "N47E008.hgt": HGT }).subarray(0, 900), { code: "damaged" }],
    ["vast.zip", misstated(HGT, 2 * 20_000 ** 2), { code: "too-large", limitMb: 64 }],
    ["understated.zip", misstated(new Uint8Array(2e6), 200), { code: "damaged" }],
    ["locked.zip", LOCKED, { code: "locked-zip" }],
    ["flawed.zip", storedWithFlaw(), { code: "damaged" }],
    ["unlisted.tif", geotiffBytes({ keys: projected(1234) }), { code: "crs", crs: "EPSG:1234" }],
    ["plain.tif", geotiffBytes({ keys: {} }), { code: "crs", crs: undefined }],
    ["metres.tif", geotiffBytes({ corner: [364410, 5623022] }), { code: "off-earth" }],
    ["photo.tif", geotiffBytes({ tags: { 277: [3, [3]] } }), { code: "picture" }],
    ["hillshade.tif", geotiffBytes({ tags: { 258: [3, [8]] } }), { code: "picture" }],
    ["zstd.tif", geotiffBytes({ tags: { 259: [3, [50000]] } }), { code: "compression", compression: "ZSTD" }],
    ["predicted.tif", geotiffBytes({ bigEndian: true, tags: { 317: [3, [2]] } }), { code: "compression" }],
    ["slope.tif", geotiffBytes({ tags: bandTag({ UNITTYPE: "degree" }) }), { code: "height-unit", unit: "degree" }],
    ["streets.pmtiles", pmtilesBytes(TILE, HGT, 1), { code: "vector-tiles" }],
    ["photo.pmtiles", pmtilesBytes(TILE, HGT, 3), { code: "picture" }],
    ["map.pmtiles", pmtilesBytes(TILE, PALE_MAP, 2), { code: "picture" }],
    ["relief.pmtiles", pmtilesBytes(TILE, GREY_RELIEF, 2), { code: "picture" }],
    ["close.pmtiles", pmtilesBytes([17, 9, 9], PLANE_WEBP, 4), { code: "too-fine" }],
  ].map(([name, bytes, failure]) => ({ name, bytes, failure })),
)("$name is refused", async ({ name, bytes, failure }) => {
  await expect(open(bytes, name)).rejects.toMatchObject({ failure: { name, ...failure } });
});

describe("a file with bytes changed or cut off is refused, or gives possible heights", () => {
  const mutations = fc.array(fc.tuple(fc.noBias(fc.nat(1e6)), fc.nat(255)), { minLength: 1, maxLength: 4 });
  const cuts = fc.option(fc.noBias(fc.nat(1e6)), { nil: undefined, freq: 2 });
  test.each([
    ["N47E008.hgt.zip", 100, [47.5, 8.5], zipSync({ "N47E008.hgt": hgtBytes(11, (column) => column) })],
    ["stored.zip", 100, [47.5, 8.5], zipSync({ "N47E008.hgt": hgtBytes(11, (column) => column) }, { level: 0 })],
    ["lzw.tif", 500, [46.997, 8.003], LZW_TIFF],
    ["heights.tif", 300, [46.997, 8.003], geotiffBytes({ size: 6 })],
    [
      "png.pmtiles",
      60,
      pixelPlace(TILE, 128, 128),
      pmtilesBytes(
        TILE,
        terrariumPng(() => 5),
        2,
      ),
    ],
    ["webp.pmtiles", 40, pixelPlace(TILE, 128, 128), pmtilesBytes(TILE, PLANE_WEBP, 4)],
  ])("%s", async (name, numRuns, [lat, lon], original) => {
    const survives = async (changes, cut) => {
      const bytes = Uint8Array.from(original);
      for (const [at, value] of changes) bytes[at % bytes.length] = value;
      const source = await open(bytes.subarray(0, cut % 2 ? cut % bytes.length : undefined), name).catch(
        (error) => error,
      );
      if (source instanceof Error) return expect(source).toBeInstanceOf(TerrainError);
      const heightM = await heightAt([source], lat, lon);
      if (name.endsWith("zip")) expect([NaN, 5]).toContain(heightM);
      else expect(heightM < -500 || heightM > 9000).toBe(false);
    };
    await fc.assert(
      fc.asyncProperty(mutations, cuts, async (...args) => void (await survives(...args))),
      { numRuns },
    );
  });
});

describe.skipIf(!hasReference)("real files", () => {
  const openReal = async (path) => openTerrainFile(await openAsBlob(referencePath(`data/${path}`)), path);

  // Read with GDAL 3.6.2.
  test.each([
    [
      "N42E001.hgt.zip",
      [
        [42.8, 1.2, 1042],
        [42.8, 1.8, 1637],
        [42.5, 1.5, 1095],
        [42.2, 1.2, 1559],
        [42.2, 1.8, 1380],
      ],
    ],
    [
      "mongon_epsg32717.tif",
      [
        [-9.627068, -78.30928, 956],
        [-9.626915, -78.289619, 643],
        [-9.636747, -78.299372, 496],
        [-9.646579, -78.309125, 386],
        [-9.646425, -78.289464, 264],
      ],
    ],
    [
      "zion_epsg4326.tif",
      [
        [37.436667, -113.161667, 2049],
        [37.436667, -112.929167, 1990],
        [37.3225, -113.045833, 1865],
        [37.208333, -113.161667, 1218],
        [37.208333, -112.929167, 1754],
      ],
    ],
    ["bad-schandau_terrarium-webp512.pmtiles", ELBE_SPOTS],
  ])("%s gives its spot heights", async (name, spots) => {
    const { data, failures } = await loadGround(
      [await openReal(`terrain/${name}`)],
      spots.map(([lat, lon]) => boxAt(lat, lon)),
    );
    expect(failures).toEqual([]);
    for (const [lat, lon, heightM] of spots)
      expect(Math.abs(groundOf(data).heightM(lat, lon) - heightM)).toBeLessThan(SPOT_TOLERANCE_M);
  });

  test.each([
    ["perth_protomaps-v4.pmtiles", "vector-tiles"],
    ["usgs-mt-whitney_raster-webp512.pmtiles", "picture"],
  ])("the basemap %s is refused", async (name, code) => {
    await expect(openReal(`basemap/${name}`)).rejects.toMatchObject({ failure: { code } });
  });
});
