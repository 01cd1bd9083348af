import { expect, it, vi } from "vitest";
import { emptyPlan, newTerminal } from "@/lib/plan/defaults";
import { browser, openTab, useBrowser } from "../testing/browser";
import { fileLabel } from "./fileLabel";

useBrowser();

/** An SRTM tile of level ground. All are the same size. */
function level(heightM, name = "N50E007.hgt") {
  const bytes = Buffer.alloc(2 * 1201 ** 2).fill(Buffer.of(heightM >> 8, heightM & 255));
  return new File([bytes], name);
}

const filesOf = (tab) => tab.useOwnFiles.getState().files;
const texts = (tab) => Promise.all(filesOf(tab).map(({ blob }) => blob.text()));
const keepMap = (tab, text) =>
  tab.keepOwnFile({ use: "basemap", name: `${text}.pmtiles`, blob: new Blob([text]) }, filesOf(tab));

async function tabOverTerrain() {
  const tab = await openTab();
  const plan = emptyPlan("");
  const terminals = [newTerminal({ lat: 50.73, lon: 7.1 })];
  tab.openAsNew({ ...plan, terminals, settings: { ...plan.settings, terrain: "files" } });
  tab.startTerrain();
  return tab;
}

const expectHeight = (tab, heightM) =>
  expect.poll(() => tab.useTerrain.getState().ground?.heightM(50.73, 7.1), { timeout: 30_000 }).toBe(heightM);

it("a terrain file of the same name, size and ground takes the earlier one's place at once, in every tab", async () => {
  const tabs = [await tabOverTerrain(), await tabOverTerrain()];
  for (const heightM of [300, 400]) {
    await tabs[0].addTerrainFile(level(heightM));
    for (const tab of tabs) await expectHeight(tab, heightM);
  }
  expect(filesOf(await openTab())).toHaveLength(1);
  await tabs[1].forgetOwnFile(filesOf(tabs[1])[0].id);
  await expectHeight(tabs[0], NaN);
});

it("of two files over the same ground the later counts, after a reload too", async () => {
  const tab = await tabOverTerrain();
  for (const heightM of [100, 200, 300]) await tab.addTerrainFile(level(heightM, `${heightM} N50E007.hgt`));
  for (const each of [tab, await tabOverTerrain()]) await expectHeight(each, 300);
});

it("files of one name from two regions are both kept, and told apart", async () => {
  const { zipSync } = await import("fflate");
  const region = async (name) =>
    new File([zipSync({ [name]: new Uint8Array(await level(300).arrayBuffer()) }, { level: 1 })], "dem.zip");
  const tab = await openTab();
  for (const name of ["N50E007.hgt", "N42E001.hgt", "N50E007.hgt"]) await tab.addTerrainFile(await region(name));
  const files = filesOf(await openTab());
  expect(files.map((file) => fileLabel(file, files))).toEqual([
    "dem.zip (42.50000, 1.50000)",
    "dem.zip (50.50000, 7.50000)",
  ]);
});

it("once a file is stored, its stored copy is used and not the original", async () => {
  const [tab, original] = [await openTab(), new Blob(["map"])];
  await tab.keepOwnFile({ use: "basemap", name: "city.pmtiles", blob: original }, []);
  vi.spyOn(original, "text").mockRejectedValue(new DOMException("The stick was pulled", "NotFoundError"));
  expect(await texts(tab)).toEqual(["map"]);
});

it("a basemap too large to store is used for now, and the stored one is kept until another is safe", async () => {
  const tab = await openTab();
  await keepMap(tab, "city");
  browser.room = 0;
  await keepMap(tab, "country");
  expect(tab.said()).toBe(
    "country.pmtiles is in use now, but could not be kept for next time. This browser's storage is full. city.pmtiles stays stored.",
  );
  expect([await texts(tab), await texts(await openTab())]).toEqual([["country"], ["city"]]);
  browser.room = Infinity;
  await keepMap(tab, "county");
  expect([await texts(tab), await texts(await openTab())]).toEqual([["county"], ["county"]]);
});

it("a file that cannot be removed stays in the list, and the cause is said", async () => {
  const tab = await openTab();
  await keepMap(tab, "city");
  vi.spyOn(IDBObjectStore.prototype, "delete").mockImplementation(() => {
    throw new DOMException("", "UnknownError");
  });
  await tab.forgetOwnFile(filesOf(tab)[0].id);
  expect([await texts(tab), tab.said()]).toEqual([
    ["city"],
    expect.stringMatching(/^city.pmtiles: .* does not answer/),
  ]);
});
