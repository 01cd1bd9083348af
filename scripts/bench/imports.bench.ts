import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { readImport } from "@/lib/formats/importFile";
import { BYTES_PER_MB } from "@/lib/formats/limits";
import type { Vertex } from "@/lib/plan/schema";
import type { Figure } from "./harness";

const TERMINALS = 5000;
const TRACK_VERTICES = 250_000;
/** 500 MB for a file of 24 MB. */
const MOST_TIMES_FILE = 20;
const THIS_FILE = fileURLToPath(import.meta.url);

async function ownKml(): Promise<Uint8Array> {
  const [{ exportPlan }, { ENGLISH }, { LinkModel }, { DEFAULT_TALKGROUP, emptyPlan, HANDHELD }] = await Promise.all([
    import("@/lib/formats/exportPlan"),
    import("@/lib/i18n"),
    import("@/lib/link/model"),
    import("@/lib/plan/defaults"),
  ]);
  const terminals = Array.from({ length: TERMINALS }, (_, i) => ({
    id: `t${i}`,
    name: `Team ${i}`,
    lat: 50.7 + Math.floor(i / 60) * 0.002,
    lon: 7.1 + (i % 60) * 0.003,
    radioId: HANDHELD,
    talkgroupIds: [DEFAULT_TALKGROUP],
  }));
  const track = Array.from({ length: TRACK_VERTICES }, (_, i): Vertex => [7.1 + i / 1e6, 50.7 + (i % 997) / 1e6]);
  const plan = { ...emptyPlan("Large"), terminals, lines: [{ id: "track", name: "Track", parts: [track] }] };
  return (await exportPlan("kml", { plan, model: new LinkModel(plan), wording: ENGLISH })) as Uint8Array;
}

/** On Linux, `maxRSS` starts from the parent's. */
function peakBytes(): number {
  const status = existsSync("/proc/self/status") ? readFileSync("/proc/self/status", "utf8") : "";
  return 1024 * Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
}

export async function run(): Promise<Figure[]> {
  const folder = mkdtempSync(join(tmpdir(), "dmo-bench-"));
  try {
    const [path, kml] = [join(folder, "large.kml"), await ownKml()];
    writeFileSync(path, kml);
    const printed = execFileSync(process.execPath, [...process.execArgv, THIS_FILE, path], { encoding: "utf8" });
    const [count, peak] = printed.split(" ").map(Number);
    const inMb = (bytes: number): string => `${(bytes / BYTES_PER_MB).toFixed(0)} MB`;
    return [
      {
        work: `importing our own KML of ${inMb(kml.length)} and ${count} terminals, peak memory against the file's size`,
        measured: `${(peak / kml.length).toFixed(1)} times (${inMb(peak)})`,
        target: `at most ${MOST_TIMES_FILE} times`,
        holds: count === TERMINALS && peak / kml.length <= MOST_TIMES_FILE,
      },
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}

// The import runs in a process of its own, so that the peak is its own.
if (process.argv[1] === THIS_FILE) {
  const bytes = readFileSync(process.argv[2]);
  const imported = await readImport({ name: "large.kml", size: bytes.length, bytes: async () => bytes });
  console.log(`${imported.kind === "features" ? imported.terminals.length : 0} ${peakBytes()}`);
}
