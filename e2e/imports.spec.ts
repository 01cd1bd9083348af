import { zipSync } from "fflate";
import { dbf, shp } from "../lib/formats/testing/shapefile";
import { expect, test } from "./support/fixtures";
import { offset, planOf } from "./support/planner";

test("a table in a national grid is placed once its system and its words are chosen", async ({ page, planner }) => {
  await planner.open(planOf([{ name: "Post", lat: 52.37, lon: 4.9 }]));
  await planner.choose("kazernes.csv", "naam;x;y;type\nKazerne A;121687;487484;TS\nKazerne B;122100;487700;TS\n");
  await expect(planner.dialog).toContainText("Found eastings and northings");
  await expect(planner.button("Add to this plan")).toBeHidden();
  await page.getByRole("radio", { name: /RD New \(EPSG:28992\)$/ }).check();
  await expect(planner.dialog).toContainText("The first is Kazerne A, at 52.37422, 4.89801.");
  await page.getByLabel("The type “TS” is").selectOption("vehicle");
  await expect(planner.dialog).not.toContainText("Unknown radio type");
  await planner.button("Add to this plan").click();
  expect((await planner.plan()).terminals.map(({ radioId }) => radioId)).toEqual(["handheld", "vehicle", "vehicle"]);

  await planner.choose("equipos.csv", "name,lat,lon\nPMA,40.4168 N,3.7038 O\n");
  await page.getByLabel("“O” stands for").selectOption("west");
  await expect(planner.dialog).toContainText("The first is PMA, at 40.41680, -3.70380.");
  await planner.button("Cancel").click();

  const layer = zipSync({ "a.shp": shp(1, [[[[52.375, 4.9]]]]), "a.dbf": dbf("NAAM", ["Pomp"]) });
  await planner.choose("pompen.zip", Buffer.from(layer));
  await page.getByLabel("Swap latitude and longitude").check();
  await expect(planner.dialog).toContainText("The first is Pomp, at 52.37500, 4.90000.");
});

test("an exported table that was edited updates the plan by name, as one undo step", async ({ page, planner }) => {
  const far = offset(0, 600);
  const crews = [
    { name: "CP", role: "command", ...offset(0) },
    { name: "Far", ...far },
    { name: "Old", ...offset(90) },
  ];
  await planner.open(planOf(crews));
  await planner.button("Share").click();
  const { name, bytes } = await planner.downloadOf(planner.button(/^Terminals/, planner.dialog));
  await planner.button("Close").click();
  const edited = bytes
    .toString()
    .replace(`${far.lat}`, `${offset(0, 150).lat}`)
    .replace("Old,", "New,");
  await planner.choose(name, edited);
  await expect(page.getByRole("list", { name: "If you update this plan by name" }).getByRole("listitem")).toHaveText([
    "Old is removed.",
    "New is added.",
    /^Far moves 450\sm\.$/,
  ]);
  await planner.button("Update this plan").click();
  await expect(planner.verdict).toContainText("2 of 2 reach command.");
  await planner.button("Undo").click();
  await expect(planner.verdict).toContainText("1 of 2 reaches command.");
});
