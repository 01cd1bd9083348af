import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { PNG } from "pngjs";
import { offset } from "../support/planner";
import { ridgeTile, VALLEY } from "../support/ridge";
import { until } from "./browser";
import type { Browser, Point } from "./browser";

/** Keeps the page's uncaught errors, and each file that it hands over. */
const WATCH = `(() => {
  window.faults = [];
  addEventListener("error", ({ message }) => faults.push(message));
  addEventListener("unhandledrejection", ({ reason }) => faults.push(String(reason)));
  const [blobs, create] = [new Map(), URL.createObjectURL];
  URL.createObjectURL = (blob) => { const url = create(blob); blobs.set(url, blob); return url; };
  window.files = {};
  HTMLAnchorElement.prototype.click = function () {
    const reader = new FileReader();
    reader.onload = () => (files[this.download.split(".").pop()] = reader.result.split(",")[1]);
    reader.readAsDataURL(blobs.get(this.href));
  };
})()`;

/** The main story: place, drag, reload, import, terrain, picture and Word. `step` is told each part as it passes. */
export async function mainStory(browser: Browser, url: string, folder: string, step: (name: string) => Promise<void>) {
  const centreOf = (name: string) =>
    until(`the button "${name}"`, () =>
      browser.evaluate(`(() => {
        const within = document.querySelector("dialog[open]") ?? document;
        const button = [...within.querySelectorAll("button:enabled, [role=button]")].find((each) =>
          each.getClientRects().length && [each.ariaLabel, each.title, each.textContent.trim()].includes(${JSON.stringify(name)}));
        if (within !== document) button?.scrollIntoView({ block: "center" });
        const box = button?.getBoundingClientRect();
        return box && { x: box.x + box.width / 2, y: box.y + box.height / 2 };
      })()`),
    ) as Promise<Point>;
  const press = async (name: string) => browser.stroke([await centreOf(name)]);
  const verdictSays = (text: string) =>
    until(`the verdict "${text}"`, async () => {
      const said = await browser.evaluate(`document.querySelector('.verdict[aria-busy="false"]')?.textContent`);
      assert.ok(String(said).includes(text), `It says: ${said}`);
      return true;
    });
  const fileOf = async (ending: string) =>
    Buffer.from(String(await until(`a .${ending} file`, () => browser.evaluate(`files.${ending}`))), "base64");
  const choose = async (selector: string, name: string, content: string | Buffer) => {
    writeFileSync(join(folder, name), content);
    await until(selector, () => browser.evaluate(`Boolean(document.querySelector('${selector}'))`));
    await browser.chooseFile(selector, join(folder, name));
  };
  const open = async () => {
    await browser.visit(url);
    await browser.evaluate(WATCH);
  };
  const noFaults = async () => assert.deepEqual(await browser.evaluate("faults"), []);

  await open();
  await press("New plan");
  await press("Command post");
  for (const x of [500, 540]) await browser.stroke([{ x, y: 350 }]);
  await verdictSays("1 of 1 reaches command.");
  // Lee and Kim: a handheld and a vehicle set at 800 MHz in dense urban.
  await verdictSays("340–520 m");
  await step("place");

  await press("Select");
  const team = await centreOf("Team 1");
  await browser.stroke([0, 20, 150, 300, 360].map((east) => ({ x: team.x + east, y: team.y })));
  await verdictSays("0 of 1 reach command.");
  await step("drag");

  await until("the plan to be saved", () =>
    browser.evaluate(`document.querySelector(".save-state").textContent === "Saved"`),
  );
  await noFaults();
  await open();
  await verdictSays("0 of 1 reach command.");
  await step("reload");

  const rows = [
    ["Post", 0, "command"],
    ["Behind", 1300, ""],
    ["West", -1300, ""],
  ] as const;
  const table = rows.map(([name, eastM, role]) => [name, ...Object.values(offset(eastM, 0, VALLEY)), role, "rural"]);
  await choose("header input[type=file]", "crews.csv", ["name,lat,lon,role,environment", ...table].join("\n"));
  await press("Open as new");
  await press("400 MHz");
  await verdictSays("2 of 2 reach command.");
  await step("import");

  await press("Plan settings");
  await choose("dialog input[type=file]", "N42E001.hgt", ridgeTile());
  await centreOf("Remove N42E001.hgt");
  await press("Done");
  await verdictSays("1 of 2 reaches command.");
  await step("terrain");

  await press("Briefing");
  await press("Download PNG");
  const png = await fileOf("png");
  writeFileSync(join(folder, "slide.png"), png);
  const { width, height, data } = PNG.sync.read(png);
  assert.equal(width / height, 16 / 9);
  assert.ok(new Set(new Uint32Array(new Uint8Array(data).buffer)).size > 500, "The picture is blank.");
  await step("picture");

  await press("SOP");
  await press("Download Word");
  const parts = unzipSync(await fileOf("docx"));
  assert.match(strFromU8(parts["word/document.xml"]), /1 of 2 reaches command\./);
  assert.ok(
    Object.keys(parts).some((name) => name.startsWith("word/media/")),
    "The SOP has no map.",
  );
  await noFaults();
  await step("word");
}
