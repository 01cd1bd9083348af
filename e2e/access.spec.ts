import { readFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./support/fixtures";
import { PHONE } from "./support/touch";

const DIALOGS = ["settings", "radios", "ranges", "preferences", "plans", "share", "import"];

/** Every screen and dialog of the planner, each reached from the one before. The briefing has its own tests. */
function screens(planner) {
  const { page } = planner;
  const close = () => page.keyboard.press("Escape");
  const row = (name) => planner.button(name, planner.panel).first().click();
  return {
    "first screen": [],
    "terminal list": [() => planner.tab("Terminals")],
    terminal: [() => planner.select("Team 3"), () => planner.fill("Antenna height (m)", "0")],
    "several terminals": [() => planner.tab("Terminals"), () => row("Select several")],
    "link list": [() => planner.tab("Links")],
    link: [() => row(/^Police cordon – Command/)],
    matrix: [() => planner.tab("Links"), () => row("Matrix")],
    checks: [() => row("Field checks")],
    check: [() => row(/^Lee and Kim/)],
    areas: [() => planner.tab("Areas")],
    area: [() => row(/^Evacuation zone/), () => page.getByText("Corners", { exact: true }).click()],
    mark: [() => planner.tab("Areas"), () => row(/^Fire/)],
    network: [
      () => planner.tab("Network"),
      () => row("Add a talkgroup"),
      () => row("Suggest a repeater"),
      () => planner.button("Accept").waitFor(),
    ],
    settings: [() => planner.button("Plan settings").click(), () => page.getByText("Advanced").click()],
    radios: [() => planner.button("Radio types").click()],
    tool: [close, () => planner.button("Mark up").click()],
    layers: [() => planner.button("Done").click(), () => planner.button("What the map shows").click()],
    search: [
      close,
      () => planner.fill("Place or coordinates", "37.485, 127.016"),
      () => planner.button("Put a vehicle here").waitFor(),
    ],
    ranges: [close, () => planner.menu("Range table")],
    preferences: [close, () => planner.menu("Language, units and map")],
    plans: [close, () => planner.button(/^Example/).click()],
    share: [close, () => planner.button("Share").click()],
    import: [
      close,
      () => planner.choose("a.csv", "name,lat,lon\nA,37.4,127\nB,,\n"),
      () => planner.button("Open as new").waitFor(),
    ],
    presentation: [close, () => planner.menu("Presentation mode")],
  };
}

for (const [name, options] of Object.entries({
  "a light desktop": {},
  "a dark phone": { ...PHONE, colorScheme: "dark" },
})) {
  test.describe(`on ${name}`, () => {
    test.use(options);
    test("axe finds no violation on any screen, nothing spills sideways, and touch targets suit gloves", async ({
      page,
      planner,
    }) => {
      test.slow();
      await planner.visit();
      const faults = [];
      for (const [screen, steps] of Object.entries(screens(planner))) {
        for (const step of steps) await step();
        // Parts that load on first use leave their place empty until they are there.
        await expect(page.locator("[role=tabpanel]:empty")).toHaveCount(0);
        if (DIALOGS.includes(screen)) await expect(planner.dialog).toBeVisible();
        const { violations } = await new AxeBuilder({ page }).analyze();
        faults.push(...violations.map(({ id, nodes }) => `${screen}: ${id} at ${nodes[0].target}`));
        const others = await page.evaluate((touch) => {
          const spills = [...document.querySelectorAll("html, .panel-scroll, .dialog-body")].filter(
            (each) => each.scrollWidth > each.clientWidth + 1,
          );
          const pressed = touch
            ? [...document.querySelectorAll("button, select, summary, .tick, input[type=text]")]
            : [];
          // A link within a sentence is as high as its line.
          const small = pressed.filter(
            (each) => each.checkVisibility() && !each.closest("p") && each.offsetHeight < 44,
          );
          return [
            ...spills.map((each) => `spills: ${each.className}`),
            ...small.map((each) => `small: ${each.textContent}`),
          ];
        }, "hasTouch" in options);
        faults.push(...others.map((fault) => `${screen}: ${fault}`));
      }
      expect(faults).toEqual([]);
    });
  });
}

test("the whole job is done by keyboard alone", async ({ page, planner }) => {
  const press = async (key, times = 1) => {
    for (let i = 0; i < times; i++) await page.keyboard.press(key);
  };
  const tabTo = async (target, key = "Tab") => {
    await target.waitFor();
    for (let stops = 0; stops < 60 && !(await target.evaluate((each) => each === document.activeElement)); stops++)
      await press(key);
    await expect(target).toBeFocused();
  };
  const activate = (target, key?) => tabTo(target, key).then(() => press("Enter"));

  await planner.visit();
  await activate(planner.button("New plan"));
  await activate(planner.button("Vehicle"));
  await press("Space");
  await activate(planner.button("Handheld"), "Shift+Tab");
  await press("ArrowRight", 3);
  await press("Space");
  await press("Escape");
  await expect(planner.verdict).toContainText("Unit 1 and Team 1 have a reliable link.");

  await activate(planner.button("Team 1", planner.map));
  await press("Shift+ArrowRight", 6);
  await expect(planner.verdict).not.toContainText("have a reliable link");
  await press("Control+z");
  await expect(planner.verdict).toContainText("have a reliable link");

  await activate(planner.button("Area"), "Shift+Tab");
  for (const key of ["ArrowUp", "ArrowLeft", "ArrowDown"]) {
    await press(key, 2);
    await press("Space");
  }
  await press("Enter");
  await expect(planner.panel).toContainText("Reliable 100%");

  await activate(planner.button("Back to the list"));
  await activate(planner.button(/^Unit 1/, planner.panel));
  await tabTo(page.getByLabel("Role"));
  await press("ArrowDown");
  await expect(planner.verdict).toContainText("1 of 1 reaches command.");

  await activate(planner.button("Briefing"), "Shift+Tab");
  const download = page.waitForEvent("download");
  await activate(planner.button("Download Word"));
  expect(
    readFileSync(await (await download).path())
      .subarray(0, 2)
      .toString(),
  ).toBe("PK");
  await press("Escape");
  await expect(planner.button("Briefing")).toBeFocused();
});
