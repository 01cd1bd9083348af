import { writeFileSync } from "node:fs";
import { hasReference, referencePath } from "../../lib/testing/reference";
import { expect, test } from "../support/fixtures";
import { exportPicture, PREFERENCES } from "../support/tiles";
import { hillSearch, streetFire } from "./incidents";

/** Makes the pictures in docs/pictures from the built app: `npm run docs:pictures`. */

if (!hasReference) throw new Error("Set REFERENCE_DIR: the pictures need its street map and its terrain.");

const pathOf = (name) => `docs/pictures/${name}.png`;

async function shoot(planner, name) {
  await planner.settled();
  await planner.page.mouse.move(0, 0);
  // Tiles and shading are painted after the verdict is in.
  await planner.page.waitForTimeout(4000);
  await planner.page.screenshot({ path: pathOf(name), style: ".notices { display: none }" });
}

async function withoutBasemap(planner) {
  await planner.visit();
  await planner.menu(PREFERENCES);
  await planner.page.getByRole("radio", { name: /^None/ }).check();
  await planner.button("Done").click();
}

test("an outdoor incident, its slide and its SOP", async ({ page, planner }) => {
  await planner.open(streetFire());
  await planner.menu(PREFERENCES);
  await page
    .getByLabel("Choose a PMTiles file")
    .setInputFiles(referencePath("data/basemap/perth_protomaps-v4.pmtiles"));
  await planner.button("Done").click();
  await expect(page.getByText("© OpenStreetMap")).toBeVisible();
  await shoot(planner, "outdoors");

  writeFileSync(pathOf("slide"), (await exportPicture(planner)).bytes);
  await planner.button("SOP").click();
  await page.getByLabel("Prepared by", { exact: true }).fill("Communications officer");
  await shoot(planner, "sop");
});

test("a building", async ({ planner }) => {
  await withoutBasemap(planner);
  await planner.button(/^Example/).click();
  await planner.button(/^High-rise fire/).click();
  await shoot(planner, "building");
});

test("a hill search", async ({ page, planner }) => {
  await withoutBasemap(planner);
  await planner.open(hillSearch());
  await planner.button("Plan settings").click();
  await page.getByLabel("Add a terrain file").setInputFiles(referencePath("data/terrain/N42E001.hgt.zip"));
  await expect(planner.button("Remove N42E001.hgt.zip")).toBeVisible();
  await planner.button("Done").click();
  await shoot(planner, "hills");
});
