import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright";
import type { Browser, Page } from "playwright";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

/** Background traffic is off, and no name but localhost resolves, so a browser run cannot reach the internet. */
export const CHROMIUM_FLAGS = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
  "--no-first-run",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
];

/** `CHROMIUM_PATH`, a browser on PATH, or the one that Playwright has downloaded. */
export function findChromium(): string | undefined {
  const onPath = NAMES.flatMap((name) => (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)));
  return [process.env.CHROMIUM_PATH, ...onPath, chromium.executablePath()].find((path) => path && existsSync(path));
}

/** Finds Chromium or gets one, and says which. */
export function ensureChromium(): string {
  const sudo = process.getuid?.() === 0 ? "" : "sudo ";
  const ways = [
    ["Playwright's download", "npx playwright install --no-shell chromium", 180_000],
    [
      "Debian's package",
      `${sudo}apt-get update && ${sudo}apt-get install -y --no-install-recommends chromium`,
      900_000,
    ],
  ] as const;
  for (const [name, command, timeout] of ways) {
    if (findChromium()) break;
    console.log(`No Chromium was found. Trying ${name}: ${command}`);
    spawnSync(command, { shell: true, stdio: "inherit", timeout });
  }
  const path = findChromium();
  if (!path) throw new Error("No Chromium could be had. Install one, and put it on PATH or name it in CHROMIUM_PATH.");
  console.log(`Using Chromium at ${path}`);
  return path;
}

/** A desktop page whose every request that is not to loopback is aborted. */
export async function launchOffline(): Promise<{ browser: Browser; page: Page }> {
  const browser = await chromium.launch({ executablePath: findChromium() ?? ensureChromium(), args: CHROMIUM_FLAGS });
  const page = await browser.newPage({
    viewport: { width: 1440, height: 900 },
    locale: "en-GB",
    serviceWorkers: "block",
  });
  await page.route(
    ({ hostname, protocol }) => protocol.startsWith("http") && hostname !== "127.0.0.1",
    (route) => route.abort(),
  );
  return { browser, page };
}
