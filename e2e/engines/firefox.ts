import puppeteer from "puppeteer-core";
import { WINDOW } from "./browser";
import type { Browser } from "./browser";

export async function firefox(downloads: string): Promise<Browser> {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: "/usr/bin/firefox-esr",
    defaultViewport: WINDOW,
    timeout: 120_000,
    extraPrefsFirefox: { "browser.download.folderList": 2, "browser.download.dir": downloads },
  });
  const page = await browser.newPage();
  return {
    visit: async (url) => void (await page.goto(url, { timeout: 120_000 })),
    evaluate: (expression) => page.evaluate(expression),
    async stroke([first, ...others]) {
      await page.mouse.move(first.x, first.y);
      await page.mouse.down();
      for (const { x, y } of others) await page.mouse.move(x, y);
      await page.mouse.up();
    },
    chooseFile: async (selector, path) => (await page.$(selector)).uploadFile(path),
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
}
