import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { distanceKm } from "../geometry";
import { crsCode, NOTABLE_DOUBT_M } from "./crs";
import { likelySystems, searchSystems } from "./find";
import { openCrs } from "./open";
import { GDAL_POINTS } from "./testing/gdal";
import { BESSEL, esriDegrees, esriPrj, RD_PRJ, transverse, UTM_32_PRJ } from "./testing/wkt";

const pointIn = (code) => GDAL_POINTS.find(([each]) => each === code);

test.each(GDAL_POINTS)(
  "EPSG:%i agrees with GDAL to 5 m, or within the doubt that it states",
  async (code, x, y, lat, lon) => {
    const crs = await openCrs(code);
    const withinM = [4301, 23030].includes(code) ? crs.doubtM : 5;
    expect(distanceKm(crs.toPosition(x, y), { lat, lon }) * 1000).toBeLessThan(withinM);
    const [backX, backY] = crs.fromPosition(crs.toPosition(x, y));
    expect(Math.hypot(backX - x, backY - y)).toBeLessThan(crs.geographic ? 1e-6 : 0.1);
  },
);

test("a datum's doubt is nil where it lies with WGS 84, and large where no shift is at hand", async () => {
  const [etrs, british, nad27, unshifted] = await Promise.all([25832, 27700, 26710, 4228].map(openCrs));
  expect([etrs.doubtM, british.doubtM, nad27.doubtM, unshifted.doubtM]).toEqual([0, NOTABLE_DOUBT_M, 250, 1000]);
});

test("numbers that are no place in a system give none", async () => {
  expect((await openCrs(25832)).toPosition(32_365_900, 5_621_500)).toBeUndefined();
  expect((await openCrs(4258)).toPosition(365_900, 5_621_500)).toBeUndefined();
});

test.each([
  ["27700", 27700],
  ["epsg 27700", 27700],
  ["urn:ogc:def:crs:EPSG::27700", 27700],
  ["urn:ogc:def:crs:EPSG:6.18.3:27700", 27700],
  ["http://www.opengis.net/def/crs/EPSG/0/27700", 27700],
  ["http://www.opengis.net/gml/srs/epsg.xml#27700", 27700],
  ["EPSG:25832+7837", 25832],
  ["urn:ogc:def:crs:OGC:1.3:CRS84", 4326],
  ["ESRI:102100", 102100],
  ["British", undefined],
])("%s names the code %s", (name, code) => expect(crsCode(name)).toBe(code));

test.each([
  [102100, 3857],
  [900913, 3857],
  [7405, 27700],
  [4979, 4326],
  [5703, undefined],
  [99999, undefined],
])("code %i opens %s", async (code, opened) => expect((await openCrs(code))?.code).toBe(opened));

describe("a .prj", () => {
  const OSGB = esriDegrees("OSGB_1936", '"Airy_1830",6377563.396,299.3249646');
  const krovak = (turn) =>
    esriPrj(
      "Krovak",
      esriDegrees("S_JTSK", BESSEL),
      "Krovak",
      'PARAMETER["False_Easting",0.0],PARAMETER["False_Northing",0.0],PARAMETER["Pseudo_Standard_Parallel_1",78.5],' +
        'PARAMETER["Scale_Factor",0.9999],PARAMETER["Azimuth",30.28813975277778],PARAMETER["Longitude_Of_Center",24.83333333333333],' +
        `PARAMETER["Latitude_Of_Center",49.5],PARAMETER["X_Scale",${turn ? -1 : 1}],PARAMETER["Y_Scale",1.0],PARAMETER["XY_Plane_Rotation",${turn}]`,
    );

  test.each([
    [28992, RD_PRJ],
    [25832, `\ufeff${UTM_32_PRJ.replaceAll("],", "],\r\n    ")},VERTCS["DHHN2016",UNIT["Meter",1.0]]\r\n`],
    [
      25832,
      `COMPD_CS["UTM + height",${UTM_32_PRJ},VERT_CS["height",AUTHORITY["EPSG","7837"]],AUTHORITY["EPSG","9999"]]`,
    ],
    [27700, esriPrj("Any name", OSGB, "Transverse_Mercator", transverse(-2, 0.9996012717, 400000, -100000, 49))],
    [4277, OSGB],
    [5514, krovak(90)],
    [2056, 'PROJCRS["LV95",BASEGEOGCRS["CH1903+",ID["EPSG",4150]],ID["EPSG",2056]]'],
  ])("is known as EPSG:%i", async (code, wkt) => expect((await openCrs(wkt)).code).toBe(code));

  test("with a listed name but numbers of its own is read by its numbers, on its datum", async () => {
    const crs = await openCrs(
      esriPrj("British_National_Grid", OSGB, "Transverse_Mercator", transverse(-1, 1, 50000, 100000, 52)),
    );
    expect(crs).toMatchObject({ name: "British National Grid", doubtM: 5 });
    expect(crs.code).toBeUndefined();
    // By gdaltransform.
    expect(distanceKm(crs.toPosition(100000, 200000), { lat: 52.89677, lon: -0.258606 })).toBeLessThan(0.001);
  });

  test("on an unknown datum says how far out it may be", async () => {
    expect((await openCrs(RD_PRJ.replaceAll("Amersfoort", "Harbour"))).doubtM).toBe(1000);
  });

  test.each([
    ["turned axes", krovak(0)],
    ["an unknown projection", RD_PRJ.replace("Double_Stereographic", "Fuller")],
    ["a site's own grid", 'LOCAL_CS["Site",UNIT["metre",1]]'],
    ["its end cut off", RD_PRJ.slice(0, -20)],
  ])("with %s is refused", async (_what, wkt) => expect(await openCrs(wkt)).toBeUndefined());

  test("with characters changed is refused, or gives places on earth", async () => {
    const changes = fc.array(fc.tuple(fc.noBias(fc.nat(RD_PRJ.length)), fc.constantFrom(...'[]",.-09e_ ', "")), {
      minLength: 1,
      maxLength: 3,
    });
    await fc.assert(
      fc.asyncProperty(changes, async (edits) => {
        const crs = await openCrs(
          edits.reduce((text, [at, put]) => text.slice(0, at) + put + text.slice(at + 1), RD_PRJ),
        );
        const position = crs?.toPosition(121_700, 487_500);
        if (position) expect(Math.abs(position.lat) <= 90 && Math.abs(position.lon) <= 180).toBe(true);
        if (crs?.code === 28992) expect(distanceKm(position, { lat: 52.3742, lon: 4.898 })).toBeLessThan(0.5);
      }),
    );
  });
});

describe("likely systems", () => {
  test.each([27700, 29903, 28992, 31370, 2154, 25832, 4647, 31467, 2056, 3067, 2180, 5514, 5179, 5110, 2263])(
    "EPSG:%i, or its twin, comes first near the map's centre",
    async (code) => {
      const [, x, y, lat, lon] = pointIn(code);
      const [first] = await likelySystems(
        [
          [x, y],
          [x, y],
          [0, 0],
        ],
        { lat: lat + 0.05, lon },
      );
      expect(first).toMatchObject({ near: true, swapped: false });
      expect(distanceKm(first.centre, { lat, lon })).toBeLessThan(0.005);
    },
  );

  test.each([27700, 28992, 2154, 25832, 25833, 31467, 2056, 3067, 5179])(
    "EPSG:%i is offered with no hint",
    async (code) => {
      const [, x, y] = pointIn(code);
      expect((await likelySystems([[x, y]])).map(({ crs }) => crs.code)).toContain(code);
    },
  );

  test("a northing that comes first is noticed", async () => {
    const [, x, y] = pointIn(31467);
    expect((await likelySystems([[y, x]]))[0]).toMatchObject({ crs: { code: 31467 }, swapped: true });
  });
});

test.each([
  ["british", 27700],
  ["EPSG:3006", 3006],
  ["lambert 93", 2154],
  ["Gauß-Krüger zone 4 DHDN", 31468],
  ["netherlands", 28992],
])("a search for %s finds EPSG:%i first", async (text, code) => expect((await searchSystems(text))[0].code).toBe(code));
