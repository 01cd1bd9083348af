import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { UNKNOWN_BUILDINGS } from "@/lib/buildings/buildings";
import { polygonSource } from "@/lib/buildings/polygonSource";
import { buildingsAround, towns, withMapBuildings } from "@/lib/buildings/testing/towns";
import { footprint } from "@/lib/coverage/footprint";
import { travel } from "@/lib/geo/geometry";
import { CELL, CELL_TERRAIN_UNKNOWN } from "@/lib/geo/grid";
import { bruteForce } from "@/lib/network/testing/bruteForce";
import { at, circle, hills, mixedPlan, planOf, rectangle, seeded, SEOUL, terminal } from "@/lib/network/testing/plans";
import { fromSquare } from "@/lib/terrain/mercator";
import { analyse, areaCoverage, findLinks } from "@/lib/testing/overGround";
import { hasReference, referencePath, referenceRows } from "@/lib/testing/reference";
import { LinkModel } from "../model";
import { endOf, handheldPartner } from "../stations";
import { buildingsLossDb } from "./buildings";

const amongRings = (rings, centre = SEOUL) =>
  buildingsAround(
    polygonSource(
      rings.map((ring) => [ring]),
      "test",
    ),
    centre,
    2,
  );

/** What the term adds to the two losses of a link between two handhelds. */
function added(buildings, first, second, { ground, complete = true, ...settings } = {}) {
  const plan = withMapBuildings(planOf([]), complete);
  Object.assign(plan.settings, settings);
  const ends = [first, second].map((fields) => endOf(plan, terminal("", 0, fields)));
  const [link, plain] = [buildings, undefined].map((each) =>
    new LinkModel(plan, { buildings: each, ground }).link(...ends, 400),
  );
  return {
    db: link.forward.terms.find(({ id }) => id === "map-buildings")?.db ?? 0,
    cautiousDb: link.forward.cautiousLossDb - plain.forward.cautiousLossDb,
    unknown: link.unknown,
  };
}

test.each([
  [0, -7.2],
  [51, 0],
  [150, 5.1],
])("on a 400 m path where 17 % is built on, %d m of building cost %d dB", (builtM, db) => {
  expect(buildingsLossDb({ builtM, typicalM: 68 })).toBeCloseTo(db, 1);
});

describe("in a town of rows 20 m deep with 80 m between them", async () => {
  const rows = Array.from({ length: 24 }, (_, i) => rectangle(-1200, 100 * i - 1160, 1200, 100 * i - 1140));
  const town = await amongRings(rows);
  /** A fifth is built on, so 400 m have T = 80. */
  const [openDb, acrossDb] = [0, 80].map((builtM) => 14 * (Math.exp(-60 / 70) - Math.exp(-builtM / 70)));
  const [street, across] = [
    [at(-200), at(200)],
    [at(0, -200), at(0, 200)],
  ];
  const near = (db) => expect.toSatisfy((found) => Math.abs(found - db) < 0.6);

  test("a street gains, and its min range takes half of that only where the map is complete", () => {
    expect(added(town, ...street)).toEqual({ db: near(openDb), cautiousDb: near(openDb / 2), unknown: false });
    expect(added(town, ...street, { complete: false })).toMatchObject({ db: near(openDb), cautiousDb: 0 });
    expect(added(town, ...street, { environment: "rural" })).toMatchObject({ db: 0, cautiousDb: 0 });
    expect(added(town, ...street, { model: "p1411" }).db).toBe(0);
  });

  test("a path across the rows loses in both ranges, whichever end is named first", () => {
    expect(added(town, ...across)).toMatchObject({ db: near(acrossDb), cautiousDb: near(acrossDb) });
    expect(added(town, ...across.toReversed())).toEqual(added(town, ...across));
  });

  test("nothing counts above the roofs: between masts, upper floors, or across a valley", () => {
    const raised = (fields) => across.map((end) => ({ ...end, ...fields }));
    expect(added(town, ...raised({ heightM: 16 })).db).toBe(0);
    expect(added(town, ...raised({ building: "traditional", floor: 6 })).db).toBe(0);
    const valley = { heightM: (lat) => (Math.abs(lat - SEOUL.lat) * 111_195 < 195 ? 0 : 300) };
    // Only the step next to each end is below the roofs, which leaves T = 2.
    expect(added(town, ...across, { ground: valley }).db).toBeCloseTo(14 * (Math.exp(-1.5 / 70) - 1), 1);
    // From 28.5 m the ray comes below 15 m half way, which leaves two rows and T = 40.
    const halfDb = 14 * (Math.exp(-30 / 70) - Math.exp(-40 / 70));
    expect(added(town, { ...across[0], heightM: 28.5 }, across[1]).db).toEqual(near(halfDb));
  });

  test("a path that leaves the map gains nothing and says so, but keeps a loss", () => {
    expect(added(town, at(1000), at(1400))).toEqual({ db: 0, cautiousDb: 0, unknown: true });
    const leaving = added(town, at(1000, 50), at(1400, 50));
    expect(leaving.unknown).toBe(true);
    expect(leaving.db).toBeGreaterThan(6);
    expect(added(UNKNOWN_BUILDINGS, ...street).unknown).toBe(true);
    expect(added(UNKNOWN_BUILDINGS, at(0), at(50)).unknown).toBe(false);
  });
});

test("an indoor end's own footprint is left out, in whichever tiles it lies, and its neighbour's is not", async () => {
  const [lat, lon] = fromSquare(27945 / 2 ** 15, 12700.5 / 2 ** 15);
  const edge = { lat, lon };
  const town = await amongRings([rectangle(-80, -30, 70, 30, edge), rectangle(70, -30, 110, 30, edge)], edge);
  const [inside, outside] = [at(-60, 0, edge), at(140, 0, edge)];
  const builtM = (...path) => town.along(path[0], path[1], 200, { indoors: path[2] }).builtM;
  expect(Math.abs(builtM(inside, outside) - 170)).toBeLessThanOrEqual(5);
  expect(Math.abs(builtM(inside, outside, [true, false]) - 40)).toBeLessThanOrEqual(5);
  expect(Math.abs(builtM(outside, inside, [false, true]) - 40)).toBeLessThanOrEqual(5);
  const spared = added(town, inside, outside).db - added(town, { ...inside, building: "traditional" }, outside).db;
  expect(Math.abs(spared - 14 * (Math.exp(-40 / 70) - Math.exp(-170 / 70)))).toBeLessThan(0.7);
});

describe.each([
  ["on level ground", 3, undefined],
  ["where the map ends early", 0.2, undefined],
  ["over hills", 0.6, hills()],
])("the fast paths agree with the plain rule %s", async (_name, loadedKm, ground) => {
  const buildings = await towns(loadedKm);
  const modelOf = (plan) => new LinkModel(plan, { ground, buildings });
  const COMMAND = terminal("command", 0, { role: "command" });

  test("links and routes", () => {
    let changed = 0;
    for (let seed = 0; seed < 24; seed++) {
      const plan = withMapBuildings(mixedPlan(seed), seed % 2 === 0);
      if (seed % 5 === 0) Object.assign(plan.settings, { environment: "rural", marginDb: 25 });
      const model = modelOf(plan);
      const on = [...plan.terminals.keys()].filter((i) => !plan.terminals[i].off);
      const flagsOf = (...pair) => model.link(...pair.map((i) => endOf(plan, plan.terminals[i])), 800).flags;
      const plain = on.flatMap((i) => on.flatMap((j) => (i < j && flagsOf(i, j) ? `${i} ${j} ${flagsOf(i, j)}` : [])));
      const rows = ({ a, b, flags }) => Array.from(flags, (each, i) => `${a[i]} ${b[i]} ${each}`);
      expect(rows(findLinks(plan, model, { ignoreTalkgroups: true }))).toEqual(plain);
      changed += Number(`${rows(findLinks(plan, ground, { ignoreTalkgroups: true }))}` !== `${plain}`);
      const routed = [...analyse(plan, model).routes].filter(([, { kind }]) => kind !== "none").map(([id]) => id);
      expect(new Set(routed)).toEqual(new Set(bruteForce(plan, model).routedIds().slice(1)));
    }
    expect(changed).toBeGreaterThan(15);
  });

  test("an area's share", () => {
    const plan = withMapBuildings(planOf([COMMAND]));
    const [model, random] = [modelOf(plan), seeded(1)];
    const reliable = Array.from({ length: 3000 }, () => travel(COMMAND, 0.45 * Math.sqrt(random()), 360 * random()))
      .map((place) => model.link(endOf(plan, COMMAND), { ...handheldPartner(plan), ...place }, 800))
      .filter(({ status }) => status === "reliable");
    const { shares } = areaCoverage(plan, circle(COMMAND, 0.45), model);
    expect(Math.abs(shares.reliable - reliable.length / 3000)).toBeLessThan(0.025);
  });

  test("a footprint's cells", () => {
    const plan = withMapBuildings(planOf([COMMAND]));
    const [model, end, partner] = [modelOf(plan), endOf(plan, COMMAND), handheldPartner(plan)];
    const { box, width, height, cells } = footprint(model, model.from(end, partner, 400));
    const plain = cells.map((_, i) => {
      const lat = box.north - ((Math.floor(i / width) + 0.5) / height) * (box.north - box.south);
      const lon = box.west + (((i % width) + 0.5) / width) * (box.east - box.west);
      const { status, unknown } = model.link(end, { ...partner, lat, lon }, 400);
      return CELL[status] ? CELL[status] | (unknown ? CELL_TERRAIN_UNKNOWN : 0) : CELL.uncovered;
    });
    const covered = [...plain.keys()].filter((i) => Math.max(plain[i], cells[i]) > CELL.uncovered);
    expect(covered.filter((i) => plain[i] === cells[i]).length / covered.length).toBeGreaterThan(0.97);
  });
});

describe.skipIf(!hasReference)("the University of Utah", () => {
  test("the reference links hold to 0.002 dB from B and T, and to 2 dB from the footprints", async () => {
    const { features } = JSON.parse(readFileSync(referencePath("data/buildings/utah_quad_buildings.geojson"), "utf8"));
    const polygons = features.flatMap(({ geometry: { type, coordinates } }) =>
      type === "Polygon" ? [coordinates] : coordinates,
    );
    const campus = await buildingsAround(polygonSource(polygons, "quad"), { lat: 40.767, lon: -111.845 }, 2);
    const rows = referenceRows("models/ref_buildings.csv");
    expect(rows).toHaveLength(30);
    for (const row of rows) {
      const ends = [1, 2].map((i) => ({ lat: row[`lat${i}`], lon: row[`lon${i}`], heightM: row[`h${i}_m`] }));
      const stated = { along: () => ({ builtM: row.built_m, typicalM: row.typical_m, known: true }) };
      for (const [buildings, toleranceDb] of [
        [stated, 0.002],
        [campus, 2],
      ]) {
        const { db, cautiousDb, unknown } = added(buildings, ...ends, { environment: row.environment });
        expect(Math.abs(db - row.k_db)).toBeLessThanOrEqual(toleranceDb);
        expect(Math.abs(cautiousDb - row.k_min_range_db)).toBeLessThanOrEqual(toleranceDb);
        expect(unknown).toBe(false);
      }
    }
  });

  test.each([
    [["wall", "bus"], 10_700, 8.72, 7.91],
    [["pole"], 1940, 7.93, 7.18],
    [["roof"], 10_226, 9.47, 8.68],
  ])("the error on receivers of the kinds %j, %d links, falls from %d to %d dB", (kinds, count, before, after) => {
    const rows = referenceRows("data/measurements/utah_462mhz_links.csv").filter(
      ({ scored, kind }) => scored && kinds.includes(kind),
    );
    expect(rows).toHaveLength(count);
    const plan = withMapBuildings(planOf([]));
    let row;
    const stated = { along: () => ({ builtM: row.built_m, typicalM: row.typical_m, known: true }) };
    const rmsDb = (buildings) => {
      const model = new LinkModel(plan, { buildings });
      const errors = new Map();
      for (row of rows) {
        const tx = { ...handheldPartner(plan), lat: row.tx_lat, lon: row.tx_lon };
        const rx = { ...tx, lat: row.rx_lat, lon: row.rx_lon, heightM: row.rx_height_m };
        const key = `${row.receiver} ${row.month}`;
        if (!errors.has(key)) errors.set(key, []);
        errors.get(key).push(-row.signal_db - model.link(rx, tx, 462.7).forward.lossDb);
      }
      const squares = [...errors.values()].flatMap((own) => {
        const mean = own.reduce((sum, each) => sum + each) / own.length;
        return own.map((each) => (each - mean) ** 2);
      });
      return Math.sqrt(squares.reduce((sum, each) => sum + each) / squares.length);
    };
    expect([rmsDb(undefined), rmsDb(stated)]).toEqual([expect.closeTo(before, 2), expect.closeTo(after, 2)]);
  });
});
