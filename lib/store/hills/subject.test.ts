import { expect, test } from "vitest";
import { at, circle, planOf, talkgroup, terminal } from "@/lib/network/testing/plans";
import { updateItems } from "@/lib/plan/edits";
import { shadingKey, subjectOf } from "./subject";

const plan = planOf(
  [
    terminal("post", 0, { role: "command", talkgroupIds: ["fire", "default"] }),
    terminal("repeater", 200, { role: "repeater" }),
    terminal("crew", 400),
    terminal("medic", 500, { talkgroupIds: ["medics"] }),
  ],
  { talkgroups: ["default", "fire", "medics"].map((id) => talkgroup(id)) },
);
const selecting = (...ids) => ({ selection: { kind: "terminals", ids } });
const changed = (id, fields) => updateItems(plan, "terminals", [id], fields);

test.each([
  ["nothing selected", plan, {}, { kind: "contact", talkgroupId: "default" }],
  ["one talkgroup shown", plan, { talkgroupId: "fire" }, { kind: "contact", talkgroupId: "fire" }],
  [
    "an area that names one",
    { ...plan, areas: [{ ...circle(at(0), 1), talkgroupId: "fire" }] },
    {},
    { kind: "contact", talkgroupId: "fire" },
  ],
  ["one that command is not in", plan, { talkgroupId: "medics" }, { kind: "notInGroup" }],
  ["a terminal selected", plan, selecting("crew"), { kind: "footprint", terminal: plan.terminals[2] }],
  ["two selected", plan, selecting("crew", "medic"), { kind: "contact", talkgroupId: "default" }],
  ["a siting preview", plan, { ...selecting("crew"), siting: true }, { kind: "sites" }],
  ["command switched off", changed("post", { off: true }), {}, { kind: "noCommand" }],
])("the ground has one meaning with %s", (_name, own, looking, subject) => {
  expect(subjectOf(own, looking)).toEqual(subject);
});

test("the contact map is kept until command, a repeater of its talkgroup or the talkgroup changes", () => {
  const keyOf = (own) => shadingKey(own, { kind: "contact", talkgroupId: "default" });
  const kept = [changed("crew", at(900)), changed("post", { name: "Base" }), changed("medic", { role: "repeater" })];
  for (const own of kept) expect(keyOf(own)).toBe(keyOf(plan));
  const redone = [
    changed("post", at(5)),
    changed("post", { heightM: 9 }),
    changed("repeater", at(205)),
    changed("repeater", { off: true }),
    changed("crew", { role: "repeater" }),
    { ...plan, talkgroups: [talkgroup("default", { bypassRepeater: true })] },
    { ...plan, talkgroups: [talkgroup("default", { frequencyMhz: 400 })] },
  ];
  for (const own of redone) expect(keyOf(own)).not.toBe(keyOf(plan));
});
