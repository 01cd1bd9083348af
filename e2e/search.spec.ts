import AxeBuilder from "@axe-core/playwright";
import { hasReference, referencePath } from "../lib/testing/reference";
import { expect, test } from "./support/fixtures";
import { metresPerPx } from "./support/pixels";
import { offset, typed } from "./support/planner";
import { exportPicture, watchPaintedText } from "./support/tiles";
import { PHONE } from "./support/touch";

/** The floor of the Incles valley in Andorra. A ridge of 2,300 to 2,500 m parts it from the Ransol valley to the west. */
const BASE = { lat: 42.5933, lon: 1.6714 };
const CREWS = [
  { lat: 42.598, lon: 1.666 },
  { lat: 42.603, lon: 1.645 },
  { lat: 42.592, lon: 1.641 },
];
/** The sector's corners, in metres east and north of the base. */
const SECTOR = [
  [-2600, -300],
  [-2600, 1400],
  [-200, 1400],
  [-200, -300],
];
const WAY = /go to spot (\d), which is ([\d.]+)\s(k?m) from your post on a bearing of (\d+)°, at ([\d.]+), ([\d.]+)\./;

async function cardOf(planner, name: string) {
  const card = planner.dialog.getByRole("group", { name, exact: true });
  await expect(card).toBeVisible({ timeout: 60_000 });
  return card.textContent();
}

const DEVICES = { laptop: { viewport: { width: 1366, height: 650 } }, phone: PHONE };

for (const [device, options] of Object.entries(DEVICES)) {
  test.describe(`on a ${device}`, () => {
    test.use(options);

    test("a search in the Pyrenees goes from an empty map to cards that lead to contact", async ({ page, planner }) => {
      test.skip(!hasReference, "REFERENCE_DIR is not set");
      test.slow();
      const paintedText = await watchPaintedText(page);
      await planner.startEmpty();
      await planner.fill("Place or coordinates", typed(BASE));
      await planner.button("Put the command post here").click();
      if (device === "phone") await planner.button("Raise the panel").click();
      await planner.button("400 MHz").click();
      await page.getByLabel("Environment").selectOption("rural");
      await planner.button("Count the hills").click();
      await expect(page.getByText("Heights from my own files")).toBeInViewport();
      await page.getByLabel("Add a terrain file").setInputFiles(referencePath("data/terrain/N42E001.hgt.zip"));
      await expect(planner.button("Remove N42E001.hgt.zip")).toBeVisible();
      await planner.button("Done", planner.dialog).click();
      for (const crew of CREWS) await planner.place("handheld", crew);
      await planner.button("Fit the plan").click();

      await planner.button("Area").click();
      const [base, mPerPx] = [await planner.pointOf("Command"), await metresPerPx(page)];
      for (const [eastM, northM] of SECTOR) await page.mouse.click(base.x + eastM / mPerPx, base.y - northM / mPerPx);
      await planner.button("Finish").click();
      await planner.settled();
      await expect(planner.verdict).toContainText("1 of 3 reaches command.");
      await expect(planner.button("Call-in spot 1")).toBeVisible();

      await exportPicture(planner);
      const slide = await paintedText();
      for (const text of ["Contact with command", "Dead ground in an area", "Call-in spot", "Contours every"])
        expect(slide).toContain(text);
      expect(slide).toMatch(/2,[2-5]\d\d\sm high/);
      expect(slide).not.toContain("stay within");

      await planner.button("SOP").click();
      expect(await cardOf(planner, "Team 1")).toMatch(/you have contact within .* To call in/);
      const card = await cardOf(planner, "Team 2");
      expect(card).toContain("No route to command");
      const [, , length, unit, degrees, lat, lon] = card.match(WAY);
      await planner.button("Close").click();

      // One crew goes by the card's compass bearing, and one by its position.
      const [walkM, radians] = [Number(length) * (unit === "km" ? 1000 : 1), (Number(degrees) * Math.PI) / 180];
      const byCompass = offset(walkM * Math.sin(radians), walkM * Math.cos(radians), CREWS[1]);
      for (const [name, position] of Object.entries({ "Team 2": typed(byCompass), "Team 3": `${lat}, ${lon}` })) {
        await planner.select(name);
        await planner.fill("Position", position);
        await expect(planner.panel).toContainText("Route to command – Direct");
      }
      await expect(planner.verdict).toContainText("3 of 3 reach command.");
    });
  });
}

for (const colorScheme of ["light", "dark"] as const) {
  test(`the hill example needs no network, and its ground has one meaning at a time (${colorScheme})`, async ({
    page,
    planner,
  }) => {
    const legend = page.locator(".legend");
    const violations = async () => (await new AxeBuilder({ page }).analyze()).violations.map(({ id }) => id);
    await page.emulateMedia({ colorScheme });
    await planner.visit();
    await page.getByRole("button", { name: /^Example: / }).click();
    await planner.button("Hill search, 400 MHz").click();
    await expect(page.getByRole("button", { name: /^Example: search in made-up hills/ })).toBeVisible();
    await planner.settled();
    await expect(planner.verdict).toContainText("2 of 4 reach command.");
    await expect(planner.verdict).not.toContainText("unknown");
    await expect(legend).toContainText(/Contact with command.*Dead ground.*Call-in spot.*Contours every/);

    await planner.select("Party 3");
    await expect(legend).toContainText("Footprint of Party 3.");
    await expect(legend).not.toContainText(/Contact with command|Dead ground/);
    await expect(planner.panel).toContainText(/Ground height \d{3}\sm/);
    expect(await violations()).toEqual([]);
    await planner.tab("Areas");
    await planner.button(/^Sector A/, planner.panel).click();
    await expect(planner.panel).toContainText(/Call-in spot 1.* from Search base on a bearing of \d{3}°/);
    expect(await violations()).toEqual([]);

    await planner.tab("Network");
    await planner.button("Suggest a repeater").click();
    await planner.button("Accept").click({ timeout: 60_000 });
    await expect(planner.verdict).toContainText(/(\d) of \1 reach command.*2 by repeater/, {
      timeout: 60_000,
    });
  });
}

test("a briefing says that a grid's unit was guessed, until the user names one", async ({ page, planner }) => {
  const GUESSED = "heights are taken as";
  const paintedText = await watchPaintedText(page);
  const rows = Array(20).fill(Array(20).fill(300).join(" "));
  const grid = ["ncols 20", "nrows 20", "xllcorner 127.006", "yllcorner 37.475", "cellsize 0.001", ...rows].join("\n");
  const prj =
    'GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433]]';
  const file = (name: string, text: string) => ({ name, mimeType: "", buffer: Buffer.from(text) });
  await planner.visit();
  await planner.button("Plan settings").click();
  await page.getByLabel("Add a terrain file").setInputFiles([file("dem.asc", grid), file("dem.prj", prj)]);
  await expect(planner.button("Remove dem.asc")).toBeVisible();
  await planner.button("Done").click();
  await exportPicture(planner);
  expect(await paintedText()).toContain(`${GUESSED} metres.`);
  await planner.button("SOP").click();
  await expect(planner.dialog.getByRole("img", { name: new RegExp(GUESSED) })).toBeVisible({ timeout: 60_000 });
  await planner.button("Close").click();

  await planner.button("Plan settings").click();
  await page.getByLabel("Heights are in").selectOption("feet");
  await planner.button("Done").click();
  await planner.button("Briefing").click();
  await planner.button("SOP").click();
  const map = planner.dialog.getByRole("img", { name: /reach command/ });
  await expect(map).toBeVisible({ timeout: 60_000 });
  await expect(map).not.toHaveAccessibleName(new RegExp(GUESSED));
});
