import { describe, expect, test } from "vitest";
import { hasReference, referenceRows } from "@/lib/testing/reference";
import { hataLoss } from "./hata";
import { Hilltop } from "./hilltop";
import { stepCount, terrainLoss } from "./terrainLoss";
import { antennasOf, referenceProfile } from "./testing/reference";

test("a path takes at least four steps, of at most 90 m", () => {
  expect([0, 0.36, 0.361, 15].map(stepCount)).toEqual([4, 4, 5, 167]);
});

describe.skipIf(!hasReference)("the rural model on 244 real paths of at most 6 km", () => {
  test.each([
    ["alone", () => 0, 13.1, 118, 118],
    ["with delta", ({ deltaDb }) => deltaDb, 9.1, 18, 48],
    ["with the margin", () => 8, undefined, 69, 69],
    ["as the min range takes it", ({ deltaDb, edgeDb }) => Math.max(8 + deltaDb, edgeDb), undefined, 0, 7],
    ["with delta and hilltops", ({ deltaDb }, gainDb) => deltaDb - gainDb, 7.7, 18, 51],
    [
      "as the min range takes both",
      ({ deltaDb, edgeDb }, gainDb) => Math.max(8 + deltaDb, edgeDb) - gainDb / 2,
      undefined,
      0,
      7,
    ],
  ])("%s", (_name, addedDb, rmsDb, belowP1812, belowItm) => {
    const itm = referenceRows("models/itm_cuts.csv");
    const paths = referenceRows("models/delta_bullington_cuts.csv").flatMap((row, index) => {
      if (row.d_km > 6) return [];
      const path = { frequencyMhz: row.f_mhz, environment: "rural", txHeightM: row.h1_m, rxHeightM: row.h2_m };
      const terrain = terrainLoss(referenceProfile(row.profile, row.i0, row.i1).bare, antennasOf(row), row.f_mhz);
      const gainDb = new Hilltop(path).gainDb(row.d_km, terrain.effective, terrain.diffractionDb);
      const oursDb = hataLoss(path)(row.d_km) + addedDb(terrain, gainDb);
      return { overP1812Db: oursDb - row.p1812_lb_db, overItmDb: oursDb - itm[index].loss_db };
    });
    expect(paths).toHaveLength(244);
    expect(paths.filter(({ overP1812Db }) => overP1812Db < 0)).toHaveLength(belowP1812);
    expect(paths.filter(({ overItmDb }) => overItmDb < 0)).toHaveLength(belowItm);
    const squares = paths.reduce((sum, { overP1812Db }) => sum + overP1812Db ** 2, 0);
    if (rmsDb) expect(Math.sqrt(squares / 244)).toBeCloseTo(rmsDb, 1);
  });
});
