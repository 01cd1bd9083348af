import { UTM_32_PRJ } from "../lib/geo/crs/testing/wkt";
import { expect, test } from "./support/fixtures";
import { planOf } from "./support/planner";
import { readRecords } from "./support/records";

const POST = { name: "Post", lat: 50.73, lon: 7.090765, role: "command" };
const pair = planOf([POST, { name: "Crew", lat: 50.73, lon: 7.109235 }], {
  settings: { frequencyMhz: 400, environment: "rural" },
});

/** 3 km of ground at 300 m around 50.73° N 7.1° E in EPSG:25832, with a ridge of 400 m between the two. */
const ROW = Array.from({ length: 60 }, (_, column) => 300 + Math.max(0, 100 - 17 * Math.abs(column - 29.5))).join(" ");
const RIDGE = `ncols 60\nnrows 60\nxllcorner 364410\nyllcorner 5620022\ncellsize 50\n${`${ROW}\n`.repeat(60)}`;
const file = (name, text) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });

test("a height grid that names no system is placed by the user, who also says what its unit is", async ({
  page,
  planner,
}) => {
  await planner.open(pair);
  await expect(planner.verdict).toContainText("1 of 1 reaches command.");
  await planner.button("Plan settings").click();
  const input = page.getByLabel("Add a terrain file");
  await input.setInputFiles(file("ridge.asc", RIDGE));
  await expect(planner.dialog).toContainText("ridge.asc does not name its coordinate system.");
  await expect(planner.button("Add this terrain")).toBeDisabled();
  await page.getByRole("radio", { name: "1. ETRS89 / UTM zone 32N (EPSG:25832)" }).check();
  await planner.button("Add this terrain").click();
  const row = page.getByRole("group", { name: "ridge.asc" });
  await expect(row).toContainText(/Read in ETRS89 .* taken as metres\./);
  await expect(planner.verdict).toContainText("0 of 1");

  // In centimetres the ridge is 1 m high.
  await row.getByLabel("Heights are in").selectOption("centimetres");
  await expect(planner.verdict).toContainText("1 of 1 reaches command.");
  await expect.poll(async () => (await readRecords(page, "files"))[0].choices.unit).toBe("cm");
  await page.reload();
  await planner.button("Plan settings").click();
  await expect(row).toContainText("taken as centimetres.");

  await input.setInputFiles([file("ridge.asc", RIDGE), file("ridge.prj", UTM_32_PRJ)]);
  await expect(row).toContainText("taken as metres.");
  await expect(row).not.toContainText("Read in");
  await expect(planner.verdict).toContainText("0 of 1");

  await input.setInputFiles(file("other.asc", RIDGE));
  await expect(planner.button("Add this terrain")).toBeVisible();
  await planner.button("Done").click();
  await expect(page.getByText("Not added, as no coordinate system was confirmed: other.asc")).toBeVisible();
});

test("a crew types, reads and prints its own grid, and an O is never taken in silence", async ({ page, planner }) => {
  await planner.open(pair);
  const found = page.getByRole("search");
  await planner.fill("Place or coordinates", "365910 5621522");
  await expect(planner.button("Put a handheld here")).toBeHidden();
  await found.getByRole("button", { name: /^50\.73000\d*, 7\.(09999|10000).*EPSG:25832/ }).click();
  await expect(planner.button("Put a handheld here")).toBeVisible();

  await planner.fill("Place or coordinates", "40.4168 N, 3.7038 O");
  await expect(found.getByRole("button", { name: /East of Greenwich/ })).toHaveAttribute("aria-current", "true");
  await expect(found.getByRole("button", { name: /-3\.7038.*West of Greenwich/ })).toBeVisible();

  await planner.fill("Place or coordinates", "TQ 30047 80951");
  await planner.button("Put a handheld here").click();
  await planner.menu("Language, units and map");
  await planner.dialog.getByLabel("Coordinates").selectOption("British grid reference");
  await planner.button("Close").click();
  await planner.select("Team 1");
  await expect(page.getByLabel("Position", { exact: true })).toHaveValue("TQ 30047 80951");

  await planner.button("Briefing").click();
  await planner.button("SOP").click();
  await expect(planner.dialog).toContainText("TQ 30047 80951");
  await expect(planner.dialog).toContainText("British National Grid");
});

test("antenna gain from a data sheet in dBd is kept in dBi", async ({ planner }) => {
  await planner.open(pair);
  await planner.button("Plan settings").click();
  await planner.button(/^Radio/, planner.dialog).click();
  const gains = planner.dialog.getByLabel(/Antenna gain/);
  await gains.nth(1).fill("3");
  await gains.nth(1).press("Enter");
  await expect(gains.first()).toHaveValue("5.15");
});
