import { createHash } from "node:crypto";
import { beforeEach, expect, it, vi } from "vitest";
import { readOwnFile } from "@/lib/formats/ownFile";
import { pngOf } from "@/lib/formats/testing/pictures";
import { SERVICE_TEXT, servicePlan } from "@/lib/plan/testing/service";
import { browser, openTab, useBrowser } from "../testing/browser";

useBrowser();
beforeEach(() => void vi.stubGlobal("matchMedia", () => ({ matches: false, addEventListener() {} })));

const png = pngOf(30, 40);
const crest = createHash("sha256").update(png).digest("hex");
const AGENCY = {
  format: "dmo-planner-template",
  version: 2,
  units: { distances: "imperial" },
  sop: { agency: "Ours" },
};

async function visit(config = {}) {
  const tab = await openTab();
  for (const name of ["./state", "./templates", "../tools", "../workspace"]) Object.assign(tab, await import(name));
  navigator.languages = ["en"];
  vi.stubGlobal("fetch", async () => Response.json(config));
  await tab.startConfig(tab.startPreferences());
  await tab.startTemplate();
  return tab;
}

async function saved(config?) {
  const tab = await visit(config);
  tab.holdPictures(new Map([[crest, new Blob([png])]]));
  tab.openAsNew(servicePlan({ crest }));
  await tab.saveAsTemplate();
  return tab;
}

it("a file carries the template to another browser, where a new plan has the text, the crest and the units", async () => {
  const first = await saved();
  first.setPreferences({ coordinates: "mgrs" });
  await first.saveAsTemplate();
  await first.downloadTemplate(first.useTemplate.getState().own);
  const [{ name, file }] = browser.downloads;
  expect(name).toBe("Example Fire & Rescue  North.dmo-template.json");
  await first.flush();
  await first.settlePictures();
  await first.transact("files", "readwrite", (store) => store.clear());
  for (const key of Object.keys(localStorage)) localStorage.removeItem(key);

  await (await visit()).adoptTemplate(await readOwnFile(file));
  const tab = await visit();
  tab.newPlan();
  await tab.settlePictures();
  expect(tab.currentPlan().sop).toEqual({ ...SERVICE_TEXT, crest });
  expect(Buffer.from(await tab.usePictures.getState().found.get(crest).arrayBuffer())).toEqual(png);
  expect(tab.usePreferences.getState().coordinates).toBe("mgrs");
  expect(tab.said()).toBe("");
});

it("the tools place the call signs in turn, or the one that was chosen, and then stock names", async () => {
  const tab = await saved();
  tab.newPlan();
  const click = (tool, callSign?) => {
    tab.chooseTool(tool);
    tab.setWorkspace({ callSign });
    tab.addPoint({ lat: 50, lon: 7 });
    return tab.currentPlan().terminals.at(-1);
  };
  const post = click("commandOnFoot");
  expect(post).toMatchObject({ name: "Unit 1", role: "command", radioId: "handheld", talkgroupIds: ["default", "ba"] });
  expect(post.heightM).toBeUndefined();
  expect(click("handheld", "").name).toBe("Team 1");
  expect(click("handheld", "Lookout").name).toBe("Lookout");
  expect(click("handheld")).toMatchObject({ name: "Alpha 1", radioId: "atex", talkgroupIds: ["ba"] });
  expect(click("handheld").name).toBe("Team 2");
});

it("the browser's own template counts before the agency's, and Undo takes a removal back", async () => {
  const tab = await saved({ template: AGENCY });
  expect(tab.blankPlan("").sop.agency).toBe(SERVICE_TEXT.agency);
  await tab.removeTemplate();
  expect(tab.blankPlan("").sop).toEqual({ agency: "Ours" });
  tab.press("Undo");
  await vi.waitFor(() => expect(tab.blankPlan("").sop.agency).toBe(SERVICE_TEXT.agency));
});

it("the agency's units are set once, and a user's later choice stands", async () => {
  const tab = await visit({ template: AGENCY });
  expect(tab.usePreferences.getState().units).toBe("imperial");
  tab.setPreferences({ units: "metric" });
  expect((await visit({ template: AGENCY })).usePreferences.getState().units).toBe("metric");
});

it("a faulty template in config.json is named, and costs no other key", async () => {
  const tab = await visit({ template: { ...AGENCY, radio: [] }, placeSearch: null });
  expect(tab.said()).toMatch(/template in config.json cannot be used.* the field radio\./);
  expect(tab.usePreferences.getState().config).toMatchObject({ privateMode: false, placeSearch: null });
  expect(tab.blankPlan("").sop).toEqual({});
});

it("with the storage full, saving fails aloud and the earlier template stays", async () => {
  const tab = await saved();
  tab.edit((plan) => ({ ...plan, sop: { agency: "Other" } }));
  browser.localStorageFull = true;
  await expect(tab.saveAsTemplate()).rejects.toThrow("did not keep the template");
  expect(tab.blankPlan("").sop.agency).toBe(SERVICE_TEXT.agency);
});
