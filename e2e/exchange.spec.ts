import { readFileSync } from "node:fs";
import { workbook } from "../lib/formats/testing/files";
import { hasReference, referencePath } from "../lib/testing/reference";
import { expect, test } from "./support/fixtures";
import { offset, Planner, planOf, SEOUL } from "./support/planner";

const ROWS = "Funkrufname;Breite;Länge;Typ\nFlorian 1;37,485;127,016;vehicle\nTrupp 2;37,486;127,016;\nTrupp 3;;;\n";
const V1 = JSON.parse(readFileSync("lib/plan/fixtures/v1.dmo.json", "utf8"));

test("a table is previewed with its skipped rows, corrected, and added as one undo step", async ({ page, planner }) => {
  await planner.startEmpty();
  await planner.choose("stations.csv", Buffer.from(ROWS, "latin1"));
  await expect(planner.dialog).toContainText("Found 2 terminals");
  await expect(planner.dialog).toContainText("The first is Florian 1, at 37.48500, 127.01600.");
  await expect(page.getByRole("list", { name: "Skipped" })).toContainText("Row 4 (Trupp 3)");
  await page.getByLabel("Typ", { exact: true }).selectOption("name");
  await expect(planner.dialog).toContainText("The first is vehicle");
  await page.getByLabel("Funkrufname").selectOption("name");
  await expect(planner.dialog).toContainText("The first is Florian 1");
  await planner.button("Add to this plan").click();
  await expect(planner.verdict).toContainText("Florian 1 and Trupp 2 have a reliable link.");
  await planner.button("Undo").click();
  await expect(planner.verdict).toContainText("Nothing is placed yet.");
});

test("rows can be pasted, and a file dropped on the map", async ({ page, planner }) => {
  await planner.startEmpty();
  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "name\tlat\tlon\nA\t37.485\t127.016\nB\t37.486\t127.016");
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  });
  await planner.button("Add to this plan").click();
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(
      new File(['<gpx version="1.1"><wpt lat="37.4855" lon="127.017"><name>C</name></wpt></gpx>'], "unit.gpx"),
    );
    return transfer;
  });
  await planner.map.dispatchEvent("drop", { dataTransfer });
  await planner.button("Add to this plan").click();
  await expect(planner.verdict).toContainText("3 of 3 pairs");
});

test("a plan from a newer version, or one past a limit, is refused by name and changes nothing", async ({
  planner,
}) => {
  await planner.visit();
  await planner.choose("later.dmo.json", JSON.stringify({ ...V1, version: 99 }));
  await expect(planner.dialog.getByRole("alert")).toContainText(/newer version.*99/);
  await planner.button("Cancel").click();
  await planner.choose("many.csv", `lat,lon\n${"37.5,127.1\n".repeat(5001)}`);
  await expect(planner.dialog.getByRole("alert")).toContainText("5,000");
  await planner.button("Cancel").click();
  await expect(planner.verdict).toContainText("5 of 6 reach command.");
});

test("each export downloads, and those that hold terminals import again with their names", async ({ planner }) => {
  const names = ["=1+1", "<b>A&B</b>", "]]>", "개포119"];
  await planner.open(planOf(names.map((name, i) => ({ name, ...offset(100 * i) }))));
  await planner.button("Share").click();
  const files = [];
  for (const format of [/^GeoJSON/, /^KML T/, /^KMZ/, /^GPX/, /^Terminals/])
    files.push(await planner.downloadOf(planner.button(format, planner.dialog)));
  expect((await planner.downloadOf(planner.button(/^Links \(CSV/))).bytes.toString()).toContain("개포119");
  await planner.button("Close").click();
  for (const { name, bytes } of files) {
    await planner.choose(name, bytes);
    await expect(planner.dialog.getByRole("heading", { name: "Found 4 terminals", exact: true })).toBeVisible();
    await planner.button("Open as new").click();
    await expect(planner.panel.locator("strong")).toHaveText(names);
  }
});

test("a share link carries the whole plan, overwrites none, and says when it is cut off", async ({
  page,
  planner,
  context,
}) => {
  await planner.open(V1);
  await planner.button("Share").click();
  await expect(page.getByRole("img", { name: "QR code" })).toBeVisible();
  const link = await page.getByLabel("Link to this plan").inputValue();

  const other = new Planner(await context.newPage());
  await other.visit(link);
  expect(await other.plan()).toEqual({ ...V1, version: 2 });
  await other.page.reload();
  await other.button(V1.name).click();
  await expect(other.page.getByRole("list", { name: "In this browser" }).getByRole("listitem")).toHaveCount(3);
  await other.page.goto(link.slice(0, -40));
  await expect(other.page.getByRole("alert").filter({ hasText: "cut off" })).toBeVisible();
});

test("one box takes any spelling of a position, and otherwise searches", async ({ page, planner, outside }) => {
  await planner.startEmpty();
  const box = page.getByLabel("Place or coordinates");
  const search = page.getByRole("search");
  for (const text of [
    "37°29′06″N 127°00′57.6″E",
    "N 37° 29.1' E 127° 0.96'",
    "geo:37.485,127.016",
    "https://www.google.com/maps/@37.485,127.016,17z",
    "https://www.openstreetmap.org/#map=17/37.485/127.016",
  ]) {
    await box.fill(text);
    await box.press("Enter");
    await expect(search).toContainText("37.48500, 127.01600");
    await box.press("Escape");
  }
  expect(outside.filter((url) => url.includes("photon"))).toEqual([]);

  const features = [
    {
      type: "Feature",
      geometry: { type: "Point", coordinates: [-77.035279, 38.889484] },
      properties: { name: "Washington Monument" },
    },
  ];
  await page.route("https://photon.komoot.io/**", (route) =>
    route.fulfill({ json: { type: "FeatureCollection", features } }),
  );
  await planner.fill("Place or coordinates", "monument");
  await expect(search).toContainText("Washington Monument");
  await planner.button("Put a vehicle here").click();
  await planner.menu("Language, units and map");
  await page.getByLabel("Coordinates", { exact: true }).selectOption("mgrs");
  await planner.button("Done").click();
  await planner.select("Unit 1");
  // The USNG standard's own example is 18S UJ 2348 0648.
  await expect(page.getByLabel("Position", { exact: true })).toHaveValue(/^18S ?UJ ?234[78]\d ?064[78]\d$/);
});

test.describe("with a position fix", () => {
  test.use({ geolocation: { latitude: SEOUL.lat, longitude: SEOUL.lon, accuracy: 30 }, permissions: ["geolocation"] });
  test("“My position” places a terminal, and says how good the fix is", async ({ page, planner }) => {
    await planner.startEmpty();
    await planner.button("My position").click();
    await expect(page.getByLabel("Position", { exact: true })).toHaveValue("37.48500, 127.01600");
    await expect(page.getByText("accurate to about 30 m")).toBeVisible();
  });
});

test("real files give their known counts, or say what they hold instead", async ({ planner, outside }) => {
  test.skip(!hasReference, "REFERENCE_DIR is not set");
  await planner.visit();
  const expected = {
    "caltopo_dark-divide.gpx": "Found 9 terminals, 11 lines",
    "caltopo_dark-divide.json": "Found 9 terminals, 11 lines",
    "caltopo_dark-divide.kml": "Found 9 terminals, 11 lines",
    "capitals.kmz": "Found 5 terminals",
    "city-limit.kml": "Found 1 area",
    "etna.kmz": "Found 1 site plan",
    "fdny_firehouses.csv": /Found 213 terminals.*5 skipped/,
    "fire-stations.kml": "Found 13 terminals",
    "garmin-basecamp.gpx": "Found 2 terminals, 2 lines",
    "google-earth_polygon.kml": "Found 1 area",
    "google_kml-samples.kml": "Found 4 terminals, 9 areas, 6 lines",
    "korea_119-centres_cp949.csv": /Found 1,108 terminals.*개포119안전센터.*25 skipped/,
    "korea_fire-stations_utf8-bom.csv": /Found nothing.*241 skipped/,
    "mecklenburg_historic-districts.geojson": "Found 6 areas",
    "mymaps_networklink-only.kmz": "link",
  };
  for (const [name, text] of Object.entries(expected)) {
    await planner.choose(name, readFileSync(referencePath(`data/imports/${name}`)));
    await expect(planner.dialog.locator("[role=status], [role=alert]").first()).toContainText(text);
    await planner.button(/Found \d/.test(String(text)) ? "Open as new" : "Cancel").click();
    await planner.settled();
  }
  expect(outside.filter((url) => !url.startsWith("https://tile.openstreetmap.org/"))).toEqual([]);
});

test("a workbook's sheet is chosen, and swapped coordinates are put right", async ({ page, planner }) => {
  await planner.startEmpty();
  const sheets = {
    Stations: [
      ["name", "lat", "lon"],
      ["Seocho", 37.485, 127.016],
    ],
    Posts: [
      ["name", "lat", "lon"],
      ["Gate", 13.4, 52.5],
      ["Yard", 13.401, 52.5],
    ],
  };
  await planner.choose("sites.xlsx", Buffer.from(workbook(sheets)));
  await expect(planner.dialog).toContainText("The first is Seocho");
  await page.getByLabel("Sheet").selectOption("Posts");
  await expect(planner.dialog).toContainText("Found 2 terminals");
  await page.getByLabel("Swap latitude and longitude").click();
  await expect(planner.dialog).toContainText("The first is Gate, at 52.50000, 13.40000.");
});

const track = (points) => {
  const fixes = Array.from({ length: points }, (_, i) => `<trkpt lat="${37 + i / 1e7}" lon="127"/>`);
  return `<gpx version="1.1"><trk><name>Patrol</name><trkseg>${fixes.join("")}</trkseg></trk></gpx>`;
};

test("a large file is read in a worker, which Cancel stops and whose refusal names the cause", async ({
  page,
  planner,
}) => {
  await planner.startEmpty();
  // The first worker never hears of its job, and so is still at it when the user gives up.
  await page.evaluate(() => {
    const Real = Worker;
    window.Worker = function (...options) {
      window.Worker = Real;
      return Object.assign(new Real(...options), { postMessage() {} });
    };
  });
  const started = page.waitForEvent("worker");
  await planner.choose("patrol.gpx", track(5000));
  const stopped = (await started).waitForEvent("close");
  await expect(planner.dialog).toContainText("Reading…");
  await planner.button("Cancel").click();
  await stopped;

  await planner.choose("stations.csv", `lat,lon\n${"37.48512345,127.01612345\n".repeat(5001)}`);
  await expect(planner.dialog.getByRole("alert")).toContainText("5,000");
  await planner.button("Cancel").click();

  await planner.choose("patrol.gpx", track(5000));
  await planner.button("Open as new").click();
  expect((await planner.plan()).lines.map(({ name, parts }) => [name, parts[0].length])).toEqual([["Patrol", 5000]]);
});

test("names in another code page are put right by choosing it", async ({ page, planner }) => {
  await planner.startEmpty();
  // "Łódź" in Windows-1250.
  await planner.choose("posts.csv", Buffer.from("name,lat,lon\n\xa3\xf3d\x9f,51.76,19.46", "latin1"));
  await expect(planner.dialog).toContainText("was read as Windows-1252");
  await page.getByLabel("Text encoding").selectOption("Central European (Windows-1250)");
  await expect(planner.dialog).toContainText("Łódź");
});
