import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { launchOffline } from "./chromium";

// Installs the package as a user would, from its tarball and from the last commit by git URL, and uses each part.

const scratch = mkdtempSync(join(tmpdir(), "dmo-planner-"));
const run = (cwd: string, command: string, ...args: string[]): string =>
  execFileSync(command, args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });

const PROGRAM = `import { HANDHELD, twoWayRange } from "dmo-planner/propagation";
const { minKm, maxKm } = twoWayRange(HANDHELD, HANDHELD, { frequencyMhz: 800, environment: "dense-urban" });
// @ts-expect-error The types are there, and refuse an unknown environment.
export const wrong = () => twoWayRange(HANDHELD, HANDHELD, { frequencyMhz: 800, environment: "moon" });
console.log(minKm.toFixed(2), maxKm.toFixed(2));
`;

async function checkApp(bin: string): Promise<void> {
  const server = spawn(bin, ["--port", "0"], { stdio: ["ignore", "pipe", "inherit"] });
  const { browser, page } = await launchOffline();
  try {
    const [url] = String((await once(server.stdout, "data"))[0]).match(/http:\S+/) ?? [""];
    await page.goto(url);
    await page.getByText("5 of 6 reach command.").waitFor();
  } finally {
    await browser.close();
    server.kill();
  }
}

async function check(name: string, source: string): Promise<void> {
  console.log(`Installing from the ${name}`);
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), "{}");
  run(folder, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", "--loglevel=error", source);
  const bin = join(folder, "node_modules/.bin/dmo-planner");

  // 300 m apart: marginal, by the paper's table 9.
  writeFileSync(join(folder, "pair.csv"), "name,lat,lon\nA,37.485,127.016\nB,37.4877,127.016\n");
  assert.equal(JSON.parse(run(folder, bin, "analyze", "pair.csv", "--json")).links[0].status, "marginal");

  writeFileSync(join(folder, "use.mts"), PROGRAM);
  run(folder, resolve("node_modules/.bin/tsc"), "--strict", "--module", "nodenext", "use.mts");
  assert.equal(run(folder, process.execPath, "use.mjs").trim(), "0.25 0.38");

  await checkApp(bin);
  console.log(`  It serves the app, analyzes a table, and gives dmo-planner/propagation with types.`);
}

try {
  run(".", "npm", "pack", "--loglevel=error", "--pack-destination", scratch);
  await check("tarball", join(scratch, readdirSync(scratch)[0]));
  await check("git URL", `git+${pathToFileURL(".")}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
