import type { Page } from "@playwright/test";
import { block, serviceAnswer } from "../lib/buildings/testing/vectorTiles";
import { expect, test } from "./support/fixtures";
import { offset, planOf, SEOUL } from "./support/planner";
import { exportPicture, watchPaintedText } from "./support/tiles";
import { PHONE } from "./support/touch";

/** Rows of houses that run east, 30 m deep with 70 m between them. Command stands in a street. */
const ROWS = Array.from({ length: 30 }, (_, i) => [block(SEOUL, -1500, 100 * i - 1465, 3000, 30)]);
const CREDIT = "OpenFreeMap © OpenMapTiles Data from OpenStreetMap";
const TOWN = [
  { name: "Command", role: "command", ...offset(0) },
  { name: "Street", ...offset(280) },
  { name: "Yard", ...offset(0, -240) },
];

/** Stands in for OpenFreeMap. */
async function serveTown(page: Page) {
  const service = { down: false, requests: 0 };
  await page.route("https://tiles.openfreemap.org/**", (route) => {
    service.requests++;
    const body = serviceAnswer(route.request().url(), { building: [{ polygons: ROWS, tags: { render_height: 5 } }] });
    return route.fulfill({ status: service.down ? 503 : 200, body, headers: { "Access-Control-Allow-Origin": "*" } });
  });
  return service;
}

test("buildings from the map block one crew, and help another once the map is said to be complete", async ({
  page,
  planner,
}) => {
  const [service, paintedText] = [await serveTown(page), await watchPaintedText(page)];
  await planner.open(planOf(TOWN));
  await expect(planner.verdict).toContainText("Street has only a marginal link to Command.");
  expect(service.requests).toBe(0);

  service.down = true;
  await planner.button("Plan settings").click();
  await page.getByLabel("Use buildings from the map").check();
  await expect(planner.dialog).toContainText("tiles.openfreemap.org refused the request (HTTP 503)");
  await planner.button("Done").click();
  await expect(planner.verdict).toContainText(/Buildings unknown on \d links/);
  service.down = false;
  await planner.button("Try again").click();
  await expect(planner.verdict).toContainText("Yard has only a marginal link to Command. Buildings are in the way.");
  await expect(planner.verdict).toContainText("0 of 2 reach command.");
  await expect(page.locator(".map-corner")).toContainText(CREDIT);

  await planner.button("Plan settings").click();
  await page.getByLabel("The map shows every building here").check();
  await planner.button("Done").click();
  await expect(planner.verdict).toContainText("1 of 2 reaches command.");
  await planner.tab("Links");
  await planner.panel.getByRole("button", { name: /Command.*Street/ }).click();
  // 30 % of the ground is built on, so T = 84 m, and the clear street gains 14 (1 - exp(-0.9)) = 8.3 dB.
  await expect(planner.panel.getByRole("row", { name: "Buildings on the path" })).toContainText(/8\.[1-5]/);

  await exportPicture(planner);
  expect(await paintedText()).toContain(`Buildings: ${CREDIT}`);
  expect(await paintedText()).toContain("buildings from a map that is taken as complete");
});

test("in private mode a file gives the buildings, and its houses speak against Rural", async ({ page, planner }) => {
  const service = await serveTown(page);
  await page.route("**/config.json", (route) => route.fulfill({ json: { privateMode: true } }));
  await planner.open(planOf(TOWN, { settings: { environment: "rural", mapBuildings: { source: "online" } } }));
  await expect(planner.verdict).toContainText("Private mode allows no online map of buildings.");

  await planner.button("Plan settings").click();
  await page.getByLabel("A file of footprints", { exact: true }).check();
  const add = (name: string, text: string) =>
    page.getByLabel("Add a file of footprints").setInputFiles({ name, mimeType: "", buffer: Buffer.from(text) });
  await add("crews.csv", "name,lat,lon\nA,37.5,127");
  await expect(planner.dialog).toContainText("crews.csv holds no polygons.");
  const coordinates = Array.from({ length: 12 }, (_, i) => block(SEOUL, -600, 100 * i - 565, 1200, 30)).map((ring) => [
    [...ring, ring[0]],
  ]);
  await add("town.geojson", JSON.stringify({ type: "MultiPolygon", coordinates }));
  await expect(planner.dialog).toContainText("12 buildings around this plan.");
  await planner.button("Done").click();
  await expect(page.locator(".legend")).toContainText("Buildings that count");
  await expect(planner.verdict).toContainText(/Rural means open land, but the map shows houses on \d+%/);
  await planner.button("Use Suburban").click();
  await expect(planner.verdict).not.toContainText("Rural means");
  expect((await planner.plan()).settings).toMatchObject({ environment: "suburban", mapBuildings: { source: "file" } });
  expect(service.requests).toBe(0);
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a walk test logs a check a tap, and asks before it takes a poor or stale fix", async ({
    page,
    context,
    planner,
  }) => {
    const standAt = ({ lat, lon }, accuracy) => context.setGeolocation({ latitude: lat, longitude: lon, accuracy });
    const walk = page.getByRole("region", { name: "Walk test" });
    await context.grantPermissions([]);
    await planner.open(planOf(TOWN));
    await planner.menu("Walk test");
    await expect(walk).toContainText("The browser was not allowed to give your position.");
    await expect(planner.button("Clear")).toBeDisabled();

    // With no position, a proposed spot can still be logged.
    await walk.getByRole("button", { name: /^1 Street Call Command/ }).tap();
    await page.getByLabel("I stand on this spot").check();
    await planner.button("Noisy").tap();
    await expect(walk).toContainText("Logged: Noisy, at 280 m.");
    await expect(walk.getByRole("listitem").first()).toContainText("Yard");
    await planner.button("End").tap();

    await context.grantPermissions(["geolocation"]);
    await standAt(offset(0, 150), 8);
    await planner.button("Walk test", planner.panel).tap();
    await expect(walk).toContainText("150 m from Command, good to 8 m.");
    await expect(planner.button("Nothing")).toBeInViewport({ ratio: 1 });
    await planner.button("Nothing").tap();
    await expect(walk).toContainText("Logged: Nothing, at 150 m. Worse than predicted.");
    await planner.button("Undo", walk).tap();
    await planner.button("Clear").tap();

    await standAt(offset(0, 200), 60);
    await expect(walk).toContainText("Your position is only good to 60 m.");
    await planner.button("Broken").tap();
    await planner.button("Log “Broken” anyway").tap();

    await standAt(offset(0, 220), 5);
    await expect(walk).toContainText("good to 5 m");
    await page.clock.setFixedTime(Date.now() + 180_000);
    await expect(walk).toContainText("Your position is 3 min old.");
    await planner.button("Clear").tap();
    await planner.button("Wait for a better fix").tap();

    const { checks } = await planner.plan();
    expect(checks.map(({ name, result }) => `${name} ${result.kind}`)).toEqual([
      "Check 1 noisy",
      "Check 2 (±8 m) clear",
      "Check 3 (±60 m) broken",
    ]);
    expect(checks[1]).toMatchObject({ from: offset(0), to: offset(0, 150), frequencyMhz: 800 });
  });
});
