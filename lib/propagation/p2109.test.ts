import { describe, expect, test } from "vitest";
import { hasReference, referenceRows } from "@/lib/testing/reference";
import { buildingEntryLossDb, DEVIATE_84 } from "./p2109";
import { deviateOf, expectAgreement } from "./testing/reference";

// Computed by Ivica Stevanovic's reference implementation (OFCOM).
test.each([
  ["traditional", 0.5, 13.9317],
  ["traditional", 0.9, 23.6792],
  ["efficient", 0.5, 32.9416],
  ["efficient", 0.9, 47.54],
  ["outdoors", 0.9, 0],
])("400 MHz, %s, at probability %f", (building, share, lossDb) => {
  expectAgreement(buildingEntryLossDb(400, building, deviateOf(share)), lossDb);
});

test("the deviate at 84 %", () => expect(DEVIATE_84).toBeCloseTo(deviateOf(0.84), 6));

describe.skipIf(!hasReference)("the reference implementation", () => {
  test.each([
    ["p2109_tetra", 120],
    ["p2109_itu_workbook", 568],
  ])("agrees on every row of %s", (name, count) => {
    const rows = referenceRows(`models/${name}.csv`);
    expect(rows).toHaveLength(count);
    for (const row of rows) {
      const deviate = deviateOf(row.p_percent / 100);
      expectAgreement(buildingEntryLossDb(row.f_mhz, row.building, deviate, row.elevation_deg), row.loss_db, row);
    }
  });
});
