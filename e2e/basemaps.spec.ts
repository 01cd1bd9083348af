import AxeBuilder from "@axe-core/playwright";
import type { Page } from "@playwright/test";
import { PNG } from "pngjs";
import { hasReference, referencePath } from "../lib/testing/reference";
import { expect } from "./support/fixtures";
import { offset, planOf } from "./support/planner";
import {
  configureBasemap,
  CREDIT,
  exportPicture,
  GROUND,
  misalignmentPx,
  patchOf,
  pmtilesFile,
  PREFERENCES,
  probePlan,
  test,
  watchPaintedText,
} from "./support/tiles";

const chooseFile = (page: Page, file) => page.getByLabel("Choose a PMTiles file").setInputFiles(file);
const fileOf = (name: string, buffer: Buffer) => ({ name, buffer, mimeType: "application/octet-stream" });

/** The map as the user sees it, less what lies over it. */
async function screenOf(planner) {
  await planner.settled();
  return PNG.sync.read(await planner.map.screenshot({ style: ".legend, .notices { display: none }" }));
}

/** The landmarks lie where the terminals say that they should, on screen and in the picture. */
async function expectAligned(planner, picturePx = 2) {
  await expect(async () => expect(misalignmentPx(await screenOf(planner))).toBeLessThan(2.5)).toPass({
    timeout: 15_000,
  });
  expect(misalignmentPx((await exportPicture(planner)).png)).toBeLessThan(picturePx);
  await planner.button("Close").click();
}

test("an own XYZ address and a WMS line up with the plan, and a bad template is refused", async ({
  page,
  planner,
  tiles,
}) => {
  await planner.open(probePlan);
  await planner.menu(PREFERENCES);
  await page.getByRole("radio", { name: "Own address" }).check();
  await planner.fill("Address", `${tiles.origin}/xyz/{z}/{x}/{y}.png?key={apikey}`);
  await expect(planner.dialog.getByRole("alert")).toContainText("{apikey} is not understood");
  await planner.fill("Address", `${tiles.origin}/xyz/{z}/{x}.png`);
  await expect(planner.dialog.getByRole("alert")).toHaveText("An XYZ address needs {z}, {x} and {y}.");
  expect(tiles.requests).toEqual([]);
  for (const colorScheme of ["dark", "light"] as const) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  }
  await planner.fill("Address", `${tiles.origin}/tms/{z}/{x}/{-y}.png`);
  await planner.fill("Credit", CREDIT);
  await planner.button("Done").click();
  await expect(page.getByText(CREDIT)).toBeVisible();
  await expectAligned(planner);

  await planner.menu(PREFERENCES);
  await planner.button("WMS").click();
  await planner.fill("Address", `${tiles.origin}/wms?key=abc&request=GetCapabilities`);
  await planner.fill("WMS layers", "streets, hydrants");
  await planner.button("Done").click();
  await expectAligned(planner);
  expect(Object.fromEntries(tiles.requests.at(-1).url.searchParams)).toMatchObject({
    key: "abc",
    REQUEST: "GetMap",
    LAYERS: "streets,hydrants",
    SRS: "EPSG:3857",
  });
});

test("a failing service gets one quiet notice and no credit, and comes back with the network", async ({
  page,
  planner,
  tiles,
  context,
}) => {
  const notice = page.getByRole("status").filter({ hasText: "No map from Test map." });
  await configureBasemap(page, tiles.xyz);
  for (const answer of [403, 404, 429, "rubbish", "hang"] as const) {
    tiles.answer = () => answer;
    await planner.visit();
    await expect(notice).toBeVisible();
    await expect(page.getByText(CREDIT)).toBeHidden();
  }

  let lost: string;
  tiles.answer = ({ pathname }) => (pathname === (lost ??= pathname) ? 404 : "tile");
  await context.setOffline(true);
  await context.setOffline(false);
  await expect(page.getByText(CREDIT)).toBeVisible();
  await expect(notice).toBeHidden();
});

test("private mode asks for no tile, on screen or for a picture", async ({ page, planner, outside }) => {
  await page.route("**/config.json", (route) => route.fulfill({ json: { privateMode: true } }));
  await planner.visit();
  await exportPicture(planner);
  await expect(planner.dialog).toContainText("Private mode: drawn on the built-in background.");
  expect(outside).toEqual([]);
});

test("an own PMTiles file is stretched past its last level, kept over a reload, and found again", async ({
  page,
  planner,
  outside,
}) => {
  const archive = pmtilesFile(15, {
    attribution: '<a href="https://example.org">&copy; Test Survey</a><img src="https://example.org/a.png">',
  });
  await planner.open(probePlan);
  await planner.menu(PREFERENCES);
  await chooseFile(page, fileOf("notes.pmtiles", Buffer.from("name,lat,lon")));
  await expect(planner.dialog.getByRole("alert")).toHaveText(
    "notes.pmtiles cannot be the basemap. It is not a PMTiles file.",
  );
  await chooseFile(page, fileOf("half.pmtiles", archive.subarray(0, archive.length >> 1)));
  await expect(planner.dialog.getByRole("alert")).toContainText("half.pmtiles cannot be the basemap. It is damaged");
  await chooseFile(page, fileOf("old.pmtiles", archive));
  await expect(planner.button("Remove old.pmtiles")).toBeVisible();
  await chooseFile(page, fileOf("district.pmtiles", archive));
  await expect(planner.button(/^Remove/)).toHaveAccessibleName("Remove district.pmtiles");
  await expect(page.getByText("Reading and storing")).toBeHidden();

  await page.reload();
  outside.length = 0;
  await expect(page.getByText(CREDIT, { exact: true })).toBeVisible();
  // Half a pixel of zoom 15 is about four of the picture's.
  await expectAligned(planner, 4);

  await planner.open(planOf([{ name: "Far", ...offset(50_000) }]));
  await expect(page.getByText("district.pmtiles has no map for this view.")).toBeVisible();
  await expect(page.getByText(CREDIT)).toBeHidden();
  await planner.button("Go to its area").click();
  await expect(page.getByText(CREDIT)).toBeVisible();
  expect(patchOf(await screenOf(planner), GROUND.toned).count).toBeGreaterThan(100_000);
  expect(outside).toEqual([]);
});

/** The share of the pixels in the left middle of a picture that are not the built-in background's colour. */
function paintedShare(png: PNG) {
  const within = { left: 150, top: 200, right: 550, bottom: 600 };
  return 1 - (patchOf(png, [0xf3, 0xf1, 0xec], 1, within)?.count ?? 0) / 400 ** 2;
}

for (const { name, at, credit } of [
  { name: "perth_protomaps-v4.pmtiles", at: { lat: -31.94, lon: 115.82 }, credit: "© OpenStreetMap" },
  { name: "usgs-mt-whitney_raster-webp512.pmtiles", at: { lat: 36.578, lon: -118.292 }, credit: "Created by QGIS" },
]) {
  test(`${name} shows on screen and in the picture`, async ({ page, planner, outside }) => {
    test.skip(!hasReference, "Needs REFERENCE_DIR.");
    const paintedText = await watchPaintedText(page);
    await planner.open(planOf([{ name: "Team", ...at }], { show: probePlan.show }));
    await planner.menu(PREFERENCES);
    await chooseFile(page, referencePath("data/terrain/bad-schandau_terrarium-webp512.pmtiles"));
    await expect(planner.dialog.getByRole("alert")).toContainText("It holds elevation, not a map.");
    await chooseFile(page, referencePath(`data/basemap/${name}`));
    await planner.button("Done").click();
    await expect(page.getByText(credit)).toBeVisible();
    outside.length = 0;
    await expect.poll(async () => paintedShare(await screenOf(planner))).toBeGreaterThan(0.8);
    expect(paintedShare((await exportPicture(planner)).png)).toBeGreaterThan(0.8);
    expect(await paintedText()).toContain(`Basemap: ${credit}`);
    expect(await paintedText()).not.toContain("built-in background");
    expect(outside).toEqual([]);
  });
}
