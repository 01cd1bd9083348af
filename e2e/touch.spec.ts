import { serveElevation } from "./support/elevation";
import { expect, test } from "./support/fixtures";
import { offset, planOf, SEOUL } from "./support/planner";
import { flick, PHONE, tap } from "./support/touch";

test.use(PHONE);

test("the whole job is done by touch", async ({ page, planner }) => {
  await planner.visit();
  await page.getByRole("tab", { name: "Links" }).tap();
  await expect(planner.panel.getByRole("listitem").nth(2)).toBeInViewport();
  await planner.button("New plan").tap();
  await planner.button("Raise the panel").tap();
  await planner.button("Lower the panel").tap();
  await planner.button("Vehicle").tap();
  await page.touchscreen.tap(120, 400);
  await planner.button("Handheld").tap();
  await page.touchscreen.tap(160, 400);
  await planner.button("Done").tap();
  await expect(planner.verdict).toContainText("Unit 1 and Team 1 have a reliable link.");

  await flick(page, await planner.pointOf("Team 1"), 160, 80);
  await expect(planner.verdict).toContainText("out of range");
  await planner.button("Undo").tap();
  await expect(planner.verdict).toContainText("have a reliable link");

  await planner.button("Area").tap();
  for (const [x, y] of [
    [60, 330],
    [330, 330],
    [200, 520],
  ])
    await page.touchscreen.tap(x, y);
  await planner.button("Finish").tap();
  await expect(planner.panel).toContainText(/Reliable \d+%/);
  const unit = await planner.pointOf("Unit 1");
  await page.touchscreen.tap(unit.x, unit.y);
  await page.getByLabel("Role").selectOption("Command post");
  await planner.button("Back to the list").tap();
  await expect(planner.verdict).toContainText("1 of 1 reaches command.");

  await planner.button("Briefing").tap();
  await expect(planner.button("Download Word")).toBeInViewport();
  expect((await planner.downloadOf(planner.button("Download PNG"))).bytes.subarray(1, 4).toString()).toBe("PNG");
});

test("a tap on a terminal anywhere on the map only selects it, though the sheet rises under the finger", async ({
  page,
  planner,
}) => {
  await planner.open(planOf([{ name: "Team", ...SEOUL }]));
  const map = await planner.map.boundingBox();
  const spots = [0.3, 0.56, 0.63, 0.7, 0.77, 0.84].flatMap((down) =>
    [0.25, 0.76, 0.9].map((across) => ({ x: map.x + across * map.width, y: map.y + down * map.height })),
  );
  const pressed = await page.evaluateHandle(() => {
    const names = [];
    const note = ({ target }) => target.closest(".panel, .toolbar") && names.push(target.textContent);
    document.addEventListener("click", note, true);
    return names;
  });
  for (const [i, spot] of spots.entries()) {
    // The keys pan the map in steps of 40 px, with no glide.
    const from = await planner.pointOf("Team");
    await planner.map.focus();
    for (const [gapPx, back, on] of [
      [spot.x - from.x, "ArrowRight", "ArrowLeft"],
      [spot.y - from.y, "ArrowDown", "ArrowUp"],
    ])
      for (let step = Math.round(Math.abs(gapPx) / 40); step > 0; step--)
        await page.keyboard.press(gapPx < 0 ? back : on);
    await tap(page, await planner.pointOf("Team"), i % 3 === 2 && spot.y > 500 ? 2 : 1);
    await expect(page.getByRole("heading", { name: "Team", exact: true })).toBeVisible();
    expect(await pressed.evaluate((names) => names.splice(0))).toEqual([]);

    for (const name of ["Back to the list", "Raise the panel", "Lower the panel"])
      await planner.button(name).press("Enter");
    expect(await pressed.evaluate((names) => names.splice(0))).toHaveLength(3);
  }
  await expect(planner.button("Undo")).toBeDisabled();
});

const openPairOnLevelGround = async (planner) => {
  await serveElevation(planner.page, () => 40);
  const pair = [
    { name: "A", ...SEOUL },
    { name: "B", ...offset(400) },
  ];
  await planner.open(planOf(pair, { settings: { terrain: "tiles" } }));
};
const middleOf = async (target) => {
  const { x, y, width, height } = await target.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
};
const profile = async (planner) => {
  await planner.button("Why?").tap();
  await planner.button("Raise the panel").tap();
  const chart = planner.page.getByRole("img", { name: "Terrain profile" });
  await chart.hover();
  return middleOf(chart);
};
const flicks = {
  "a terminal": async (planner) => [await planner.pointOf("A"), 100, 120],
  "the map": async () => [{ x: 90, y: 250 }, 160, 40],
  "the panel's handle": async (planner) => [await middleOf(planner.button("Raise the panel")), 0, -200],
  "the terrain profile": async (planner) => [await profile(planner), 150, 0],
};
for (const [what, stroke] of Object.entries(flicks)) {
  test(`a tap right after a flick of ${what} is not lost`, async ({ page, planner }) => {
    await openPairOnLevelGround(planner);
    await flick(page, ...(await stroke(planner)));
    await planner.button("More").tap();
    await expect(planner.button("Range table")).toBeVisible();
  });
}

test("a flick raises the panel, and one up over a chart scrolls it", async ({ page, planner }) => {
  await openPairOnLevelGround(planner);
  await planner.button("Why?").tap();
  await planner.button("Raise the panel").hover();
  await flick(page, await middleOf(planner.button("Raise the panel")), 0, -200);
  await expect(planner.button("Lower the panel")).toBeVisible();
  const chart = page.getByRole("img", { name: "Terrain profile" });
  await chart.hover();
  const before = await middleOf(chart);
  await flick(page, before, 0, -120);
  await expect.poll(async () => before.y - (await middleOf(chart)).y).toBeGreaterThan(50);
});
