import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import type { Locator, Page } from "@playwright/test";
import { emptyPlan } from "../../lib/plan/defaults";

export const SEOUL = { lat: 37.485, lon: 127.016 };
const METRES_A_DEGREE = (6_371_008.8 * Math.PI) / 180;

/** A position so many metres east and north of `origin`. Good to a few centimetres over a kilometre. */
export function offset(eastM: number, northM = 0, origin = SEOUL) {
  const lat = origin.lat + northM / METRES_A_DEGREE;
  const lon = origin.lon + eastM / METRES_A_DEGREE / Math.cos((((lat + origin.lat) / 2) * Math.PI) / 180);
  return { lat, lon: ((lon + 540) % 360) - 180 };
}

export const typed = ({ lat, lon }) => `${lat.toFixed(7)}, ${lon.toFixed(7)}`;

/** A plan of `terminals`, each a handheld with its name for its id unless it says otherwise. */
export function planOf(terminals, { settings = {}, ...fields } = {}) {
  const plan = emptyPlan("Test plan");
  return {
    ...plan,
    ...fields,
    settings: { ...plan.settings, ...settings },
    terminals: terminals.map((each) => ({ id: each.name, radioId: "handheld", talkgroupIds: ["default"], ...each })),
  };
}

/** The app as a user works it. */
export class Planner {
  readonly map: Locator;
  readonly verdict: Locator;
  readonly panel: Locator;
  readonly dialog: Locator;

  constructor(readonly page: Page) {
    this.map = page.getByRole("application");
    this.verdict = page.locator(".verdict");
    this.panel = page.getByRole("tabpanel");
    this.dialog = page.getByRole("dialog");
  }

  button(name: string | RegExp, within: Page | Locator = this.page) {
    return within.getByRole("button", { name, exact: true });
  }

  async visit(path = "/") {
    await this.page.goto(path);
    await expect(this.map).toBeVisible();
  }

  async startEmpty() {
    await this.visit();
    await this.button("New plan").click();
  }

  async choose(name: string, content: string | Buffer) {
    const file = { name, mimeType: "application/octet-stream", buffer: Buffer.from(content) };
    await this.page.locator("header input[type=file]").setInputFiles(file);
  }

  /** Opens a plan as a file, in either language. */
  async open(plan) {
    if (this.page.url() === "about:blank") await this.visit();
    await this.choose("plan.dmo.json", JSON.stringify(plan));
    await this.button(/^(Open as new|새로 열기)$/).click();
    await expect(this.dialog).toBeHidden();
    await this.settled();
  }

  /** Waits until the answers are those of the plan as it stands, and the map has been painted. */
  async settled() {
    await expect(this.verdict).toHaveAttribute("aria-busy", "false", { timeout: 60_000 });
    for (let frame = 0; frame < 3; frame++) await this.page.evaluate(() => new Promise(requestAnimationFrame));
  }

  /** Types coordinates into the search box, and puts a terminal there. */
  async place(kind: "handheld" | "vehicle", position) {
    await this.page.getByLabel("Place or coordinates").fill(typed(position));
    await this.page.keyboard.press("Enter");
    await this.button(`Put a ${kind} here`).click();
  }

  async tab(name: string) {
    // On a phone, details take the tabs' room.
    if (await this.page.getByRole("tablist").isHidden()) await this.button("Back to the list").click();
    await this.page.getByRole("tab", { name }).click();
  }

  async select(name: string) {
    await this.tab("Terminals");
    await this.panel.getByText(name, { exact: true }).click();
  }

  async fill(label: string, text: string) {
    await this.page.getByLabel(label, { exact: true }).fill(text);
    await this.page.keyboard.press("Enter");
  }

  async menu(item: string) {
    await this.button("More").click();
    await this.button(item).click();
  }

  /** Where a terminal's symbol is in the window, once the map has stopped: it glides on after a drag. */
  async pointOf(name: string) {
    await this.settled();
    await expect(this.page.locator(".leaflet-pan-anim, .leaflet-zoom-anim")).toHaveCount(0);
    const { x, y, width, height } = await this.button(name, this.map).boundingBox();
    return { x: x + width / 2, y: y + height / 2 };
  }

  async drag(from, to, { release = true } = {}) {
    await this.page.mouse.move(from.x, from.y);
    await this.page.mouse.down();
    await this.page.mouse.move(to.x, to.y, { steps: 6 });
    if (release) await this.page.mouse.up();
  }

  async downloadOf(button: Locator) {
    const [download] = await Promise.all([this.page.waitForEvent("download", { timeout: 60_000 }), button.click()]);
    return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
  }

  /** The open plan, by way of its file. */
  async plan() {
    await this.button("Share").click();
    const { bytes } = await this.downloadOf(this.button(/^Plan file/));
    await this.button("Close").click();
    return JSON.parse(bytes.toString());
  }
}
