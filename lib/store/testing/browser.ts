import "fake-indexeddb/auto";
import { IDBFactory } from "fake-indexeddb";
import { afterEach, beforeEach, vi } from "vitest";

/** The stand-in browser's state, for a test to set and look at. Each test starts with an empty profile. */
export const browser = {
  /** How many more records the database takes. */
  room: Infinity,
  databaseOpens: true,
  localStorageFull: false,
  /** What was handed to the browser's downloads, as `{ name, file }`. */
  downloads: [],
};

const full = () => new DOMException("", "QuotaExceededError");

function webStorage() {
  const values = {};
  return Object.defineProperties(values, {
    getItem: { value: (key) => values[key] ?? null },
    removeItem: { value: (key) => delete values[key] },
    setItem: {
      value(key, value) {
        if (browser.localStorageFull) throw full();
        values[key] = value;
      },
    },
  });
}

/** Makes the app's globals those of an empty browser profile before each test of a file. */
export function useBrowser() {
  beforeEach(() => {
    Object.assign(browser, { room: Infinity, databaseOpens: true, localStorageFull: false, downloads: [] });
    const factory = new IDBFactory();
    const channels = [];
    const globals = {
      window: globalThis,
      navigator: {},
      isSecureContext: true,
      location: { href: "https://planner.test/", pathname: "/", hash: "", reload: vi.fn() },
      addEventListener() {},
      localStorage: webStorage(),
      sessionStorage: webStorage(),
      indexedDB: {
        open(...request) {
          if (!browser.databaseOpens) throw new DOMException("Internal error", "UnknownError");
          return factory.open(...request);
        },
      },
      BroadcastChannel: class {
        constructor(readonly name) {
          channels.push(this);
        }
        postMessage(data) {
          for (const other of channels) if (other !== this && other.name === this.name) other.onmessage?.({ data });
        }
      },
    };
    for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value);
    const { put } = IDBObjectStore.prototype;
    vi.spyOn(IDBObjectStore.prototype, "put").mockImplementation(function (record) {
      if (browser.room-- <= 0) throw full();
      return put.call(this, record);
    });
    vi.doMock("../browser/page", async (original) => ({
      ...(await original()),
      handOver: (file, name) => browser.downloads.push({ name, file }),
    }));
  });
  afterEach(() => {
    vi.restoreAllMocks();
  });
}

/** Another tab on the same profile: the stores anew, with autosave and own files running. */
export async function openTab() {
  vi.resetModules();
  const saving = [
    "writes",
    "records",
    "autosave",
    "library",
    "deleting",
    "backups",
    "inventory",
    "ownFiles",
    "terrainFiles",
  ];
  const tab = {};
  for (const name of [
    "editor",
    "notices",
    "preferences",
    "terrain",
    "basemap",
    "release",
    "startConfig",
    "sharedLink",
  ]) {
    Object.assign(tab, await import(`../${name}.ts`));
  }
  for (const name of saving) Object.assign(tab, await import(`../saving/${name}.ts`));
  Object.assign(tab, await import("../browser/database"));
  Object.assign(tab, await import("../pictures/pictures"));
  await tab.startOwnFiles();
  await tab.startAutosave();
  return Object.assign(tab, {
    said: () =>
      tab.useNotices
        .getState()
        .notices.map(({ text }) => text)
        .join(" "),
    press: (label) =>
      tab.useNotices
        .getState()
        .notices.find(({ action }) => action?.label === label)
        .action.run(),
    names: async (list = "kept") => (await tab.takeInventory())[list].map(({ name }) => name).sort(),
  });
}
