import { expect, it } from "vitest";
import { emptyPlan, newTerminal } from "@/lib/plan/defaults";
import { restorePlan } from "@/lib/plan/restore";
import { addImported } from "./merge";
import { fullPlan, noteCodes, read, refusal } from "./testing/files";

const asPlan = (plan) => ({ kind: "plan", plan });

it("adds a plan to itself under fresh ids, with no second radio type, talkgroup or command post", () => {
  const before = fullPlan();
  const { plan, notes } = addImported(before, asPlan(fullPlan()));
  expect(before).toEqual(fullPlan());
  expect(restorePlan(plan).ok).toBe(true);
  expect([plan.radios, plan.talkgroups]).toEqual([before.radios, before.talkgroups]);
  for (const list of ["terminals", "areas", "lines", "marks", "checks"])
    expect(plan[list]).toHaveLength(2 * before[list].length);
  expect(plan.terminals.filter(({ role }) => role === "command")).toEqual([before.terminals[0]]);
  expect(notes).toEqual([{ code: "extra-command-posts", names: ["지휘소"] }]);
});

it("matches a table's radio types and talkgroups to the plan's by name", async () => {
  const { plan } = addImported(
    fullPlan(),
    await read("lat,lon,type,talkgroup\n1.5,2.5,mast SET,fire\\|rescue\n1.5,2.5,,Main"),
  );
  expect(plan.terminals.slice(-2)).toMatchObject([
    { radioId: "own", talkgroupIds: ["fire"] },
    { radioId: "handheld", talkgroupIds: ["default"] },
  ]);
});

it("keeps a group called Main apart from the default group where a table has both", async () => {
  const { plan } = addImported(emptyPlan(""), await read("lat,lon,talkgroup\n1.5,2.5,Main\n1.5,2.5,"));
  expect(plan.terminals.map(({ talkgroupIds }) => talkgroupIds)).toEqual([[plan.talkgroups[1].id], ["default"]]);
});

it("keeps a file's radio figures and the plan's settings, and says where they differ", () => {
  const other = fullPlan();
  other.radios[4].powerDbm = 20;
  other.talkgroups[1].frequencyMhz = 800;
  other.settings.environment = "rural";
  const result = addImported(fullPlan(), asPlan(other));
  const added = result.plan.radios.at(-1);
  expect([added.powerDbm, result.plan.terminals[5].radioId]).toEqual([20, added.id]);
  expect([result.plan.settings, result.plan.talkgroups]).toEqual([fullPlan().settings, fullPlan().talkgroups]);
  expect(noteCodes(result)).toEqual(["settings-kept", "radio-differs", "talkgroup-differs", "extra-command-posts"]);
});

it("gives an empty plan the file's settings, and keeps the agency's radios", () => {
  const target = emptyPlan("New");
  target.radios.push({ ...target.radios[0], id: "agency", name: "Agency set" });
  const { plan, notes } = addImported(target, asPlan(fullPlan()));
  expect(plan).toMatchObject({ name: "New", settings: fullPlan().settings, calibrations: fullPlan().calibrations });
  expect([plan.radios.slice(4).map(({ id }) => id), notes]).toEqual([["own", "agency"], []]);
});

it("refuses to pass the limit on terminals", async () => {
  const full = { ...emptyPlan(""), terminals: Array.from({ length: 5000 }, () => newTerminal({ lat: 1, lon: 1 })) };
  expect(await refusal(() => addImported(full, asPlan(fullPlan())))).toEqual({
    code: "too-many-terminals",
    count: 5005,
    limit: 5000,
  });
});

it("gives a check that names no environment that of the terminals at its ends", async () => {
  const park = await read("lat,lon,environment\n50.73,7.1,rural\n50.735,7.1,rural");
  const rows = ["50.7301,7.1,50.735,7.1,clear,", "50.73,7.1,50.74,7.1,clear,", "50.73,7.1,50.735,7.1,clear,urban"];
  const checks = await read(["from_lat,from_lon,to_lat,to_lon,result,environment", ...rows].join("\n"));
  const { plan } = addImported(addImported(emptyPlan(""), park).plan, checks);
  expect(plan.checks.map(({ environment }) => environment)).toEqual(["rural", "dense-urban", "urban"]);
});
