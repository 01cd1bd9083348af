import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { openTab, useBrowser } from "../testing/browser";

useBrowser();

/** The database and the journals as e2e/release1.spec.ts found them, with release 1 and this format in one profile. */
const STAGES = JSON.parse(readFileSync(new URL("fixtures/release1.json", import.meta.url), "utf8"));

async function startOn({ plans, journal }) {
  const earlier = await openTab();
  for (const record of plans) await earlier.transact("plans", "readwrite", (store) => store.put(record));
  Object.assign(localStorage, journal);
  return openTab();
}

it("opens release 1's plan whole, and does not rewrite it", async () => {
  const { plans } = STAGES["made in release 1"];
  const tab = await startOn(STAGES["made in release 1"]);
  for (const record of plans) {
    tab.openRecord(record);
    expect(tab.currentPlan()).toEqual({ ...JSON.parse(record.json), version: 2 });
  }
  await tab.flush();
  expect(await tab.storedRecords()).toEqual(plans);
});

it.each([
  ["both changes in their journals", 800],
  ["edited in both, and release 1 started again", 400],
])("keeps both versions: %s", async (stage, oldTabMhz) => {
  const tab = await startOn(STAGES[stage]);
  const plans = (await tab.storedRecords()).map((record) => tab.restoreRecord(record).plan);
  const summary = plans
    .filter(({ name }) => name.startsWith("Plan"))
    .map((plan) => [plan.name, [plan.terminals.length, plan.settings.frequencyMhz]]);
  expect(summary).toHaveLength(2);
  expect(Object.fromEntries(summary)).toEqual({ "Plan 1": [4, 800], "Plan 1 (second version)": [2, oldTabMhz] });
  expect(Object.keys(localStorage).filter((key) => key.includes("journal"))).toEqual([]);
});
