import { expect, it } from "vitest";
import { addCalled, callSignsFor, unplacedCallSigns } from "./callSigns";
import { emptyPlan, newTerminal } from "./defaults";
import { radioInUse, removeTalkgroup } from "./edits";
import { restorePlan } from "./restore";
import { templateOf, withTemplate } from "./template";
import { SERVICE_TEXT, servicePlan } from "./testing/service";

const nextPlan = (plan = servicePlan()) => withTemplate(emptyPlan("Next"), templateOf(plan, {}));
const names = (signs) => signs.map(({ name }) => name);
const placing = (plan, ...called) => ({
  ...plan,
  terminals: called.map((name) => newTerminal({ name, lat: 1, lon: 1 })),
});

it("gives the next plan the service's radios, talkgroups and text, and nothing of the incident", () => {
  const [first, next] = [servicePlan(), nextPlan()];
  expect([next.radios, next.talkgroups]).toEqual([first.radios, first.talkgroups]);
  expect(next.sop).toEqual(SERVICE_TEXT);
  expect(next.settings).toMatchObject({ frequencyMhz: 400, marginDb: 10, environment: "dense-urban" });
  expect(next.terminals).toEqual([]);
  expect(JSON.stringify(templateOf(first, {}))).not.toMatch(/Depot|50\.73|"lat"/);
  expect(restorePlan(next)).toEqual({ ok: true, plan: next });
});

it("keeps a call sign's radio, role, talkgroups and mast, but not where its holder stood", () => {
  expect(nextPlan().callSigns).toEqual([
    { name: "Unit 1", radioId: "vehicle", role: "command", talkgroupIds: ["default", "ba"], heightM: 6 },
    { name: "Alpha 1", radioId: "atex", talkgroupIds: ["ba"] },
    { name: "Lookout", radioId: "handheld", talkgroupIds: ["default"] },
    { name: "Pump 2", radioId: "vehicle", talkgroupIds: ["default"] },
  ]);
});

it("saved again, it loses no call sign that was not placed, and lists each once in its old order", () => {
  const again = nextPlan(placing(nextPlan(), "New", "Lookout", "New"));
  expect(names(again.callSigns)).toEqual(["Unit 1", "Alpha 1", "Lookout", "Pump 2", "New"]);
});

it("offers each tool the call signs that are left for it", () => {
  const plan = placing(nextPlan(), "Alpha 1");
  expect(names(unplacedCallSigns(plan))).toEqual(["Unit 1", "Lookout", "Pump 2"]);
  expect(names(callSignsFor(plan, "handheld"))).toEqual(["Lookout"]);
  expect(names(callSignsFor(plan, "vehicle"))).toEqual(["Pump 2"]);
  expect(names(callSignsFor(plan, "handheld", "command"))).toEqual(["Unit 1"]);
  expect(callSignsFor(plan, "vehicle", "repeater")).toEqual([]);
});

it.each([[["Alpha 1", "Lookout"]], [["Lookout", "Alpha 1"]]])(
  "a crew reports to its superior again when they are placed as %j, with the template saved between",
  (order) => {
    const first = servicePlan();
    Object.assign(first.terminals[1], { function: "Attack", reportsTo: first.terminals[2].id });
    const place = (plan, name) => addCalled(plan, newTerminal({ id: name, name, lat: 1, lon: 1 }));
    expect(nextPlan(first).callSigns[1]).toMatchObject({ function: "Attack", superior: "Lookout" });
    const { terminals } = order.reduce(place, nextPlan(place(nextPlan(first), order[0])));
    expect(Object.fromEntries(terminals.map(({ name, reportsTo }) => [name, reportsTo]))).toEqual({
      "Alpha 1": "Lookout",
    });
  },
);

it("leaves no call sign pointing at a talkgroup or a radio type that is gone", () => {
  const plan = removeTalkgroup(nextPlan(), "ba");
  expect(plan.callSigns.map(({ talkgroupIds }) => talkgroupIds)).toEqual(Array(4).fill(["default"]));
  expect(radioInUse(plan, "atex")).toBe(true);
  expect(restorePlan({ ...plan, radios: emptyPlan("").radios }).failure).toEqual({
    code: "unknown-reference",
    path: "callSigns[1].radioId",
    value: '"atex"',
  });
});
