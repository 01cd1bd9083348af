import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { getManifest } from "@serwist/build";
import { build } from "esbuild";
import writeCoordinateSystems from "./coordinateSystems";
import { writeWorld } from "./world";

const require = createRequire(import.meta.url);

/** Scripts come only from the app itself. Tiles and searches may go to any address, as users enter their own. */
function contentSecurityPolicy(html: string): string {
  const hashes = [...html.matchAll(/<script(?![^>]*\ssrc=)[^>]*>(.*?)<\/script>/gs)].map(
    ([, script]) => `'sha256-${createHash("sha256").update(script).digest("base64")}'`,
  );
  return [
    "default-src 'self'",
    `script-src 'self' ${hashes.join(" ")}`,
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob: https: http:",
    "connect-src 'self' blob: https: http:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
}

function finishPages(): void {
  for (const page of readdirSync("out").filter((name) => name.endsWith(".html"))) {
    // Next writes webpack's "auto" public path (see next.config.js) into the page as if it were an address.
    const html = readFileSync(`out/${page}`, "utf8").replaceAll('"autostatic/', '"./_next/static/');
    const meta = `<meta http-equiv="Content-Security-Policy" content="${contentSecurityPolicy(html)}"/>`;
    writeFileSync(`out/${page}`, html.replace(/<meta charSet="utf-8"\/>/i, `$&${meta}`));
  }
}

async function writeServiceWorker(): Promise<void> {
  const { manifestEntries, warnings } = await getManifest({
    globDirectory: "out",
    globPatterns: [
      "index.html",
      "world.json",
      "inter.woff2",
      "icon*",
      "manifest.webmanifest",
      "_next/static/**/*.{js,css}",
    ],
    maximumFileSizeToCacheInBytes: 20e6,
  });
  if (warnings.length) throw new Error(warnings.join("\n"));
  await build({
    entryPoints: ["lib/worker/serviceWorker.ts"],
    outfile: "out/sw.js",
    bundle: true,
    minify: true,
    define: { PRECACHE: JSON.stringify(manifestEntries), "process.env.NODE_ENV": '"production"' },
  });
}

writeWorld();
writeCoordinateSystems();
copyFileSync(require.resolve("@fontsource-variable/inter/files/inter-latin-wght-normal.woff2"), "public/inter.woff2");
execFileSync(process.execPath, [require.resolve("next/dist/bin/next"), "build", "--webpack"], {
  stdio: "inherit",
  env: { ...process.env, NEXT_TELEMETRY_DISABLED: "1" },
});
finishPages();
await writeServiceWorker();
