import { defineConfig } from "@playwright/test";
import tests from "../../playwright.config";

export default defineConfig({
  ...tests,
  testDir: ".",
  testMatch: "pictures.ts",
  outputDir: "../../test-results",
  timeout: 300_000,
  use: { ...tests.use, viewport: { width: 1366, height: 768 } },
  webServer: { ...tests.webServer, cwd: "../.." },
});
