import { readFileSync } from "node:fs";
import type { Browser, Page } from "playwright";
import { travel } from "@/lib/geo/geometry";
import { emptyPlan, newTerminal, VEHICLE } from "@/lib/plan/defaults";
import type { Plan } from "@/lib/plan/schema";
import { inBuiltApp, settle } from "./builtApp";
import type { Figure } from "./harness";

const CENTRE = { lat: 37.485, lon: 127.016 };
const DRAG_FRAMES = 240;

/** A sunflower spiral, evenly filled, with T0 at its centre and the command post next to it. */
function spiral(count: number, spacingKm: number): Plan {
  const terminals = Array.from({ length: count }, (_, i) =>
    newTerminal({ name: `T${i}`, ...travel(CENTRE, spacingKm * Math.sqrt(i / Math.PI), i * 137.508) }),
  );
  terminals[1] = { ...terminals[1], radioId: VEHICLE, role: "command" };
  return { ...emptyPlan(`Spiral of ${count}`), terminals };
}

async function openPlan(page: Page, plan: Plan): Promise<void> {
  const buffer = Buffer.from(JSON.stringify(plan));
  await page
    .getByLabel("Open or import")
    .setInputFiles({ name: "plan.dmo.json", mimeType: "application/json", buffer });
  await page.getByRole("button", { name: "Open as new" }).click();
  await page.getByRole("button", { name: plan.name }).waitFor();
  await settle(page);
}

/** Drags T0 in a circle, one pointer move a frame, and returns the 95th percentile of the time between frames. */
async function dragFrameMs(page: Page, plan: Plan): Promise<number> {
  await openPlan(page, plan);
  // The search box centres the map on T0, at a street-level zoom or closer.
  await page.getByLabel("Place or coordinates").fill(`${CENTRE.lat}, ${CENTRE.lon}`);
  await page.keyboard.press("Enter");
  await page.getByRole("button", { name: "Put a handheld here" }).waitFor();
  await page.keyboard.press("Escape");
  await settle(page);
  const box = await page.getByRole("application").boundingBox();
  if (!box) throw new Error("The map is not on the screen.");
  const from = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  const framesMs = await page.evaluate(
    async ({ x, y, frames }) => {
      const times: number[] = [];
      for (let frame = 0; frame <= frames; frame++) {
        times.push(await new Promise(requestAnimationFrame));
        const [clientX, clientY] = [x + 90 * Math.sin(frame / 15), y + 90 - 90 * Math.cos(frame / 15)];
        dispatchEvent(new PointerEvent("pointermove", { clientX, clientY, isPrimary: true }));
      }
      return times.slice(1).map((time, i) => time - times[i]);
    },
    { ...from, frames: DRAG_FRAMES },
  );
  await page.mouse.up();
  await page.getByRole("heading", { name: "T0", exact: true }).waitFor();
  if (await page.getByRole("button", { name: "Undo" }).first().isDisabled()) throw new Error("The drag moved nothing.");
  return framesMs.sort((a, b) => a - b)[Math.floor(0.95 * framesMs.length)];
}

/** The peak resident memory of the largest renderer, which holds the page and its workers. Linux only. */
async function peakRendererMb(browser: Browser): Promise<number> {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const peakKb = ({ id }: { id: number }): number =>
    Number(readFileSync(`/proc/${id}/status`, "utf8").match(/VmHWM:\s+(\d+)/)?.[1]);
  return Math.max(...processInfo.filter(({ type }) => type === "renderer").map(peakKb)) / 1024;
}

async function drag(page: Page): Promise<Figure[]> {
  const [fewMs, manyMs] = [await dragFrameMs(page, spiral(10, 0.22)), await dragFrameMs(page, spiral(1000, 0.22))];
  return [
    {
      work: "95th-percentile frame time of a drag, 1,000 terminals against 10",
      measured: `${(manyMs / fewMs).toFixed(2)} times (${manyMs.toFixed(1)} against ${fewMs.toFixed(1)} ms)`,
      target: "at most 1.5 times",
      holds: manyMs <= 1.5 * fewMs,
    },
  ];
}

async function densePlan(page: Page, browser: Browser): Promise<Figure[]> {
  await page.evaluate(() => {
    new PerformanceObserver((entries) =>
      entries.getEntries().forEach(({ duration }) => performance.mark("stall", { detail: duration })),
    ).observe({ type: "longtask" });
  });
  await openPlan(page, spiral(5000, 0.0028));
  await page.getByText("4,999 of 4,999 reach command.").waitFor();
  await page.getByRole("tab", { name: "Links" }).click();
  await page.getByRole("tabpanel").getByRole("listitem").first().click();
  await page.getByRole("button", { name: "400 MHz" }).click();
  await settle(page);
  const stallMs = await page.evaluate(() =>
    Math.max(0, ...performance.getEntriesByName("stall").map((mark) => (mark as PerformanceMark).detail)),
  );
  const peakMb = await peakRendererMb(browser);
  return [
    {
      work: "5,000 terminals all in range: open, list links, select one, change band",
      measured: `${peakMb.toFixed(0)} MB at the tab's peak; longest stall ${stallMs.toFixed(0)} ms`,
      target: "under 500 MB",
      holds: peakMb < 500,
    },
  ];
}

export async function run(): Promise<Figure[]> {
  return [...(await inBuiltApp(drag)), ...(process.platform === "linux" ? await inBuiltApp(densePlan) : [])];
}
