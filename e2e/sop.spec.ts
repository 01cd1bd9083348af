import { execFileSync, spawnSync } from "node:child_process";
import AxeBuilder from "@axe-core/playwright";
import { strFromU8, unzipSync } from "fflate";
import { PNG } from "pngjs";
import { servicePlan } from "../lib/plan/testing/service";
import { expect, test } from "./support/fixtures";
import { offset, planOf, SEOUL } from "./support/planner";

// Lee and Kim's range from a vehicle to a handheld, at 800 MHz in dense urban, rounded down.
const ORDER = "Outdoors, stay within 340 m of Command. Beyond 520 m do not count on contact.";
const crews = (options = {}) =>
  planOf(
    [
      { name: "Command", ...SEOUL, radioId: "vehicle", role: "command" },
      { name: "Near", ...offset(300) },
      { name: "Far", ...offset(500) },
      { name: "Lost", ...offset(-900) },
    ],
    options,
  );

async function openSop(planner, { briefing = "Briefing", name = "SOP preview" } = {}) {
  await planner.button(briefing).click();
  await planner.button("SOP").click();
  const preview = planner.page.getByRole("region", { name });
  await expect(preview).toHaveAttribute("aria-busy", "false");
  return preview;
}

async function wordOf(planner, label = "Download Word") {
  const { name, bytes } = await planner.downloadOf(planner.button(label));
  const files = unzipSync(bytes);
  return { name, files, text: strFromU8(files["word/document.xml"]).replace(/<[^>]+>/g, "") };
}

const hasPoppler = !spawnSync("pdftotext", ["-v"]).error;

async function pdfPages(page) {
  const input = await page.pdf({ preferCSSPageSize: true });
  const text = execFileSync("pdftotext", ["-layout", "-", "-"], { input }).toString();
  return text
    .replace(/[ \n]+/g, " ")
    .split("\f")
    .slice(0, -1);
}

/** Stands in for the print dialog, and keeps what it would have been given. */
async function watchPrint(page) {
  await page.evaluate(() => {
    window.print = () => {
      const copy = document.querySelector(".sop-print");
      window.printed = { text: copy.textContent, mapWidthPx: copy.querySelector("img").naturalWidth };
    };
  });
  return async () => (await page.waitForFunction(() => window.printed)).jsonValue();
}

test("an officer fills in the SOP, undoes a field, and finds the rest after a reload", async ({ page, planner }) => {
  await planner.open(crews());
  const preview = await openSop(planner);
  const field = (name) => page.getByRole("textbox", { name });
  await field("Incident or site").fill("Depot fire");
  await expect(preview.getByRole("heading", { name: "Depot fire" })).toBeVisible();
  await field("Emergency: what to do").fill("Three horn blasts");
  await field("Special instructions").fill("");
  await field("Prepared by").pressSequentially("Kim");
  await planner.button("Letter", page.getByRole("region", { name: "SOP text" })).click();
  await page.keyboard.press("Control+z");
  await expect(field("Prepared by")).toHaveValue("");
  await planner.button("Close").click();
  await expect(page.getByText("Saved", { exact: true })).toBeVisible();

  await page.reload();
  await openSop(planner);
  await expect(field("Incident or site")).toHaveValue("Depot fire");
  await expect(field("Special instructions")).toHaveValue("");
  await expect(preview.getByRole("row", { name: /^Emergency No contact .* Three horn blasts$/ })).toBeVisible();
  await expect(planner.button("Letter")).toHaveAttribute("aria-pressed", "true");
  await planner.button("Restore the stock text").click();
  await expect(field("Special instructions")).toHaveValue(/radio check/);
  await expect(field("Incident or site")).toHaveValue("Depot fire");
});

test("screen, preview, print and Word give the same figures, each one click after opening", async ({
  page,
  planner,
}) => {
  await planner.open(crews());
  await expect(planner.verdict).toContainText("340–520 m");
  await expect(planner.verdict).toContainText("2 of 3 reach command.");
  const printed = await watchPrint(page);

  await planner.button("Briefing").click();
  const word = await wordOf(planner);
  await planner.button("Close").click();
  await planner.button("Briefing").click();
  await planner.button("Print or save as PDF").click();
  const print = await printed();
  await planner.button("Close").click();
  const preview = await openSop(planner);

  for (const text of [word.text, print.text, await preview.textContent()]) {
    for (const figure of [ORDER, "2 of 3 reach command.", "Voice relay: Near", "0.25–0.38 km"]) {
      expect(text).toContain(figure);
    }
  }
  expect(word.name).toBe("Test plan SOP.docx");
  const [, map] = Object.entries(word.files).find(([name]) => name.endsWith(".png"));
  expect(PNG.sync.read(Buffer.from(map)).width).toBe(print.mapWidthPx);
  await expect(preview.getByRole("group", { name: "Lost" })).toContainText("No route to command");
});

test("over terrain the cards are cut back, and an undo in the dialog reaches the next download", async ({
  page,
  planner,
}) => {
  // A wall 60 m high runs north and south, 200 m east of command.
  const tile = Buffer.alloc(1201 * 1201 * 2);
  const column = Math.round((offset(200).lon - 127) * 1200);
  for (let row = 0; row < 1201; row++) tile.writeInt16BE(60, 2 * (row * 1201 + column));
  await planner.open(crews());
  await planner.button("Plan settings").click();
  await page.getByLabel("Add a terrain file").setInputFiles({ name: "N37E127.hgt", mimeType: "", buffer: tile });
  await expect(planner.button("Remove N37E127.hgt")).toBeVisible();
  await planner.button("Done").click();

  await planner.button("Briefing").click();
  const { text } = await wordOf(planner);
  expect(text).toContain("hills cut contact");
  expect(text).toMatch(/For contact, go \d+ m toward Command.*stay within [12]\d0 m of Command/);
  expect(text).not.toContain("within 340 m of Command");
  await page.keyboard.press("Control+z");
  expect((await wordOf(planner)).text).toContain(ORDER);
});

test.describe("in the dark theme", () => {
  test.use({ colorScheme: "dark" });

  test("the browser prints the SOP alone, on white, until the briefing is closed", async ({ page, planner }) => {
    await planner.open(crews());
    const printed = await watchPrint(page);
    await planner.button("Briefing").click();
    await expect(planner.button("Download Word")).toBeVisible();
    await page.keyboard.press("Control+p");
    expect((await printed()).text).toContain(ORDER);

    await page.emulateMedia({ media: "print" });
    await expect(page.getByRole("heading", { name: "Pocket cards" })).toBeVisible();
    await expect(page.locator("button:visible")).toHaveCount(0);
    await expect(page.locator("body")).toHaveCSS("background-color", "rgb(255, 255, 255)");
    await expect(page.getByRole("article")).toHaveCSS("color", "rgb(23, 33, 43)");
    await page.emulateMedia({ media: "screen" });
    await planner.button("Close").click();
    await page.emulateMedia({ media: "print" });
    await expect(planner.map).toBeVisible();
  });
});

test("the PDF has real text, the order on its first page, and numbered pages", async ({ page, planner }) => {
  test.skip(!hasPoppler, "needs poppler's pdftotext");
  await planner.open(crews());
  await openSop(planner);
  const pages = await pdfPages(page);
  expect(pages[0]).toContain(ORDER);
  expect(pages.at(-1)).toContain("Pocket cards");
  pages.forEach((each, i) => expect(each).toMatch(new RegExp(`SOP · Test plan .* ${i + 1} ?/ ?${pages.length}`)));
  expect(pages.join()).not.toContain("Download");
});

test("an officer makes it the agency's document, and what is typed stays text in the preview, the PDF and Word", async ({
  page,
  planner,
}) => {
  const typed = '<b>A & B</b> "}<w:p/>';
  await planner.open(crews());
  const preview = await openSop(planner);
  const form = page.getByRole("region", { name: "SOP text" });
  const fill = (name, text) => form.getByRole("textbox", { name, exact: true }).fill(text);
  for (const fold of ["Agency and approval", "Channels on the radio", "Contact list (ICS 205A)", "Sections"]) {
    await form.locator("summary", { hasText: fold }).click();
  }
  await fill("Agency", `Agency ${typed}`);
  await fill("Marking", `Marking ${typed}`);
  await fill("Approved by", "Chief officer");
  await fill("Main", "DMO 310");
  await planner.button("Add a contact").click();
  await fill("Position", `Control ${typed}`);
  await planner.button("Add a section").click();
  await fill("Heading", "Water");
  await fill("Text", `- Use the **north** hydrant\n${typed}`);
  await form.getByRole("checkbox", { name: "Range table" }).uncheck();
  await planner.button("Move “Water” up").click();

  await expect(preview.getByRole("heading", { level: 4 })).toContainText([
    "Weak points",
    "Water",
    "Assumptions and limits",
    "Approval",
  ]);
  await expect(preview.getByRole("listitem").locator("strong")).toHaveText("north");
  await expect(preview.getByRole("group", { name: "Near" })).toContainText("Main (select DMO 310)");
  const { violations } = await new AxeBuilder({ page }).include("dialog").analyze();
  expect(violations.map(({ id }) => id)).toEqual([]);

  const escaped = { "&lt;": "<", "&gt;": ">", "&quot;": '"', "&amp;": "&" };
  const word = (await wordOf(planner)).text.replace(/&\w+;/g, (entity) => escaped[entity]);
  const pages = hasPoppler ? await pdfPages(page) : [];
  for (const each of pages) expect(each).toContain(`Marking ${typed}`);
  for (const text of [await preview.textContent(), word, ...(hasPoppler ? [pages.join(" ")] : [])]) {
    for (const part of [`Agency ${typed}`, `Control ${typed}`, "Use the north hydrant"]) expect(text).toContain(part);
    expect(text).not.toContain("Range table");
  }
});

test("with two orders and all the agency's particulars, the page for the wall is one page", async ({
  page,
  planner,
}) => {
  test.skip(!hasPoppler, "needs poppler's pdftotext");
  const plan = servicePlan();
  plan.talkgroups[1].frequencyMhz = 800;
  plan.terminals[1] = { ...plan.terminals[1], building: undefined, floor: undefined };
  await planner.open(plan);
  const preview = await openSop(planner);
  await planner.button("One page, for the wall").click();
  await planner.button("Letter", page.getByRole("region", { name: "SOP text" })).click();
  await expect(preview).not.toContainText("Pocket cards");
  const pages = await pdfPages(page);
  expect(pages).toHaveLength(1);
  for (const part of ["Command: Outdoors", "BA: Outdoors", "1 Depot Road", "select DMO 311", "Mayday"])
    expect(pages[0]).toContain(part);
});

test("a crowded, wide site gets its map again on a page of its own, turned to fill it", async ({ page, planner }) => {
  const stewards = Array.from({ length: 14 }, (_, i) => ({
    name: `Steward ${i + 1}`,
    ...offset(40 * i, 10 * (i % 3)),
  }));
  await planner.open(planOf(stewards));
  const preview = await openSop(planner);
  const map = preview.getByRole("figure").getByRole("img");
  const [widthPx, heightPx] = await map.evaluate((image) => [image.naturalWidth, image.naturalHeight]);
  expect(heightPx).toBeGreaterThan(widthPx);
  expect((await wordOf(planner)).text).toContain("Map, full page");
  if (hasPoppler) expect((await pdfPages(page))[1]).toMatch(/^ ?Map, full page/);
});

test.describe("in a Korean browser", () => {
  test.use({ locale: "ko-KR" });

  test("the stock text, the preview and the Word file are Korean", async ({ page, planner }) => {
    await planner.open(crews());
    const preview = await openSop(planner, { briefing: "브리핑", name: "SOP 미리 보기" });
    const order = "실외에서는 Command에서 340 m 이내에 머무르십시오. 520 m 밖에서는 통화를 기대하지 마십시오.";
    await expect(preview).toContainText(order);
    await expect(page.getByRole("textbox", { name: "특별 지시" })).toHaveValue(/통화 점검/);
    const { text } = await wordOf(planner, "Word 내려받기");
    expect(text).toContain(order);
    expect(text).toContain("통화그룹");
  });
});

for (const [name, options] of Object.entries({
  "a light desktop": {},
  "a dark phone": { viewport: { width: 390, height: 844 }, colorScheme: "dark" },
})) {
  test.describe(`on ${name}`, () => {
    test.use(options);

    test("axe finds no violation, and the pages fit the window's width", async ({ page, planner }) => {
      await planner.open(crews());
      const preview = await openSop(planner);
      const { violations } = await new AxeBuilder({ page }).include("dialog").analyze();
      expect(violations.map(({ id, nodes }) => `${id} at ${nodes[0].target}`)).toEqual([]);
      const { x, width } = await preview.getByRole("table", { name: "Roster" }).boundingBox();
      expect(x + width).toBeLessThan(page.viewportSize().width);
    });
  });
}
