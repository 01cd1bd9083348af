import { describe, expect, test } from "vitest";
import { at, planOf, ridge, seeded, terminal } from "@/lib/network/testing/plans";
import { calibrate } from "@/lib/testing/overGround";
import { hasReference, referenceRows } from "@/lib/testing/reference";
import { checkBetween } from "@/lib/verdict/testing/incidents";
import { LinkModel } from "../model";
import { endOf } from "../stations";

const block = (id, kind = "traditional") => ({ id, name: id, kind, floors: 30, basements: 3 });
const empty = planOf([], { buildings: [block("a"), block("b"), block("glass", "efficient")] });
const PLAN = { ...empty, settings: { ...empty.settings, environment: "urban" } };
const STREET = {};
const on = (floor, fields = {}) => ({ inside: "a", floor, ...fields });
const B = { inside: "b" };
const WINDOWS = { enclosed: false };
const CORE = { enclosed: true };

function linkOf(first, second, m, mhz = 400, plan = PLAN, ground = undefined) {
  const ends = [terminal("1", 0, first), terminal("2", m, second)].map((each) => endOf(plan, each));
  return new LinkModel(plan, { ground }).link(...ends, mhz);
}

// The worked values of the model's specification: base and cautious loss at 400 MHz, then at 800 MHz.
const CASES = [
  [STREET, STREET, 200, 104.6, 112.6, 112.5, 120.5],
  [STREET, on(0), 100, 105.4, 116.3, 113.5, 124.9],
  [STREET, { inside: "glass" }, 100, 124.4, 138.2, 130.6, 144.8],
  [STREET, on(0, { depthM: 25 }), 100, 117.4, 128.3, 125.5, 136.9],
  [STREET, on(3), 200, 112.9, 123.9, 121.0, 132.5],
  [STREET, on(20), 200, 106.5, 117.9, 115.0, 126.8],
  [STREET, on(15, { ...CORE, depthM: 11 }), 20, 114.2, 126.0, 123.0, 135.3],
  [STREET, on(-1, WINDOWS), 30, 102.5, 115.0, 110.6, 123.5],
  [STREET, on(-2, WINDOWS), 30, 122.5, 135.0, 130.6, 143.5],
  [on(0), on(0, B), 60, 109.6, 122.9, 117.9, 132.0],
  [on(8), on(5, B), 150, 111.9, 125.3, 120.4, 134.6],
  [on(-1, WINDOWS), on(4, B), 50, 123.3, 138.1, 131.9, 147.5],
  [on(0), on(0), 20, 67.4, 78.1, 73.4, 84.1],
  [on(0), on(0), 80, 110.6, 121.2, 116.6, 127.2],
  [on(0), on(1), 10, 68.8, 79.5, 78.3, 89.0],
  [on(0), on(5), 10, 99.4, 110.0, 116.3, 126.9],
  [on(0), on(20), 10, 121.0, 135.8, 129.0, 144.4],
  [on(0, CORE), on(20, CORE), 10, 145.7, 156.3, 159.0, 174.4],
  [on(0), on(-2), 20, 108.0, 120.2, 114.1, 126.3],
  [on(3), on(-1), 10, 109.4, 121.6, 123.7, 135.9],
];

test.each(CASES)("%j to %j, %d m apart", (first, second, m, ...expected) => {
  const links = [400, 800].map((mhz) => linkOf(first, second, m, mhz));
  const found = links.flatMap(({ forward }) => [forward.lossDb, forward.cautiousLossDb]);
  found.forEach((db, i) => expect(Math.abs(db - expected[i])).toBeLessThan(0.051));
  for (const { forward, status } of links) {
    expect(forward.terms.reduce((sum, { db }) => sum + db, 0)).toBeCloseTo(forward.lossDb, 9);
    expect(status).toBe(
      forward.cautiousLossDb <= 124.5 ? "reliable" : forward.lossDb <= 124.5 ? "marginal" : "out-of-range",
    );
  }
});

describe.skipIf(!hasReference)("ref_indoor.csv", () => {
  test("every row holds to 0.01 dB", () => {
    const rows = referenceRows("models/ref_indoor.csv");
    expect(rows).toHaveLength(40);
    for (const { row, f_mhz, path, base_db, cautious_db } of rows) {
      const [first, second, m] = CASES[row - 1];
      const { forward, indoorPath = "outside" } = linkOf(first, second, m, f_mhz);
      expect([indoorPath, forward.lossDb, forward.cautiousLossDb]).toEqual([
        path,
        expect.closeTo(base_db, 2),
        expect.closeTo(cautious_db, 2),
      ]);
    }
  });
});

test("the loss is the same in both directions, and whichever end is named first", () => {
  const random = seeded(3);
  const place = () =>
    random() < 0.2
      ? STREET
      : on(Math.floor(33 * random()) - 3, {
          inside: random() < 0.6 ? "a" : "glass",
          depthM: 30 * random(),
          enclosed: random() < 0.5,
        });
  for (let i = 0; i < 300; i++) {
    const [first, second, m] = [place(), place(), 400 * random() ** 2];
    const [there, back] = [linkOf(first, second, m), linkOf(second, first, m)];
    for (const other of [there.reverse, back.forward]) {
      expect([other.lossDb, other.cautiousLossDb]).toEqual([
        expect.closeTo(there.forward.lossDb, 9),
        expect.closeTo(there.forward.cautiousLossDb, 9),
      ]);
    }
  }
});

test("two radios in one room are reliable once both stand in one named building, and keep their answer until then", () => {
  const somewhere = { building: "efficient" };
  const unnamed = linkOf(somewhere, somewhere, 10, 800);
  expect(unnamed.status).toBe("marginal");
  expect(unnamed).toEqual(linkOf(somewhere, somewhere, 10, 800, { ...PLAN, buildings: undefined }));
  expect(linkOf({ inside: "glass" }, { inside: "glass" }, 10, 800).status).toBe("reliable");
});

test("a basement is enclosed unless it is said to have windows", () => {
  expect(linkOf(STREET, on(-1), 30).forward.lossDb).toBeCloseTo(102.5 + 15, 1);
});

test("depth is taken from the outline", () => {
  const corner = (eastM, northM) => [at(eastM, northM).lon, at(eastM, northM).lat];
  const outline = [[[corner(75, -40), corner(160, -40), corner(160, 40), corner(75, 40)]]];
  const plan = { ...PLAN, buildings: [{ ...block("a"), outline }] };
  expect(linkOf(STREET, on(0), 100, 400, plan).forward.lossDb).toBeCloseTo(117.4, 1);
});

test("terrain counts on the path outside, from the raised antenna, and not within a building", () => {
  const terrainDb = (first, second) =>
    linkOf(first, second, 400, 400, PLAN, ridge(200)).forward.terms.find(({ id }) => id === "terrain")?.db;
  expect(terrainDb(STREET, on(0))).toBeGreaterThan(5);
  expect(terrainDb(on(29, B), on(29))).toBeLessThan(terrainDb(STREET, on(0)));
  expect(terrainDb(on(0), on(0))).toBeUndefined();
});

describe("field checks", () => {
  const check = (kind, from, to) => {
    const made = checkBetween(at(0), at(10), kind, { frequencyMhz: 400, environment: "urban" });
    return { ...made, from: { ...made.from, ...from }, to: { ...made.to, ...to } };
  };

  test("a path below ground or across more than four floors is unproven until a check on those floors is clear", () => {
    const unproven = (plan) => [-1, 4, 5].map((floor) => linkOf(on(0), on(floor), 10, 400, plan).unproven);
    expect(unproven(PLAN)).toEqual([true, false, true]);
    expect(unproven({ ...PLAN, checks: [check("clear", on(0), on(5))] })).toEqual([true, false, false]);
  });

  test("a failure counts on its floor, casts doubt on those past it, and spares those short of it", () => {
    const plan = { ...PLAN, checks: [check("nothing", on(0), on(3))] };
    const statuses = [-1, 2, 3, 4].map((floor) => linkOf(on(0), on(floor), 10, 400, plan).status);
    expect(statuses).toEqual(["reliable", "reliable", "out-of-range", "marginal"]);
  });

  test("those within one building stay out of the outdoor calibration", () => {
    const plan = { ...PLAN, checks: [1, 2, 3, 4, 5, 6].map((floor) => check("nothing", on(0), on(floor))) };
    expect(calibrate(plan, { environment: "urban", frequencyMhz: 400 })).toMatchObject({ ok: false, have: 0 });
  });
});
