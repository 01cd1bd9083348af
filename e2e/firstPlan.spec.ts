import { expect, test } from "./support/fixtures";

for (const [device, options] of [
  ["a small laptop", { viewport: { width: 1366, height: 650 } }],
  ["a phone", { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true }],
]) {
  test.describe(`on ${device}`, () => {
    test.use(options);

    test("an empty map leads to a command post, four crews and a picture in eight presses", async ({
      page,
      planner,
    }) => {
      await planner.startEmpty();
      let presses = 0;
      const press = (target, position = undefined) => (
        presses++,
        options.hasTouch ? target.tap({ position }) : target.click({ position })
      );
      const { width, height } = await planner.map.boundingBox();
      const place = (east, south) => press(planner.map, { x: width / 2 + east, y: height / 2 + south });
      await press(planner.button(options.hasTouch ? "Command post" : "Place the command post"));
      await place(0, 0);
      for (const [east, south] of [
        [40, 0],
        [-40, 0],
        [0, 40],
        [0, -40],
      ])
        await place(east, south);
      await expect(planner.verdict).toContainText("4 of 4 reach command.");
      // Lee and Kim: a handheld and a vehicle set at 800 MHz in dense urban.
      await expect(planner.verdict).toContainText("340–520 m");
      await press(planner.button("Briefing"));
      const [download] = await Promise.all([
        page.waitForEvent("download", { timeout: 60_000 }),
        press(planner.button("Download PNG")),
      ]);
      expect([download.suggestedFilename(), presses]).toEqual([expect.stringMatching(/\.png$/), 8]);
    });
  });
}

test("on a small laptop a selection's fields all show, typing replaces a name, and a repeater takes two presses", async ({
  page,
  planner,
}) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  await planner.visit();
  const [legend, map] = await Promise.all([page.locator(".legend").boundingBox(), planner.map.boundingBox()]);
  expect((legend.width * legend.height) / (map.width * map.height)).toBeLessThan(1 / 14);
  await planner.select("Team 1");
  await expect(page.getByLabel("Extra loss")).toBeInViewport({ ratio: 1 });
  await expect(planner.verdict.getByRole("heading")).toBeInViewport();
  await page.getByLabel("Name", { exact: true }).click();
  await page.keyboard.type("IC\n");
  await expect(planner.button("IC", planner.map)).toBeAttached();

  await planner.button("Delete").click();
  await expect(page.getByText(/^Deleted/)).toBeVisible();
  await planner.button("New plan").click();
  await expect(page.getByText(/^Deleted/)).toBeHidden({ timeout: 2000 });

  await planner.button("Vehicle").click();
  await planner.button("Repeater").click();
  await planner.map.click();
  expect((await planner.plan()).terminals).toMatchObject([{ name: "Repeater 1", role: "repeater" }]);
});

test.describe("a phone's sheet", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("gives the map back on a tap on empty ground, and shows the list on going back to it", async ({
    page,
    planner,
  }) => {
    await planner.visit();
    const mapHeight = async () => (await planner.map.boundingBox()).height;
    const whole = await mapHeight();
    const tapCommand = async () => page.touchscreen.tap(...Object.values(await planner.pointOf("Command")));
    await tapCommand();
    await expect(page.getByLabel("Name", { exact: true })).toBeInViewport();
    expect(await mapHeight()).toBeGreaterThan(0.55 * whole);
    await planner.map.tap({ position: { x: 12, y: 12 } });
    await expect.poll(mapHeight).toBe(whole);
    await tapCommand();
    await planner.button("Back to the list").tap();
    await expect(planner.panel.getByText("Team 1", { exact: true })).toBeInViewport();
  });
});
