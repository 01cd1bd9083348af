import { writeFileSync } from "node:fs";
import { expect } from "./support/fixtures";
import { test } from "./support/host";
import { offset, Planner, SEOUL } from "./support/planner";
import { fillDatabase, readRecords } from "./support/records";

const RELEASE_1 = process.env.RELEASE_1_OUT;

const readJournal = (page) =>
  page.evaluate(() => Object.fromEntries(Object.entries(localStorage).filter(([key]) => key.includes("journal"))));

/** Each stored plan as its name, format version and number of terminals. */
async function versions(page) {
  const plans = (await readRecords(page))
    .map(({ json }) => JSON.parse(json))
    .filter(({ name }) => name.startsWith("Plan"));
  return plans.map(({ name, version, terminals }) => `${name}: v${version}, ${terminals.length}`).sort();
}

test("release 1 and this build share a browser profile, and no version of a plan is lost", async ({
  context,
  host,
}, testInfo) => {
  test.skip(!RELEASE_1, "Needs RELEASE_1_OUT, the out folder of commit 4dffce5. See docs/storage.md.");
  async function tab(folder) {
    host.folder = folder;
    const planner = new Planner(await context.newPage());
    await planner.visit(host.url);
    // Loads what placing a terminal needs while this build is on the server.
    await planner.fill("Place or coordinates", "37.485, 127.016");
    await expect(planner.button("Put a handheld here")).toBeVisible();
    return planner;
  }
  const stages = {};
  const record = async (stage, { page }) =>
    (stages[stage] = { plans: await readRecords(page), journal: await readJournal(page) });

  const old = await tab(RELEASE_1);
  await old.button("New plan").click();
  await old.place("handheld", SEOUL);
  await expect.poll(() => versions(old.page)).toEqual(["Plan 1: v1, 1"]);
  await expect(old.page.getByText("Saved", { exact: true })).toBeVisible();
  await record("made in release 1", old);

  const fresh = await tab("out");
  expect(await readRecords(fresh.page)).toEqual(stages["made in release 1"].plans);
  for (const eastM of [100, 200]) await fresh.place("handheld", offset(eastM));
  await expect.poll(() => versions(old.page)).toEqual(["Plan 1: v2, 3"]);

  // Each tab first makes a change that gets no further than its journal.
  for (const each of [fresh, old]) await each.page.evaluate(fillDatabase);
  await fresh.place("handheld", offset(300));
  await old.place("handheld", offset(0, 100));
  for (const each of [fresh, old]) await expect(each.page.getByText("Not saved", { exact: true })).toBeVisible();
  await record("both changes in their journals", old);

  await old.page.evaluate(() => (window.full = false));
  await old.button("400 MHz").click();
  await expect(old.page.getByText("was changed in two tabs at once")).toBeVisible();
  await expect.poll(() => versions(old.page)).toEqual(["Plan 1 (second version): v1, 2", "Plan 1: v2, 3"]);
  await fresh.page.close();
  await tab(RELEASE_1);
  await record("edited in both, and release 1 started again", old);

  const last = await tab("out");
  expect(await versions(last.page)).toEqual(["Plan 1 (second version): v1, 2", "Plan 1: v2, 4"]);
  writeFileSync(testInfo.outputPath("release1.json"), `${JSON.stringify(stages, null, 1)}\n`);
});
