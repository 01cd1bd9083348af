import { spawnSync } from "node:child_process";
import { ensureChromium } from "./chromium";

function step(what: string, command: string): void {
  console.log(`\n== ${what}: ${command}`);
  const { status } = spawnSync(command, { shell: true, stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}

if (!process.env.REFERENCE_DIR) console.log("REFERENCE_DIR is not set, so tests over reference files are skipped.");
step("Unit tests", "npx vitest run");
step("Building the app", "npm run build");
ensureChromium();
step("Browser tests", "npx playwright test");
