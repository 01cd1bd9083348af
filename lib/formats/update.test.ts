import { expect, it } from "vitest";
import { ENGLISH } from "@/lib/i18n";
import { modelOver } from "@/lib/testing/overGround";
import { exportPlan } from "./exportPlan";
import { openPlan } from "./planFile";
import { fullPlan, openAsNew, places, read } from "./testing/files";
import { canUpdate, isOwnTable, updateByName } from "./update";

const HEAD = "name,lat,lon,type,role,talkgroup,height_m,environment\n";
const planOf = async (text) => openAsNew(await read(text));
const names = (list) => list.map((each) => (each.terminal ?? each).name);

it("changes nothing for a table that was exported and not edited", async () => {
  const full = openPlan(fullPlan());
  const plan = { ...full, talkgroups: full.talkgroups.map((group) => ({ ...group, name: "Fire" })) };
  const table = await read(await exportPlan("terminals-csv", { plan, model: modelOver(plan), wording: ENGLISH }));
  expect([isOwnTable(table), canUpdate(plan, table)]).toEqual([true, true]);
  expect(updateByName(plan, table, true)).toEqual({
    plan,
    rowIds: [..."abcde"],
    notes: [],
    moved: [],
    changed: [],
    added: [],
    unlisted: [],
  });
});

it("says what moves, changes, comes and goes, and keeps ids and settings", async () => {
  const before = await planOf(`${HEAD}CP,55.5,-2.5,vehicle,command,,9,\nFar,55.51,-2.5,,,,,\nOld,55.4,-2.5,,,,,`);
  before.settings = { ...before.settings, frequencyMhz: 400 };
  const table = await read(
    `${HEAD}New,55.6,-2.5,,,,,\nFar,55.506,-2.5,,,Fire,,\nCP,55.5000001,-2.5,vehicle,command,,,`,
  );
  const { plan, moved, changed, added, unlisted } = updateByName(before, table, true);
  expect(places(plan)).toEqual([
    ["CP", 55.5, -2.5],
    ["Far", 55.506, -2.5],
    ["New", 55.6, -2.5],
  ]);
  expect(plan.terminals.slice(0, 2).map(({ id }) => id)).toEqual(before.terminals.slice(0, 2).map(({ id }) => id));
  expect([plan.settings.frequencyMhz, "heightM" in plan.terminals[0]]).toEqual([400, false]);
  // 0.004° of latitude.
  expect(moved).toMatchObject([{ terminal: { name: "Far" }, distanceKm: expect.closeTo(0.445, 3) }]);
  expect(changed.map(({ columns }) => columns)).toEqual([["talkgroup"], ["heightM"]]);
  expect([names(added), names(unlisted)]).toEqual([["New"], ["Old"]]);
  expect(openPlan(plan)).toEqual(plan);
  expect(names(updateByName(before, table, false).plan.terminals)).toEqual(["CP", "Far", "Old", "New"]);
});

it("leaves alone what the table has no column for, and a terminal whose row cannot be read", async () => {
  const before = await planOf("name,lat,lon,radio,height_m,role\nA,1.5,1.5,handheld-1.8w,9,repeater\nB,1.6,1.5,,,");
  const { plan } = updateByName(before, await read("name,lat,lon,type\nA,1.7,1.5,handheld\nB,oops,1.5,"), true);
  expect(plan.terminals).toEqual([{ ...before.terminals[0], lat: 1.7 }, before.terminals[1]]);
});

it("moves only the namesake that moved", async () => {
  const before = await planOf("name,lat,lon,height_m\nPump,1.5,1.5,2\nPump,1.6,1.5,3");
  const { plan } = updateByName(before, await read("name,lat,lon\nPump,1.501,1.5\nPump,1.5,1.5"), true);
  expect(plan.terminals.map(({ lat, heightM }) => [lat, heightM])).toEqual([
    [1.5, 2],
    [1.501, 3],
  ]);
});

it("keeps one command post", async () => {
  const before = await planOf("name,lat,lon,role\nA,1.5,1.5,command\nB,1.6,1.5,");
  const { plan, changed } = updateByName(before, await read("name,lat,lon,role\nB,1.6,1.5,command"), false);
  expect([plan.terminals.map(({ role }) => role), names(changed)]).toEqual([
    [undefined, "command"],
    ["B", "A"],
  ]);
});

it("is not offered for a table of strangers", async () => {
  expect(canUpdate(await planOf("name,lat,lon\nA,1.5,1.5"), await read("name,lat,lon\nB,1.5,1.5"))).toBe(false);
});
