import { expect, test } from "vitest";
import { CELL, CELL_TERRAIN_UNKNOWN } from "@/lib/geo/grid";
import { AT_400, endAt, KM_PER_DEGREE, LEVEL, OPEN_LAND, PEAKS, ROLLING } from "@/lib/link/testing/hills";
import { UNKNOWN_GROUND } from "@/lib/terrain/ground";
import { footprint, modelUnder } from "@/lib/testing/overGround";

const MAST = { heightM: 10, powerDbm: 35, gainDb: 2 };
const HOLED = {
  heightM: (lat, lon) => (Math.sin(500 * lat + 2) * Math.sin(400 * lon + 2.5) > 0.96 ? NaN : ROLLING.heightM(lat, lon)),
};

/** What the plain rule says of each cell's middle. */
function linkClasses({ box, width, height, cells }, end, partner, ground) {
  const model = modelUnder(AT_400, ground);
  return cells.map((_, at) => {
    const lat = box.north - ((Math.floor(at / width) + 0.5) / height) * (box.north - box.south);
    const lon = box.west + (((at % width) + 0.5) / width) * (box.east - box.west);
    const { status, distanceKm, range, terrainUnknown } = model.link(end, { ...partner, lat, lon }, 400);
    if (status in CELL) return CELL[status] | (terrainUnknown ? CELL_TERRAIN_UNKNOWN : 0);
    return distanceKm > range.maxKm + 1e-9 ? CELL.outside : CELL.uncovered;
  });
}

test.each([
  ["two handhelds", endAt(0), OPEN_LAND, ROLLING, {}],
  ["a mast", endAt(1, 2, MAST), OPEN_LAND, ROLLING, {}],
  ["a handheld on a peak", endAt(0), OPEN_LAND, PEAKS, {}],
  ["a mast below peaks", endAt(1.5, 2, MAST), OPEN_LAND, PEAKS, {}],
  ["a mast among voids", endAt(1, 2, MAST), OPEN_LAND, HOLED, {}],
  ["a partner indoors", endAt(1, 2, MAST), { ...OPEN_LAND, building: "traditional" }, ROLLING, {}],
  ["two masts, in coarse cells", endAt(0, 0, MAST), { ...OPEN_LAND, ...MAST }, ROLLING, { cellM: 500 }],
  [
    "65° N on the 180th meridian, where the hills are twice as steep",
    { ...OPEN_LAND, ...MAST, lat: 65, lon: 179.99 },
    OPEN_LAND,
    ROLLING,
    {},
    0.96,
  ],
])(
  "agrees with the plain rule in nearly all covered cells: %s",
  (_name, end, partner, ground, options, share = 0.97) => {
    const grid = footprint(end, partner, AT_400, ground, { cellM: 250, ...options });
    const exact = linkClasses(grid, end, partner, ground);
    const covered = [...exact.keys()].filter((at) => exact[at] > CELL.uncovered || grid.cells[at] > CELL.uncovered);
    expect([...new Set(exact)]).toEqual(expect.arrayContaining([CELL.uncovered, CELL.marginal, CELL.reliable]));
    expect(covered.filter((at) => exact[at] === grid.cells[at]).length / covered.length).toBeGreaterThan(share);
  },
);

/** The radius of a circle as large as the cells of some classes. */
function radiusKm({ box, height, cells }, ...classes) {
  const cellKm = ((box.north - box.south) * KM_PER_DEGREE) / height;
  return cellKm * Math.sqrt(cells.filter((cell) => classes.includes(cell)).length / Math.PI);
}

// Lee and Kim (2014), tables 8 and 9.
test.each([
  [800, "dense-urban", 0.25, 0.38],
  [400, "rural", 1.44, 2.2],
])("on level ground at %i MHz, %s, it is the paper's two circles", (frequencyMhz, environment, minKm, maxKm) => {
  const grid = footprint(
    endAt(0, 0, { environment }),
    { ...OPEN_LAND, environment },
    { ...AT_400, frequencyMhz },
    LEVEL,
  );
  expect(grid.width).toBeGreaterThan(80);
  expect(Math.abs(radiusKm(grid, CELL.reliable) - minKm)).toBeLessThan(0.01);
  expect(Math.abs(radiusKm(grid, CELL.reliable, CELL.marginal) - maxKm)).toBeLessThan(0.01);
  expect(radiusKm(grid, CELL.uncovered)).toBe(0);
});

test("with no data every cell keeps its flat class, marked unknown", () => {
  const [level, unknown] = [LEVEL, UNKNOWN_GROUND].map(
    (ground) => footprint(endAt(0), OPEN_LAND, AT_400, ground).cells,
  );
  expect(unknown.filter((cell, at) => cell !== (level[at] && level[at] | CELL_TERRAIN_UNKNOWN)).length).toBe(0);
});

test.each([
  ["a pole", { ...OPEN_LAND, lat: 90, lon: 0 }],
  ["a range of a few metres", endAt(0, 0, { extraLossDb: 90 })],
])("%s gives a finite grid", (_name, end) => {
  const { box, width, height, cells } = footprint(end, OPEN_LAND, AT_400, LEVEL);
  expect(Object.values(box).every(Number.isFinite)).toBe(true);
  expect(cells[(width * height - 1) / 2]).toBe(CELL.reliable);
});
