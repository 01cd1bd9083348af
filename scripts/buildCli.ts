import { execFileSync } from "node:child_process";
import { chmodSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { build } from "esbuild";
import writeCoordinateSystems from "./coordinateSystems";

const require = createRequire(import.meta.url);
rmSync("dist", { recursive: true, force: true });
writeCoordinateSystems();

await build({
  entryPoints: ["lib/cli/main.ts"],
  outdir: "dist/cli",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  // Bundled CommonJS packages still ask for Node's own modules by require().
  banner: { js: 'import { createRequire as cjs } from "node:module"; const require = cjs(import.meta.url);' },
});
chmodSync("dist/cli/main.js", 0o755);

await build({
  entryPoints: ["lib/propagation/public.ts"],
  outfile: "dist/propagation.js",
  bundle: true,
  format: "esm",
});
execFileSync(process.execPath, [require.resolve("typescript/bin/tsc"), "-p", "tsconfig.types.json"], {
  stdio: "inherit",
});
