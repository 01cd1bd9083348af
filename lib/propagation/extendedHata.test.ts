import { describe, expect, test } from "vitest";
import { hasReference, referenceRows } from "@/lib/testing/reference";
import { extendedHataLossDb } from "./extendedHata";
import { expectAgreement } from "./testing/reference";

const lossDb = (frequencyMhz, txHeightM, rxHeightM, km, environment) =>
  extendedHataLossDb({ frequencyMhz, txHeightM, rxHeightM, environment }, km);

// Computed by SEAMCAT.
test.each([
  [400, 1.5, 1.5, 0.02, "urban", 50.4618],
  [400, 2.5, 1.5, 0.05, "rural", 61.7554],
  [806, 10, 2.5, 0.15, "dense-urban", 103.344],
  [380, 1.5, 10, 10, "suburban", 153.5959],
])("%i MHz, %f m to %f m, %f km, %s", (...row) => expectAgreement(lossDb(...row), row[5]));

describe.skipIf(!hasReference)("SEAMCAT", () => {
  test("agrees on every Extended Hata row; Hata-SRD is another model", () => {
    const rows = referenceRows("models/extended_hata.csv").filter(({ variant }) => variant === "extended");
    expect(rows).toHaveLength(183);
    for (const row of rows) {
      expectAgreement(
        lossDb(row.f_mhz, row.h1_m, row.h2_m, row.d_km, row.env.replace("open", "rural")),
        row.loss_db,
        row,
      );
    }
  });
});
