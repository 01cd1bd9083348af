import { expect, test } from "vitest";
import { planOf, talkgroup, terminal } from "@/lib/network/testing/plans";
import { copiesOf, removeTalkgroup, setRole, updateItems } from "./edits";
import { restorePlan } from "./restore";

const plan = planOf(
  [
    terminal("a", 0, { name: "Team 1", role: "command", locked: true, heightM: 5 }),
    terminal("b", 9, { name: "Team 2", talkgroupIds: ["x"] }),
  ],
  { talkgroups: [talkgroup("default"), talkgroup("x")] },
);

test("naming a command post relieves the old one", () => {
  expect(setRole(plan, ["b"], "command").terminals.map(({ role }) => role)).toEqual([undefined, "command"]);
});

test("a cleared field is gone, and other terminals are the same objects", () => {
  const { terminals } = updateItems(plan, "terminals", ["a"], { heightM: undefined });
  expect(terminals[0]).not.toHaveProperty("heightM");
  expect(terminals[1]).toBe(plan.terminals[1]);
});

test("copies get free names and ids, and are neither locked nor in command", () => {
  const copies = copiesOf(plan, ["a", "b"], () => ({ lat: 1, lon: 2 }));
  expect(copies.map(({ name, role, locked, lat }) => [name, role, locked, lat])).toEqual([
    ["Team 3", undefined, undefined, 1],
    ["Team 4", undefined, undefined, 1],
  ]);
  expect(restorePlan({ ...plan, terminals: [...plan.terminals, ...copies] }).ok).toBe(true);
});

test("the members of a deleted talkgroup fall back to the default one", () => {
  expect(removeTalkgroup(plan, "x").terminals[1].talkgroupIds).toEqual(["default"]);
});
