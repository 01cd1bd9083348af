import { readFileSync } from "node:fs";
import { deflateRawSync } from "node:zlib";
import fc from "fast-check";
import { strToU8, Zip, zipSync } from "fflate";
import { describe, expect, it, vi } from "vitest";
import { ENGLISH } from "@/lib/i18n";
import { emptyPlan } from "@/lib/plan/defaults";
import { modelOver } from "@/lib/testing/overGround";
import { hasReference, referencePath } from "@/lib/testing/reference";
import { joinBytes } from "./bytes";
import { exportPlan } from "./exportPlan";
import { readImport } from "./importFile";
import {
  expectOpensOrRefuses,
  fullPlan,
  mutations,
  noteCodes,
  openAsNew,
  read,
  refusal,
  workbook,
  zipped,
} from "./testing/files";

/** A zip whose one entry unpacks to 256 MB of zeros, whatever it states. */
function zipBomb(statedBytes) {
  const block = deflateRawSync(Buffer.alloc(2 ** 22), { finishFlush: 3 });
  const pieces = [];
  const zip = new Zip((_, piece) => pieces.push(piece));
  const entry = { filename: "doc.kml", size: statedBytes, crc: 0, compression: 8 };
  zip.add(entry);
  entry.ondata(null, joinBytes([...Array(64).fill(block), Uint8Array.of(3, 0)]), true);
  zip.end();
  return joinBytes(pieces);
}

describe("limits", () => {
  it("refuses a file over 50 MB without reading it", async () => {
    const bytes = vi.fn();
    expect(await refusal(() => readImport({ name: "a.csv", size: 51 * 2 ** 20, bytes }))).toEqual({
      code: "file-too-large",
      limitMb: 50,
    });
    expect(bytes).not.toHaveBeenCalled();
  });

  it.each([2 ** 28, 100])("refuses a zip bomb that states %i bytes", async (statedBytes) => {
    expect(await refusal(() => read(zipBomb(statedBytes)))).toEqual({ code: "unpacks-too-large", limitMb: 200 });
  });

  const rows = (count) => `lat,lon\n${"1.5,2.5\n".repeat(count)}`;
  it.each([
    ["deep JSON", () => `{"features":${"[".repeat(64)}${"]".repeat(64)}}`, { code: "too-deep", limit: 64 }],
    ["deep XML", () => `<kml>${"<Folder>".repeat(64)}${"</Folder>".repeat(64)}</kml>`, { code: "too-deep", limit: 64 }],
    ["5,001 terminals", () => rows(5001), { code: "too-many-terminals", count: 5001, limit: 5000 }],
    ["endless rows", () => rows(100_001), { code: "too-many-rows", limit: 100_000 }],
    [
      "GeoJSON vertices",
      () => `{"type":"LineString","coordinates":[${"[1,2],".repeat(500_000)}[1,2]]}`,
      { code: "vertex-limit", limit: 500_000 },
    ],
    [
      "KML vertices",
      () => `<Placemark><LineString><coordinates>${"1,2 ".repeat(500_001)}</coordinates></LineString></Placemark>`,
      { code: "vertex-limit", limit: 500_000 },
    ],
    [
      "JSON of endless empty objects",
      () => `{"features":[${"{},".repeat(3_000_000)}{}]}`,
      { code: "too-many-elements", limit: 3_000_000 },
    ],
    [
      "a workbook's far corner",
      () => workbook({ A: '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>' }),
      { code: "too-many-cells", limit: 10_000_000 },
    ],
  ])("refuses %s", async (_, content, failure) => expect(await refusal(() => read(content()))).toEqual(failure));

  it("takes 5,000 terminals and 64 levels", async () => {
    expect((await read(rows(5000))).terminals).toHaveLength(5000);
    expect(noteCodes(await read(`<kml>${"<Folder>".repeat(63)}${"</Folder>".repeat(63)}</kml>`))).toEqual([
      "no-features",
    ]);
  });
});

it.each([
  ["", "a.csv", "empty-file"],
  ["%PDF-1.7", "a.csv", "other-format"],
  ["<!DOCTYPE html><html><br>", "a.kml", "other-format"],
  [Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0xa1), "a.xlsx", "old-workbook"],
  [Uint8Array.from({ length: 999 }, (_, i) => (i * 167) % 256), "a.csv", "not-text"],
  [zipped({ "roads.shp": "" }), "a.zip", "bad-shapefile"],
  [Uint8Array.of(0, 0, 0x27, 0x0a), "roads.shp", "shapefile"],
  [zipped({ "a.txt": "" }), "a.kmz", "unknown-zip"],
  [zipped({ "doc.kml": "<kml/>" }).subarray(0, 60), "a.kmz", "bad-zip"],
  [zipSync({ "doc.kml": strToU8("<kml/>") }, { level: 0 }).with(38, 75), "a.kmz", "bad-zip"],
  [zipped({ "xl/workbook.xml": "<x" }), "a.xlsx", "bad-workbook"],
  ['{"a":1}', "a.json", "unknown-json"],
  ['{"type":"Feature","geo', "a.txt", "bad-json"],
  ['<?xml version="1.0"?><svg/>', "a.kml", "unknown-xml"],
  ['{"format":"dmo-planner","version":3}', "a.dmo.json", "too-new"],
])("names what a wrong file is (%#)", async (content, name, code) => {
  expect(await refusal(() => read(content, name))).toMatchObject({ code });
});

describe("mutated input opens as a valid plan or is refused by name", () => {
  const exported = (id) => () =>
    exportPlan(id, {
      model: modelOver(emptyPlan("")),
      plan: {
        ...fullPlan(),
        terminals: fullPlan().terminals.map((each) => ({ ...each, off: true })),
        areas: fullPlan().areas.slice(1),
      },
      wording: ENGLISH,
    });
  it.each([
    ["a.dmo.json", exported("plan")],
    ["a.geojson", exported("geojson")],
    ["a.kml", exported("kml")],
    ["a.kmz", exported("kmz")],
    ["a.gpx", exported("gpx")],
    ["terminals.csv", exported("terminals-csv")],
    ["checks.csv", exported("checks-csv")],
    [
      "wkt.csv",
      () => strToU8("name;wkt\nA;MULTIPOLYGON(((1 1,2 1,2 2,1 1)))\nB;MULTIPOINT((1 1),(2 2))\nC;POINT(1 2)"),
    ],
    [
      "a.xlsx",
      () =>
        workbook({
          A: [
            ["lat", "lon"],
            [1.5, 2.5],
          ],
        }),
    ],
    ["a.png", () => readFileSync(new URL("fixtures/v1.png", import.meta.url))],
  ])("%s", async (name, content) => {
    const arbitrary = mutations(await content());
    await fc.assert(
      fc.asyncProperty(arbitrary, async (bytes) => void (await expectOpensOrRefuses(bytes, name))),
      { numRuns: 60 },
    );
  });
});

describe.skipIf(!hasReference)("real files", () => {
  const open = (path) => read(readFileSync(referencePath(`data/${path}`)), path);

  // Counted with GDAL 3.6.2, less the image overlays that it takes for polygons.
  it.each([
    ["caltopo_dark-divide.gpx", [9, 11, 0, 0], [46.43625, -121.85034]],
    ["caltopo_dark-divide.json", [9, 11, 0, 0], [46.43625, -121.85034]],
    ["caltopo_dark-divide.kml", [9, 11, 0, 0], [46.43625, -121.85034]],
    ["capitals.kmz", [5, 0, 0, 0], [37.984081, 23.728021]],
    ["city-limit.kml", [0, 0, 1, 0], [43.62257, -79.752238]],
    ["fdny_firehouses.csv", [213, 0, 0, 5], [40.703466, -74.007538]],
    ["fire-stations.kml", [13, 0, 0, 0], [43.701263, -79.740903]],
    ["garmin-basecamp.gpx", [2, 2, 0, 0], [39.97387, -105.46585]],
    ["google-earth_polygon.kml", [0, 0, 1, 0], [37.894583, -80.654543]],
    ["google_kml-samples.kml", [4, 6, 9, 1], [37.42229, -122.082204]],
    ["korea_119-centres_cp949.csv", [1108, 0, 0, 25], [37.474699, 127.049895]],
    ["norway_fire-stations.geojson", [639, 0, 0, 0], [62.307352, 6.929768]],
    ["seoul_songpa-hose-boxes.xlsx", [34, 0, 0, 0], [37.490364, 127.15741]],
    ["seoul_districts-shapefile.zip", [0, 0, 25, 0], [37.580468, 127.008643]],
    ["mecklenburg_historic-districts.geojson", [0, 0, 6, 0], [35.235981, -80.864725]],
  ])("%s", async (name, counts, first) => {
    const imported = await open(`imports/${name}`);
    const { terminals, lines, areas } = openAsNew(imported);
    expect([terminals, lines, areas, imported.skipped].map(({ length }) => length)).toEqual(counts);
    const position = terminals[0] ? [terminals[0].lat, terminals[0].lon] : areas[0].parts[0][0][0].toReversed();
    expect(position).toEqual(first.map((deg) => expect.closeTo(deg, 5)));
  });

  const PAIR = expect.any(Array);

  // The positions are those that the events state.
  it.each([
    ["marker.cot", { terminals: [{ lat: 38.856650047254725, lon: -77.06364199776728 }] }],
    ["spot.cot", { terminals: [{ name: "R 1", lat: 38.85606343062312 }] }],
    ["circle.cot", { areas: [{ centre: { lat: 38.83737606453269 }, radiusKm: expect.closeTo(0.226984, 6) }] }],
    ["rectangle.cot", { areas: [{ parts: [[[[-77.06896916307281, 38.83884480020009], PAIR, PAIR, PAIR]]] }] }],
    ["polygon.cot", { areas: [{ shape: "polygon" }] }],
    ["route.cot", { lines: [{ parts: [expect.arrayContaining([[-77.05440032542333, 38.84335305982451]])] }] }],
    ["package_made.zip", { terminals: [{}, {}], areas: [{ shape: "circle" }, { shape: "polygon" }] }],
    ["package_no-events.zip", { notes: [{ code: "no-features" }, { code: "other-files" }] }],
  ])("tak/%s", async (name, expected) => {
    expect(await open(`tak/${name}`)).toMatchObject({ terminals: [], areas: [], lines: [], skipped: [], ...expected });
  });

  it("a TAK package of 9,005 points is refused by the limit", async () => {
    const failure = await refusal(() => open("tak/package_with-kmz.zip"));
    expect(failure).toEqual({ code: "too-many-terminals", count: 9005, limit: 5000 });
  });

  it("keeps Korean names intact", async () => {
    const names = (await open("imports/korea_119-centres_cp949.csv")).terminals.map(({ name }) => name);
    expect(names[0]).toBe("개포119안전센터");
    expect(names.filter((name) => !/^[가-힣\w ()·.]+$/.test(name))).toEqual([]);
  });

  it.each([
    ["mymaps_networklink-only.kmz", "network-links"],
    ["korea_fire-stations_utf8-bom.csv", "no-coordinates"],
  ])("%s says what it holds instead", async (name, code) => {
    const imported = await open(`imports/${name}`);
    expect([imported.terminals, imported.areas]).toEqual([[], []]);
    expect(noteCodes(imported)).toContain(code);
  });

  it("the rural measurements are 30 field checks", async () => {
    const { checks } = openAsNew(await open("measurements/bueno_915mhz_rural_brazil.csv"));
    const each = {
      frequencyMhz: 915,
      environment: "rural",
      from: { heightM: 2.5 },
      to: { heightM: 2.5 },
      result: { kind: "loss" },
    };
    expect(checks).toMatchObject(Array(30).fill(each));
    expect(checks[0]).toMatchObject({ from: { lat: -18.471906 }, to: { lon: -49.019156 }, result: { lossDb: 86.1 } });
  });
});
