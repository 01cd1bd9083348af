import { readdirSync, readFileSync } from "node:fs";
import { encodeShare } from "../lib/formats/shareLink";
import { expect } from "./support/fixtures";
import { test } from "./support/host";
import { offset, Planner, planOf, SEOUL } from "./support/planner";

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

  test("one button updates the stored app and opens a link from a newer version", async ({ page, planner, host }) => {
    // The earlier release is this build, but for taking every link to be too new.
    for (const name of readdirSync("out/_next/static/chunks").filter((name) => name.endsWith(".js"))) {
      const code = readFileSync(`out/_next/static/chunks/${name}`, "utf8");
      const earlier = code.replace(/>1(?=\)throw new [\w$.]+\(\{code:"share-too-new")/, ">0");
      if (earlier !== code) host.replaced.set(`/_next/static/chunks/${name}`, earlier);
    }
    host.replaced.set("/sw.js", readFileSync("out/sw.js", "utf8").replaceAll('revision:"', 'revision:"earlier-'));
    await planner.visit(host.url);
    await expectStored(planner, "Ready for offline use");
    await page.goto(`${host.url}#${encodeShare(planOf([{ name: "Sent", ...SEOUL }]))}`);
    await expect(page.getByText("This link is from a newer version.")).toBeVisible();
    await planner.button("Update and open").click();
    await expect(page.getByText("a newer version than this site could supply")).toBeVisible();

    host.replaced.clear();
    await planner.button("Update and open").click();
    await expect(page.getByText("The shared plan opened as a new plan.")).toBeVisible();
    await expect(planner.button("Sent", planner.map)).toBeVisible();
  });

  test("the stored config stands in on a 502, and nothing goes outside before a slow one is in", async ({
    page,
    planner,
    host,
    outside,
  }) => {
    const radios = [{ ...planOf([]).radios[0], name: "Issue set", powerDbm: 24 }];
    host.replaced.set("/config.json", JSON.stringify({ radios }));
    await planner.visit(host.url);
    await expectStored(planner, "Ready for offline use");
    host.replaced.set("/config.json", (response) => response.writeHead(502).end());
    await page.reload();
    await expect(page.getByText("(HTTP 502), so the stored copy is used")).toBeVisible();
    await planner.button("New plan").click();
    expect((await planner.plan()).radios[0].powerDbm).toBe(24);
    expect(outside).not.toEqual([]);

    await page.goto("about:blank");
    outside.length = 0;
    const asked = new Promise((resolve) => host.replaced.set("/config.json", resolve));
    await planner.visit(host.url);
    await planner.settled();
    (await asked).end(JSON.stringify({ radios, privateMode: true }));
    await expectStored(planner, "Set by this site's configuration");
    expect(outside).toEqual([]);
  });
});

test("over plain http the app says what does not work, and offers a reload when a release arrives", async ({
  page,
  planner,
  context,
}) => {
  let server = "up";
  await context.route("http://planner.test/**", (route) => {
    const path = new URL(route.request().url()).pathname;
    if (server === "down") return route.abort();
    if (path === "/") server = "up";
    return server === "released"
      ? route.fulfill({ status: 404 })
      : route.fulfill({ path: `out${path === "/" ? "/index.html" : path}` });
  });
  await planner.visit("http://planner.test/");
  await planner.button("400 MHz").click();
  await expectStored(planner, "This site is on plain http, so there is no offline use");
  await planner.button("My position").click();
  await expect(page.getByText("Browsers give no position to a site on plain http")).toBeVisible();

  server = "down";
  await planner.button("Briefing").click();
  await planner.button("Reload").click();
  await expect(page.getByText("The app's server cannot be reached, so the page was not reloaded.")).toBeVisible();
  await page
    .getByRole("alert")
    .filter({ hasText: "cannot be reached" })
    .getByRole("button", { name: "Dismiss" })
    .click();

  server = "released";
  await planner.button("Share").click();
  await expect(page.getByText("A new version has probably been installed")).toBeVisible();
  await Promise.all([page.waitForEvent("load"), planner.button("Reload").click()]);
  expect((await planner.plan()).settings.frequencyMhz).toBe(400);
  await planner.button("Share").click();
  await planner.button(/^GPX/).click();
  await expect(planner.dialog).toContainText("Over plain http the browser may hold this file back");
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
  expect(policy).toContain("script-src 'self';");
  expect(policy).toContain("object-src 'none'");
});
