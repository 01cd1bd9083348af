import { readFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { strFromU8, unzipSync } from "fflate";
import { PNG } from "pngjs";
import { expect, test } from "./support/fixtures";
import { offset, planOf, SEOUL, typed } from "./support/planner";
import { PHONE } from "./support/touch";

// Lee and Kim: a handheld reaches a vehicle reliably over 340 m, and another handheld over about 250 m.
const fire = planOf([
  { name: "Command", ...SEOUL, radioId: "vehicle", role: "command" },
  { name: "Entry", ...offset(-200) },
  { name: "BA 1", ...offset(-300) },
]);
const BROKEN = "BA 1 reports to Entry, and cannot reach them.";

test("an officer plans a make-up, finds a crew out of reach of its entry control, and briefs both phases", async ({
  page,
  planner,
}) => {
  test.slow();
  const phases = page.getByRole("group", { name: "Phase" });
  await planner.open(fire);
  await planner.select("BA 1");
  await expect(phases).toBeHidden();
  await expect(page.getByLabel("Reports to")).toBeHidden();
  await planner.button("Function and reporting").click();
  await planner.fill("Function", "Attack crew");
  await page.getByLabel("Reports to").selectOption("Entry");
  await expect(planner.panel).toContainText("To Entry: Direct");

  await planner.tab("Network");
  await planner.button("Add a phase").click();
  await planner.fill("Name of phase 1", "First attendance");
  await planner.fill("Name of phase 2", "Make-up");
  await planner.button("Done").click();
  await planner.place("handheld", offset(0, 100));
  await planner.select("BA 1");
  await planner.fill("Position", typed(offset(200)));
  await expect(planner.verdict).toContainText("3 of 3 reach command. 1 cannot reach whom it reports to.");
  await expect(planner.verdict).toContainText(BROKEN);

  await planner.button("Back to the list").click();
  await planner.button("BA 1 Attack crew Cannot reach Entry", planner.panel).click();
  await planner.panel.getByRole("button", { name: /^Move BA 1/ }).click();
  await expect(planner.panel).toContainText("To Entry: Direct");
  await expect(planner.verdict).not.toContainText("cannot reach");
  await planner.button("First attendance", phases).click();
  await expect(planner.verdict).toContainText("2 of 2 reach command.");
  await planner.button("Undo").click();
  await expect(planner.button("Make-up", phases)).toHaveAttribute("aria-pressed", "true");
  await expect(planner.verdict).toContainText(BROKEN);

  await expect(page.getByText("Saved", { exact: true })).toBeVisible();
  await page.reload();
  await expect(planner.verdict).toContainText("2 of 2 reach command.");
  await expect(planner.button("Make-up", phases)).toHaveAttribute("title", /1 cannot reach/);

  await planner.button("Briefing").click();
  const slides = unzipSync((await planner.downloadOf(planner.button("PNG of each phase"))).bytes);
  expect(Object.keys(slides)).toEqual(["1 - First attendance.png", "2 - Make-up.png"]);
  await page.getByLabel("Picture shows").selectOption("Who reports to whom");
  const diagram = await planner.downloadOf(planner.button("Download PNG"));
  expect(diagram.name).toBe("Test plan – First attendance Communications diagram.png");
  expect(PNG.sync.read(diagram.bytes)).toMatchObject({ width: 1920, height: 1080 });

  await planner.button("SOP").click();
  const preview = page.getByRole("region", { name: "SOP preview" });
  await expect(preview.getByRole("row", { name: /^BA 1 Attack crew Moves 500.m/ })).toBeVisible({ timeout: 60_000 });
  await expect(preview.getByRole("img", { name: /BA 1 → Entry: Main · No contact/ })).toBeVisible();
  const word = unzipSync((await planner.downloadOf(planner.button("Download Word"))).bytes);
  const text = strFromU8(word["word/document.xml"]).replace(/<[^>]+>/g, "");
  for (const words of ["Phase 2: Make-up", BROKEN, "Communications diagram – Make-up", "BA 1 – Make-up"])
    expect(text).toContain(words);
  // A map and a diagram for each phase.
  expect(Object.keys(word).filter((name) => name.endsWith(".png"))).toHaveLength(4);
  await planner.button("Close").click();

  // A copy of the plan, and a picture of one phase, carry them all.
  await planner.button(/^Test plan/).click();
  await planner.button("Duplicate", planner.dialog).click();
  await expect(page.getByText("Saved", { exact: true })).toBeVisible();
  await page.reload();
  await expect(planner.button("Test plan (copy)")).toBeVisible();
  await expect(phases.getByRole("button")).toHaveCount(2);
  await planner.choose("slide.png", Buffer.from(slides["2 - Make-up.png"]));
  await planner.button("Open as new").click();
  await expect(phases.getByRole("button")).toHaveText(["First attendance", "Make-up"]);
});

for (const [device, use] of Object.entries({
  "a laptop in the light theme": { viewport: { width: 1366, height: 650 } },
  "a phone in the dark theme": { ...PHONE, colorScheme: "dark" as const },
})) {
  test.describe(device, () => {
    test.use(use);
    test("a table with phases and superiors opens, and axe finds no violation", async ({ page, planner }) => {
      test.slow();
      const check = async () => expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
      await planner.visit();
      await planner.choose("Tower.csv", readFileSync("lib/formats/fixtures/high-rise-phases.csv"));
      await expect(planner.dialog).toContainText("14 terminals");
      await planner.button("Open as new").click();
      await planner.button("Make-up").click();
      await planner.select("BA 4");
      await expect(planner.panel).toContainText("To Entry control 2: No route");
      await check();
      await planner.button("Edit phases").click();
      await expect(planner.dialog).toContainText("cannot reach whom");
      await check();
      await planner.button("Done").click();
      await planner.button("Briefing").click();
      await expect(page.getByLabel("Picture shows")).toBeVisible();
      await check();
    });
  });
}
