import { execSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import type { Browser, Page } from "playwright";
import sirv from "sirv";
import { launchOffline } from "../chromium";
import type { Figure } from "./harness";

let built = Boolean(process.env.BENCH_NO_BUILD);

export async function settle(page: Page): Promise<void> {
  await page.locator(".verdict[aria-busy=false]").waitFor({ timeout: 120_000 });
  await page.waitForTimeout(500);
}

/** Measures in a new browser, once its first visit has settled. `scripts` are the paths of those it has loaded. */
export async function inBuiltApp(
  measure: (page: Page, browser: Browser, scripts: string[]) => Promise<Figure[]>,
): Promise<Figure[]> {
  if (!built) execSync("npm run build:app", { stdio: "ignore" });
  built = true;
  const { browser, page } = await launchOffline();
  const server = createServer(sirv("out")).listen(0, "127.0.0.1");
  const scripts: string[] = [];
  page.on("request", (request) => request.resourceType() === "script" && scripts.push(new URL(request.url()).pathname));
  try {
    await once(server, "listening");
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    await settle(page);
    return await measure(page, browser, scripts);
  } finally {
    await browser.close();
    server.close();
  }
}
