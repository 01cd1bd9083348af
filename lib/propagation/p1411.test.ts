import { describe, expect, test } from "vitest";
import { hasReference, referenceRows } from "@/lib/testing/reference";
import { p1411LossDb } from "./p1411";
import { deviateOf, expectAgreement } from "./testing/reference";

// Computed by Ivica Stevanovic's reference implementation (OFCOM).
test.each([
  [400, "suburban", 0.05, 63.6331],
  [400, "dense-urban", 0.285, 107.0865],
  [850, "urban", 0.985, 147.8613],
])("the median at %i MHz, %s, %f km", (frequencyMhz, environment, km, lossDb) => {
  expectAgreement(p1411LossDb(frequencyMhz, environment, km), lossDb);
});

describe.skipIf(!hasReference)("the reference implementation", () => {
  test.each([
    ["p1411_street", 288],
    ["p1411_published", 420],
  ])("agrees on every row of %s", (name, count) => {
    const rows = referenceRows(`models/${name}.csv`);
    expect(rows).toHaveLength(count);
    for (const row of rows) {
      const locations = { share: row.p_percent / 100, deviate: deviateOf(row.p_percent / 100) };
      expectAgreement(p1411LossDb(row.f_mhz, row.env.replace("_", "-"), row.d_m / 1000, locations), row.loss_db, row);
    }
  });
});
