import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { alias: { "@": fileURLToPath(new URL(".", import.meta.url)) } },
  test: {
    include: ["lib/**/*.test.ts"],
    globalSetup: ["scripts/coordinateSystems.ts"],
    setupFiles: ["lib/testing/seed.ts"],
    testTimeout: 60_000,
    // The default leaves a core idle, which on two cores doubles the time.
    maxWorkers: "100%",
  },
});
