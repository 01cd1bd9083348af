import { expect, test } from "vitest";
import { at, rectangle, SEOUL } from "@/lib/network/testing/plans";
import { buildingsOf } from "./along";
import { clutterAround } from "./cover";
import { BuildingsError } from "./failure";
import { loadBuildings, tilesFor } from "./load";
import { polygonSource } from "./polygonSource";
import { EMPTY_TILE } from "./source";
import { ENDLESS_TOWN } from "./testing/towns";
import { serviceAnswer } from "./testing/vectorTiles";
import { serviceSource } from "./tiles/serviceSource";

const around = (km, centre = SEOUL) => [{ ...centre, km }];
const load = (source, km, centre) => loadBuildings(source, tilesFor(source, around(km, centre)));
const knows = ({ map }, place) => buildingsOf(map).along(place, place, 0).known;

test("no more than 200,000 footprints are kept, the nearest first, and that is said", async () => {
  const tile = async (x, y) => {
    const speck = [0, 1, 2].map((i) => [(x + 0.5 + i * 1e-4) / 2 ** 15, (y + 0.5 + (i % 2) * 1e-4) / 2 ** 15]);
    return { ...EMPTY_TILE, buildings: Array(45_000).fill({ rings: [speck] }) };
  };
  const loaded = await load({ ...ENDLESS_TOWN, tile }, 3);
  expect(loaded).toMatchObject({ count: 180_000, failures: [{ code: "footprint-limit", limit: 200_000 }] });
  expect([knows(loaded, SEOUL), knows(loaded, at(2500))]).toEqual([true, false]);
});

test("a service is asked for its share of tiles and no more, and for none of them twice", async () => {
  const asked = [];
  const source = { ...ENDLESS_TOWN, mostTiles: 9, tile: async (...tile) => (asked.push(`${tile}`), EMPTY_TILE) };
  expect((await load(source, 5)).failures).toEqual([{ code: "area-limit" }]);
  expect(asked).toHaveLength(9);
  expect(tilesFor({ ...source, mostTiles: 48 }, around(5)).cutShort).toBe(false);
  await load(source, 5, at(1000));
  expect(asked.length).toBeGreaterThan(9);
  expect(new Set(asked).size).toBe(asked.length);
});

test("a service that is down is left alone, leaves the place unknown, and is asked again by the next load", async () => {
  let [requests, down] = [0, true];
  const failure = { code: "unreachable", name: "town" };
  const tile = async () => (++requests && down ? Promise.reject(new BuildingsError(failure)) : EMPTY_TILE);
  const source = { ...ENDLESS_TOWN, tile };
  const failed = await load(source, 3);
  expect([failed.failures, knows(failed, SEOUL), requests]).toEqual([[failure], false, 4]);
  down = false;
  expect(knows(await load(source, 3), SEOUL)).toBe(true);
});

test("a file of another town, of districts, or of nothing is named as such", async () => {
  const house = polygonSource([[rectangle(0, 0, 10, 10)]], "a");
  expect((await load(house, 1, at(50_000))).failures).toEqual([{ code: "elsewhere", name: "a" }]);
  expect(() => polygonSource([[rectangle(0, 0, 6000, 6000)]], "a")).toThrow("not-footprints");
  expect(() => polygonSource([], "a")).toThrow("no-polygons");
});

test("a path across the 180th meridian meets the buildings on both sides", async () => {
  const origin = { lat: -16.8, lon: 180 };
  const tile = async (x, y) => {
    const corners = [0, 1, 2, 3].map((i) => [(x + (i === 1 || i === 2)) / 2 ** 15, (y + (i > 1)) / 2 ** 15]);
    return { ...EMPTY_TILE, buildings: [{ rings: [corners] }] };
  };
  const { map } = await load({ ...ENDLESS_TOWN, tile }, 1, origin);
  const crossing = buildingsOf(map).along(at(200, 0, origin), at(-200, 0, origin), 400);
  expect(crossing).toEqual({ builtM: 400, typicalM: expect.closeTo(400, 1), known: true });
});

const NORTH_HALF = [[rectangle(-2000, 0, 2000, 2000)]];
test.each([
  ["Protomaps 4", "landuse", { kind: "forest" }, "woods"],
  ["Protomaps 3", "natural", { "pmap:kind": "wood" }, "woods"],
  ["OpenMapTiles", "landcover", { class: "wood" }, "woods"],
  ["OpenMapTiles", "landuse", { class: "residential" }, "houses"],
  ["Shortbread", "land", { kind: "retail" }, "houses"],
  ["Shortbread", "land", { kind: "meadow" }, undefined],
])("%s: half the ground in the layer %s with %j is %s", async (_, layer, tags, cover) => {
  const layers = { buildings: [], [layer]: [{ polygons: NORTH_HALF, tags }] };
  const fetchImpl = async (url) => new Response(serviceAnswer(url, layers, 15));
  const { map } = await load(await serviceSource({ url: "https://map.test/planet" }, { fetchImpl }), 1);
  expect(clutterAround(map, around(1))).toEqual(cover && { woods: 0, houses: 0, [cover]: expect.closeTo(0.5, 1) });
});

test("footprints count as houses where no land use is mapped", async () => {
  expect(clutterAround((await load(ENDLESS_TOWN, 1)).map, around(1)).houses).toBeGreaterThan(0.6);
});
