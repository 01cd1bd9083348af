import { expect, it } from "vitest";
import { emptyPlan, newTerminal } from "./defaults";
import { addItems, removeItems, updateItems } from "./edits";
import { addPhase, changesBetween, movePhaseEarlier, removePhase, setPresent, standEverywhere } from "./phaseEdits";
import { planIn, withPhaseEdited } from "./phases";
import { possibleSuperiors } from "./reporting";
import { restorePlan } from "./restore";

const crew = (id, lat, fields = {}) => ({ ...newTerminal({ name: id, lat, lon: 7 }), id, ...fields });
const plain = { ...emptyPlan("Fire"), terminals: [crew("a", 50), crew("b", 51, { reportsTo: "a" })] };
const two = addPhase(plain, { id: "late", name: "Make-up" }, { id: "early", name: "First attendance" });
const edited = (whole, phaseId, change) => {
  const before = planIn(whole, phaseId);
  const after = withPhaseEdited(whole, before, change(before));
  expect(restorePlan(JSON.parse(JSON.stringify(after)))).toEqual({ ok: true, plan: after });
  return after;
};
const stands = (whole) => whole.phases.map(({ id }) => planIn(whole, id).terminals.map((t) => `${t.name} ${t.lat}`));
const grown = edited(two, "late", (plan) =>
  addItems(updateItems(plan, "terminals", ["b"], { lat: 52 }), "terminals", [crew("c", 53)]),
);

it("placing and moving count in one phase, and a correction in all", () => {
  expect(stands(edited(grown, "late", (plan) => updateItems(plan, "terminals", ["b"], { name: "B" })))).toEqual([
    ["a 50", "B 51"],
    ["a 50", "B 52", "c 53"],
  ]);
});

it("a move in the first phase leaves the later ones as they were", () => {
  expect(stands(edited(grown, "early", (plan) => updateItems(plan, "terminals", ["a"], { lat: 49 })))).toEqual([
    ["a 49", "b 51"],
    ["a 50", "b 52", "c 53"],
  ]);
});

it("a terminal is deleted only when it leaves its last phase", () => {
  const after = edited(grown, "late", (plan) => removeItems(plan, "terminals", ["b", "c"]));
  expect(after.terminals.map(({ id }) => id)).toEqual(["a", "b"]);
  expect(stands(after)).toEqual([["a 50", "b 51"], ["a 50"]]);
});

it("phases are reordered, joined and deleted without moving anyone", () => {
  const [, b, c] = planIn(grown, "late").terminals;
  expect(stands(movePhaseEarlier(grown, 1))).toEqual(stands(grown).toReversed());
  expect(stands(setPresent(grown, "early", [b, c], true))[0]).toEqual(["a 50", "b 51", "c 53"]);
  expect(stands(standEverywhere(grown, [b]))[0]).toEqual(["a 50", "b 52"]);
  expect(removePhase(grown, "late")).toEqual(plain);
  expect(removePhase(grown, "early").terminals.map(({ lat }) => lat)).toEqual([50, 52, 53]);
});

it("says who joins, moves and leaves", () => {
  expect(changesBetween(planIn(grown, "late"), planIn(grown, "early"))).toMatchObject({
    joined: [],
    left: [{ id: "c" }],
    moved: [{ from: { lat: 52 }, to: { lat: 51 } }],
  });
});

it("offers as superior anyone in any phase, but nobody who would close a circle", () => {
  expect(possibleSuperiors(planIn(grown), ["a"]).map(({ id }) => id)).toEqual(["c"]);
});

it.each([
  [{ terminals: [crew("a", 50, { reportsTo: "b" }), plain.terminals[1]] }, "reporting-circle"],
  [{ terminals: [crew("a", 50, { reportsTo: "a" })] }, "reporting-circle"],
  [{ terminals: [plain.terminals[1]] }, "unknown-reference"],
  [{ phases: [{ id: "p", name: "", absent: ["gone"] }] }, "unknown-reference"],
  [{ phases: Array.from({ length: 13 }, (_, i) => ({ id: `${i}`, name: "" })) }, "too-many-phases"],
])("refuses a broken plan by name (%#)", (fields, code) => {
  expect(restorePlan({ ...plain, ...fields })).toMatchObject({ ok: false, failure: { code } });
});
