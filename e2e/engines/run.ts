import { spawn, spawnSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { until } from "./browser";
import { firefox } from "./firefox";
import { mainStory } from "./story";
import { webkit } from "./webkit";

/** Runs the main story against the built app in Firefox and WebKitGTK, or in those named. It leaves a screenshot of each step. */

const ENGINES = { firefox, webkit };
const URL = "http://127.0.0.1:4173/";
const INSIDE = "--inside";

/** Starts again on a virtual screen, in a network that has nothing but loopback. */
function isolated(names: string[]): number {
  const script = `ip link set lo up && exec xvfb-run -a -s "-screen 0 1440x1000x24" npx tsx "$0" ${INSIDE} "$@"`;
  const asRoot = process.getuid() === 0 ? [] : ["--map-root-user"];
  const { status, error } = spawnSync("unshare", ["--net", ...asRoot, "sh", "-c", script, process.argv[1], ...names], {
    stdio: "inherit",
  });
  if (error) console.error(`This needs Linux, with the packages that .ci/run installs: ${error.message}`);
  return status ?? 1;
}

async function passes(name: string): Promise<boolean> {
  const folder = resolve("test-results", "engines", name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const browser = await ENGINES[name](folder);
  const shoot = async (step: string) => writeFileSync(join(folder, `${step}.png`), await browser.screenshot());
  try {
    await mainStory(browser, URL, folder, async (step) => {
      await shoot(step);
      console.log(`  ✓ ${name}: ${step}`);
    });
    return true;
  } catch (error) {
    console.error(`  ✘ ${name}`, error);
    await shoot("failed");
    return false;
  } finally {
    await browser.close();
  }
}

const [first, ...others] = process.argv.slice(2);
if (first !== INSIDE) process.exit(isolated(process.argv.slice(2)));

const server = spawn(process.execPath, ["dist/cli/main.js", "serve", "--port", "4173"], { stdio: "ignore" });
try {
  await until("the built app to be served", async () => (await fetch(URL)).ok);
  for (const name of others.length ? others : Object.keys(ENGINES)) if (!(await passes(name))) process.exitCode = 1;
} finally {
  server.kill();
}
