import { distance } from "@turf/turf";
import { conditionsOf } from "@/lib/link/conditions";
import { LinkModel } from "@/lib/link/model";
import { stationOf } from "@/lib/link/stations";
import { at, strewnPlan } from "@/lib/network/testing/plans";
import type { Plan, Position } from "@/lib/plan/schema";
import { pairRange } from "@/lib/propagation/range";
import { placeRepeater, suggestRepeater } from "@/lib/siting/repeater/suggestRepeater";
import type { SitingRequest } from "@/lib/siting/repeater/suggestRepeater";
import { alternatedMs, bestMs } from "./harness";
import type { Figure } from "./harness";

const PLAN_COUNT = 50;
const TERMINAL_COUNT = 30;
const SIDE_M = 2000;
const GRID_STEP_M = 25;
const request: SitingRequest = { goal: { kind: "terminals" }, radioId: "vehicle", heightM: 6 };

/** How many handhelds reach the first, with a repeater at a place. Their own links are found once, beforehand. */
function plainCounter(plan: Plan): (repeater?: Position) => number {
  const [handheld, conditions] = [stationOf(plan, plan.terminals[0]), conditionsOf(plan)];
  const directKm = pairRange(handheld, handheld, conditions).minKm;
  const range = pairRange(stationOf(plan, request), handheld, conditions);
  const places = plan.terminals.map(({ lon, lat }) => [lon, lat]);
  const direct = places.map((a) => places.map((b) => distance(a, b) <= directKm));
  return (repeater) => {
    const kms = places.map((place) => (repeater ? distance(place, [repeater.lon, repeater.lat]) : Infinity));
    const reached = new Set([0]);
    for (const a of reached) {
      for (let b = 0; b < places.length; b++) {
        const served = Math.max(kms[a], kms[b]) <= range.minKm;
        if (served || (direct[a][b] && Math.min(kms[a], kms[b]) > range.forward.maxKm)) reached.add(b);
      }
    }
    return reached.size;
  };
}

const steps = Array.from({ length: SIDE_M / GRID_STEP_M + 1 }, (_, i) => i * GRID_STEP_M - SIDE_M / 2);
const grid = steps.flatMap((eastM) => steps.map((northM) => at(eastM, northM)));

/** The baseline: every point of a grid over the plan. */
function exhaustiveBest(plan: Plan): number {
  const count = plainCounter(plan);
  return grid.reduce((best, place) => Math.max(best, count(place)), count());
}

export async function run(): Promise<Figure[]> {
  // Only plans where a repeater can help: on the others any search would match the grid.
  const plans: Plan[] = [];
  for (let seed = 0; plans.length < PLAN_COUNT; seed++) {
    const plan = strewnPlan(seed, TERMINAL_COUNT, SIDE_M);
    if (exhaustiveBest(plan) > plainCounter(plan)()) plans.push(plan);
  }
  const repeats = 5;
  const search = (): unknown =>
    plans.map((plan) => placeRepeater(plan, plan.terminals[0], request, new LinkModel(plan), () => {}));
  const [gridMs, searchesMs] = alternatedMs(
    [() => plans.map(exhaustiveBest), () => Array.from({ length: repeats }, search)],
    5,
  );
  const ownMs = searchesMs / repeats;
  const wholeMs = bestMs(() => plans.map((plan) => suggestRepeater(plan, request, new LinkModel(plan))), 1);

  const leads = plans.map(
    (plan) =>
      plainCounter(plan)(suggestRepeater(plan, request, new LinkModel(plan)).repeater?.terminals[0]) -
      exhaustiveBest(plan),
  );
  const [matched, beaten] = [leads.filter((lead) => lead >= 0).length, leads.filter((lead) => lead > 0).length];
  return [
    {
      work: `a repeater for ${PLAN_COUNT} plans, against an exhaustive ${GRID_STEP_M} m grid`,
      measured:
        `connects as many in ${matched} (more in ${beaten}), in ${(ownMs / gridMs).toFixed(3)} of its time` +
        ` (${(wholeMs / gridMs).toFixed(2)} with the previews and the voice-relay posts)`,
      target: "48, in 0.1",
      holds: matched >= 48 && ownMs <= gridMs / 10,
    },
  ];
}
