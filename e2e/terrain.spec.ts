import { readFileSync } from "node:fs";
import { hasReference, referencePath } from "../lib/testing/reference";
import { serveElevation } from "./support/elevation";
import { expect, test } from "./support/fixtures";
import { offset, planOf, SEOUL } from "./support/planner";
import { ridgeHeightM, ridgeTile, VALLEY } from "./support/ridge";

const RURAL = { frequencyMhz: 400, environment: "rural" };

const valley = (settings = {}) =>
  planOf(
    [
      { name: "Post", ...VALLEY, role: "command" },
      { name: "Behind", ...offset(1300, 0, VALLEY) },
      { name: "West", ...offset(-1300, 0, VALLEY) },
    ],
    { settings: { ...RURAL, ...settings } },
  );

async function addTerrainFile(planner, name, buffer) {
  await planner.button("Plan settings").click();
  await planner.page
    .getByLabel("Add a terrain file")
    .setInputFiles({ name, mimeType: "application/octet-stream", buffer });
  await expect(planner.button(`Remove ${name}`)).toBeVisible();
  await planner.button("Done").click();
  await planner.settled();
}

test("a ridge from the user's file cuts a link, shows in its profile, and shortens the order", async ({
  page,
  planner,
}) => {
  await planner.open(valley());
  await expect(planner.verdict).toContainText("2 of 2 reach command.");
  await addTerrainFile(planner, "N42E001.hgt", ridgeTile());
  await page.reload();
  await planner.settled();
  await expect(planner.verdict).toContainText("1 of 2 reaches command.");
  await expect(planner.verdict).toContainText("Farther out, hills cut contact in places.");
  // The ridge's top is 820 m from the post, and no order may reach far past it.
  await expect(planner.verdict).toContainText(/Command radius [678]\d0 m/);
  await expect(planner.verdict).toContainText("Terrain unknown in places");
  await expect(page.getByText("Contact with command")).toBeVisible();

  await planner.button(/Terrain is in the way/).click();
  await expect(planner.panel).toContainText(
    /The obstacle that costs most \(dot\) is [45]\d\d m from Behind, (9|10|11)\d(\.\d)? m above/,
  );
  await page.getByRole("img", { name: "Terrain profile" }).hover();
  await expect(planner.panel).toContainText(/At \d+ m: [56]\d\d/);
  await expect(page.locator("canvas.sketch")).toBeVisible();

  await planner.select("West");
  await planner.fill("Position", "42.51, 1.49");
  await expect(planner.verdict).toContainText(/Terrain unknown on \d links?/);
  await expect(planner.panel).toContainText("Direct (terrain unknown)");
});

test("heights from the elevation service do the same, and siting goes over the ridge", async ({ page, planner }) => {
  await serveElevation(page, ridgeHeightM);
  await planner.open(valley({ terrain: "tiles" }));
  await expect(planner.verdict).toContainText("1 of 2 reaches command.");
  await expect(page.getByText("© Mapterhorn")).toBeVisible();
  await planner.tab("Network");
  await planner.fill("Antenna height (m)", "15");
  await planner.button("Suggest a repeater").click();
  await planner.button("Accept").click();
  await planner.settled();
  await expect(planner.verdict).toContainText(/(\d) of \1 reach command/);
});

const FAULTS = {
  "403": (route) => route.fulfill({ status: 403 }),
  "404": (route) => route.fulfill({ status: 404 }),
  "429": (route) => route.fulfill({ status: 429 }),
  rubbish: (route) => route.fulfill({ contentType: "text/html", body: "<h1>Log in to the hotel's network</h1>" }),
  nothing: () => {},
};

for (const [answer, fault] of Object.entries(FAULTS)) {
  test(`when every service answers ${answer}, each is named and the plan still works`, async ({ page, planner }) => {
    await page.route(/^https:\/\/(tiles\.mapterhorn\.com|tile\.openstreetmap\.org|photon\.komoot\.io)\//, fault);
    await planner.visit();
    await planner.choose("plan.dmo.json", JSON.stringify(valley({ terrain: "tiles" })));
    await planner.button("Open as new").click();
    await planner.fill("Place or coordinates", "Andorra");
    await expect(planner.verdict).toContainText("2 of 2 reach command.");
    await expect(planner.verdict).toContainText("Terrain unknown on 2 links");
    const patiently = { timeout: 60_000 };
    await expect(page.getByRole("search")).toContainText(/place search/i, patiently);
    await expect(planner.verdict).toContainText(/elevation/i, patiently);
    await expect(page.getByText("No map from OpenStreetMap")).toBeVisible(patiently);
  });
}

test("a crew inside a building has a far shorter reach", async ({ page, planner }) => {
  await planner.open(
    planOf([
      { name: "Post", ...SEOUL, radioId: "vehicle", role: "command" },
      { name: "Attack", ...offset(300) },
    ]),
  );
  await planner.select("Attack");
  await page.getByLabel("Indoors or out").selectOption("In a traditional building");
  await expect(planner.verdict).toContainText("0 of 1 reach command.");
  await planner.button("1 finding").click();
  await planner.button(/^(One-way: )?Attack/, planner.verdict).click();
  // ITU-R P.2109's median at 800 MHz.
  await expect(page.getByRole("row", { name: "Building entry" })).toContainText("−14.2");
  await planner.button("What the map shows").click();
  await page.getByLabel("That radio is").selectOption("In a traditional building");
  await expect(planner.verdict).toContainText(/In a traditional building, stay within 1[34]0 m\./);
  await expect(page.getByText("Two-way range to: Handheld 1 W, in a traditional building")).toBeVisible();
});

test("a second opinion changes the figures, and says where it is outside its range", async ({ page, planner }) => {
  await planner.open(valley());
  await planner.button("Plan settings").click();
  await page.getByText("Advanced").click();
  await page.getByLabel("Model").selectOption("ITU-R P.1411");
  await expect(planner.dialog).toContainText("P.1411 gives no rural figure");
  await page.getByLabel("Model").selectOption("Extended Hata");
  await planner.button("Done").click();
  await expect(planner.verdict).toContainText("0 of 2 reach command.");
});

test("a logged check that was worse than predicted is flagged, and too few do not calibrate", async ({
  page,
  planner,
}) => {
  await planner.visit();
  await planner.tab("Links");
  await planner.button("Field checks").click();
  await expect(planner.panel).toContainText("Noisy but understood · illustrative bearing 260 m");
  await planner.button("Log a check").click();
  await page.getByLabel("Result").selectOption("Nothing heard");
  for (const name of ["Command", "Team 1"]) {
    const { x, y } = await planner.pointOf(name);
    await page.mouse.click(x, y);
  }
  await expect(planner.panel).toContainText("212 m Worse than predicted");
  await page.getByLabel("Result").selectOption("Signal level");
  await planner.fill("Signal level (dBm)", "-80");
  // 133.5 dB is allowed down to -103 dBm, so -80 dBm is 23 dB less loss.
  await expect(planner.panel).toContainText("Measured: 110.5 dB.");
  await expect(planner.panel).not.toContainText("Worse than predicted");
  await planner.button("Back to the list").click();
  await planner.button("Calibrate").click();
  await expect(planner.panel).toContainText("Too few checks to calibrate: 4 here, and it takes 5.");
});

test.describe("on reference data", () => {
  test.skip(!hasReference, "REFERENCE_DIR is not set");

  test("30 measured rural links calibrate the model, once the user accepts", async ({ page, planner }) => {
    await planner.open(
      planOf([{ name: "Post", ...VALLEY, role: "command" }], { settings: { frequencyMhz: 915, environment: "rural" } }),
    );
    const radius = planner.button(/^Command radius/);
    const before = await radius.textContent();
    await planner.choose("links.csv", readFileSync(referencePath("data/measurements/bueno_915mhz_rural_brazil.csv")));
    await planner.button("Add to this plan").click();
    await planner.button("Calibrate").click();
    const cells = page.getByRole("row", { name: "Typical error (RMS) of 30 levels" }).getByRole("cell");
    await expect(cells.first()).toHaveText("16.6 dB");
    expect(parseFloat(await cells.last().textContent())).toBeLessThanOrEqual(9.5);
    await expect(radius).toHaveText(before);
    await planner.button("Use this calibration").click();
    await expect(planner.verdict).toContainText("calibrated on 30 field checks");
    await expect(radius).not.toHaveText(before);
  });

  const SPOTS = {
    "N42E001.hgt.zip": [42.5, 1.5, 1095],
    "zion_epsg4326.tif": [37.3225, -113.045833, 1865],
    "mongon_epsg32717.tif": [-9.636747, -78.299372, 496],
    "bad-schandau_terrarium-webp512.pmtiles": [50.93063, 14.106617, 115.59],
  };
  for (const [name, [lat, lon, expectedM]] of Object.entries(SPOTS)) {
    test(`${name} gives its spot height in the profile`, async ({ page, planner }) => {
      await planner.open(
        planOf(
          [
            { name: "A", lat, lon },
            { name: "B", ...offset(200, 0, { lat, lon }) },
          ],
          { settings: RURAL },
        ),
      );
      await addTerrainFile(planner, name, readFileSync(referencePath(`data/terrain/${name}`)));
      await planner.button("Why?").click();
      await page.getByRole("img", { name: "Terrain profile" }).press("ArrowRight");
      const text = await planner.panel.getByText(/^At 0 m/).textContent();
      expect(Number(text.match(/: ([\d,.]+) m/)[1].replace(",", ""))).toBeCloseTo(expectedM, 0);
    });
  }
});
