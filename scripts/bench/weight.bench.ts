import { readFileSync, statSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { inBuiltApp } from "./builtApp";
import type { Figure } from "./harness";

const MOST_SCRIPT_KB = 280;
const MOST_OFFLINE_MB = 10;

/** The service worker, the files in its list, and the config that it stores beside them. */
function offlineBytes(): number {
  const listed = [...readFileSync("out/sw.js", "utf8").matchAll(/\burl:"([^"]+)"/g)].map(([, path]) => path);
  if (!listed.includes("index.html")) throw new Error("The service worker's list of files was not found.");
  return [...listed, "sw.js", "config.json"].reduce((sum, path) => sum + statSync(`out/${path}`).size, 0);
}

export const run = (): Promise<Figure[]> =>
  inBuiltApp(async (_page, _browser, scripts) => {
    const scriptKb =
      scripts.reduce((sum, path) => sum + gzipSync(readFileSync(`out${decodeURIComponent(path)}`)).length, 0) / 1000;
    const offlineMb = offlineBytes() / 1e6;
    return [
      {
        work: "script loaded on a first visit",
        measured: `${scriptKb.toFixed(0)} KB gzipped`,
        target: `at most ${MOST_SCRIPT_KB} KB`,
        holds: scriptKb <= MOST_SCRIPT_KB,
      },
      {
        work: "all that is stored for offline use",
        measured: `${offlineMb.toFixed(1)} MB`,
        target: `at most ${MOST_OFFLINE_MB} MB`,
        holds: offlineMb <= MOST_OFFLINE_MB,
      },
    ];
  });
