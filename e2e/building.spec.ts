import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { crew, TOWER, towerPlan } from "../lib/buildings/testing/tower";
import { at } from "../lib/network/testing/plans";
import { hasReference, referencePath } from "../lib/testing/reference";
import { expect, test } from "./support/fixtures";
import { metresPerPx } from "./support/pixels";
import { typed } from "./support/planner";
import { PREFERENCES } from "./support/tiles";
import { flick, PHONE } from "./support/touch";

const LAPTOP = { viewport: { width: 1366, height: 650 } };
/** A block of flats in West Perth, about 20 m square. The map gives it 23 m, or seven floors. */
const FLATS = { lat: -31.94708, lon: 115.84462 };

const violations = async (page) =>
  (await new AxeBuilder({ page }).analyze()).violations.map(({ id, nodes }) => `${id} at ${nodes[0].target}`);
const field = (page, label) => page.getByLabel(label, { exact: true });

/** Presses the map so many metres east and north of its middle. */
async function pressMap({ page, map }, touch, eastM = 0, northM = 0) {
  const [{ x, y, width, height }, scale] = [await map.boundingBox(), await metresPerPx(page)];
  const point = [x + width / 2 + eastM / scale, y + height / 2 - northM / scale];
  await (touch ? page.touchscreen.tap(...point) : page.mouse.click(...point));
}

for (const [device, options] of Object.entries({
  "a laptop": LAPTOP,
  "a dark phone": { ...PHONE, colorScheme: "dark" },
})) {
  test.describe(`on ${device}`, () => {
    test.use(options);
    const touch = "hasTouch" in options;

    test("a block on the offline map gets floors, crews and a repeater, and is printed", async ({
      page,
      planner,
      outside,
    }) => {
      test.skip(!hasReference, "Needs REFERENCE_DIR.");
      test.skip(Boolean(spawnSync("pdftotext", ["-v"]).error), "needs poppler's pdftotext");
      test.slow();
      await planner.startEmpty();
      await planner.menu(PREFERENCES);
      await page
        .getByLabel("Choose a PMTiles file")
        .setInputFiles(referencePath("data/basemap/perth_protomaps-v4.pmtiles"));
      await expect(planner.button("Remove perth_protomaps-v4.pmtiles")).toBeVisible();
      await planner.button("Done").click();
      outside.length = 0;
      await planner.fill("Place or coordinates", typed(FLATS));
      await planner.button("Put a handheld here").waitFor();
      await page.keyboard.press("Escape");

      await planner.button("Area").click();
      await planner.button("Building").click();
      await planner.settled();
      await pressMap(planner, touch);
      await expect(field(page, "Floors above ground")).toHaveValue("7");
      await expect(planner.panel).toContainText("From the map. Check it.");
      await planner.fill("Floors above ground", "20");
      await planner.fill("Basements", "2");
      await expect(planner.panel).toContainText("The top one is floor 19.");
      // The map has closed in, and does not take the edge of the file's last tile for no map.
      expect(await metresPerPx(page)).toBeLessThan(0.3);
      await expect(page.getByText("has no map for this view")).toBeHidden();
      expect(await violations(page)).toEqual([]);

      await planner.button("Command post").click();
      await planner.settled();
      await pressMap(planner, touch, 20, -8);
      for (const [name, floor, eastM, northM] of [
        ["Team 1", "Floor 14", 2, 4],
        ["Team 2", "Basement 2", -3, 0],
      ]) {
        await planner.settled();
        await pressMap(planner, touch, eastM, northM);
        const offer = page.getByRole("group", { name: `Is ${name} inside Building 1?` });
        await field(offer, "Floor").selectOption(floor);
        if (name === "Team 1") expect(await violations(page)).toEqual([]);
        await planner.button("Inside").click();
      }
      await expect(planner.verdict).toContainText("1 of 2 reaches command.");

      // At 800 MHz no one spot reaches both crews, and a repeater for the basement would cut off floor 14.
      await planner.tab("Network");
      await planner.button("Suggest a repeater").click();
      await expect(planner.panel).toContainText("would cut off as many crews as it connects", { timeout: 60_000 });
      await expect(page.getByRole("group", { name: "1 voice-relay post" })).toContainText("Building 1, ");
      await planner.button("Discard").click();
      if (touch) await page.locator(".sheet-handle").tap();
      await planner.button("400 MHz").click();
      await planner.button("Suggest a repeater").click();
      await planner.button("Accept").click({ timeout: 60_000 });
      await expect(planner.verdict).toContainText("2 of 2 reach command.");
      await expect(planner.verdict.locator(".headline .tone")).toHaveClass(/warning/);

      await planner.button("Briefing").click();
      await planner.button("SOP").click();
      await expect(page.getByRole("region", { name: "SOP preview" })).toHaveAttribute("aria-busy", "false", {
        timeout: 60_000,
      });
      const input = await page.pdf({ preferCSSPageSize: true, path: test.info().outputPath("sop.pdf") });
      const text = execFileSync("pdftotext", ["-", "-"], { input })
        .toString()
        .replace(/[ \n\u00a0]+/g, " ");
      expect(text.split("\f")[0]).toContain("Reliable on the ground floor to floor 4, stairwells included.");
      for (const words of [
        "Building 1: 20 floors, 2 basements.",
        "Building 1, floor 14: stay on this floor.",
        "Building 1, basement 2",
        "W Likely, not proven: walk it",
      ])
        expect(text).toContain(words);
      expect(outside).toEqual([]);
    });

    test("a crew changes floor in the section, and stacked crews are picked in turn", async ({ page, planner }) => {
      await planner.open(
        towerPlan(crew("Upper", 0, { inside: "t", floor: 3 }), crew("Lower", 0, { inside: "t", floor: 1 })),
      );
      const picked = [];
      for (let i = 0; i < 2; i++) {
        const { x, y } = await planner.pointOf("Upper");
        await (touch ? page.touchscreen.tap(x, y) : page.mouse.click(x, y));
        await expect(field(page, "Floor shown")).not.toHaveValue(picked[0] ?? "");
        picked.push(await field(page, "Floor shown").inputValue());
        // Any quicker, it would be a double click.
        await page.waitForTimeout(600);
      }
      expect(picked.sort()).toEqual(["1", "3"]);

      if (touch) await planner.button("Section").click();
      const upper = page.getByRole("slider", { name: "Floor of Upper" });
      await upper.scrollIntoViewIfNeeded();
      const { x, y, width, height } = await upper.boundingBox();
      const [from, rowPx] = [
        { x: x + width / 2, y: y + height / 2 },
        (await page.locator(".section-row").first().boundingBox()).height,
      ];
      if (touch) await flick(page, from, 0, 3 * rowPx);
      else await planner.drag(from, { x: from.x, y: from.y + 3 * rowPx });
      await expect(upper).toHaveAttribute("aria-valuenow", "0");
      await upper.press("End");
      await expect(upper).toHaveAttribute("aria-valuenow", "19");
      expect(await violations(page)).toEqual([]);
    });
  });
}

test("a link to a high floor is nowhere green until a radio check confirms it", async ({ page, planner }) => {
  await planner.open(towerPlan(crew("High", 18, { inside: "t", floor: 14 })));
  await expect(planner.verdict).toContainText("Walk it: contact with High");
  await planner.tab("Links");
  await expect(planner.button(/^Command – High/)).toContainText("Likely: walk it");
  await planner.button("Matrix").click();
  await expect(planner.button(/^Command – High: Likely: walk it/)).toBeVisible();

  await planner.button("Field checks").click();
  await planner.button("Log a check", planner.panel).click();
  for (const name of ["Command", "High"]) {
    const { x, y } = await planner.pointOf(name);
    await page.mouse.click(x, y);
  }
  await expect(planner.verdict.locator(".headline .tone")).toHaveClass(/good/);
  expect((await planner.plan()).checks).toMatchObject([{ to: { inside: "t", floor: 14 }, result: { kind: "clear" } }]);
  await planner.tab("Links");
  await planner.button("Matrix").click();
  await expect(planner.button(/^Command – High: Reliable/)).toBeVisible();
});

test("a basement gets a portable repeater, and none where the building is to be kept out of", async ({
  page,
  planner,
}) => {
  const plan = {
    ...towerPlan(crew("Low", 0, { inside: "t", floor: -2 })),
    buildings: [{ ...TOWER, entrances: [at(21)] }],
  };
  await planner.open(plan);
  await planner.tab("Network");
  await planner.button("Suggest a repeater").click();
  const portable = page.getByRole("group", { name: "One portable repeater" });
  await planner.button("Accept", portable).click({ timeout: 60_000 });
  await expect(planner.verdict).toContainText("1 of 1 reaches command.");
  expect((await planner.plan()).terminals[2]).toMatchObject({ role: "repeater", radioId: "handheld", inside: "t" });

  const debris = { id: "a", name: "Debris", shape: "circle", centre: at(0), radiusKm: 0.04, keepOut: true };
  await planner.open({ ...plan, areas: [debris] });
  await planner.tab("Network");
  await planner.button("Suggest a repeater").click();
  await expect(planner.panel).toContainText("No place was found", { timeout: 60_000 });
  await expect(planner.button("Accept")).toBeHidden();
});

test.describe("in Korea", () => {
  test.use({ ...LAPTOP, locale: "ko-KR" });

  test("two radios in one room are reliable once a building is drawn round them, on floor 1", async ({
    page,
    planner,
  }) => {
    test.skip(!hasReference, "Needs REFERENCE_DIR.");
    await planner.open(JSON.parse(readFileSync(referencePath("faults/plans/same-room.dmo.json"), "utf8")));
    await expect(planner.verdict.locator(".headline .tone")).not.toHaveClass(/good/);
    const [west, east] = [await planner.pointOf("Nozzle"), await planner.pointOf("Backup")];
    await planner.button("구역", page.getByRole("group", { name: "도구" })).click();
    await planner.button("건물 그리기").click();
    for (const [{ x, y }, dx, dy] of [
      [west, -50, -50],
      [east, 50, -50],
      [east, 50, 50],
      [west, -50, 50],
    ])
      await page.mouse.click(x + dx, y + dy);
    await page.keyboard.press("Enter");
    await page.locator(".inside-offer .primary").click();
    await expect(planner.verdict.locator(".headline .tone")).toHaveClass(/good/);
    await expect(planner.panel).toContainText("건물 1, 1층");
  });
});
