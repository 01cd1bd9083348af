import { expect, test } from "vitest";
import { LinkModel } from "@/lib/link/model";
import { endOf } from "@/lib/link/stations";
import { handlesOf, moveSelection } from "@/lib/map/handles";
import { at } from "@/lib/network/testing/plans";
import { emptyPlan } from "@/lib/plan/defaults";
import { leftWithoutFloor } from "@/lib/plan/occupants";
import { exceededLimit, restorePlan } from "@/lib/plan/restore";
import { buildingFrom, nameFirstFloors, onFloor, putInside, removeBuilding, withEnclosed } from "./edits";
import { movedOut, newlyOnBuilding } from "./moves";
import { checkBetween, crew, TOWER, towerPlan } from "./testing/tower";

const HIGH = crew("High", 8, { inside: "t", floor: 14, enclosed: true });
const moved = (plan, id, eastM) => moveSelection(plan, { kind: "terminals", ids: [id] }, () => at(eastM));

test.each([
  ["en-GB", "ground"],
  ["de", "ground"],
  ["en-AU", "ground"],
  ["en-US", "first"],
  ["ko", "first"],
  ["nb-NO", "first"],
])("the first building counts floors as %s does, and a later one changes nothing", (locale, floorNames) => {
  expect(nameFirstFloors(emptyPlan(""), towerPlan(), locale).settings.floorNames).toBe(floorNames);
  expect(nameFirstFloors(towerPlan(), towerPlan(), locale).settings.floorNames).toBeUndefined();
});

test("a stairwell stays one from floor to floor, but windows are not carried into a basement", () => {
  expect(onFloor({ floor: 14, enclosed: true }, 0)).toEqual({ enclosed: true });
  expect(onFloor({ floor: 1, enclosed: false }, -1)).toEqual({ floor: -1 });
  expect(onFloor({ floor: -1, enclosed: false }, -2)).toEqual({ floor: -2, enclosed: false });
  expect([true, false].map((enclosed) => withEnclosed({ floor: -1 }, enclosed))).toEqual([
    { floor: -1 },
    { floor: -1, enclosed: false },
  ]);
  expect(putInside({ building: "efficient", floor: 30, depthM: 3 }, TOWER)).toEqual({ inside: "t" });
});

test("a terminal or a check's end that is moved past the outline is outdoors, and is reported", () => {
  const plan = { ...towerPlan(HIGH), checks: [checkBetween({ inside: "t", floor: 3 }, {})] };
  expect(moved(plan, "High", 20.5).terminals[1]).toEqual({ ...HIGH, ...at(20.5) });
  expect(movedOut(plan, moved(plan, "High", 20.5))).toBeUndefined();
  expect(moved(plan, "High", 22).terminals[1]).toStrictEqual(crew("High", 22));
  expect(movedOut(plan, moved(plan, "High", 22))).toEqual({ building: TOWER, terminalIds: ["High"], checks: [] });
  const dragged = handlesOf(plan, { kind: "checks", ids: ["c"] })[0].move(plan, at(30));
  expect(dragged.checks[0].from).toStrictEqual({ ...at(30), radioId: "handheld" });
  expect(movedOut(plan, dragged).checks).toEqual(dragged.checks);
});

test("a building that is moved takes its crews along", () => {
  const after = moveSelection(towerPlan(HIGH), { kind: "buildings", ids: ["t"] }, ({ lat, lon }) => ({
    lat: lat + 1,
    lon,
  }));
  expect(after.terminals).toEqual([towerPlan().terminals[0], { ...HIGH, lat: HIGH.lat + 1 }]);
});

test("a terminal is offered a floor when it arrives on a building, and not again while it stays there", () => {
  const plan = towerPlan(crew("Team", 40));
  const arrived = moved(plan, "Team", 10);
  expect(newlyOnBuilding(plan, arrived)).toEqual({ buildingId: "t", ids: ["Team"] });
  expect(newlyOnBuilding(arrived, moved(arrived, "Team", 5))).toBeUndefined();
  expect(newlyOnBuilding({ ...arrived, buildings: undefined }, arrived)).toEqual({ buildingId: "t", ids: ["Team"] });
});

test("without their building, crews and checks keep their loss to the street", () => {
  const buildings = [{ ...TOWER, kind: "efficient" }];
  const plan = { ...towerPlan(HIGH), buildings, checks: [checkBetween({ inside: "t", floor: -2 }, {})] };
  const after = removeBuilding(plan, buildings[0]);
  expect(restorePlan(after)).toMatchObject({ ok: true });
  expect(after.checks[0].from).toMatchObject({ building: "efficient", floor: -2, depthM: 20 });
  const [lossDb, lossAfterDb] = [plan, after].map(
    (each) => new LinkModel(each).link(...each.terminals.map((end) => endOf(each, end)), 800).forward.lossDb,
  );
  expect(lossAfterDb).toBeCloseTo(lossDb, 1);
});

test("a floor that a terminal or a check is on cannot be taken away", () => {
  const plan = { ...towerPlan(HIGH), checks: [checkBetween({}, { inside: "t", floor: -2 })] };
  expect(leftWithoutFloor(plan, { ...TOWER, floors: 15 })).toBeUndefined();
  expect(leftWithoutFloor(plan, { ...TOWER, floors: 14 })).toEqual({ name: "High", floor: 14 });
  expect(leftWithoutFloor(plan, { ...TOWER, basements: 1 })).toEqual({ name: "Check", floor: -2 });
});

test("a circle on the 180th meridian makes a building that a plan can hold, up to 200 of them", () => {
  const round = buildingFrom({
    id: "a",
    name: "Silo",
    shape: "circle",
    centre: { lat: -17, lon: 180 },
    radiusKm: 0.02,
  });
  expect(restorePlan({ ...emptyPlan(""), buildings: [round] })).toMatchObject({ ok: true });
  expect(exceededLimit({ ...emptyPlan(""), buildings: Array(201).fill(round) })).toEqual({
    code: "too-many-buildings",
    count: 201,
    limit: 200,
  });
});
