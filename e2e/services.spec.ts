import { PNG } from "pngjs";
import { PLANE_WEBP } from "../lib/terrain/testing/fixtures";
import { expect } from "./support/fixtures";
import { offset, planOf, SEOUL } from "./support/planner";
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

const zoomOf = ({ pathname }: URL) => Number(pathname.split("/")[2]);

test("a pasted address of a service that ends at zoom 14 shows its last level, credited as OpenStreetMap asks", async ({
  page,
  planner,
  tiles,
}) => {
  const paintedText = await watchPaintedText(page);
  tiles.answer = (url) => (zoomOf(url) > 14 ? 404 : "tile");
  await planner.open(probePlan);
  await planner.menu(PREFERENCES);
  await page.getByRole("radio", { name: "Own address" }).check();
  await planner.fill("Address", `${tiles.origin}/xyz/{zoom}/\${x}/%7By%7D.png`);
  await planner.fill("Credit", "© OpenStreetMap contributors");
  await planner.button("Done").click();
  const link = page.getByRole("link", { name: "OpenStreetMap contributors" });
  await expect(link).toHaveAttribute("href", "https://www.openstreetmap.org/copyright");
  await link.click({ trial: true });
  await expect(page.getByText("No map from")).toBeHidden();

  // A pixel of zoom 14 is about sixteen of the picture's.
  expect(misalignmentPx((await exportPicture(planner)).png)).toBeLessThan(16);
  expect(await paintedText()).toContain("Basemap: © OpenStreetMap contributors (openstreetmap.org/copyright)");
  expect(await paintedText()).not.toContain("built-in background");
});

test("a service that refuses with status 200 has failed, on screen and in the picture, and the reason is given", async ({
  page,
  planner,
  tiles,
}) => {
  const paintedText = await watchPaintedText(page);
  await configureBasemap(page, tiles.xyz);
  for (const [answer, reason] of [
    ["exception", "It answers: “Layer streets is not defined”"],
    ["blocked", "It sends the same picture for every tile"],
    ["blocked-uncached", "It sends the same picture for every tile"],
  ] as const) {
    tiles.answer = () => answer;
    await planner.visit();
    await expect(page.getByText("No map from Test map.")).toBeVisible();
    await expect(page.locator(".basemap-tile > *")).toHaveCount(0);
    await expect(page.getByText(CREDIT)).toBeHidden();
    await planner.menu(PREFERENCES);
    await expect(planner.dialog).toContainText(reason);
  }
  await planner.button("Done").click();
  const { png } = await exportPicture(planner);
  expect(patchOf(png, GROUND.toned, 1)?.count ?? 0).toBeLessThan(1000);
  expect(await paintedText()).toContain("No map from Test map: drawn on the built-in background.");
  expect(await paintedText()).not.toContain(CREDIT);
});

test("a file of the whole world is not enlarged to street scale, and paper does not name it", async ({
  page,
  planner,
}) => {
  const paintedText = await watchPaintedText(page);
  await planner.open(probePlan);
  await planner.menu(PREFERENCES);
  const file = { name: "raid-on-friday.pmtiles", mimeType: "", buffer: pmtilesFile(3, { attribution: CREDIT }) };
  await page.getByLabel("Choose a PMTiles file").setInputFiles(file);
  await planner.button("Done").click();
  await expect(page.getByText("raid-on-friday.pmtiles has no map this close.")).toBeVisible();
  await expect(page.locator(".basemap-tile")).toHaveCount(0);
  await exportPicture(planner);
  expect(await paintedText()).toContain("No map for this view from the basemap file");
  expect(await paintedText()).not.toMatch(/raid-on-friday|Test Survey/);
  await planner.button("Close").click();

  for (let step = 0; step < 8; step++) {
    await planner.button("Zoom out").click();
    await planner.settled();
  }
  await expect(page.getByText(CREDIT)).toBeVisible();
  expect(patchOf(PNG.sync.read(await planner.map.screenshot()), GROUND.toned).count).toBeGreaterThan(100_000);
});

test("512 px elevation is read in a worker, credited once it is used, and never taken from a canvas", async ({
  page,
  planner,
}) => {
  const asked: string[] = [];
  let status = 403;
  await page.route("https://tiles.mapterhorn.com/**", (route) => {
    asked.push(new URL(route.request().url()).pathname);
    return route.fulfill({ status, contentType: "image/webp", body: PLANE_WEBP });
  });
  // Firefox's resistFingerprinting, as far as a page can tell.
  await page.addInitScript(() => {
    CanvasRenderingContext2D.prototype.getImageData = (_x, _y, width, height) =>
      new ImageData(
        Uint8ClampedArray.from({ length: 4 * width * height }, (_, at) => 37 * (at % 32)),
        width,
      );
  });
  await planner.visit();
  await page.getByRole("banner").getByRole("button").first().click();
  await planner.button("Rural search, 400 MHz").click();
  await planner.button("Plan settings").click();
  const service = page.getByRole("radio", { name: "Heights from the elevation service" });
  await expect(service).toHaveAccessibleDescription(/include roofs and trees/);
  await service.check();
  await expect(planner.dialog).toContainText("HTTP 403");
  await expect(page.getByText("© Mapterhorn")).toBeHidden();

  [status, asked.length] = [200, 0];
  await planner.button("Try again", planner.dialog).click();
  await planner.button("Done").click();
  await expect(page.getByText("© Mapterhorn")).toBeVisible();
  await planner.settled();
  await expect(planner.verdict).not.toContainText(/terrain unknown/i);
  expect(asked.filter((path) => !path.startsWith("/10/"))).toEqual([]);
  // A hilltop may need ground 70 km across, and a tile is 25 km across here.
  expect(asked.length).toBeLessThanOrEqual(16);
  const scripts = await page.evaluate(() =>
    Promise.all(
      [...document.scripts, ...performance.getEntriesByType("resource")]
        .map((each) => each.src ?? each.name)
        .filter((url) => url.endsWith(".js"))
        .map(async (url) => (await fetch(url)).text()),
    ),
  );
  // A name that the WebP decoder's code holds.
  expect(scripts.filter((script) => script.includes("decodeImageStream"))).toEqual([]);

  await planner.button("Briefing").click();
  await expect(planner.dialog).toContainText("fingerprinting protection turns pictures into stripes");
});

test("a deleted radio type falls back where it was chosen, and a long name gives two whole file names", async ({
  planner,
}) => {
  const plan = planOf(
    [
      { name: "Post", ...SEOUL, role: "command" },
      { name: "Far", ...offset(450) },
    ],
    {
      name: `${"a".repeat(149)}🚒`,
      lines: [{ id: "road", name: "Road", parts: [[SEOUL, offset(450)].map(({ lon, lat }) => [lon, lat])] }],
    },
  );
  await planner.open({ ...plan, radios: [...plan.radios, { ...plan.radios[0], id: "own", name: "Mast" }] });
  const radioType = planner.panel.getByLabel("Radio type");
  const deleteChosen = async () => {
    await radioType.selectOption("Mast");
    await planner.button("Plan settings").click();
    await planner.button("Radio types").click();
    await planner.dialog.getByLabel("Radio type").selectOption("Mast");
    await planner.button("Delete", planner.dialog).click();
    await planner.button("Done").click();
  };
  await planner.tab("Network");
  await deleteChosen();
  await expect(radioType).toHaveValue("vehicle");
  await planner.button("Suggest a repeater").click();
  await expect(planner.button("Accept")).toBeVisible();

  await planner.button("Undo").click();
  await planner.tab("Areas");
  await planner.panel.getByText("Road").click();
  await deleteChosen();
  await expect(radioType).toHaveValue("handheld");
  await planner.button("Relay chain").click();
  await expect(planner.button("Accept")).toBeVisible();

  await planner.button("Share").click();
  for (const part of ["terminals", "links"]) {
    const { name } = await planner.downloadOf(planner.button(new RegExp(`^${part} \\(CSV`, "i")));
    expect(name).toBe(`${"a".repeat(149)} ${part}.csv`);
  }
});
