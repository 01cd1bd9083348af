import { execFileSync } from "node:child_process";
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { getManifest } from "@serwist/build";
import { build } from "esbuild";
import writeCoordinateSystems from "./coordinateSystems";
import { copyPdfJs, PDFJS_OFFLINE } from "./pdfjs";
import { writeWorld } from "./world";

const require = createRequire(import.meta.url);

/** Scripts come only from the app itself. Tiles and searches may go to any address, as users enter their own. */
const CONTENT_SECURITY_POLICY = [
  "default-src 'self'",
  "script-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob: https: http:",
  "connect-src 'self' blob: https: http:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

const CHUNKS = "_next/static/chunks";

function scriptTag(entry: string): string {
  const file = readdirSync(`out/${CHUNKS}`).find((name) => name.startsWith(`${entry}-`) && name.endsWith(".js"));
  if (!file) throw new Error(`The build holds no script for "${entry}".`);
  return `<script src="./${CHUNKS}/${file}" defer></script>`;
}

/** Takes Next's own scripts out of each page, and gives the app's page app/start.ts instead. */
function finishPages(): void {
  const policy = `<meta http-equiv="Content-Security-Policy" content="${CONTENT_SECURITY_POLICY}"/>`;
  for (const page of readdirSync("out").filter((name) => name.endsWith(".html"))) {
    const scripts = page === "index.html" ? scriptTag("webpack") + scriptTag("start") : "";
    const html = readFileSync(`out/${page}`, "utf8")
      .replace(/<script\b.*?<\/script>|<link rel="preload" as="script"[^>]*>/gs, "")
      // Next writes webpack's "auto" public path (see next.config.js) into the page as if it were an address.
      .replaceAll('"autostatic/', '"./_next/static/')
      .replace(/<meta charSet="utf-8"\/>/i, `$&${policy}`)
      .replace("</head>", `${scripts}$&`);
    writeFileSync(`out/${page}`, html);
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
      ...PDFJS_OFFLINE,
    ],
    globIgnores: [`${CHUNKS}/{framework,main,polyfills}-*`, `${CHUNKS}/app/**`],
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
copyPdfJs();
await writeServiceWorker();
