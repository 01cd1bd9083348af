import { describe, expect, it } from "vitest";
import { noteCodes, places, read, refusal, skipCodes, zipped } from "../testing/files";

const feature = (type, coordinates, properties = {}) => ({
  type: "Feature",
  properties,
  geometry: { type, coordinates },
});
const collection = (features, more = {}) => JSON.stringify({ type: "FeatureCollection", features, ...more });
const kml = (...marks) => `<kml xmlns="http://www.opengis.net/kml/2.2"><Document>${marks.join("")}</Document></kml>`;
const mark = (geometry) => `<Placemark><name> Gate\n</name>${geometry}</Placemark>`;
const shape = (tag, text) => `<${tag}><coordinates>${text}</coordinates></${tag}>`;
const GATE = [["Gate", 37.485, 127.016]];

describe("GeoJSON", () => {
  const gate = feature("Point", [127.016, 37.485, 0, 0], { title: "Gate" });

  it.each([
    ["a collection", collection([gate])],
    ["a lone feature", JSON.stringify(gate)],
    ["a list", JSON.stringify([gate])],
    ["numbers as text", collection([feature("Point", ["127.016", "37.485"], { NAME: "Gate", id: 4 })])],
    ["a named WGS 84", collection([gate], { crs: { properties: { name: "urn:ogc:def:crs:OGC:1.3:CRS84" } } })],
  ])("reads %s", async (_, text) => expect(places(await read(text))).toEqual(GATE));

  it("reads one feature a line", async () => {
    expect(places(await read(`${JSON.stringify(gate)}\n${JSON.stringify(gate)}\n`))).toEqual([...GATE, ...GATE]);
  });

  it("takes properties as a table's columns, but not a bare height", async () => {
    const imported = await read(
      collection([feature("Point", [1.5, 2.5], { type: "vehicle", talkgroups: ["A", "B"], height: 90 })]),
    );
    expect(imported.terminals[0]).toEqual({
      name: "",
      lat: 2.5,
      lon: 1.5,
      radioId: "vehicle",
      talkgroupIds: imported.talkgroups.map(({ id }) => id),
    });
    expect([imported.talkgroups.length, noteCodes(imported)]).toEqual([2, ["unused-heights"]]);
  });

  it("wraps a shape that runs on past 180°", async () => {
    const { areas } = await read(
      collection([
        feature("Polygon", [
          [
            [179, 1],
            [181, 1],
            [181, 2],
            [179, 1],
          ],
        ]),
      ]),
    );
    expect(areas[0].parts).toEqual([
      [
        [
          [179, 1],
          [-179, 1],
          [-179, 2],
        ],
      ],
    ]);
  });

  it("skips a whole feature for one bad vertex, and says why", async () => {
    const features = [
      gate,
      { type: "Feature", geometry: null },
      feature("Point", [37.5, 127.1]),
      feature("Point", [0, 0]),
      feature("LineString", [
        [1, 1],
        [2, null],
        [3, 3],
      ]),
      feature("Polygon", [
        [
          [1, 1],
          [2, 2],
          [1, 1],
        ],
      ]),
      feature("Circle", [1, 1]),
      feature("Point", [324500, 4150500]),
    ];
    const codes = [
      "no-position",
      "looks-swapped",
      "zero-position",
      "bad-geometry",
      "too-few-vertices",
      "bad-geometry",
      "projected",
    ];
    expect(skipCodes(await read(collection(features)))).toEqual(codes.map((code, i) => [i + 2, code]));
  });

  // From GDAL's gdaltransform.
  it.each([
    [3857, 14139356.443, 4506926.877],
    [32652, 324589.84, 4150525.798],
    [5179, 957210.515, 1942972.17],
    [5186, 201415.09, 542839.44],
  ])("converts EPSG:%i", async (code, x, y) => {
    const imported = await read(
      collection([feature("Point", [x, y])], { crs: { properties: { name: `urn:ogc:def:crs:EPSG::${code}` } } }),
    );
    expect(imported.terminals).toMatchObject([{ lat: expect.closeTo(37.485, 6), lon: expect.closeTo(127.016, 6) }]);
    expect(imported.notes).toEqual([{ code: "reprojected", value: expect.stringContaining(`(EPSG:${code})`) }]);
  });

  it("refuses a coordinate system that it does not know", async () => {
    const text = collection([gate], { crs: { properties: { name: "EPSG:99999" } } });
    expect(await refusal(() => read(text))).toEqual({ code: "unknown-crs", value: "EPSG:99999" });
  });
});

describe("KML", () => {
  const gate = mark(shape("Point", " 127.016, 37.485, 0 "));

  it("reads points, with or without a prefix, in folders and in a KMZ of layers", async () => {
    const prefixed = kml(gate)
      .replace(/<(\/?)/g, "<$1k:")
      .replace("xmlns", "xmlns:k");
    const index = kml("<NetworkLink><Link><href>layers/a.kml</href></Link></NetworkLink>");
    for (const content of [
      kml(`<Folder>${gate}</Folder>`),
      prefixed,
      zipped({ "doc.kml": index, "layers/a.kml": kml(gate) }),
    ]) {
      const imported = await read(content);
      expect([places(imported), imported.notes]).toEqual([GATE, []]);
    }
  });

  it("reads holes, tracks and data", async () => {
    const ring = (side, text) => `<${side}BoundaryIs>${shape("LinearRing", text)}</${side}BoundaryIs>`;
    const imported = await read(
      kml(
        mark(`<Polygon>${ring("inner", "2,2 3,2 2,3")}${ring("outer", "1,1 9,1 1,9 1,1")}</Polygon>`),
        mark("<gx:Track><when>2026</when><gx:coord>1 2 0</gx:coord><gx:coord>3 4 0</gx:coord></gx:Track>"),
        mark(
          `<ExtendedData><SchemaData><SimpleData name="Role">gateway</SimpleData></SchemaData></ExtendedData>${shape("Point", "1.5,2.5")}`,
        ),
      ),
    );
    expect(imported.areas[0].parts).toEqual([
      [
        [
          [1, 1],
          [9, 1],
          [1, 9],
        ],
        [
          [2, 2],
          [3, 2],
          [2, 3],
        ],
      ],
    ]);
    expect(imported.lines[0].parts).toEqual([
      [
        [1, 2],
        [3, 4],
      ],
    ]);
    expect(imported.terminals[0].role).toBe("gateway");
  });

  it.each(["13,41,52,51", "13.4x,52.5", "13.4", "13.4,52.5 13.5,52.6"])(
    "does not misread the point %s",
    async (text) => {
      expect(skipCodes(await read(kml(mark(shape("Point", text)))))).toEqual([[1, "bad-geometry"]]);
    },
  );

  it("says what a file holds instead of features", async () => {
    const imported = await read(
      kml("<ScreenOverlay/><NetworkLink><Link><href>http://127.0.0.1/x</href></Link></NetworkLink>"),
    );
    expect(noteCodes(imported)).toEqual(["no-features", "overlays", "network-links"]);
  });

  it("follows a declared encoding", async () => {
    const text = `<?xml version="1.0" encoding="ISO-8859-2"?>${kml(gate.replace("Gate", "\xa3\xf3d\xbc"))}`;
    expect((await read(Buffer.from(text, "latin1"))).terminals[0].name).toBe("Łódź");
  });

  it.each([
    ["cut short", kml(gate).slice(0, -20)],
    ["with an entity of its own", `<!DOCTYPE kml [<!ENTITY a "Gate">]>${kml(gate.replace("Gate", "&a;"))}`],
  ])("is refused %s", async (_, text) => expect(await refusal(() => read(text))).toMatchObject({ code: "bad-xml" }));
});

it("GPX gives waypoints, routes and tracks", async () => {
  const points =
    '<trkpt lat="1" lon="2"><ele>5</ele></trkpt><trkpt lat=\'3\' lon=\'4\'><name>x</name></trkpt><trkpt lon="6" lat="5"/>';
  const imported =
    await read(`<gpx><wpt lat="37.485" lon="127.016"><ele>90</ele><name>Gate</name><type>Summit</type></wpt><wpt lat="x" lon="1"/>
    <rte><rtept lat="1" lon="2"/><rtept lat="3" lon="4"/></rte><trk><trkseg>${points}</trkseg><trkseg><trkpt lat="9" lon="9"/></trkseg></trk></gpx>`);
  expect([places(imported), imported.notes, skipCodes(imported)]).toEqual([GATE, [], [[2, "bad-geometry"]]]);
  expect(imported.lines.map(({ parts }) => parts)).toEqual([
    [
      [
        [2, 1],
        [4, 3],
      ],
    ],
    [
      [
        [2, 1],
        [4, 3],
        [6, 5],
      ],
    ],
  ]);
});
