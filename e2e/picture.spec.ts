import AxeBuilder from "@axe-core/playwright";
import type { Page } from "@playwright/test";
import { PNG } from "pngjs";
import { expect } from "./support/fixtures";
import { offset, planOf } from "./support/planner";
import {
  configureBasemap,
  CREDIT,
  downloadPicture,
  exportPicture,
  GROUND,
  isNear,
  LANDMARKS,
  mercator,
  patchOf,
  PROBE_FIELDS,
  PROBE_TERMINALS,
  PROBES,
  test,
  watchPaintedText,
} from "./support/tiles";

const INK = [0x17, 0x21, 0x2b];
const probePlan = planOf(PROBE_TERMINALS, PROBE_FIELDS);

/** The centre and zoom that the app keeps for the plan that was moved last. */
const viewsOf = (page: Page) =>
  page.evaluate(() =>
    Object.entries(localStorage).flatMap(([key, value]) => (key.includes(".view.") ? JSON.parse(value) : [])),
  );

/** The runs of ink along a row of pixels, each as its first and last x. */
function inkRuns(png, y: number, left: number, right: number) {
  const runs = [];
  for (let x = left; x < right; x++) {
    if (!isNear(png, x, y, INK, 70)) continue;
    if (runs.at(-1)?.[1] === x - 1) runs.at(-1)[1] = x;
    else runs.push([x, x]);
  }
  return runs;
}

test("after a pan and at a fractional zoom, the PNG has every terminal and tile in its place", async ({
  page,
  planner,
  tiles,
}) => {
  const paintedText = await watchPaintedText(page);
  await configureBasemap(page, tiles.xyz);
  await planner.open(probePlan);
  const before = await viewsOf(page);
  await planner.button("Zoom out").click();
  await expect(page.locator(".leaflet-zoom-anim")).toHaveCount(0);
  await expect.poll(() => viewsOf(page)).not.toEqual(before);
  await planner.drag({ x: 900, y: 150 }, { x: 843, y: 187 });
  await planner.settled();
  await expect(page.locator(".leaflet-pan-anim")).toHaveCount(0);
  await planner.settled();
  const screen = await planner.map.boundingBox();
  const { centre, zoom } = (await viewsOf(page)).find(
    (view) => !before.some((old) => old.centre.lon === view.centre.lon),
  );
  expect(zoom % 1).not.toBe(0);

  await planner.button("Briefing").click();
  await planner.button("Current view").click();
  const { png } = await downloadPicture(planner);
  expect([png.width, png.height]).toEqual([1920, 1080]);

  // The map's frame covers two pixels of ground on each side.
  const map = patchOf(png, GROUND.toned);
  const fit = Math.min((map.right - map.left + 4) / screen.width, (map.bottom - map.top + 4) / screen.height);
  const worldPx = 256 * 2 ** zoom * fit;
  const errorPx = (position, found) =>
    Math.hypot(
      ...["x", "y"].map(
        (axis) => map[axis] + (mercator(position)[axis] - mercator(centre)[axis]) * worldPx - found[axis],
      ),
    );
  const terminalErrorsPx = PROBES.map((probe) => errorPx(probe, patchOf(png, probe.rgb, 3, map)));
  const tileErrorsPx = LANDMARKS.map((mark) => errorPx(mark, patchOf(png, mark.toned, 8, map)));
  expect(Math.max(...terminalErrorsPx, ...tileErrorsPx)).toBeLessThan(2);

  // Handheld to handheld, 800 MHz, dense urban: 247 m by the method's formulas, 240 m as an order.
  const text = await paintedText();
  expect(text).toContain("Outdoors, stay within 240 m of HQ.");
  const command = patchOf(png, PROBES[0].rgb, 3, map);
  const pxPerM = worldPx / (2 * Math.PI * 6_371_008.8 * Math.cos((centre.lat * Math.PI) / 180));
  const crossings = [-1, 1].map((side) => {
    const [from, to] = [200, 300].map((metres) => Math.round(command.x + side * metres * pxPerM)).sort((a, b) => a - b);
    const [[first, last]] = inkRuns(png, Math.round(command.y), from, to);
    return (first + last + 1) / 2;
  });
  const rows = Array.from({ length: 90 }, (_, i) => inkRuns(png, map.bottom - 1 - i, map.left, map.right));
  const barPx = Math.max(...rows.flat().map(([first, last]) => last - first + 1));
  const barM = Number(/(\d+) m N /.exec(text)[1]);
  const radiusM = ((crossings[1] - crossings[0]) / 2 / barPx) * barM;
  expect(Math.abs(radiusM - 240)).toBeLessThan(3);
  test.info().annotations.push({
    type: "measured",
    description: JSON.stringify({ zoom, terminalErrorsPx, tileErrorsPx, radiusM }),
  });

  for (const words of [
    "Test plan",
    String(new Date().getFullYear()),
    CREDIT,
    "800 MHz",
    "Dense urban",
    "8 dB margin",
    "predicted, not measured",
  ])
    expect(text).toContain(words);
  expect(tiles.requests.every(({ referer }) => referer)).toBe(true);
});

test("the PNG reopens as the same plan, unless the plan is left out", async ({ page, planner }) => {
  await planner.visit();
  const plan = await planner.plan();
  const carrying = await exportPicture(planner);
  await expect(planner.dialog).toContainText("reopen the whole plan");
  await page.getByRole("checkbox", { name: "Include the plan in the PNG" }).uncheck();
  const bare = await downloadPicture(planner);
  await planner.button("Close").click();

  await planner.button("New plan").click();
  await planner.choose(carrying.name, carrying.bytes);
  await planner.button("Open as new").click();
  expect(await planner.plan()).toEqual(plan);
  expect(bare.bytes.includes("dmo-planner")).toBe(false);
});

test("a sheet for the wall is A4 at 300 dpi, and a second copy asks for no more tiles", async ({
  page,
  planner,
  tiles,
}) => {
  await configureBasemap(page, tiles.xyz);
  await planner.open(probePlan);
  await planner.button("Briefing").click();
  await planner.button("A4").click();
  await planner.button("Portrait").click();
  await downloadPicture(planner);
  await page.waitForLoadState("networkidle");
  const asked = tiles.requests.length;
  await page.getByLabel("Resolution").selectOption("2,480 × 3,508 px, 300 dpi");
  const { png, bytes } = await downloadPicture(planner);
  expect([png.width, png.height]).toEqual([2480, 3508]);
  expect(bytes.readUInt32BE(bytes.indexOf("pHYs") + 4)).toBe(11811);
  expect(tiles.requests.length).toBe(asked);
});

test("where tiles fail or cannot be read, the dialog and the picture say so", async ({ page, planner, tiles }) => {
  const paintedText = await watchPaintedText(page);
  tiles.answer = () => "no-cors";
  await configureBasemap(page, tiles.xyz);
  await planner.open(probePlan);
  await expect(page.getByText(CREDIT)).toBeVisible();
  const expectNote = async (note: RegExp) => {
    await expect(planner.dialog.getByRole("status")).toContainText(note);
    const { png } = await downloadPicture(planner);
    expect(await paintedText()).toMatch(note);
    expect(patchOf(png, PROBES[1].rgb)).toBeDefined();
    return {
      ground: Boolean(patchOf(png, GROUND.toned)?.count > 10_000),
      credit: (await paintedText()).includes(CREDIT),
    };
  };
  await planner.button("Briefing").click();
  expect(await expectNote(/Test map does not let its tiles be exported/)).toEqual({ ground: false, credit: false });

  tiles.answer = () => 403;
  await page.reload();
  await planner.button("Briefing").click();
  expect(await expectNote(/No map from Test map: drawn on the built-in background/)).toEqual({
    ground: false,
    credit: false,
  });

  tiles.answer = ({ pathname }) => (/[05]\.png/.test(pathname) || /[05]\/\d+\.png/.test(pathname) ? "hang" : "tile");
  await planner.button("Try again").click();
  expect(await expectNote(/\d+ of \d+ map tiles from Test map did not come/)).toEqual({ ground: true, credit: true });
});

test("a crowded picture has every name, and owns up to unknown terrain and a talkgroup filter", async ({
  page,
  planner,
}) => {
  const paintedText = await watchPaintedText(page);
  const crowd = Array.from({ length: 40 }, (_, i) => ({
    name: `Crew ${i + 10}`,
    ...offset(i * 3, 60),
    talkgroupIds: ["Bravo"],
  }));
  await planner.open(planOf([...PROBE_TERMINALS, ...crowd], { ...PROBE_FIELDS, settings: { terrain: "files" } }));
  await planner.tab("Network");
  const group = page.getByRole("group", { name: "Bravo" });
  await group.locator("summary").click();
  await planner.button("Show only this group", group).click();
  await exportPicture(planner);
  const text = await paintedText();
  for (const { name } of [...PROBE_TERMINALS, ...crowd]) expect(text).toContain(name);
  expect(text).not.toContain("found no room");
  expect(text).toMatch(/Terrain unknown on \d+ links/);
  expect(text).not.toContain("only talkgroup");

  await planner.button("Current view").click();
  const { png } = await downloadPicture(planner);
  expect(await paintedText()).toContain("The map shows only talkgroup Bravo");
  expect(patchOf(png, PROBES[2].rgb)).toBeUndefined();
});

/** Without its no-break spaces and line ends. */
const plain = (text: string) => text.replace(/\s+/g, " ").trim();

async function expectAccessible(page: Page) {
  await expect(page.locator(".picture-stage")).toHaveAttribute("aria-busy", "false");
  for (const colorScheme of ["light", "dark"] as const) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  }
}

test("the example's slide says what the screen says, with every finding", async ({ page, planner }) => {
  const paintedText = await watchPaintedText(page);
  await planner.visit();
  await planner.settled();
  const screen = plain(await planner.verdict.innerText());
  const findings = (await planner.verdict.getByRole("listitem").allTextContents()).map(plain);
  expect(findings).toContain("If Team 2 fails, command loses Team 3.");
  await exportPicture(planner);
  const text = plain(await paintedText());
  for (const finding of findings) expect(text).toContain(finding);
  for (const figure of ["5 of 6 reach command.", "340–520 m"])
    for (const each of [screen, text]) expect(each).toContain(figure);
  // A plan with no building is offered nothing about floors.
  await expect(planner.dialog.getByRole("combobox")).toHaveCount(1);
});

test("a cluster is enlarged, users' text stays text, and the SOP's map takes the frame", async ({ page, planner }) => {
  const paintedText = await watchPaintedText(page);
  const names = ["<b>Crew</b>", "=SUM(A1)", "$& ${x}", "진압 1팀", '"A" & B', "<img src=x>"];
  const cluster = names.map((name, i) => ({ name, ...offset(300 + (i % 3) * 8, 150 + Math.floor(i / 3) * 8) }));
  const command = { name: "Command", ...offset(0), radioId: "vehicle", role: "command" };
  await planner.open(
    planOf([command, { name: "Rear", ...offset(-250, -100) }, ...cluster], { name: "<i>Mill</i> &amp; yard" }),
  );
  await exportPicture(planner);
  const text = await paintedText();
  // The main map ends with its north arrow and its names; the inset starts with a scale bar of its own.
  const [, inset] = /\d+ m N .*? (\d+ m .*)<i>Mill<\/i> &amp; yard/.exec(text);
  for (const name of names) expect(inset).toContain(name);

  await planner.button("SOP").click();
  const map = planner.dialog.getByRole("img", { name: /reach command/ }).first();
  await expect(map).toBeVisible();
  await planner.button("Close").click();
  for (let press = 0; press < 2; press++) {
    await planner.button("Zoom in").click();
    await planner.pointOf("Command");
  }
  await planner.drag({ x: 900, y: 200 }, { x: 300, y: 600 });
  await planner.button("Briefing").click();
  await planner.button("SOP").click();
  await expect(map).not.toHaveAccessibleName(/Outside this map/);
  await planner.button("Current view").click();
  await expect(map).toHaveAccessibleName(/Outside this map: .*Rear/);
});

test("a building fire has its side view, and a floor's plan on request", async ({ page, planner }) => {
  const paintedText = await watchPaintedText(page);
  const outline = [
    [
      [
        [-20, -20],
        [20, -20],
        [20, 20],
        [-20, 20],
      ]
        .map(([east, north]) => offset(east, north))
        .map(({ lat, lon }) => [lon, lat]),
    ],
  ];
  const crews = [1, 2, 3].map((floor) => ({ name: `Crew ${floor}`, ...offset(floor), inside: "t", floor }));
  const command = { name: "Command", ...offset(90), radioId: "vehicle", role: "command" };
  await planner.open(
    planOf([command, ...crews], {
      buildings: [{ id: "t", name: "Tower", kind: "traditional", floors: 8, basements: 0, outline }],
    }),
  );
  await exportPicture(planner);
  for (const words of ["Tower, from the side", "Tower: 3 inside", "Crew 1", "Crew 2", "Crew 3"])
    expect(await paintedText()).toContain(words);
  await expectAccessible(page);

  await planner.dialog.getByLabel("Floor", { exact: true }).selectOption("Tower, floor 2");
  await planner.dialog.getByLabel("Side view").selectOption("None");
  await downloadPicture(planner);
  const text = await paintedText();
  for (const words of [
    "The map shows Tower, floor 2",
    "Shaded: floor 2",
    "Crew 2 · Floor 2",
    "Outside this map: Command.",
  ])
    expect(text).toContain(words);
  expect(text).not.toContain("from the side");
});

test("a phone sends a portrait picture in two presses, with the plan only if asked", async ({ page, planner }) => {
  await page.addInitScript(() => {
    Object.assign(window, { sent: [], refusal: "" });
    navigator.canShare = () => true;
    navigator.share = async ({ files }) => {
      if (window.refusal) throw new DOMException("", window.refusal);
      const [{ name, type }] = files;
      window.sent.push({
        name,
        type,
        url: await new Promise((resolve) => {
          const reader = new FileReader();
          reader.onload = () => resolve(reader.result);
          reader.readAsDataURL(files[0]);
        }),
      });
    };
  });
  const send = async () => {
    await planner.button("Send picture").click();
    const { url, ...file } = await (await page.waitForFunction(() => window.sent.pop())).jsonValue();
    return { ...file, bytes: Buffer.from(url.split(",")[1], "base64") };
  };
  await page.setViewportSize({ width: 390, height: 844 });
  await planner.open(probePlan);
  await planner.button("Briefing").click();
  const { bytes, ...file } = await send();
  expect(file).toEqual({ name: "Test plan.png", type: "image/png" });
  expect(PNG.sync.read(bytes)).toMatchObject({ width: 1080, height: 1920 });
  expect(bytes.includes("dmo-planner")).toBe(false);
  await expect(planner.button("Send picture")).toBeInViewport({ ratio: 1 });
  await expectAccessible(page);

  await page.getByRole("checkbox", { name: "Include the plan in the PNG" }).check();
  expect((await send()).bytes.includes("dmo-planner")).toBe(true);

  // Closing the sheet is no fault. A refusal is.
  const refusal = planner.dialog.getByText("The browser did not allow sharing.");
  for (const [name, count] of [
    ["AbortError", 0],
    ["NotAllowedError", 1],
  ] as const) {
    await page.evaluate((each) => (window.refusal = each), name);
    await planner.button("Send picture").click();
    await expect(planner.button("Send picture")).toHaveAttribute("aria-busy", "false");
    await expect(refusal).toHaveCount(count);
  }
});

test("on a phone at night, the picture is copied and both downloads are in view", async ({
  page,
  planner,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.setViewportSize({ width: 390, height: 844 });
  await planner.visit();
  await planner.button("Briefing").click();
  await expect(page.getByRole("img", { name: "Preview of the briefing picture" })).toBeVisible();
  await expectAccessible(page);
  for (const name of ["Download PNG", "Download Word"]) await expect(planner.button(name)).toBeInViewport({ ratio: 1 });

  await planner.button("Copy picture").click();
  await expect(planner.dialog).toContainText("Picture copied.");
  const copy = await page.evaluate(async () => {
    const image = await createImageBitmap(await (await navigator.clipboard.read())[0].getType("image/png"));
    const ctx = new OffscreenCanvas(1, 1).getContext("2d");
    ctx.drawImage(image, 0, 0);
    return { width: image.width, corner: [...ctx.getImageData(0, 0, 1, 1).data] };
  });
  expect(copy).toEqual({ width: 1920, corner: [255, 255, 255, 255] });
});
