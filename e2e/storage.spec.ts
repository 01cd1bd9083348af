import { readFileSync } from "node:fs";
import { expect, test } from "./support/fixtures";
import { offset, Planner, planOf, SEOUL } from "./support/planner";

const pair = () =>
  planOf([
    { name: "A", ...SEOUL },
    { name: "B", ...offset(300) },
  ]);
const stored = (page) => page.getByRole("list", { name: "In this browser" }).getByRole("listitem");

/** Writes a record straight into the app's database, in the shape that format version 1 stores. */
const plant = (page, record) =>
  page.evaluate(
    (record) =>
      new Promise((done) => {
        indexedDB.open("dmo-planner").onsuccess = ({ target: { result } }) => {
          const transaction = result.transaction("plans", "readwrite");
          transaction.objectStore("plans").put({ savedAt: Date.now(), writer: "earlier", sequence: 1, ...record });
          transaction.oncomplete = () => done(result.close());
        };
      }),
    record,
  );

/** Makes every write of a plan to the database fail, as a full disk does, until `window.full` is cleared. */
const fillDatabase = () => {
  const put = IDBObjectStore.prototype.put;
  window.full = true;
  IDBObjectStore.prototype.put = function (...args) {
    if (window.full) throw new DOMException("No room", "QuotaExceededError");
    return put.apply(this, args);
  };
};

test("an edit survives closing the tab at once, even one still being typed", async ({ page, planner, context }) => {
  await planner.open(pair());
  await planner.select("B");
  await planner.button("400 MHz").click();
  await page.getByLabel("Name", { exact: true }).fill("Bravo");
  await page.close();
  const next = new Planner(await context.newPage());
  await next.visit();
  await expect(next.verdict).toContainText("A and Bravo have a reliable link.");
});

test("two tabs on one plan follow each other", async ({ planner, context }) => {
  await planner.open(pair());
  const other = new Planner(await context.newPage());
  await other.visit();
  await other.button("400 MHz").click();
  await expect(planner.verdict).toContainText("have a reliable link");
  await planner.place("handheld", offset(100));
  await expect(other.verdict).toContainText("3 of 3 pairs");
});

test("two tabs that edit at the same moment keep both versions", async ({ page, planner, context }) => {
  await planner.open(pair());
  const other = new Planner(await context.newPage());
  await other.visit();
  const from = await planner.pointOf("B");
  await planner.drag(from, { x: from.x - 150, y: from.y }, { release: false });
  await other.button("400 MHz").click();
  await expect(other.page.getByText("Saved", { exact: true })).toBeVisible();
  await page.mouse.up();
  await expect(page.getByText("was changed in two tabs at once")).toBeVisible();
  await planner.button("Test plan (second version)").click();
  await expect(stored(page)).toHaveCount(3);
  await other.page.reload();
  expect(await other.plan()).toMatchObject({ settings: { frequencyMhz: 400 }, terminals: pair().terminals });
});

test("full storage is said, the file is offered, and saving resumes when there is room", async ({ page, planner }) => {
  await planner.open(pair());
  await page.evaluate(fillDatabase);
  await planner.button("400 MHz").click();
  await expect(page.getByText("storage is full or unavailable")).toBeVisible();
  const { bytes } = await planner.downloadOf(planner.button("Download the plan file"));
  expect(JSON.parse(bytes.toString()).settings.frequencyMhz).toBe(400);
  await page.evaluate(() => (window.full = false));
  await page.getByLabel("Environment").selectOption("Urban");
  await expect(page.getByText("Saved", { exact: true })).toBeVisible();
  await expect(page.getByText("storage is full or unavailable")).toBeHidden();
});

test("with no storage at all the app works, says so, and keeps its plans while the tab lives", async ({
  page,
  planner,
}) => {
  await page.addInitScript(() => {
    for (const name of ["indexedDB", "localStorage", "sessionStorage"]) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("Blocked", "SecurityError");
        },
      });
    }
  });
  await planner.open(pair());
  await expect(planner.verdict).toContainText("only a marginal link");
  await expect(page.getByText("storage is full or unavailable")).toBeVisible();
  await planner.button("Test plan").click();
  await expect(stored(page)).toHaveCount(2);
});

test("a damaged plan is kept and offered for download, and a version 1 plan beside it opens whole", async ({
  page,
  planner,
}) => {
  const json = readFileSync("lib/plan/fixtures/v1.dmo.json", "utf8");
  await planner.visit();
  await plant(page, { id: "sound", name: "Sound", json });
  await plant(page, { id: "torn", name: "Torn", json: json.slice(0, 500), savedAt: Date.now() + 1000 });
  await page.evaluate(() => [localStorage, sessionStorage].forEach((storage) => storage.clear()));
  await page.reload();
  await expect(page.getByText("“Torn” cannot be opened, and is kept as it is")).toBeVisible();
  expect((await planner.downloadOf(planner.button("Download it"))).bytes.toString()).toBe(json.slice(0, 500));
  expect(await planner.plan()).toEqual({ ...JSON.parse(json), version: 2 });
  await planner.button(JSON.parse(json).name).click();
  await expect(stored(page).first()).toContainText(/Torn.*Cannot be opened/);
});

test("all plans go into one backup, which restores them in another browser", async ({ page, planner }) => {
  await planner.open(pair());
  await planner.button("Test plan").click();
  const { name, bytes } = await planner.downloadOf(planner.button("Back up all plans"));
  await page.goto("/config.json");
  await page.evaluate(() => new Promise((done) => (indexedDB.deleteDatabase("dmo-planner").onsuccess = () => done(0))));
  await planner.visit();
  for (const outcome of ["Restored 2 of 2.", "Restored 0 of 2."]) {
    await planner.choose(name, bytes);
    await planner.button("Restore").click();
    await expect(page.getByText(outcome)).toBeVisible();
  }
  await planner.button(/^Example/).click();
  await planner.button(/^Test plan/, planner.dialog).click();
  await expect(planner.verdict).toContainText("only a marginal link");
});

test("the browser is asked for persistent storage once there is work to keep", async ({ page, planner }) => {
  await page.addInitScript(() => (navigator.storage.persist = async () => (window.asked = true)));
  await planner.visit();
  await planner.button("400 MHz").click();
  await expect.poll(() => page.evaluate(() => window.asked)).toBe(true);
});

// 200 handhelds in a row, 300 m apart: marginal at 800 MHz, reliable at 400 MHz. A plan this large goes to the worker.
const row = () =>
  planOf(
    Array.from({ length: 200 }, (_, i) => ({
      name: `T${i}`,
      ...offset(0, 300 * i),
      ...(i === 0 && { role: "command" }),
    })),
  );

test("a worker that dies is replaced", async ({ page, planner }) => {
  await planner.open(row());
  await expect(planner.verdict).toContainText("0 of 199 reach command.");
  const [worker] = page.workers();
  // It dies on its next job, before it can answer.
  await worker.evaluate(() => {
    self.postMessage = () => {};
    addEventListener("message", () => close());
  });
  await planner.button("400 MHz").click();
  await expect(planner.verdict).toContainText("199 of 199 reach command.");
  expect(page.workers()).not.toContain(worker);
});

test("answers that cannot be worked out are withdrawn, on screen and in the briefing", async ({ page, planner }) => {
  await planner.open(row());
  await planner.button("400 MHz").click();
  await expect(planner.verdict).toContainText("199 of 199 reach command.");
  const [worker] = page.workers();
  await worker.evaluate(() => {
    const Real = Uint16Array;
    self.mend = () => (self.Uint16Array = Real);
    self.Uint16Array = function () {
      throw new RangeError("Array buffer allocation failed");
    };
  });
  await planner.button("800 MHz").click();
  const unknown = /Who reaches whom is not known.*Array buffer allocation failed/;
  await expect(planner.verdict).toContainText(unknown);
  await expect(planner.verdict).toHaveAttribute("aria-busy", "false");
  await planner.tab("Links");
  await expect(planner.panel).toContainText("Who reaches whom is not known.");
  await planner.button("Briefing").click();
  await expect(planner.dialog).toContainText(unknown);
  await planner.button("SOP").click();
  await expect(page.locator(".sop-preview")).toContainText(unknown);

  await worker.evaluate(() => void self.mend());
  await planner.button("Try again", planner.dialog).click();
  await expect(page.locator(".sop-preview")).toContainText("0 of 199 reach command.");
  await expect(planner.verdict).toContainText("0 of 199 reach command.");
});

test("where no worker starts, the page works the answers out itself and says so", async ({ page, planner }) => {
  await page.addInitScript(() => {
    const Real = Worker;
    window.Worker = function () {
      return new Real("no-such-worker.js");
    };
  });
  await planner.open(row());
  await expect(planner.verdict).toContainText("0 of 199 reach command.");
  await expect(page.getByText("Background computing stopped")).toBeVisible();
  await planner.tab("Network");
  await planner.button("Suggest a repeater").click();
  await expect(page.getByText("stopped before it finished")).toBeVisible();
});
