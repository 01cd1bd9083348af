import { openAsBlob, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { emptyPlan } from "@/lib/plan/defaults";
import { openTerrainFile } from "@/lib/terrain/files";
import { groundOf } from "@/lib/terrain/groundData";
import { loadGround } from "@/lib/terrain/load";
import { analyse, linkBetween, modelUnder, pairLink } from "@/lib/testing/overGround";
import { hasReference, referencePath, referenceRows } from "@/lib/testing/reference";
import { planBoxes } from "../ground/needed";
import { sumEffects } from "../term";
import { AT_400, endAt, LEVEL, shaped } from "../testing/hills";

const gainDb = (link) => 0 - (link.forward.terms.find(({ id }) => id === "hilltop")?.db ?? 0);
/** A cone at the origin, on a plain. */
const cone = (heightM, radiusKm = 0.6) =>
  shaped((east, north) => heightM * Math.max(0, 1 - Math.hypot(east, north) / radiusKm));
const POST = endAt(0, 0, { heightM: 2.5 });

test("on a 300 m hill, 136.0 dB to a handheld 5 km away become free space and what diffraction is left", () => {
  const [level, hill] = [LEVEL, cone(300)].map((ground) => linkBetween(POST, endAt(5), AT_400, ground));
  expect(level.forward.lossDb).toBeCloseTo(136.05, 2);
  // Hata from a 200 m mast is 101.1 dB there, and free space 98.5.
  expect(hill.forward.lossDb).toBeGreaterThan(101);
  expect(hill.forward.lossDb).toBeLessThan(112);
  expect(hill.forward.cautiousLossDb).toBeCloseTo(136.05 + 8 - gainDb(hill) / 2, 2);
  expect([level.status, hill.flatStatus, hill.status]).toEqual(["out-of-range", "out-of-range", "marginal"]);
  expect(hill.hindrance).toBeUndefined();
});

test("the gain is the same in either direction", () => {
  const [there, back] = [linkBetween(POST, endAt(3), AT_400, cone(60)), linkBetween(endAt(3), POST, AT_400, cone(60))];
  expect(gainDb(there)).toBeGreaterThan(1);
  expect(there.forward).toEqual(back.reverse);
});

test.each([
  ["level ground", LEVEL, AT_400],
  ["an even slope", shaped((east) => 900 - 70 * east), AT_400],
  ["a 10 m knoll", cone(10), AT_400],
  [
    "a path with a void",
    shaped((east) => (Math.abs(east - 2) < 0.1 ? NaN : 300 * Math.max(0, 1 - east / 0.6))),
    AT_400,
  ],
  ["another model", cone(300), { ...AT_400, model: "extended-hata" }],
])("nothing is gained on %s", (_name, ground, conditions) => {
  expect(gainDb(linkBetween(POST, endAt(3), conditions, ground))).toBe(0);
});

test("where heights include roofs and trees, a hill must be 20 m higher", () => {
  const gains = (heightM) =>
    [false, true].map((surfaceModel) =>
      gainDb(linkBetween(endAt(0), endAt(1.5), AT_400, { ...cone(heightM, 0.1), surfaceModel })),
    );
  expect(gains(30)[0]).toBeGreaterThan(1);
  expect(gains(30)[1]).toBe(0);
  expect(gains(70)[1]).toBe(gains(70)[0]);
});

test("a link says so where it is reliable only through the gain", () => {
  const at = (km) => linkBetween(POST, endAt(km), AT_400, cone(300));
  expect([1.2, 3, 8].map((km) => [at(km).status, at(km).gainIds])).toEqual([
    ["reliable", []],
    ["reliable", ["hilltop"]],
    ["marginal", []],
  ]);
  expect(gainDb(at(1.2))).toBeGreaterThan(0);
});

test("a hill moves the horizon, to 20 km at most", () => {
  const strong = { powerDbm: 50, gainDb: 10 };
  const statusAt = (km, ground) => linkBetween(endAt(0, 0, strong), endAt(km, 0, strong), AT_400, ground).status;
  expect([statusAt(10, LEVEL), statusAt(10.2, LEVEL)]).toEqual(["reliable", "out-of-range"]);
  expect([statusAt(19.9, cone(600)), statusAt(20.1, cone(600))]).toEqual(["reliable", "out-of-range"]);
});

test("terrain and hilltop read the ground once between them", () => {
  let reads = 0;
  const ground = { heightM: (lat, lon) => (reads++, cone(300).heightM(lat, lon)) };
  expect(gainDb(linkBetween(POST, endAt(4.49), AT_400, ground))).toBeGreaterThan(0);
  expect(reads).toBe(51);
});

describe.skipIf(!hasReference)("reference values", () => {
  test("ref_hilltop.csv holds to 0.002 dB", () => {
    const rows = referenceRows("models/ref_hilltop.csv");
    expect(rows).toHaveLength(32);
    for (const row of rows) {
      const heightsM = row.ground_m.split(" ").map(Number);
      const ground = shaped((km) => heightsM[Math.round((km / row.d_km) * (heightsM.length - 1))]);
      const [a, b] = [
        endAt(0, 0, { heightM: row.h1_m, environment: row.environment }),
        endAt(row.d_km - 1e-6, 0, { heightM: row.h2_m, environment: row.environment }),
      ];
      const model = modelUnder(AT_400, ground);
      const link = model.link(a, b, row.f_mhz);
      const { pair } = model.pairOf(a, b, row.f_mhz);
      const ours = {
        g_db: gainDb(link),
        best_db: link.forward.lossDb,
        min_range_db: link.forward.cautiousLossDb,
        horizon_km: sumEffects(model.terms, [a, b], link.distanceKm, pair).horizonKm || pair.range.horizonKm,
      };
      for (const [column, value] of Object.entries(ours))
        expect(Math.abs(value - row[column]), `${row.case}, ${column}`).toBeLessThanOrEqual(0.002);
    }
  });

  test("a repeater on a summit above Andorra la Vella, in clear sight of command, has a reliable link to it", async () => {
    const plan = {
      ...emptyPlan(""),
      ...JSON.parse(readFileSync(referencePath("faults/plans/summit.dmo.json"), "utf8")),
    };
    const tile = await openTerrainFile(
      await openAsBlob(referencePath("data/terrain/N42E001.hgt.zip")),
      "N42E001.hgt.zip",
    );
    const ground = groundOf((await loadGround([tile], planBoxes(plan))).data);
    const link = pairLink(plan, ...plan.terminals, ground);
    expect(link).toMatchObject({ flatStatus: "out-of-range", status: "reliable", gainIds: ["hilltop"] });
    expect(analyse(plan, ground).routes.get("Summit").kind).toBe("direct");
  });
});
