import { randomBytes } from "node:crypto";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { expect, test } from "./support/fixtures";
import { offset, Planner, planOf, SEOUL } from "./support/planner";
import { fillDatabase, readRecords } from "./support/records";
import { CREDIT, pmtilesFile } from "./support/tiles";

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

test("with the browser's own quota used up, plans are deleted, freed for good and restored by the true count", async ({
  page,
  planner,
  context,
  baseURL,
}) => {
  // Random names do not compress, so each plan takes about 300 kB.
  const bulky = (name) => ({ ...planOf([]), name, sop: { instructions: randomBytes(225_000).toString("base64") } });
  const plans = Array.from({ length: 12 }, (_, i) => bulky(`Plan ${i + 1}`));
  const session = await context.newCDPSession(page);
  await session.send("Storage.overrideQuotaForOrigin", { origin: baseURL, quotaSize: 1_200_000 });
  await planner.visit();
  await planner.choose("backup.json", JSON.stringify({ format: "dmo-planner-backup", version: 1, plans }));
  await planner.button("Restore").click();
  const outcome = page.getByText(/Restored \d+ of 12. \d+ could not be stored. This browser's storage is full./);
  const count = Number((await outcome.textContent()).match(/\d+/)[0]);
  expect(count).toBeGreaterThan(0);

  await page.reload();
  await planner.button(/^Example/).click();
  await expect(stored(page)).toHaveCount(count + 1);
  await expect(stored(page).filter({ hasText: "Plan 1" })).toContainText("302 kB");
  await expect(planner.dialog).toContainText("Safari does so after seven days");
  await expect(planner.dialog).toContainText("No backup has been made");
  await planner.downloadOf(planner.button("Back up all plans"));
  await expect(planner.dialog).toContainText(/Last backup: .* No plan has changed since/);

  await planner.button("Delete Plan 1").click();
  await expect(page.getByText("Deleted “Plan 1”.")).toBeVisible();
  await page.reload();
  await planner.button(/^Example/).click();
  await expect(stored(page)).toHaveCount(count);
  await page.getByText("Deleted in the last 30 days").click();
  await planner.button("Delete Plan 1 for good").click();
  await planner.button("Delete for good").click();
  await expect(page.getByText("Deleted in the last 30 days")).toBeHidden();
  expect((await readRecords(page)).map(({ name }) => name)).not.toContain("Plan 1");
});

test("terrain and map files outlast their originals, and a new one counts at once in every tab", async ({
  playwright,
  launchOptions,
  baseURL,
}, testInfo) => {
  // A private window keeps a file in memory, so this needs a profile on disk.
  const options = { ...launchOptions, baseURL, locale: "en-GB", serviceWorkers: "block" };
  const context = await playwright.chromium.launchPersistentContext(testInfo.outputPath("profile"), options);
  await context.route(
    (url) => url.hostname !== "127.0.0.1",
    (route) => route.abort(),
  );
  const [planner, other] = [new Planner(await context.newPage()), new Planner(await context.newPage())];
  async function addFromStick(name, bytes) {
    const path = testInfo.outputPath(name);
    writeFileSync(path, bytes);
    await planner.dialog.locator("input[type=file]").first().setInputFiles(path);
    return () => rmSync(path);
  }
  /** Level ground at 300 m, or with a wall of `heightM` from north to south at 127.02° E. */
  function ground(heightM) {
    const row = Buffer.alloc(2 * 1201).fill(Buffer.of(1, 44));
    row.writeInt16BE(heightM, 2 * 24);
    return Buffer.concat(Array(1201).fill(row));
  }
  const ends = [
    { name: "Post", ...SEOUL, role: "command" },
    { name: "Team", ...offset(700) },
  ];
  await planner.open(planOf(ends, { settings: { frequencyMhz: 400, environment: "rural" } }));
  await other.visit();

  await planner.button("Plan settings").click();
  await addFromStick("N37E127.hgt", ground(300));
  await expect(other.verdict).toContainText("with terrain");
  await expect(other.verdict).toContainText("1 of 1 reaches command.");
  const pullTerrain = await addFromStick("N37E127.hgt", ground(600));
  for (const tab of [planner, other]) await expect(tab.verdict).toContainText("0 of 1");
  await planner.button("Done").click();
  await planner.menu("Language, units and map");
  const pullMap = await addFromStick("district.pmtiles", pmtilesFile(15, { attribution: CREDIT }));
  await expect(other.page.getByText(CREDIT)).toBeVisible();
  await expect(planner.page.getByText("Reading and storing")).toBeHidden();
  await planner.button("Done").click();

  pullTerrain();
  pullMap();
  // Ground that has not been read yet, and tiles that have not been drawn.
  const north = ends.map((end) => ({ ...end, lat: 37.8 }));
  await planner.open(planOf(north, { settings: { frequencyMhz: 400, environment: "rural", terrain: "files" } }));
  await expect(planner.verdict).toContainText("Terrain is in the way");
  await planner.button("Go to its area").click();
  await expect(planner.page.getByText(CREDIT)).toBeVisible();
  await context.close();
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
