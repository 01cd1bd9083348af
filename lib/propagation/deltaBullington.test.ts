import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { hasReference, referenceRows } from "@/lib/testing/reference";
import { edgeLossDb, edgeNuAbove } from "./bullington";
import { deltaBullington, smoothDiffraction } from "./deltaBullington";
import { overLand } from "./pathProfile";
import { effectiveHeights } from "./smoothSurface";
import { sphericalEarthLossDb } from "./sphericalEarth";
import { antennasOf, expectAgreement, mediumOf, profileOf, referenceProfile } from "./testing/reference";

const STEPS = Array.from({ length: 101 }, (_, step) => step);
const ridge = (km, heightM) =>
  profileOf(
    STEPS.map((step) => (km * step) / 100),
    STEPS.map((step) => 100 + heightM * Math.max(0, 1 - Math.abs(step - 50) / 10)),
  );

// Computed by Py1812, for two 1.5 m antennas.
test.each([
  [1, 2, 400, 13.1173, 28.9824],
  [1, 30, 800, 35.1032, 35.1032],
  [5, 2, 400, 12.9811, 42.2306],
  [15, 2, 400, 13.903, 54.5534],
  [15, 30, 800, 24.5905, 28.6027],
])("%i km over a ridge of %i m at %i MHz", (km, heightM, frequencyMhz, bullingtonDb, lossDb) => {
  const result = deltaBullington(ridge(km, heightM), { firstM: 1.5, lastM: 1.5 }, overLand(frequencyMhz));
  expectAgreement(result.bullingtonDb, bullingtonDb);
  expectAgreement(result.lossDb, lossDb);
});

test("an edge above edgeNuAbove costs at least the loss asked about", () => {
  fc.assert(
    fc.property(fc.integer({ min: -20, max: 120 }), fc.integer({ min: 0, max: 120 }), (lossDb, km) => {
      expect(edgeLossDb(edgeNuAbove(lossDb, km) + 1e-9, km)).toBeGreaterThan(lossDb);
    }),
  );
});

/** Compares each of the row's terms that we compute too. */
function expectRow(row, { bare, cluttered }) {
  const [antennas, medium] = [antennasOf(row), mediumOf(row)];
  const [firstM, lastM] = [bare.heightsM[0] + row.h1_m, bare.heightsM.at(-1) + row.h2_m];
  const effective = effectiveHeights(bare, firstM, lastM);
  const median = deltaBullington(bare, antennas, medium, cluttered);
  const tripled = deltaBullington(bare, antennas, { ...medium, earthRadiusKm: 3 * 6371 }, cluttered);
  const flat = smoothDiffraction(bare, antennas, medium);
  const ours = {
    hstd_m: firstM - effective.firstM,
    hsrd_m: lastM - effective.lastM,
    lbulla_db: median.bullingtonDb,
    lbulls_db: median.smoothBullingtonDb,
    ldsph_db: median.sphericalDb,
    lbulla_k3_db: tripled.bullingtonDb,
    lbulls_k3_db: tripled.smoothBullingtonDb,
    ldsph_k3_db: tripled.sphericalDb,
    ld_k3_db: tripled.lossDb,
    lbull_flat_db: flat.bullingtonDb,
    ldsph_flat_db: flat.sphericalDb,
  };
  expectAgreement(median.lossDb, row.ld50_db, row);
  for (const term in ours) if (term in row) expectAgreement(ours[term], row[term], { term, ...row });
}

describe.skipIf(!hasReference)("the ITU-R reference software", () => {
  test.each([
    ["ridge", 54, (row) => ({ bare: ridge(row.d_km, row.ridge_m) })],
    ["cuts", 340, (row) => ({ bare: referenceProfile(row.profile, row.i0, row.i1).bare })],
    ["itu_logs", 29, (row) => referenceProfile(row.profile)],
    ["p452_logs", 36, (row) => referenceProfile(row.profile)],
  ])("agrees on every term of every row of delta_bullington_%s", (name, count, profiles) => {
    const rows = referenceRows(`models/delta_bullington_${name}.csv`);
    expect(rows).toHaveLength(count);
    for (const row of rows) expectRow(row, profiles(row));
  });

  test("agrees on every row of spherical_earth", () => {
    const rows = referenceRows("models/spherical_earth.csv");
    expect(rows).toHaveLength(168);
    for (const row of rows)
      expectAgreement(sphericalEarthLossDb(row.d_km, antennasOf(row), mediumOf(row)), row.ldsph_db, row);
  });
});
