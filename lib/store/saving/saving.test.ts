import { describe, expect, it, vi } from "vitest";
import { writeBackup } from "@/lib/formats/backup";
import { readOwnFile } from "@/lib/formats/ownFile";
import { emptyPlan } from "@/lib/plan/defaults";
import { browser, openTab, useBrowser } from "../testing/browser";

useBrowser();

const atFrequency = (frequencyMhz) => (plan) => ({ ...plan, settings: { ...plan.settings, frequencyMhz } });
const journalKeys = () => Object.keys(localStorage).filter((key) => key.includes("journal"));
const frequencies = async (tab) =>
  (await tab.storedRecords()).map(({ json }) => JSON.parse(json).settings.frequencyMhz).sort();
const listed = async (tab, name) => (await tab.listPlans()).records.find((record) => record.name === name);
const backupOf = (names) =>
  readOwnFile(writeBackup(names.map((name) => ({ name, json: JSON.stringify(emptyPlan(name)) }))));

async function tabWith(...names) {
  const tab = await openTab();
  for (const name of names) tab.openAsNew(emptyPlan(name));
  await tab.flush();
  return tab;
}

async function tabOn(name) {
  const tab = await openTab();
  tab.openRecord(await listed(tab, name));
  return tab;
}

describe("with storage full", () => {
  it("a plan is deleted, stays deleted, comes back, and can be deleted for good", async () => {
    const tab = await tabWith("Keep", "Old");
    browser.room = 0;
    const old = await listed(tab, "Old");
    expect(await tab.deletePlan(old, () => {})).toBe(true);
    expect([tab.said(), tab.currentPlan().name]).toEqual(["Deleted “Old”.", "Keep"]);

    const next = await openTab();
    expect([await next.names(), await next.names("deleted")]).toEqual([["Keep"], ["Old"]]);
    await next.markDeleted(old.id, false);
    expect(await next.names()).toEqual(["Keep", "Old"]);
    await next.deletePlansForGood([old]);
    expect((await next.storedRecords()).map(({ name }) => name)).toEqual(["Keep"]);
  });

  it("a plan that cannot even be marked is not called deleted", async () => {
    const tab = await tabWith("Old");
    Object.assign(browser, { room: 0, localStorageFull: true });
    expect(await tab.deletePlan(await listed(tab, "Old"), () => {})).toBe(false);
    expect(tab.said()).toBe("“Old” could not be moved to the deleted plans. This browser's storage is full.");
    expect(await tab.names()).toEqual(["Old"]);
  });

  it("a deleted plan with unsaved changes stays deleted once there is room", async () => {
    const tab = await tabWith("Keep", "Old");
    browser.room = 0;
    tab.edit(atFrequency(400));
    await tab.deletePlan(await listed(tab, "Old"), () => {});
    await tab.flush();
    browser.room = Infinity;
    expect(await (await openTab()).names("deleted")).toEqual(["Old"]);
  });

  it("deleting for good saves the change that was waiting for room", async () => {
    const tab = await tabWith("Old", "Open");
    browser.room = 0;
    tab.edit(atFrequency(400));
    await tab.flush();
    expect(tab.useSaving.getState().state).toBe("failed");
    const remove = IDBObjectStore.prototype.delete;
    vi.spyOn(IDBObjectStore.prototype, "delete").mockImplementation(function (id) {
      browser.room = 1;
      return remove.call(this, id);
    });
    await tab.deleteForGood((await listed(tab, "Old")).id);
    expect([tab.useSaving.getState().state, await frequencies(tab)]).toEqual(["saved", [400]]);
  });

  it("restoring 12 plans gives the true count, and a second try adds the rest", async () => {
    const tab = await openTab();
    const backup = await backupOf([..."ABCDEFGHIJKL"]);
    browser.room = 3;
    await tab.restoreBackup(backup);
    expect(tab.said()).toContain("Restored 3 of 12. 9 could not be stored. This browser's storage is full.");
    expect(await tab.names()).toEqual(["A", "B", "C"]);
    browser.room = Infinity;
    await tab.restoreBackup(backup);
    expect(tab.said()).toContain("Restored 9 of 12. 3 are here already.");
    expect(await tab.names()).toHaveLength(12);
  });

  it("the changes of two closed tabs to one plan both outlast a start at which there is still no room", async () => {
    const tabs = [await tabWith("Fire"), await tabOn("Fire")];
    browser.room = 0;
    tabs.forEach((tab, i) => tab.edit(atFrequency(400 + i)));
    await Promise.all(tabs.map((tab) => tab.flush()));
    expect((await openTab()).useSaving.getState().state).toBe("failed");
    browser.room = Infinity;
    expect(await frequencies(await openTab())).toEqual([400, 401]);
    expect(journalKeys()).toEqual([]);
  });

  it("work goes on from a closed tab's unsaved change, and makes no second version", async () => {
    const closed = await tabWith("Fire");
    browser.room = 0;
    closed.edit(atFrequency(400));
    await closed.flush();
    const tab = await tabOn("Fire");
    expect(tab.currentPlan().settings.frequencyMhz).toBe(400);
    browser.room = Infinity;
    tab.edit(atFrequency(410));
    await tab.flush();
    expect(await frequencies(tab)).toEqual([410]);
  });

  it("the app does not restart over a change that is only in memory", async () => {
    const tab = await tabWith("Fire");
    Object.assign(browser, { room: 0, localStorageFull: true });
    tab.edit(atFrequency(400));
    await expect(tab.restartApp()).rejects.toMatchObject({ fault: "work-unsaved" });
    expect(location.reload).not.toHaveBeenCalled();
  });
});

describe("while the database will not open", () => {
  const REFUSED = "This browser's storage is blocked, or does not answer.";

  it("no backup is made or noted, nothing is restored, and the list says that it is not whole", async () => {
    await tabWith("Fire");
    browser.databaseOpens = false;
    const tab = await tabWith("Example");
    await tab.downloadBackup();
    expect(tab.said()).toBe(`No backup was made, as the stored plans could not be read. ${REFUSED}`);
    expect([browser.downloads, tab.lastBackup([])]).toEqual([[], undefined]);
    await expect(tab.restoreBackup(await backupOf(["A"]))).rejects.toMatchObject({ fault: "storage-unavailable" });
    expect(tab.describeError((await tab.takeInventory()).fault)).toBe(REFUSED);

    browser.databaseOpens = true;
    await tab.downloadBackup();
    const { plans } = JSON.parse(await browser.downloads[0].file.text());
    expect(plans.map(({ name }) => name).sort()).toEqual(["Example", "Fire"]);
  });
});

it("the last backup is known, with how many plans have changed since", async () => {
  const now = vi.spyOn(Date, "now").mockReturnValue(1000);
  const tab = await tabWith("A", "B");
  now.mockReturnValue(2000);
  await tab.downloadBackup();
  now.mockReturnValue(3000);
  tab.edit(atFrequency(400));
  expect(tab.lastBackup((await tab.listPlans()).records)).toEqual({ at: 2000, changed: 1 });
});

it("the offer to undo goes when the plan is deleted for good", async () => {
  const tab = await tabWith("Keep", "Old");
  const old = await listed(tab, "Old");
  await tab.deletePlan(old, () => {});
  expect(tab.said()).toBe("Deleted “Old”.");
  await tab.deletePlansForGood([old]);
  expect(tab.said()).toBe("");
});

it("a deleted plan is purged after 30 days, and not before", async () => {
  const tab = await tabWith("A", "B");
  const now = vi.spyOn(Date, "now");
  for (const [name, day] of [
    ["A", 1],
    ["B", 3],
  ]) {
    now.mockReturnValue(day * 86_400_000);
    await tab.markDeleted((await listed(tab, name)).id, true);
  }
  now.mockReturnValue(32 * 86_400_000);
  await tab.purgeDeleted((await tab.listPlans()).records);
  expect(await tab.names("deleted")).toEqual(["B"]);
});

describe("two tabs", () => {
  it("that edit at once keep both versions, with the changes that followed the clash", async () => {
    const [first, second] = [await tabWith("Fire"), await tabOn("Fire")];
    first.edit(atFrequency(400));
    second.edit(atFrequency(410));
    await Promise.resolve();
    second.edit(atFrequency(420));
    await Promise.all([first.flush(), second.flush()]);
    await second.flush();
    expect([await first.names(), await frequencies(first)]).toEqual([
      ["Fire", "Fire (second version)"],
      [400, 420],
    ]);
    expect([second.currentPlan().name, journalKeys()]).toEqual(["Fire (second version)", []]);
  });

  it("one says so when the other deletes its plan for good, and can keep it", async () => {
    const [first, second] = [await tabWith("Fire"), await tabOn("Fire")];
    await first.deleteForGood((await listed(first, "Fire")).id);
    await expect.poll(second.said).toBe("“Fire” was deleted in another tab.");
    second.press("Keep it");
    await second.flush();
    expect(await frequencies(first)).toEqual([800]);
  });
});

it("a journal entry that does not open is stored, not dropped, and a later format's journal is left alone", async () => {
  const { id } = await listed(await tabWith("Fire"), "Fire");
  const write = JSON.stringify({ record: { id, name: "Fire", json: "{torn", savedAt: 1, writer: "x", sequence: 1 } });
  for (const journal of ["journal2", "journal3"]) localStorage.setItem(`dmo-planner.${journal}.x.${id}`, write);
  const tab = await openTab();
  expect((await listed(tab, "Fire (second version)")).json).toBe("{torn");
  expect(journalKeys()).toEqual([`dmo-planner.journal3.x.${id}`]);
});
