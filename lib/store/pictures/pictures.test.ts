import { createHash } from "node:crypto";
import { expect, it, vi } from "vitest";
import { readOwnFile } from "@/lib/formats/ownFile";
import { planWith, pngOf } from "@/lib/formats/testing/pictures";
import { emptyPlan } from "@/lib/plan/defaults";
import { browser, openTab, useBrowser } from "../testing/browser";

useBrowser();

const bytes = [pngOf(40, 30), pngOf(20, 50)];
const [A, B] = bytes.map((png) => createHash("sha256").update(png).digest("hex"));
const both = () => new Map([A, B].map((hash, i) => [hash, new Blob([bytes[i]])]));

async function settle(tab) {
  await tab.settlePictures();
  await tab.flush();
}
async function storedHashes(tab) {
  await settle(tab);
  return (await tab.transact("files", "readonly", (store) => store.getAllKeys())).sort();
}
async function tabWith(...hashes) {
  const tab = await openTab();
  tab.holdPictures(both());
  tab.openAsNew(planWith(hashes));
  await settle(tab);
  return tab;
}
const bytesOf = async (blob) => Buffer.from(await blob.arrayBuffer());

it("stores the pictures that a plan names, apart from its text and from the user's files", async () => {
  await tabWith(A);
  const tab = await openTab();
  tab.openLatest((await tab.listPlans()).records);
  expect(await storedHashes(tab)).toEqual([A]);
  expect(await bytesOf(tab.usePictures.getState().found.get(A))).toEqual(bytes[0]);
  expect(tab.useOwnFiles.getState().files).toEqual([]);
  expect(tab.said()).toBe("");
});

it("frees a removed picture's room at once, and undo brings it back", async () => {
  const tab = await tabWith(A, B);
  tab.edit((plan) => ({ ...plan, sitePlans: plan.sitePlans.slice(1) }));
  expect(await storedHashes(tab)).toEqual([B]);
  tab.undo();
  expect(await storedHashes(tab)).toEqual([A, B].sort());
  expect(await bytesOf(tab.usePictures.getState().found.get(A))).toEqual(bytes[0]);
});

it("keeps a picture for as long as a deleted, damaged or newer plan names it", async () => {
  const tab = await tabWith(A, B);
  const [record] = (await tab.listPlans()).records;
  const newer = { ...record, id: "newer", json: JSON.stringify({ version: 3, logo: B }).slice(0, -1) };
  await tab.transact("plans", "readwrite", (store) => store.put(newer));
  await tab.deletePlan(record, () => {});
  expect(await storedHashes(tab)).toEqual([A, B].sort());
  await tab.deletePlansForGood([record]);
  expect(await tab.transact("files", "readonly", (store) => store.getAllKeys())).toEqual([B]);
});

it("frees the pictures of a plan whose 30 days are over", async () => {
  const tab = await tabWith(A);
  await tab.deletePlan((await tab.listPlans()).records[0], () => {});
  await settle(tab);
  vi.spyOn(Date, "now").mockReturnValue(Date.now() + 31 * 86_400_000);
  await tab.purgeDeleted((await tab.listPlans()).records);
  expect(await tab.transact("files", "readonly", (store) => store.getAllKeys())).toEqual([]);
});

it("counts pictures in a plan's size, and a shared one once in the total", async () => {
  const tab = await tabWith(A, B);
  tab.openAsNew(planWith([A]));
  await settle(tab);
  const { kept } = await tab.takeInventory();
  const texts = kept.reduce((sum, { json }) => sum + json.length, 0);
  expect(tab.totalBytes(kept)).toBe(texts + bytes[0].length + bytes[1].length);
  expect(kept.map((plan) => tab.totalBytes([plan]) - plan.json.length)).toContain(bytes[0].length);
});

it("is not saved while a picture finds no room, and the plan file then still carries it", async () => {
  browser.room = 1;
  const tab = await tabWith(A);
  expect([tab.useSaving.getState().state, tab.wouldLoseWork()]).toEqual(["failed", true]);
  await tab.downloadRecord((await tab.listPlans()).records[0]);
  expect(await bytesOf((await readOwnFile(browser.downloads[0].file)).pictures.get(A))).toEqual(bytes[0]);
  browser.room = Infinity;
  expect([await storedHashes(tab), tab.useSaving.getState().state]).toEqual([[A], "saved"]);
});

it("says that a picture is missing, on opening the plan and on writing it to a file", async () => {
  const tab = await openTab();
  tab.openAsNew(planWith([A]));
  await vi.waitFor(() => expect(tab.said()).toMatch(/^1 picture is missing from this plan on this device/));
  await tab.downloadBackup();
  expect(tab.said()).toMatch(/missing from the file too/);
});

it("a backup brings pictures back, also to a plan that is there without them, and names a damaged one", async () => {
  const tab = await tabWith(A, B);
  await tab.downloadBackup();
  const text = await browser.downloads[0].file.text();
  tab.openAsNew(emptyPlan("Other"));
  await settle(tab);
  await tab.transact("files", "readwrite", (store) => store.clear());

  await tab.restoreBackup(await readOwnFile(new Blob([text.replace('"base64":"iVBOR', '"base64":"iVBOS')])));
  expect(tab.said()).toMatch(/1 picture could not be restored\. A picture in the file is damaged/);
  expect(await storedHashes(tab)).toEqual([B]);
  await tab.restoreBackup(await readOwnFile(new Blob([text])));
  expect(await bytesOf((await tab.findPictures([A])).get(A))).toEqual(bytes[0]);
});
