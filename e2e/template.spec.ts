import AxeBuilder from "@axe-core/playwright";
import { pngOf } from "../lib/formats/testing/pictures";
import { SERVICE_TEXT, servicePlan } from "../lib/plan/testing/service";
import { expect } from "./support/fixtures";
import { test } from "./support/host";
import { offset, Planner, SEOUL } from "./support/planner";

async function expectNoViolation(page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(violations.map(({ id, nodes }) => `${id} at ${nodes[0].target}`)).toEqual([]);
}

async function openSop(planner) {
  await planner.button("Briefing").click();
  await planner.button("SOP").click();
  return planner.page.getByRole("region", { name: "SOP preview" });
}

test("an officer saves a template and passes it on, and a colleague's new plan needs nothing retyped", async ({
  page,
  planner,
  host,
}) => {
  await planner.open(servicePlan());
  const first = await openSop(planner);
  await page.getByText("Agency and approval").click();
  await page.getByLabel("Choose a crest").setInputFiles({ name: "crest.png", mimeType: "", buffer: pngOf(60, 70) });
  await expect(first.getByRole("img", { name: SERVICE_TEXT.agency })).toBeVisible();
  await page.getByText("Service template", { exact: true }).click();
  await planner.button("Save this plan as the template").click();
  const file = await planner.downloadOf(planner.button("Download the template"));

  // Another origin has none of the first one's storage.
  const colleague = new Planner(page);
  await colleague.visit(host.url);
  await colleague.choose(file.name, file.bytes);
  await expect(colleague.dialog).toContainText("“Unit 1”, “Alpha 1”, “Lookout”, “Pump 2”");
  await expectNoViolation(page);
  await colleague.button("Use for new plans").click();
  await expect(colleague.dialog).toBeHidden();
  await page.reload();
  await colleague.button("New plan").click();
  await page.getByRole("region", { name: "Call signs to place" }).getByText("Unit 1", { exact: true }).click();
  await colleague.map.click({ position: { x: 400, y: 400 } });
  await expect(page.getByLabel("Next call sign")).toHaveValue("Alpha 1");
  await colleague.place("handheld", offset(100));

  const preview = await openSop(colleague);
  await expect(preview.getByRole("img", { name: SERVICE_TEXT.agency })).toBeVisible();
  await expect(preview.getByRole("row", { name: /^DMO 311 BA Crews to entry control Unit 1, Alpha 1/ })).toBeVisible();
  await expect(preview.getByRole("group", { name: "Alpha 1" })).toContainText(/ATEX handheld.*Three horn blasts/);
  for (const text of ["Extension 100", "Hydrant at the gate", "Chief officer"])
    await expect(preview).toContainText(text);
  await expect(preview).not.toContainText(/Depot|COM-014|Range table/);
});

test.describe("on a dark phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, colorScheme: "dark", hasTouch: true });

  test("config.json gives every new plan the agency's call signs and units", async ({ page, planner, host }) => {
    const callSigns = ["Red 1", "Red 2"].map((name) => ({ name, radioId: "handheld", talkgroupIds: ["default"] }));
    const template = { format: "dmo-planner-template", version: 2, units: { distances: "imperial" }, callSigns };
    host.replaced.set("/config.json", JSON.stringify({ template }));
    await planner.visit(host.url);
    await planner.button("New plan").click();
    await planner.place("vehicle", SEOUL);
    await planner.button("Handheld").tap();
    await page.getByLabel("Next call sign").selectOption("Red 2");
    await expectNoViolation(page);
    await planner.map.tap({ position: { x: 280, y: 300 } });
    await expect(planner.button("Red 2", planner.map)).toBeVisible();
    await expect(page.getByLabel("Next call sign")).toHaveValue("Red 1");

    await planner.button("Plan 1").tap();
    const section = page.getByRole("region", { name: "Service template" });
    await expect(section).toContainText("Set by your agency.");
    await expect(planner.verdict).toContainText(/\d (ft|mi)/);
    await expectNoViolation(page);
  });
});
