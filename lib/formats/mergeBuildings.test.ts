import { expect, test } from "vitest";
import { checkBetween, crew, squareOutline, TOWER, towerPlan } from "@/lib/buildings/testing/tower";
import { ENGLISH } from "@/lib/i18n";
import { LinkModel } from "@/lib/link/model";
import { at } from "@/lib/network/testing/plans";
import { restorePlan } from "@/lib/plan/restore";
import { exportPlan } from "./exportPlan";
import { addImported } from "./merge";
import { noteCodes, openAsNew, read, refusal, skipCodes } from "./testing/files";
import { updateByName } from "./update";

const HEAD = "name,lat,lon,inside,building,floor,depth_m,enclosed\n";
const exported = async (id, plan) => read(await exportPlan(id, { plan, wording: ENGLISH, model: new LinkModel(plan) }));
const indoors = ({ buildings = [] }, places) =>
  places.map(({ inside, building, floor, depthM, enclosed }) => ({
    inside: inside && buildings.findIndex(({ id }) => id === inside),
    ...{ building, floor, depthM, enclosed },
  }));
const everyPlace = (plan) => indoors(plan, [...plan.terminals, ...plan.checks.flatMap(({ from, to }) => [from, to])]);

/** With two buildings of one name, one with no outline, and a crew in a building with no name. */
const site = () => ({
  ...towerPlan(
    crew("High", 8, { inside: "t", floor: 14, enclosed: true }),
    crew("Low", 0, { inside: "t", floor: -1, enclosed: false, depthM: 3 }),
    crew("Twin", 100, { inside: "u", floor: 1 }),
    crew("Shed", 200, { inside: "v" }),
    crew("Nameless", 300, { building: "efficient", floor: 2 }),
  ),
  buildings: [
    { ...TOWER, entrances: [at(20)], credit: "© Someone" },
    { ...TOWER, id: "u", kind: "efficient", floors: 3, outline: squareOutline(10, 100) },
    { id: "v", name: "", kind: "traditional", floors: 2, basements: 0 },
  ],
  areas: [{ id: "a", name: "Debris", shape: "circle", centre: at(-50), radiusKm: 0.02, keepOut: true }],
  checks: [checkBetween({ inside: "t", floor: -2 }, { ...at(100), inside: "u", enclosed: true })],
});

test("a name under `inside` makes a building with floors enough, and the other columns place the crew", async () => {
  const table = await read(
    `${HEAD}A,51,1,Mall,,12,,yes\nB,51,1.001,mall ,efficient,B2,30,\nC,51,1.002,Mall,,-1,,no\nD,51,1.003,,,3,,\nE,51.5,1,,,0,,no`,
  );
  const plan = openAsNew(table);
  expect(plan.buildings).toEqual([
    { id: expect.any(String), name: "Mall", kind: "efficient", floors: 13, basements: 2 },
  ]);
  expect(indoors(plan, plan.terminals)).toEqual([
    { inside: 0, floor: 12, enclosed: true },
    { inside: 0, floor: -2, depthM: 30 },
    { inside: 0, floor: -1, enclosed: false },
    { building: "traditional", floor: 3 },
    {},
  ]);
  expect(noteCodes(table)).toEqual([]);
});

test("a row that could be misread is skipped with its cause, and a doubt is noted", async () => {
  const rows = ["M,,2F,,", "M,,1.5,,", "M,,150,,", "M,,1,,maybe", "M,outdoors,1,,", "M,,1,-2,"];
  const table = await read(HEAD + rows.map((row, i) => `T${i},51.5,1.5,${row}`).join("\n"));
  expect(skipCodes(table).map(([, code]) => code)).toEqual([
    "bad-cell",
    "bad-cell",
    "out-of-bounds",
    "bad-cell",
    "bad-cell",
    "out-of-bounds",
  ]);
  expect(table.buildings).toBeUndefined();
  expect(noteCodes(await read("name,lat,lon,floor\nA,51.5,1.5,3"))).toEqual(["floor-zero"]);
  const mixed = await read(`${HEAD}A,51.5,1.5,M,efficient,,,\nB,51.6,1.5,M,traditional,,,`);
  expect([noteCodes(mixed), mixed.buildings[0].kind]).toEqual([["building-classes"], "efficient"]);
});

test("a table's building is the plan's of that name, which keeps its class and gains a floor that it lacks", async () => {
  const { plan, notes } = addImported(towerPlan(), await read(`${HEAD}A,37.485,127.016,tower,efficient,24,,`));
  expect(plan.buildings).toEqual([{ ...TOWER, floors: 25 }]);
  expect(noteCodes({ notes })).toEqual(["building-differs", "floors-added"]);
});

test.each(["geojson", "kml", "kmz", "gpx"])(
  "%s carries buildings, floors and keep-out areas there and back",
  async (id) => {
    const plan = site();
    const again = openAsNew(await exported(id, plan));
    const summary = ({ id: _id, outline, ...rest }) => ({ ...rest, corners: outline?.flat(2).map(String).sort() });
    expect(again.buildings.map(summary)).toEqual(plan.buildings.map(summary));
    expect(everyPlace(again)).toEqual(everyPlace(plan));
    expect(again.areas.map(({ keepOut }) => keepOut)).toEqual(id === "gpx" ? [] : [true]);
  },
);

test("a map file that has lost our own header still gives its buildings by their polygons", async () => {
  const plan = site();
  const bytes = await exportPlan("geojson", { plan, wording: ENGLISH, model: new LinkModel(plan) });
  const { type, features } = JSON.parse(new TextDecoder().decode(bytes));
  const again = openAsNew(await read(JSON.stringify({ type, features })));
  expect(again.buildings.slice(0, 2)).toMatchObject([
    { name: "Tower", floors: 20, basements: 2, entrances: [at(20)], credit: "© Someone" },
    { name: "Tower", floors: 3, kind: "efficient" },
  ]);
  expect(everyPlace(again)).toEqual(everyPlace(plan));
});

test("a table has no outlines, so it states each depth; back in its own plan it changes nothing", async () => {
  const plan = site();
  const table = await exported("terminals-csv", plan);
  expect(openAsNew(table).terminals.map(({ depthM }) => depthM)).toEqual([undefined, 12, 3, 10, undefined, undefined]);
  expect(updateByName(plan, table, true)).toMatchObject({ changed: [], moved: [], notes: [] });
  expect(updateByName(plan, table, true).plan).toEqual(plan);
  const withChecks = addImported({ ...plan, checks: [] }, await exported("checks-csv", plan)).plan;
  expect(everyPlace(withChecks)).toEqual(everyPlace(plan));
});

test.each([
  ["floor", "25", { inside: 0, floor: 25, enclosed: true }],
  ["inside", "Tower (2)", { inside: 1, floor: 14, enclosed: true }],
  ["inside", "", {}],
  ["enclosed", "no", { inside: 0, floor: 14 }],
  ["building", "", { inside: 0, floor: 14, enclosed: true }],
  ["building", "outdoors", { building: "outdoors" }],
  ["role", "", { inside: 0, floor: 14, enclosed: true }],
])("an update whose only column is %s = “%s” leaves a whole plan", async (column, cell, expected) => {
  const { lat, lon } = at(8);
  const { plan } = updateByName(site(), await read(`name,lat,lon,${column}\nHigh,${lat},${lon},${cell}`), false);
  expect(indoors(plan, plan.terminals)[1]).toEqual(expected);
  expect(restorePlan(plan)).toMatchObject({ ok: true });
});

test("another's polygons can be taken as buildings, with OpenStreetMap's floors, up to 200", async () => {
  const [[ring]] = squareOutline(10);
  const fileOf = (all) =>
    JSON.stringify({
      type: "FeatureCollection",
      features: all.map((properties) => ({
        type: "Feature",
        properties,
        geometry: { type: "Polygon", coordinates: [[...ring, ring[0]]] },
      })),
    });
  const file = fileOf([
    { name: "Flats", building: "apartments", "building:levels": "12", "building:levels:underground": 1 },
    { name: "Flats", "building:levels": "3;4" },
  ]);
  const imported = await read(file, "osm.geojson", { asBuildings: true });
  expect(openAsNew(imported)).toMatchObject({ areas: [], buildings: [{ floors: 12, basements: 1 }, { floors: 1 }] });
  expect(noteCodes(imported)).toEqual(["floors-unread"]);
  expect((await read(file)).buildings).toBeUndefined();
  const town = fileOf(Array(201).fill({}));
  expect(await refusal(() => read(town, "town.geojson", { asBuildings: true }))).toMatchObject({
    code: "too-many-buildings",
  });
});

test("an export marks a link across many floors as unproven, and does not draw it green", async () => {
  const plan = towerPlan(crew("High", 18, { inside: "t", floor: 14 }), crew("Street", 80));
  const text = async (id) =>
    new TextDecoder().decode(await exportPlan(id, { plan, wording: ENGLISH, model: new LinkModel(plan) }));
  const links = JSON.parse(await text("geojson")).features.map(({ properties }) => properties);
  const linkTo = (name) => links.find(({ from, to }) => from === "Command" && to === name);
  expect(linkTo("High")).toMatchObject({
    name: "Command – High: Likely: walk it",
    status: "reliable",
    unproven: "yes",
  });
  expect(linkTo("High").stroke).not.toBe(linkTo("Street").stroke);
  expect(linkTo("Street").unproven).toBeUndefined();
  expect(await text("links-csv")).toMatch(/,unproven,.*\r\n.*Command,High,reliable,.*,yes,/s);
});
