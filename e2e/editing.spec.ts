import { expect, test } from "./support/fixtures";
import { offset, planOf, SEOUL } from "./support/planner";

const trio = () =>
  planOf([
    { name: "A", ...SEOUL },
    { name: "B", ...offset(200) },
    { name: "C", ...offset(100, 100) },
  ]);

test("terminals are placed several in a row, renamed, duplicated, locked, switched off and deleted", async ({
  page,
  planner,
}) => {
  await planner.startEmpty();
  await planner.button("Handheld").click();
  await page.mouse.click(500, 400);
  await page.mouse.click(560, 400);
  await planner.button("Vehicle").click();
  await page.mouse.click(530, 460);
  await page.keyboard.press("Escape");
  await expect(planner.verdict).toContainText("3 of 3 pairs have a reliable link.");

  await page.mouse.click(530, 460);
  await page.getByLabel("Name", { exact: true }).fill("<b>Engine</b> 7");
  await page.getByLabel("Role").selectOption("Command post");
  await expect(planner.verdict).toContainText("2 of 2 reach command.");
  await planner.button("Duplicate").click();
  await expect(planner.panel.getByRole("heading", { name: "<b>Engine</b> 1" })).toBeVisible();
  await expect(planner.verdict).toContainText("3 of 3 reach command.");
  await planner.button("Switch off").click();
  await expect(planner.verdict).toContainText("2 of 2 reach command.");

  await planner.select("Team 1");
  await planner.button("Lock").click();
  await planner.drag({ x: 500, y: 400 }, { x: 400, y: 300 });
  await page.keyboard.press("Delete");
  await expect(page.getByText("Locked terminals cannot be deleted")).toBeVisible();
  // The drag moved the map, and so every terminal alike.
  expect((await planner.pointOf("Team 2")).x - (await planner.pointOf("Team 1")).x).toBeCloseTo(60, -1);
  await planner.button("Unlock").click();
  await planner.button("Delete").click();
  await expect(planner.verdict).toContainText("1 of 1 reaches command.");
});

test("several terminals are selected, moved and edited together, each as one undo step", async ({ page, planner }) => {
  await planner.open(trio());
  const [a, b, c] = [await planner.pointOf("A"), await planner.pointOf("B"), await planner.pointOf("C")];
  await page.keyboard.down("Shift");
  await planner.drag({ x: a.x - 30, y: a.y - 30 }, { x: b.x + 30, y: b.y + 30 });
  await page.keyboard.up("Shift");
  await expect(planner.panel).toContainText("2 terminals");
  await planner.drag(a, { x: a.x, y: a.y + 80 });
  expect((await planner.pointOf("B")).y - b.y).toBeCloseTo(80, -1);
  expect(await planner.pointOf("C")).toEqual(c);
  await planner.button("Undo").click();
  expect(await planner.pointOf("B")).toEqual(b);

  await planner.tab("Terminals");
  await planner.button("Select several").click();
  for (const name of ["B", "C"]) await page.getByRole("checkbox", { name }).check();
  await planner.button("Edit 2 together").click();
  await page.getByLabel("Radio type").selectOption("Vehicle 10 W");
  expect((await planner.plan()).terminals.map(({ radioId }) => radioId)).toEqual([
    "handheld",
    "vehicle-10w",
    "vehicle-10w",
  ]);
});

test("a bad value gets a message beside its field, and the last good value stands", async ({ page, planner }) => {
  await planner.open(planOf([{ name: "Post", ...SEOUL, radioId: "vehicle", role: "command" }]));
  await planner.select("Post");
  await planner.fill("Position", "95.2, 127.0");
  await expect(planner.panel.getByRole("alert")).toContainText("Still using 37.48500, 127.01600");
  await planner.button("Plan settings").click();
  for (const bad of ["2000", "4oo", "1,500", ""]) {
    await planner.fill("Frequency (MHz)", bad);
    await expect(planner.dialog.getByRole("alert")).toHaveText(
      "Enter a number from 150 to 1500 MHz. Still using 800 MHz.",
    );
  }
  await planner.fill("Margin (dB)", "0");
  await planner.button("Done").click();
  await expect(planner.verdict).toContainText("Command radius 520 m");
  await expect(planner.verdict).toContainText("Team radius 180 m");
  await page.keyboard.press("Control+z");

  // Table 8 at 400 MHz, suburban: 0.81 to 1.24 km.
  await planner.button("400 MHz").click();
  await page.getByLabel("Environment").selectOption("Suburban");
  await expect(planner.verdict).toContainText(/Command radius 0\.8[01]–1\.2[34] km/);
  // A 10 m mast at 800 MHz, urban, reaches 0.85 km at most.
  await planner.button("800 MHz").click();
  await page.getByLabel("Environment").selectOption("Urban");
  await planner.fill("Antenna height (m)", "10");
  await expect(planner.verdict).toContainText(/Command radius \d+–8[45]0 m/);
});

test("a radio type of the user's own takes its power in W or dBm", async ({ page, planner }) => {
  await planner.open(
    planOf([
      { name: "A", ...SEOUL },
      { name: "B", ...offset(300) },
    ]),
  );
  await planner.menu("Radio types");
  await planner.button("Add a type").click();
  await planner.fill("Power (W)", "10");
  await expect(page.getByLabel("Power (dBm)")).toHaveValue("40");
  await planner.button("Done").click();
  await page.keyboard.press("Control+a");
  await page.getByLabel("Radio type").selectOption("Own radio 1");
  // Ten more decibels are more than the 8 dB margin, so what was marginal is now reliable.
  await expect(planner.verdict).toContainText("A and B have a reliable link.");
});

test("plans are named, duplicated, deleted and brought back, and the rural example opens", async ({
  page,
  planner,
}) => {
  await planner.open(trio());
  await planner.button("Test plan").click();
  await planner.fill("Plan name", "Depot");
  await planner.button("Duplicate").click();
  const stored = page.getByRole("list", { name: "In this browser" }).getByRole("listitem");
  await expect(stored).toContainText(["Depot (copy)", "Depot", "Example"]);
  await planner.button("Delete Depot (copy)").click();
  await expect(stored).toHaveCount(2);
  await planner.button("Undo", planner.dialog).click();
  await expect(stored).toHaveCount(3);
  await expect(page.getByLabel("Plan name")).toHaveValue("Depot (copy)");
  await planner.button("Rural search, 400 MHz").click();
  // Table 8, rural: 2.05 to 3.12 km.
  await expect(planner.verdict).toContainText(/Command radius 2\.0[45]–3\.1[12] km/);
});

test("notes, arrows and symbols belong to the plan, and presentation mode shows the map alone", async ({
  page,
  planner,
}) => {
  await planner.open(trio());
  await planner.button("Mark up").click();
  await page.mouse.click(300, 300);
  await page.getByLabel("Text").fill("Gate is locked");
  await planner.button("Mark up").click();
  await planner.button("Arrow").click();
  await planner.drag({ x: 400, y: 200 }, { x: 600, y: 220 });
  await planner.button("Mark up").click();
  await planner.button("Hazard").click();
  await page.mouse.click(800, 300);
  expect((await planner.plan()).marks.map(({ kind, text }) => [kind, text])).toEqual([
    ["note", "Gate is locked"],
    ["arrow", ""],
    ["hazard", ""],
  ]);

  await planner.menu("Presentation mode");
  await expect(planner.verdict).toBeHidden();
  await expect(page.getByText("Legend")).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(planner.verdict).toBeVisible();
});

test.describe("in a Korean browser", () => {
  test.use({ locale: "ko-KR" });
  test("the app and its example are in Korean, and can be switched", async ({ page, planner }) => {
    await planner.visit();
    await expect(planner.verdict).toContainText("6대 중 5대가 지휘소와 연결됩니다.");
    await expect(page.locator("html")).toHaveAttribute("lang", "ko");
    await planner.button("더 보기").click();
    await planner.button("언어, 단위, 지도").click();
    await page.getByLabel("언어", { exact: true }).selectOption("English");
    await page.getByLabel("Units", { exact: true }).selectOption("imperial");
    await page.reload();
    // 346 m and 527 m are 1,135 ft and 1,729 ft.
    // The order's 340 and 520 m are 1,115 and 1,706 ft.
    await expect(planner.verdict).toContainText("Command radius 1,110–1,700 ft");
  });
});

test("Escape keeps typed text, and changing tools keeps a drawn shape", async ({ page, planner }) => {
  await planner.open(trio());
  await planner.button("Mark up").click();
  await page.mouse.click(300, 300);
  await page.getByLabel("Text").fill("Hydrant");
  await page.keyboard.press("Escape");
  await planner.button("Area").click();
  for (const [x, y] of [
    [400, 200],
    [600, 200],
    [600, 400],
  ])
    await page.mouse.click(x, y);
  await planner.button("Select").click();
  await planner.button("Briefing").click();
  await planner.button("SOP").click();
  await page.getByLabel("Prepared by").fill("Red watch");
  await page.keyboard.press("Escape");
  expect(await planner.plan()).toMatchObject({
    marks: [{ text: "Hydrant" }],
    areas: [{ name: "Area 1" }],
    sop: { preparedBy: "Red watch" },
  });
});

test("a click lands though the field that it leaves makes the form grow", async ({ page, planner }) => {
  await planner.open(planOf([{ name: "A", ...SEOUL }]));
  await planner.tab("Network");
  await planner.button("Add a talkgroup").click();
  await planner.select("A");
  await page.getByLabel("Position").fill("north of the river");
  await page.getByLabel("Talkgroup 1").click({ delay: 80 });
  await expect(planner.panel.getByRole("alert")).toContainText("Still using");
  await expect(page.getByLabel("Talkgroup 1")).toBeChecked();
});
