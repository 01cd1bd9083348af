import AxeBuilder from "@axe-core/playwright";
import { PNG } from "pngjs";
import { crew, towerPlan } from "../lib/buildings/testing/tower";
import { pngOf, TURNED } from "../lib/formats/testing/pictures";
import { expect } from "./support/fixtures";
import { test } from "./support/host";
import { metresPerPx } from "./support/pixels";
import { offset, Planner, planOf, typed } from "./support/planner";
import { exportPicture, patchOf } from "./support/tiles";
import { PHONE } from "./support/touch";

const CORNERS = TURNED.corners.map(([lon, lat]) => ({ lat, lon }));
const fileOf = (name, content) => ({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
const PLACED = [fileOf("yard.png", pngOf(200, 100)), fileOf("yard.pgw", TURNED.world), fileOf("yard.prj", TURNED.prj)];
/** A terminal on each corner, and nothing else drawn. */
const cornerPlan = planOf(
  CORNERS.map((position, i) => ({ name: `Corner ${i}`, ...position })),
  { show: { circles: false, links: false, commandRadius: false, teamRadius: false, checks: false } },
);

/** The red, green, blue and alpha of the site plans' own canvas at a point of the window. */
const paintAt = (page, point) =>
  page
    .locator("main canvas.site-plans")
    .first()
    .evaluate((canvas, { x, y }) => {
      const box = canvas.getBoundingClientRect();
      const ratio = canvas.width / box.width;
      return [...canvas.getContext("2d").getImageData((x - box.x) * ratio, (y - box.y) * ratio, 1, 1).data];
    }, point);

/** Half a metre inside each corner is that corner's colour, and half a metre outside it is nothing. */
async function expectOnCorners(planner) {
  const points = [];
  for (const i of CORNERS.keys()) points.push(await planner.pointOf(`Corner ${i}`));
  const stepPx = 0.5 / (await metresPerPx(planner.page));
  const colours = [
    [0, 0, 255],
    [255, 255, 0],
    [0, 160, 0],
    [255, 0, 0],
  ];
  for (const [i, { x, y }] of points.entries()) {
    const across = points[(i + 2) % 4];
    const share = stepPx / Math.hypot(across.x - x, across.y - y);
    const toward = (by) =>
      paintAt(planner.page, { x: x + by * share * (across.x - x), y: y + by * share * (across.y - y) });
    await expect
      .poll(async () => (await toward(1)).slice(0, 3))
      .toEqual(colours[i].map((value) => expect.closeTo(value, -1)));
    expect((await toward(-1))[3]).toBeLessThan(50);
  }
}

async function addPlaced(planner) {
  await planner.open(cornerPlan);
  await planner.page.locator("header input[type=file]").setInputFiles(PLACED);
  await expect(planner.dialog).toContainText("Found 1 site plan");
  await planner.button(/^Add to /).click();
  await expect(planner.dialog).toBeHidden();
}

/** A PDF of 200 x 100 pt with a page for each colour. */
async function pdfOf(context, ...colours) {
  const page = await context.newPage();
  const sheets = colours.map(
    (colour) => `<div style="height:100pt;background:${colour};break-after:page">Stairs</div>`,
  );
  await page.setContent(`<style>@page{size:200pt 100pt;margin:0}body{margin:0}</style>${sheets.join("")}`);
  const pdf = await page.pdf({ preferCSSPageSize: true, printBackground: true });
  await page.close();
  return pdf;
}

/** Marks a picture's lower left and upper right, by clicks beyond them, and types where those lie. */
async function matchCorners(planner, lowerLeft, upperRight) {
  const { page } = planner;
  const [picture, map] = ["The picture", "The map"].map((name) => page.getByRole("region", { name, exact: true }));
  await picture.waitFor({ timeout: 60_000 });
  for (const [i, position] of [lowerLeft, upperRight].entries()) {
    const { x, y, width, height } = await picture.locator("img").boundingBox();
    const [clientX, clientY] = i ? [x + width + 4, y - 4] : [x - 4, y + height + 4];
    await picture.locator(".leaflet-container").dispatchEvent("click", { clientX, clientY });
    await map.click({ position: { x: 30 + 60 * i, y: 30 } });
    await planner.fill(`Point ${i + 1} on the map`, typed(position));
    await expect(page.getByRole("textbox", { name: `Point ${i + 1} on the map` })).toHaveValue(
      `${position.lat.toFixed(5)}, ${position.lon.toFixed(5)}`,
    );
  }
}

test("a picture with a world file lies on GDAL's corners, fades, and shows in the briefing", async ({
  page,
  planner,
}) => {
  await addPlaced(planner);
  await expectOnCorners(planner);
  await planner.button(/^yard/).click();
  await page.getByRole("slider", { name: "Opacity" }).press("End");
  const { png } = await exportPicture(planner);
  await expect(planner.dialog).toContainText("The plan in it comes without its 1 picture.");
  // Turned by 30°, the green quarter lies right of the red one and higher.
  const [red, green] = [
    [255, 0, 0],
    [0, 160, 0],
  ].map((rgb) => patchOf(png, rgb));
  expect((Math.atan2(red.y - green.y, green.x - red.x) * 180) / Math.PI).toBeCloseTo(30, -0.7);
});

test("a plan file and a backup bring the picture to another device, and a link says that it does not", async ({
  page,
  planner,
  browser,
}) => {
  test.slow();
  await addPlaced(planner);
  await planner.button("Share").click();
  await expect(planner.dialog).toContainText("The link leaves out the plan's 1 picture.");
  const link = await page.getByLabel("Link to this plan").inputValue();
  const planFile = await planner.downloadOf(planner.button(/^Plan file/));
  await planner.button("Close").click();
  await planner.button("Test plan").click();
  const backup = await planner.downloadOf(planner.button(/^Back up/));

  for (const file of [planFile, backup]) {
    const context = await browser.newContext();
    await context.route(/^https:/, (route) => route.abort());
    const other = new Planner(await context.newPage());
    await other.visit(link);
    await expect(other.page.getByText("1 picture is missing from this plan on this device.")).toBeVisible();
    await other.choose(file.name, file.bytes);
    await other.button(/^(Open as new|Restore)$/).click();
    await expect(other.dialog).toBeHidden();
    await expectOnCorners(other);
    await context.close();
  }
  await page.reload();
  await expectOnCorners(planner);
});

test.describe("on a dark phone", () => {
  test.use({ ...PHONE, colorScheme: "dark" });

  test("a PNG is placed by two points, within a metre", async ({ page, planner }) => {
    await planner.open(cornerPlan);
    await planner.tab("Areas");
    await page.getByLabel("Add a site plan").setInputFiles(PLACED[0]);
    await matchCorners(planner, CORNERS[0], CORNERS[2]);
    await expect(planner.dialog).toContainText("The picture covers 40 m by 20 m.");
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
    await planner.button("Add to plan").click();
    await expectOnCorners(planner);
  });
});

test.describe("installed", () => {
  test.use({ serviceWorkers: "allow" });

  test("with no network a PDF's pages become floor plans, which follow the floor switcher", async ({
    page,
    planner,
    host,
    context,
  }) => {
    test.slow();
    const pdf = await pdfOf(context, "#f00", "#00f");
    await planner.visit(host.url);
    await planner.menu("Language, units and map");
    await expect(planner.dialog).toContainText("Ready for offline use", { timeout: 120_000 });
    host.unplug();
    await page.reload();
    const plan = towerPlan(crew("Team", 0, { inside: "t", floor: 1 }));
    await planner.open(plan);
    await planner.tab("Areas");
    await planner.button(/^Tower/, planner.panel).click();
    await page.getByLabel("Add a floor plan").setInputFiles(fileOf("floors.pdf", pdf));
    await matchCorners(planner, offset(-20, -10, plan.terminals[1]), offset(20, 10, plan.terminals[1]));
    await planner.button("Add, then next page").click();
    await planner.button("Add to plan").click({ timeout: 60_000 });
    await expect(planner.button(/^floors, page 2/)).toContainText("Tower, floor 1");

    const colour = async () => paintAt(page, await planner.pointOf("Team"));
    for (const [floor, rgba] of [
      ["Ground floor", [255, 0, 0, 204]],
      ["Floor 2", [0, 0, 0, 0]],
      ["All floors", [0, 0, 255, 204]],
    ]) {
      await page.getByLabel("Floor shown").selectOption(floor);
      await expect.poll(colour).toEqual(rgba);
    }
    await expect(page.getByText("Floor plan shown: Tower, floor 1.")).toBeVisible();
  });
});

test("a damaged or oversized drawing is refused with the cause, and a wide one is scaled down", async ({
  planner,
  context,
}) => {
  await planner.open(cornerPlan);
  const [png, pdf] = [pngOf(200, 100), await pdfOf(context, "#f00")];
  for (const [name, content, cause] of [
    ["cut.png", png.subarray(0, -30), /damaged/],
    ["cut.pdf", pdf.subarray(0, pdf.length / 2), "The PDF is damaged or incomplete."],
    ["hollow.pdf", "%PDF-1.7\nnothing\n%%EOF", "The PDF is damaged or incomplete."],
    ["huge.png", Buffer.concat([png, Buffer.alloc(31 * 2 ** 20)]), "30 MB"],
  ]) {
    await planner.choose(name, content);
    await expect(planner.dialog.getByRole("alert")).toContainText(cause);
    await planner.button("Cancel").click();
  }
  expect((await planner.plan()).sitePlans).toBeUndefined();

  await planner.choose("wide.png", pngOf(5000, 1000));
  await matchCorners(planner, CORNERS[0], CORNERS[2]);
  await planner.button("Add to plan").click();
  const { width, height } = PNG.sync.read(Buffer.from((await planner.plan()).pictures[0].base64, "base64"));
  expect([width, height]).toEqual([4096, 819]);
});
