import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { expectOpensOrRefuses, mutations, noteCodes, places, read, refusal, skipCodes, zipped } from "../testing/files";
import { dbf, shp } from "../testing/shapefile";

const at = (lat, lon) => ({ lat: expect.closeTo(lat, 5), lon: expect.closeTo(lon, 5) });
const ring = (text) => text.split(" ").map((pair) => pair.split(",").map(Number));
const point = (coordinates, properties = {}) => ({
  type: "Feature",
  properties,
  geometry: { type: "Point", coordinates },
});
const json = (value, options) => read(JSON.stringify(value), "a.json", options);
const placemark = (name, inner) => `<Placemark><name>${name}</name>${inner}</Placemark>`;
const kmlShape = (tag, text, more = "") => `<${tag}>${more}<coordinates>${text}</coordinates></${tag}>`;
const event = (uid, type, detail = "", { lat = 39.07, time = "2026-01-01T00:00:00Z" } = {}) =>
  `<?xml version="1.0"?><event version="2.0" uid="${uid}" type="${type}" time="${time}"><point lat="${lat}" lon="-108.55" hae="25"/><detail><contact callsign="${uid}"/>${detail}</detail></event>`;
const links = (text) =>
  text
    .split(" ")
    .map((pair) => `<link point="${pair}"/>`)
    .join("");

describe("nothing becomes a relay or moves unsaid", () => {
  it("in a hidden KML folder, wherever it says so", async () => {
    const old = placemark("Old", kmlShape("Point", "7.1,50.7"));
    const crew = placemark("Crew", kmlShape("Point", "7.2,50.7"));
    const { terminals, notes } = await read(
      `<kml><Folder><Folder>${old}</Folder><visibility>0</visibility></Folder>${crew}</kml>`,
    );
    expect([terminals.map(({ off }) => off), notes]).toEqual([[true, undefined], [{ code: "hidden", names: ["Old"] }]]);
  });

  it.each([{ radius: 300 }, { radius_km: 0.3 }, { Radius: "300 m" }, { _mRadius: 300 }])(
    "as a point with %j",
    async (properties) => {
      const { terminals, areas } = await json(point([7.1, 50.7], properties));
      expect([terminals, areas]).toMatchObject([[], [{ shape: "circle", radiusKm: 0.3, centre: at(50.7, 7.1) }]]);
    },
  );

  it("as a shape's label", async () => {
    const parts = kmlShape("Point", "7.1,50.7") + kmlShape("LineString", "7,50 8,51");
    const { terminals, lines } = await read(placemark("Road", `<MultiGeometry>${parts}</MultiGeometry>`));
    expect([terminals.length, lines.length]).toEqual([0, 1]);
  });

  it("as a drawn label", async () => {
    const { terminals, marks } = await json(point([7.1, 50.7], { shape: "Text", text: "Gas" }));
    expect([terminals, marks]).toMatchObject([[], [{ kind: "note", text: "Gas" }]]);
  });

  it("as an earlier fix", async () => {
    const fix = (lat, time) => `<wpt lat="${lat}" lon="7.1"><time>2026-01-01T${time}:00Z</time><name>A</name></wpt>`;
    expect(places(await read(`<gpx>${fix(50.2, "11:00")}${fix(50.1, "10:00")}</gpx>`))).toEqual([["A", 50.2, 7.1]]);
  });

  it("with latitude first, or all in one spot", async () => {
    const turned = point([50.73, 7.1], { latitude: 50.73, longitude: 7.1 });
    expect(noteCodes(await json(turned))).toEqual(["lat-first"]);
    expect(await json(turned, { swapLatLon: true })).toMatchObject({ terminals: [at(50.73, 7.1)], notes: [] });
    expect(noteCodes(await json([point([10.511376, 0.0004]), point([10.511377, 0.0004])]))).toEqual(["same-spot"]);
  });

  it("at 0, 0 in a track, or on another copy of the world", async () => {
    const track = await json({ type: "LineString", coordinates: ring("0,0 7.1,50.7 7.2,50.8") });
    expect([track.lines[0].parts, noteCodes(track)]).toEqual([[ring("7.1,50.7 7.2,50.8")], ["zero-vertices"]]);
    expect((await json(point([-215.04, -37.81]))).terminals).toMatchObject([at(-37.81, 144.96)]);
  });
});

describe("KML", () => {
  it.each([
    ["relativeToGround", 25, 25, ["altitude-used"]],
    ["relativeToGround", 900, undefined, ["altitude-unused"]],
    ["absolute", 25, undefined, []],
  ])("takes an altitude that is %s, of %i m, as %s", async (mode, altitudeM, heightM, codes) => {
    const mast = await read(
      placemark("A", kmlShape("Point", `7.1,50.7,${altitudeM}`, `<altitudeMode>${mode}</altitudeMode>`)),
    );
    expect([mast.terminals[0].heightM, noteCodes(mast)]).toEqual([heightM, codes]);
  });

  it("takes tuples that commas join, but not decimal commas or pairs", async () => {
    const line = (text) => read(placemark("A", kmlShape("LineString", text)));
    expect((await line("7.1,50.7,0,7.2,50.8,0")).lines[0].parts).toEqual([ring("7.1,50.7 7.2,50.8")]);
    for (const text of ["7,1,50,73,0,0 7,2,50,74,0,0", "7.1,50.7,7.2,50.8,7.3,50.9"])
      expect(skipCodes(await line(text))).toEqual([[1, "bad-geometry"]]);
  });

  it("takes a bare ampersand", async () => {
    const names = ["Fire & Rescue", "<![CDATA[A & B]]>"].map((name, i) =>
      placemark(name, kmlShape("Point", `7.${i + 1},50`)),
    );
    const { terminals } = await read(`<kml>${names.join("")}</kml>`);
    expect(terminals.map(({ name }) => name)).toEqual(["Fire & Rescue", "A & B"]);
  });
});

it("names features by a key in any language, or else by the one that tells them apart", async () => {
  const named = await json(["naam", "navn", "nimi"].map((key, i) => point([4.9 + i / 10, 52.3], { [key]: key })));
  expect(named.terminals.map(({ name }) => name)).toEqual(["naam", "navn", "nimi"]);
  const guessed = await json(
    ["Nord", "Süd"].map((WACHE_BEZ, i) => point([4.9 + i / 10, 52.3], { traeger: "BF", WACHE_BEZ })),
  );
  expect([guessed.terminals[1].name, guessed.notes]).toEqual(["Süd", [{ code: "guessed-names", value: "WACHE_BEZ" }]]);
});

const UMAP = {
  type: "umap",
  geometry: { type: "Point", coordinates: [2.35, 48.85] },
  layers: [
    { features: [point([2.36, 48.86], { name: "PC" })] },
    { features: [point([2.37, 48.87], { name: "Old" })], _umap_options: { displayOnLoad: false } },
  ],
};

it("a uMap backup gives its layers, and not the middle of its view", async () => {
  expect((await json(UMAP)).terminals).toMatchObject([
    { name: "PC", ...at(48.86, 2.36) },
    { name: "Old", off: true },
  ]);
});

// EPSG:28992 121687, 487484 is 52.374218, 4.898010 by GDAL 3.6.2.
const ESRI = {
  spatialReference: { wkid: 28992 },
  exceededTransferLimit: true,
  features: [
    { attributes: { NAME: "A" }, geometry: { x: 121687, y: 487484 } },
    { attributes: { NAME: "Empty" }, geometry: { x: "NaN" } },
    { attributes: { NAME: "Arc" }, geometry: { curvePaths: [] } },
    { geometry: { spatialReference: { wkid: 4326 }, rings: [ring("1,1 1,9 9,1 1,1"), ring("2,2 3,2 2,3 2,2")] } },
    { geometry: { spatialReference: { wkid: 4326 }, paths: [ring("1,1 2,2")] } },
  ],
};

it("Esri JSON gives points, paths and rings, each in its system", async () => {
  const imported = await json(ESRI);
  expect(imported.terminals).toMatchObject([{ name: "A", ...at(52.374218, 4.89801) }]);
  expect([imported.areas[0].parts[0].length, imported.lines[0].parts]).toEqual([2, [ring("1,1 2,2")]]);
  expect(skipCodes(imported)).toEqual([
    [2, "no-position"],
    [3, "bad-geometry"],
  ]);
  expect(noteCodes(imported)).toEqual(["partial-answer", "reprojected"]);
});

const POINTS = shp(1, [[[[365908, 5621510]]], [[[366200, 5621700]]]]);
const POLYGONS = shp(5, [[ring("1,1 1,9 9,1 1,1"), ring("2,2 3,2 2,3 2,2")]]);

describe("a zipped shapefile", () => {
  const UTM_32 =
    'PROJCS["ETRS_1989_UTM_Zone_32N",GEOGCS["GCS_ETRS_1989",DATUM["D_ETRS_1989",SPHEROID["GRS_1980",6378137.0,298.257222101]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",500000.0],PARAMETER["False_Northing",0.0],PARAMETER["Central_Meridian",9.0],PARAMETER["Scale_Factor",0.9996],PARAMETER["Latitude_Of_Origin",0.0],UNIT["Meter",1.0]]';
  const names = dbf("NAME", ["Süd", "*Deleted"], "latin1");
  const expected = [{ name: "Süd", ...at(50.729891, 7.099971) }];

  it("goes by its .prj and .cpg, and leaves out deleted rows", async () => {
    const zip = zipSync({
      "x/a.SHP": POINTS,
      "x/a.dbf": names,
      "x/a.prj": strToU8(UTM_32),
      "x/a.cpg": strToU8("1252"),
    });
    const imported = await read(zip);
    expect([imported.terminals, noteCodes(imported)]).toMatchObject([expected, ["reprojected"]]);
  });

  it("with no .prj waits for its system, or says that it took degrees for WGS 84", async () => {
    const zip = zipSync({ "a.shp": POINTS, "a.dbf": names });
    expect(await read(zip)).toMatchObject({ terminals: [], gridPoints: [[365908, 5621510]] });
    const chosen = await read(zip, "a.zip", { crs: "EPSG:25832" });
    expect([chosen.terminals, noteCodes(chosen)]).toMatchObject([expected, ["guessed-encoding", "reprojected"]]);
    const bare = await read(zipSync({ "a.shp": POLYGONS }));
    expect(bare.areas[0].parts).toEqual([[ring("1,1 1,9 9,1"), ring("2,2 3,2 2,3")]]);
    expect(noteCodes(bare)).toEqual(["no-attributes", "assumed-wgs84"]);
  });

  it.each([
    ["cut short", () => ({ "a.shp": POINTS.subarray(0, -28) }), "bad-shapefile"],
    ["with the rows of another", () => ({ "a.shp": POINTS, "a.dbf": dbf("NAME", ["A"]) }), "bad-shapefile"],
    ["in an unknown system", () => ({ "a.shp": POINTS, "a.prj": strToU8('LOCAL_CS["Site"]') }), "unknown-crs"],
    ["of too many vertices", () => ({ "a.shp": shp(3, [[Array(500_001).fill([1, 2])]]) }), "vertex-limit"],
  ])("is refused %s", async (_, files, code) => {
    expect(await refusal(() => read(zipSync(files(), { level: 0 })))).toMatchObject({ code });
  });
});

const EVENTS = [
  event("Engine", "a-f-G-E-V", "", { lat: 39.08, time: "2026-01-01T00:05:00Z" }),
  event("Engine", "a-f-G-E-V"),
  event("Suspect", "a-h-G"),
  event("Cordon", "u-d-c-c", '<shape><ellipse major="300" minor="300" angle="360"/></shape>'),
  event("Sector", "u-d-f", links("1,2 1,3 2,3 1,2")),
  event("Box", "u-d-r", links("1,2 1,3 2,3 2,2")),
  event("Route", "b-m-r", `<link uid="parent"/>${links("1,2,9 3,4,9")}`, { lat: 0 }),
  event("Oval", "u-d-c-e", '<shape><ellipse major="300" minor="100"/></shape>'),
  event("Chat", "b-t-f"),
];

describe("TAK", () => {
  it.each([
    ["a log", () => EVENTS.join("\n")],
    ["a package", () => zipped(Object.fromEntries(EVENTS.map((text, i) => [`${i}/${i}.cot`, text])))],
  ])("%s gives the latest of each crew, and its drawings", async (_, content) => {
    const imported = await read(content());
    expect(
      imported.terminals.map(({ name, lat, radioId, off, heightM }) => [name, lat, radioId, off, heightM]),
    ).toEqual([
      ["Engine", 39.08, "vehicle", undefined, undefined],
      ["Suspect", 39.07, "handheld", true, undefined],
    ]);
    expect(imported.areas).toMatchObject([
      { radiusKm: 0.3 },
      { parts: [[ring("2,1 3,1 3,2")]] },
      { parts: [[ring("2,1 3,1 3,2 2,2")]] },
    ]);
    expect([imported.lines[0].parts, skipCodes(imported)]).toEqual([[ring("2,1 4,3")], [[7, "bad-geometry"]]]);
    expect(noteCodes(imported)).toEqual(["tak-vehicles", "tak-markers", "circles", "other-events"]);
  });

  it("a package gives the KMZ in it too, and names what it left", async () => {
    const kmz = zipped({ "doc.kml": placemark("Gate", kmlShape("Point", "-108.5,39.1")) });
    const files = { "MANIFEST/manifest.xml": "<x/>", "e/e.cot": event("Crew", "a-f-G-U-C"), "p/orders.pdf": "" };
    const entries = Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)]));
    const imported = await read(zipSync({ ...entries, "k/map.kmz": kmz }));
    expect(places(imported)).toEqual([
      ["Gate", 39.1, -108.5],
      ["Crew", 39.07, -108.55],
    ]);
    expect(imported.notes).toEqual([{ code: "other-files", names: ["orders.pdf"] }]);
  });
});

it.each([
  ["TAK events", strToU8(EVENTS.join("")), (bytes) => bytes],
  ["Esri JSON", strToU8(JSON.stringify(ESRI)), (bytes) => bytes],
  ["a uMap backup", strToU8(JSON.stringify(UMAP)), (bytes) => bytes],
  ["a .shp", POLYGONS, (bytes) => zipSync({ "a.shp": bytes })],
  ["a .dbf", dbf("NAME", ["A"]), (bytes) => zipSync({ "a.shp": POLYGONS, "a.dbf": bytes })],
])("a mutation of %s opens as a valid plan or is refused by name", async (_, content, pack) => {
  const property = fc.asyncProperty(
    mutations(content),
    async (bytes) => void (await expectOpensOrRefuses(pack(bytes), "a")),
  );
  await fc.assert(property, { numRuns: 200 });
});
