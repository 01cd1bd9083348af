import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { distance } from "@turf/turf";
import { chordBetweenKm, chordOfKm, toPoints } from "@/lib/geo/sphere";
import { conditionsOf } from "@/lib/link/conditions";
import { LINK_FORWARD, LINK_RELIABLE, LINK_REVERSE } from "@/lib/link/flags";
import { LinkModel } from "@/lib/link/model";
import { stationOf } from "@/lib/link/stations";
import { analyse } from "@/lib/network/analyse";
import { findLinks, linksOf } from "@/lib/network/linkSet";
import { strewnPlan } from "@/lib/network/testing/plans";
import type { Plan } from "@/lib/plan/schema";
import { pairRange } from "@/lib/propagation/range";
import { bestMs } from "./harness";
import type { Figure } from "./harness";

/** Handhelds reach 380 m, so this spacing gives each about four neighbours. */
const sparsePlan = (count: number, seed = 1): Plan => strewnPlan(seed, count, 380 * Math.sqrt((Math.PI * count) / 4));

function densePlan(ownHeights: boolean): Plan {
  const plan = strewnPlan(1, 5000, 150);
  if (ownHeights) plan.terminals.forEach((terminal, i) => (terminal.heightM = 1.5 + i / 200));
  return plan;
}

/** A baseline: every pair in turn, against a range that is worked out once. The distance is turf's, or a bare chord. */
function linksByLoop(plan: Plan, measure: "turf" | "chord"): number[] {
  const handheld = stationOf(plan, plan.terminals[0]);
  const range = pairRange(handheld, handheld, conditionsOf(plan));
  const byTurf = measure === "turf";
  const [minKm, maxKm] = [range.minKm, range.maxKm].map((km) => (byTurf ? km : chordOfKm(km)));
  const [places, points] = [plan.terminals.map(({ lon, lat }) => [lon, lat]), toPoints(plan.terminals)];
  const links: number[] = [];
  for (let a = 0; a < places.length; a++) {
    for (let b = a + 1; b < places.length; b++) {
      const km = byTurf ? distance(places[a], places[b]) : chordBetweenKm(points, a, points, b);
      if (km <= maxKm) links.push(a, b, LINK_FORWARD | LINK_REVERSE | (km <= minKm ? LINK_RELIABLE : 0));
    }
  }
  return links;
}

/** Memory is measured in a process of its own, where no other work has left garbage or raised the peak. */
const MEASURES: Record<string, (argument: string) => number[]> = {
  /** The bytes that one search allocates, garbage included: the young generation is too large to be collected in it. */
  allocated: (count) => {
    const plan = sparsePlan(Number(count));
    const usedBytes = (): number => process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers;
    const runs = Array.from({ length: 200_000 / Number(count) }, () => {
      globalThis.gc?.({ type: "minor" });
      const before = usedBytes();
      findLinks(plan, new LinkModel(plan));
      return usedBytes() - before;
    });
    return [runs.sort((a, b) => a - b)[runs.length >> 1]];
  },
  dense: (heights) => {
    const plan = densePlan(heights === "own");
    const start = performance.now();
    const { links } = analyse(plan, new LinkModel(plan));
    return [links.count, (performance.now() - start) / 1000, process.resourceUsage().maxRSS / 1024];
  },
};

function measure(name: string, argument: string, nodeFlags: string[] = []): number[] {
  const args = [...process.execArgv, ...nodeFlags, fileURLToPath(import.meta.url), name, argument];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

function againstTurf(plan: Plan, ownMs: number): Figure {
  let expected: number[] = [];
  const loopMs = bestMs(() => linksByLoop(plan, "chord"), 5);
  const turfMs = bestMs(() => (expected = linksByLoop(plan, "turf")), 2);
  const { count, a, b, flags } = findLinks(plan, new LinkModel(plan));
  const identical = Array.from(flags, (bits, i) => [a[i], b[i], bits]).join() === expected.join();
  const results = identical ? "identical" : "DIFFERENT";
  return {
    work: `all links of 5,000 terminals, ${((2 * count) / 5000).toFixed(1)} neighbours each`,
    measured: `${(loopMs / ownMs).toFixed(1)} times as fast as a plain loop over pairs, ${(turfMs / ownMs).toFixed(0)} times as fast as turf (${ownMs.toFixed(1)} ms), ${results}`,
    target: "30 times turf.distance on every pair, identical",
    holds: identical && turfMs / ownMs >= 30,
  };
}

function denseFigure(heights: "same" | "own"): Figure {
  const [count, seconds, peakMb] = measure("dense", heights);
  return {
    work: `analysing 5,000 terminals all in range, ${heights === "own" ? "each with its own" : "one"} antenna height`,
    measured: `${(count / 1e6).toFixed(1)} million links in ${seconds.toFixed(1)} s, process peak ${peakMb.toFixed(0)} MB`,
    target: "500 MB",
    holds: count === (5000 * 4999) / 2 && peakMb < 500,
  };
}

export async function run(): Promise<Figure[]> {
  const [middling, large] = [sparsePlan(1000), sparsePlan(5000)];
  const largeMs = bestMs(() => findLinks(large, new LinkModel(large)), 60);
  // Ten small plans are timed together, so that both sizes meet as much noise and as much unfamiliar data.
  const smalls = Array.from({ length: 10 }, (_, seed) => sparsePlan(500, seed));
  const timeGrowth = (10 * largeMs) / bestMs(() => smalls.map((small) => findLinks(small, new LinkModel(small))), 60);
  const flags = ["--expose-gc", "--min-semi-space-size=64", "--max-semi-space-size=64"];
  const memoryGrowth = measure("allocated", "5000", flags)[0] / measure("allocated", "500", flags)[0];
  const dragMs = bestMs(() => linksOf(middling, [500], new LinkModel(middling)), 200);
  return [
    againstTurf(large, largeMs),
    {
      work: "the same, from 500 to 5,000 terminals",
      measured: `time grows ${timeGrowth.toFixed(1)} times, memory ${memoryGrowth.toFixed(1)} times`,
      target: "15 times at most",
      holds: timeGrowth <= 15 && memoryGrowth <= 15,
    },
    {
      work: "the links of one dragged terminal among 1,000",
      measured: `${dragMs.toFixed(2)} ms`,
      target: "1 ms",
      holds: dragMs <= 1,
    },
    denseFigure("same"),
    denseFigure("own"),
  ];
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  console.log(JSON.stringify(MEASURES[process.argv[2]](process.argv[3])));
