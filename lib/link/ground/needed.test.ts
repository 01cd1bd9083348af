import fc from "fast-check";
import { expect, test } from "vitest";
import { checkAt } from "@/lib/calibration/testing/fieldChecks";
import { boxCentre } from "@/lib/geo/boxes";
import { travel } from "@/lib/geo/geometry";
import { CELL_TERRAIN_UNKNOWN } from "@/lib/geo/grid";
import { emptyPlan, newTerminal } from "@/lib/plan/defaults";
import { cellBox, cellKey, CELLS_PER_DEGREE } from "@/lib/terrain/groundData";
import { overlaps } from "@/lib/terrain/source";
import { footprint, linkBetween } from "@/lib/testing/overGround";
import { conditionsOf } from "../conditions";
import { circlePartner, endOf } from "../stations";
import { holdsNoMore, planBoxes } from "./needed";

function ruralPlan(terminals, fields = {}) {
  const plan = { ...emptyPlan(""), terminals: terminals.map(newTerminal), ...fields };
  return { ...plan, settings: { ...plan.settings, frequencyMhz: 400, environment: "rural" } };
}

const holds = (boxes, { lat, lon }) =>
  boxes.some((box) => overlaps({ west: lon, east: lon, south: lat, north: lat }, box).length);
/** The boxes lie on a lattice, so one place answers for its whole cell. */
function groundIn(boxes) {
  const known = new Map();
  return {
    heightM(lat, lon) {
      const key = cellKey(Math.floor(lon * CELLS_PER_DEGREE), Math.floor(lat * CELLS_PER_DEGREE));
      if (!known.has(key)) known.set(key, holds(boxes, boxCentre(cellBox(key))) ? 0 : NaN);
      return known.get(key);
    },
  };
}

test("an empty plan needs no ground", () => expect(planBoxes(emptyPlan(""))).toEqual([]));

test("a small drag changes nothing, and terminals side by side share a box", () => {
  const boxes = planBoxes(ruralPlan(Array(9).fill({ lat: 37.485, lon: 127.016 })));
  expect(boxes).toHaveLength(3);
  expect(
    planBoxes(
      ruralPlan([
        { lat: 37.4851, lon: 127.0161 },
        { lat: 37.485, lon: 127.016 },
      ]),
    ),
  ).toEqual(boxes);
});

test("a crew may move about among the others with no more ground to load", () => {
  const boxesWith = (lat) => planBoxes(ruralPlan([37.4, 37.6, lat].map((lat) => ({ lat, lon: 127 }))));
  expect(boxesWith(37.55)).not.toEqual(boxesWith(37.45));
  expect([37.55, 37.65].map((lat) => holdsNoMore(boxesWith(lat), boxesWith(37.45)))).toEqual([true, false]);
});

test("ground that only a hilltop reaches is loaded round a few terminals, and between any that it could link", () => {
  const post = { lat: 42, lon: 1, role: "command" };
  const far = travel(post, 19.5, 90);
  expect(holds(planBoxes(ruralPlan([post])), far)).toBe(true);
  const others = Array.from({ length: 100 }, (_, i) => ({ lat: 44 + (i % 10), lon: 1 + Math.floor(i / 10) }));
  const halfway = travel(post, 10, 90);
  const spread = (terminals) => planBoxes(ruralPlan(terminals), 1.5);
  expect(holds(spread([post, ...others]), halfway)).toBe(false);
  expect(holds(spread([post, far, ...others]), halfway)).toBe(true);
});

test("terminals far apart do not take in the ground between them", () => {
  const boxes = planBoxes(
    ruralPlan([
      { lat: 37.5, lon: 127 },
      { lat: 35.1, lon: 129 },
    ]),
  );
  expect(
    [
      { lat: 37.5, lon: 127 },
      { lat: 36.3, lon: 128 },
      { lat: 35.1, lon: 129 },
    ].map((place) => holds(boxes, place)),
  ).toEqual([true, false, true]);
});

test("areas, lines and field checks are taken in, and a higher mast for siting widens a terminal's box", () => {
  const plan = ruralPlan([{ lat: 0, lon: 0 }], {
    areas: [{ shape: "circle", centre: { lat: 10, lon: 10 }, radiusKm: 5 }],
    lines: [
      {
        parts: [
          [
            [20, 20],
            [21, 20],
          ],
        ],
      },
    ],
    checks: [
      checkAt(1, "clear", {
        from: { lat: 30, lon: 30, radioId: "handheld" },
        to: { lat: 30.1, lon: 30, radioId: "handheld" },
      }),
    ],
  });
  const places = [
    { lat: 10.04, lon: 10 },
    { lat: 20, lon: 20.5 },
    { lat: 30.05, lon: 30 },
    { lat: 0.24, lon: 0 },
  ];
  expect(places.map((place) => holds(planBoxes(plan), place))).toEqual([true, true, true, false]);
  expect(holds(planBoxes(plan, 200), places[3])).toBe(true);
});

test("no link and no footprint leaves the boxes, at any latitude or across the 180th meridian", () => {
  const equipment = fc.record({
    radioId: fc.constantFrom("handheld", "vehicle", "vehicle-10w"),
    heightM: fc.constantFrom(1.5, 10, 60, 200),
  });
  const place = fc.record({ lat: fc.integer({ min: -75, max: 75 }), lon: fc.constantFrom(8, 179.99, -179.99) });
  fc.assert(
    fc.property(place, equipment, equipment, fc.nat(359), (at, first, second, towardDeg) => {
      const near = ruralPlan([
        { ...at, ...first },
        { ...at, ...second },
      ]);
      const conditions = conditionsOf(near);
      const { forward, reverse } = linkBetween(...near.terminals.map((each) => endOf(near, each)), conditions).range;
      const furthest = travel(at, 0.999 * Math.max(forward.maxKm, reverse.maxKm), towardDeg);
      const plan = ruralPlan([
        { ...at, ...first },
        { ...furthest, ...second },
      ]);
      const ground = groundIn(planBoxes(plan));
      const [a, b] = plan.terminals.map((each) => endOf(plan, each));
      expect(linkBetween(a, b, conditions, ground).unknown).toBe(false);
      const { cells } = footprint(a, circlePartner(plan, plan.terminals[0]), conditions, ground, { cellM: 2000 });
      expect(cells.some((cell) => cell & CELL_TERRAIN_UNKNOWN)).toBe(false);
    }),
    { numRuns: 20 },
  );
});
