import { openAsBlob } from "node:fs";
import { gzipSync } from "node:zlib";
import { area, booleanPointInPolygon, pointOnFeature, polygon } from "@turf/turf";
import { describe, expect, test } from "vitest";
import { boxOf } from "@/lib/geo/scanlines";
import { fromSquare } from "@/lib/terrain/mercator";
import { hasReference, referencePath } from "@/lib/testing/reference";
import { footprintIn } from "./footprintIn";
import { block, serviceAnswer } from "./testing/vectorTiles";
import { archiveSource } from "./tiles/archiveSource";
import { serviceSource } from "./tiles/serviceSource";

/** Four tiles meet here, at every level. */
const [lat, lon] = fromSquare(8700 / 2 ** 14, 5600 / 2 ** 14);
const CORNER = { lat, lon };
const spot = (eastM, northM) => {
  const [[lon, lat]] = block(CORNER, eastM, northM, 1, 1);
  return { lat, lon };
};
const shapeOf = (rings) => polygon(rings.map((ring) => [...ring, ring[0]]));
const SERVICE = { url: "https://map.test/planet", attribution: "© Test" };
const answering = (answer) => serviceSource(SERVICE, { fetchImpl: async (url) => answer(url) });
const serving = (...map) => answering((url) => new Response(serviceAnswer(url, ...map)));
const failureOf = (work) => work.catch((error) => error.failure);

const HALL = [block(CORNER, -100, -120, 260, 180, 20), block(CORNER, 40, 40, 20, 20)];
const NEXT_DOOR = [block(CORNER, -100, -120, -30, 180, 20)];
const TOWER = [block(CORNER, -60, -60, 20, 20)];
const protomaps = (kind) => ({
  earth: [],
  buildings: [
    { polygons: [TOWER], id: 3, tags: { [kind]: "building_part", height: 50 } },
    { polygons: [HALL], id: 1, tags: { [kind]: "building", height: 14 } },
    { polygons: [NEXT_DOOR], id: 2, tags: { [kind]: "building" } },
  ],
});
const openMapTiles = (render_height) => ({
  building: [
    { polygons: [TOWER], id: 8, tags: { render_height: 50 } },
    { polygons: [HALL, NEXT_DOOR], id: 7, tags: { render_height } },
  ],
});

test.each([
  ["Protomaps 4", protomaps("kind"), 15, 64, 4],
  ["Protomaps 3", protomaps("pmap:kind"), 15, 64, 4],
  ["OpenMapTiles", openMapTiles(22), 14, 64, 6],
  ["OpenMapTiles with no height", openMapTiles(5), 14, 64, undefined],
  ["Shortbread", { buildings: [{ polygons: [NEXT_DOOR] }, { polygons: [HALL] }] }, 14, 0, undefined],
])("%s: a hall in four tiles comes whole, without its neighbour", async (_, layers, zoom, buffer, floors) => {
  const source = await serving(layers, zoom, buffer);
  const hall = await footprintIn(source, spot(-50, -50));
  expect(hall).toMatchObject({ floors, credit: "© Test" });
  expect(area(shapeOf(hall.rings)) / (260 * 180 - 400)).toBeCloseTo(1, 2);
  expect(hall.rings).toHaveLength(2);
  expect(hall.rings[0].length).toBeLessThanOrEqual(5);
  expect(await failureOf(footprintIn(source, spot(50, 50)))).toEqual({ code: "no-building" });
});

test("a tile that is still packed is read, and an empty one holds no building", async () => {
  const packed = await answering((url) => {
    const body = serviceAnswer(url, openMapTiles(5));
    return new Response(typeof body === "string" ? body : gzipSync(body));
  });
  expect((await footprintIn(packed, spot(-50, -50))).rings).toHaveLength(2);
  const empty = await answering((url) => new Response(url.endsWith("pbf") ? "" : serviceAnswer(url, {})));
  expect(await failureOf(footprintIn(empty, CORNER))).toEqual({ code: "no-building" });
});

test.each([
  ["refused", () => new Response("", { status: 503 })],
  ["elsewhere", () => new Response("", { status: 404 })],
  ["unreadable", () => new Response("<html>Log in</html>", { headers: { "Content-Type": "text/html" } })],
  ["unreadable", () => new Response("not a tile at all")],
  ["unreachable", () => Promise.reject(new TypeError("Failed to fetch"))],
])("a failed tile is named: %s", async (code, answer) => {
  const source = await answering((url) => (url.endsWith("pbf") ? answer() : new Response(serviceAnswer(url, {}))));
  expect(await failureOf(footprintIn(source, CORNER))).toMatchObject({ code, name: "map.test" });
});

test("half a building, a coarse map and a map of roads are refused", async () => {
  const half = await answering(
    (url) => new Response(serviceAnswer(url, openMapTiles(5)), { status: url.includes("/8700/") ? 404 : 200 }),
  );
  expect(await failureOf(footprintIn(half, spot(-50, -50)))).toEqual({ code: "cut" });
  expect(await failureOf(serving(protomaps("kind"), 14))).toMatchObject({ code: "too-coarse" });
  expect(await failureOf(serving({ streets: [] }))).toMatchObject({ code: "no-layer" });
  expect(await failureOf(archiveSource(new Blob(["PMTiles"]), "a"))).toEqual({ code: "damaged", name: "a" });
});

test("a TileJSON cannot lead private mode to another server", async () => {
  const asked = [];
  const fetchImpl = async (url) => (asked.push(url), Response.json({ tiles: ["https://other.test/{z}/{x}/{y}"] }));
  const source = await serviceSource(SERVICE, { fetchImpl, mayRequest: (url) => url.includes("map.test") });
  expect(await failureOf(footprintIn(source, CORNER))).toEqual({ code: "private" });
  expect(asked).toEqual([SERVICE.url]);
});

describe.skipIf(!hasReference)("real archives", () => {
  const open = async (name) => archiveSource(await openAsBlob(referencePath(`data/basemap/${name}.pmtiles`)), name);

  test("Perth's buildings that lie in two tiles come whole, from a click in either", async () => {
    const source = await open("perth_protomaps-v4");
    expect(source.credit).toContain("© OpenStreetMap");
    const tiles = await Promise.all(
      Array.from({ length: 25 }, (_, i) => source.tile(26922 + (i % 5), 19449 + Math.floor(i / 5))),
    );
    const byId = new Map();
    for (const piece of tiles.flatMap((tile) => tile.buildings))
      byId.set(piece.id, [...(byId.get(piece.id) ?? []), piece]);
    // An id with several polygons in one tile is several footprints.
    for (const { buildings } of tiles) {
      const seen = new Set();
      for (const { id } of buildings) if (seen.size === seen.add(id).size) byId.delete(id);
    }
    const widthM = (pieces) => {
      const { west, east } = boxOf(pieces.map(({ rings }) => rings));
      return (east - west) * 34e6;
    };
    // Wider than both tiles' buffers, so at least one of them cuts it.
    const shared = [...byId.values()].filter((pieces) => pieces.length > 1 && widthM(pieces) > 50);
    expect(shared.length).toBeGreaterThan(20);
    for (const pieces of shared.slice(0, 20)) {
      const parts = pieces.map(({ rings }) => rings.map((ring) => ring.map(([x, y]) => fromSquare(x, y).reverse())));
      for (const part of parts) {
        const [lon, lat] = pointOnFeature(shapeOf(part)).geometry.coordinates;
        if (!booleanPointInPolygon([lon, lat], shapeOf(part), { ignoreBoundary: true })) continue;
        const box = boxOf([(await footprintIn(source, { lat, lon })).rings]);
        for (const [side, degrees] of Object.entries(boxOf(parts))) expect(box[side]).toBeCloseTo(degrees, 4);
      }
    }
    expect(await failureOf(footprintIn(source, CORNER))).toMatchObject({ code: "elsewhere" });
  });

  test("a map of pictures has no outlines", async () => {
    expect(await failureOf(open("usgs-mt-whitney_raster-webp512"))).toMatchObject({ code: "not-vector" });
  });
});
