import { hasReference, referencePath } from "../lib/testing/reference";
import { expect, test } from "./support/fixtures";
import { offset, planOf } from "./support/planner";

const ANDORRA = { lat: 42.51, lon: 1.53 };
const POST = { name: "Post", ...ANDORRA, role: "command", radioId: "vehicle" };
const RURAL = { frequencyMhz: 400, environment: "rural" };

test("a search in the Pyrenees gets a repeater on high ground, which says that it needs a check", async ({
  page,
  planner,
}) => {
  test.skip(!hasReference, "REFERENCE_DIR is not set");
  await planner.open(planOf([POST, { name: "Crew", ...offset(0, 6000, ANDORRA) }], { settings: RURAL }));
  await planner.button("Plan settings").click();
  await page.getByLabel("Add a terrain file").setInputFiles(referencePath("data/terrain/N42E001.hgt.zip"));
  await expect(planner.dialog).toContainText("high ground lengthens it");
  await planner.button("Done").click();
  await planner.settled();
  await expect(planner.verdict).toContainText("Crew is out of range of Post.");

  await planner.tab("Network");
  await planner.fill("Antenna height (m)", "10");
  await planner.button("Suggest a repeater").click();
  await expect(planner.panel).toContainText("reliable only thanks to high ground", { timeout: 60_000 });
  await planner.button("Accept").first().click();
  await planner.settled();
  await expect(planner.verdict).toContainText("1 by repeater.");
  await planner.tab("Links");
  await planner.panel
    .getByRole("button", { name: /^(Crew – Repeater|Repeater.* – Crew).*Reliable/ })
    .first()
    .click();
  await expect(planner.panel).toContainText("Reliable only thanks to high ground.");
});

test("an accepted calibration tells the two sides of command apart, and still does after a reload", async ({
  page,
  planner,
}) => {
  // Hata gives 106.5 + 42.3 lg d between these radios. The east was found 12 dB better, and the west 12 dB worse.
  const checks = [1500, 1650, 1800, 1950, 2100, -1500, -1650, -1800, -1950, -2100].map((eastM) => ({
    id: `${eastM}`,
    name: "",
    time: "",
    ...RURAL,
    from: { ...ANDORRA, radioId: "vehicle" },
    to: { ...offset(eastM, 0, ANDORRA), radioId: "handheld" },
    result: {
      kind: "loss",
      lossDb: 106.5 + 42.3 * Math.log10(Math.abs(eastM) / 1000) - 12 * Math.sign(eastM) + (eastM === -2100 ? 4 : 0),
    },
  }));
  const crews = [
    { name: "East", ...offset(1900, 50, ANDORRA) },
    { name: "West", ...offset(-1450, 50, ANDORRA) },
  ];
  await planner.open(planOf([POST, ...crews], { settings: RURAL, checks }));
  await planner.tab("Links");
  await planner.button("Field checks").click();
  await planner.button("Calibrate").click();
  await expect(planner.panel).toContainText("Links near its 10 outdoor checks are also corrected place by place.");
  await planner.button("Use this calibration").click();
  await planner.settled();
  await expect(page.getByText("Saved", { exact: true })).toBeVisible();
  await page.reload();
  await planner.settled();
  await expect(planner.verdict).toContainText("calibrated on 10 field checks");
  // The budget lists what is in hand, so a gain is positive.
  for (const [crew, sign] of [
    ["East", /^\d/],
    ["West", /^[−-]\d/],
  ]) {
    await planner.tab("Links");
    await planner.button("List").click();
    await planner.button(new RegExp(`^(Post – ${crew}|${crew} – Post)`), planner.panel).click();
    const row = page.getByRole("row", { name: "Radio checks nearby" });
    await expect(row.getByRole("cell").last()).toHaveText(sign);
    await planner.button("Back to the list").click();
  }
});
