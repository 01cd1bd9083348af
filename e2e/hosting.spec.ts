import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import sirv from "sirv";
import { expect, test as base } from "./support/fixtures";
import { offset, Planner, planOf, SEOUL } from "./support/planner";

/** The build under a sub-path, on a server that the test can change files on, and pull the plug of. */
const test = base.extend({
  // eslint-disable-next-line no-empty-pattern
  host: async ({}, use) => {
    const files = sirv("out", { dev: true });
    const replaced = new Map();
    const server = createServer((request, response) => {
      const [, path] = request.url.match(/^\/tools\/dmo(\/.*)/) ?? [];
      if (!path) return response.writeHead(404).end();
      if (!replaced.has(path)) return files(Object.assign(request, { url: path }), response);
      response
        .writeHead(200, { "content-type": path.endsWith(".js") ? "text/javascript" : "application/json" })
        .end(replaced.get(path));
    }).listen(0, "127.0.0.1");
    await once(server, "listening");
    const unplug = () => server.close().closeAllConnections();
    await use({ url: `http://127.0.0.1:${server.address().port}/tools/dmo/`, replaced, unplug });
    unplug();
  },
});

async function expectStored(planner, text) {
  await planner.menu("Language, units and map");
  await expect(planner.dialog).toContainText(text, { timeout: 60_000 });
  await planner.button("Done").click();
}

test.describe("installed", () => {
  test.use({ serviceWorkers: "allow" });

  test("after one visit under a sub-path everything works with no network, the parts not yet used too", async ({
    page,
    planner,
    host,
    context,
  }) => {
    await planner.visit(host.url);
    await expectStored(planner, "Ready for offline use");
    const session = await context.newCDPSession(page);
    const { installabilityErrors } = await session.send("Page.getInstallabilityErrors");
    expect(installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito")).toEqual([]);
    await session.send("Network.clearBrowserCache");
    host.unplug();
    await page.reload();
    await expect(planner.verdict).toContainText("5 of 6 reach command.");
    await expect(page.getByText("config.json could not be used")).toBeHidden();

    await planner.choose("teams.csv", "name,lat,lon,role\nPost,37.485,127.016,command\nFar,37.49,127.016,\n");
    await planner.button("Open as new").click();
    await planner.tab("Network");
    await planner.button("Suggest a repeater").click();
    await planner.button("Accept").click();
    await expect(planner.verdict).toContainText("1 of 1 reaches command.");
    await planner.button("Briefing").click();
    for (const [button, extension] of [
      ["Download PNG", /\.png$/],
      ["Download Word", /\.docx$/],
    ]) {
      expect((await planner.downloadOf(planner.button(button))).name).toMatch(extension);
    }
    await page.keyboard.press("Escape");
    await planner.menu("Language, units and map");
    await page.getByLabel("Language", { exact: true }).selectOption("한국어");
    await expect(planner.verdict).toContainText("지휘소와 연결됩니다");
  });

  test("an update waits until the work in hand is closed", async ({ page, planner, host, context }) => {
    await planner.visit(host.url);
    await expectStored(planner, "Ready for offline use");
    await planner.button("400 MHz").click();
    host.replaced.set("/sw.js", `${readFileSync("out/sw.js")}\n// A later release.`);
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await expectStored(planner, "A newer version starts once every tab");
    await expect(planner.button("Undo")).toBeEnabled();

    await page.close();
    await expect(async () => {
      const next = new Planner(await context.newPage());
      await next.visit(host.url);
      const waiting = await next.page.evaluate(async () => Boolean((await navigator.serviceWorker.ready).waiting));
      await next.page.close();
      expect(waiting).toBe(false);
    }).toPass({ intervals: [1000] });
  });
});

async function useEveryService(planner) {
  await planner.open(
    planOf(
      [
        { name: "A", ...SEOUL },
        { name: "B", ...offset(200) },
      ],
      { settings: { terrain: "tiles" } },
    ),
  );
  await planner.fill("Place or coordinates", "Seoul station");
  await expect(planner.page.getByRole("search")).toContainText("private mode is on");
  await planner.page.keyboard.press("Escape");
  await expect(planner.verdict).toContainText("Terrain unknown on 1 link");
  await planner.button("Briefing").click();
  await planner.downloadOf(planner.button("Download PNG"));
}

test("an agency's config sets private mode and its own radios", async ({ page, planner, host, outside }) => {
  const radio = {
    id: "handheld",
    name: "Issue set",
    kind: "handheld",
    powerDbm: 38,
    txLossDb: 0,
    rxLossDb: 0.5,
    gainDb: -4,
    sensitivityDbm: -103,
    heightM: 1.5,
  };
  host.replaced.set("/config.json", JSON.stringify({ privateMode: true, radios: [radio] }));
  await planner.visit(host.url);
  await planner.button("New plan").click();
  await planner.place("handheld", SEOUL);
  // With 8 dB more power, the min range is the paper's max: 0.38 km, and half of it the team radius.
  await expect(planner.verdict).toContainText("Team radius 180–");
  await expect(page.getByText("Two-way range to: Issue set")).toBeVisible();
  await useEveryService(planner);
  expect(outside).toEqual([]);
});

test("a config that cannot be read names its fault, and nothing goes outside", async ({
  page,
  planner,
  host,
  outside,
}) => {
  host.replaced.set("/config.json", '{ "privatemode": true }');
  await planner.visit(host.url);
  await expect(page.getByText("config.json could not be used (privatemode)")).toBeVisible();
  expect(outside).toEqual([]);
});

test("the user's own private mode holds from the first moment of the next visit", async ({
  page,
  planner,
  outside,
}) => {
  await planner.visit();
  await planner.menu("Language, units and map");
  await page.getByLabel("Private mode").check();
  await page.goto("/config.json");
  outside.length = 0;
  await planner.visit();
  await useEveryService(planner);
  expect(outside).toEqual([]);
});

test("the page ships a policy that allows only its own scripts", async ({ page, planner }) => {
  await planner.visit();
  const policy = await page.locator("meta[http-equiv=Content-Security-Policy]").getAttribute("content");
  expect(policy).toMatch(/script-src 'self'( 'sha256-[^']+')+;/);
  expect(policy).toContain("object-src 'none'");
});
