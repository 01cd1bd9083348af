import { LINK_RELIABLE, LINK_TERRAIN_UNKNOWN } from "@/lib/link/flags";
import type { LinkModel } from "@/lib/link/model";
import type { Plan } from "@/lib/plan/schema";
import type { Route } from "./analysisTypes";
import { addAll, addBit, emptyBits, hasBit, listBits, removeBit } from "./bits";
import { buildGraph } from "./graph";
import type { Graph } from "./graph";
import type { GroupNet } from "./groupNet";

/** The first leg of a terminal's route, and the cost and the weakest link of the whole route. */
export interface Step {
  next: number;
  repeater?: number;
  talkgroupId?: string;
  cost: number;
  /** What that link has in hand for the min range. */
  weakestDb: number;
}

/** A cost counts a route's flaws, each in digits of its own, so that no number of lesser flaws outweighs a greater. */
const UNKNOWN_COST = 1;
const MARGINAL_COST = 2 ** 14;
const REPEATER_COST = 2 ** 28;

const ARRIVED = { cost: 0, weakestDb: Infinity };

const linkCost = (flags: number): number =>
  (flags & LINK_RELIABLE ? 0 : MARGINAL_COST) + (flags & LINK_TERRAIN_UNKNOWN ? UNKNOWN_COST : 0);

/** The better of `best` and the best route from `from` whose first leg ends at `next`, which goes on as `onward` does. */
function betterStep(
  { netsOf, people, tester }: Graph,
  from: number,
  next: number,
  onward: Omit<Step, "next">,
  best: Step,
): Step {
  const bothPeople = hasBit(people, from) && hasBit(people, next);
  const offer = ({ frequencyMhz, talkgroupId }: GroupNet, legCost: number, repeater?: number): void => {
    const cost = onward.cost + legCost;
    if (cost > best.cost) return;
    const toBeatDb = cost < best.cost ? -Infinity : best.weakestDb;
    let weakestDb = Math.min(onward.weakestDb, tester.spareDb(from, repeater ?? next, frequencyMhz, toBeatDb));
    if (repeater !== undefined && weakestDb > toBeatDb)
      weakestDb = Math.min(weakestDb, tester.spareDb(repeater, next, frequencyMhz, toBeatDb));
    if (weakestDb > toBeatDb) best = { next, repeater, talkgroupId, cost, weakestDb };
  };
  for (const net of netsOf[from]) {
    if (!netsOf[next].includes(net)) continue;
    if (net.isDirect(from, next)) offer(net, linkCost(net.flags(from, next)));
    if (!bothPeople || best.cost < onward.cost + REPEATER_COST) continue;
    for (const repeater of net.repeatersBetween(from, next)) {
      offer(net, REPEATER_COST + linkCost(net.flags(from, repeater)) + linkCost(net.flags(repeater, next)), repeater);
    }
  }
  return best;
}

const noStep = (next: number): Step => ({ next, cost: Infinity, weakestDb: -Infinity });

/** The best single leg between two terminals, direct or by repeater, if they have one. */
export function legBetween(graph: Graph, from: number, to: number): Step | undefined {
  return hasBit(graph.legs[from], to) ? betterStep(graph, from, to, ARRIVED, noStep(to)) : undefined;
}

/** The route that begins with `first`. */
export function routeOf(first: Step | undefined, via: string[], oneLeg: boolean): Route {
  const cost = first?.cost ?? 0;
  return {
    kind: !first ? "none" : !oneLeg ? "voice-relay" : via.length ? "repeater" : "direct",
    via,
    marginal: cost % REPEATER_COST >= MARGINAL_COST,
    terrainUnknown: cost % MARGINAL_COST > 0,
  };
}

/** Each terminal's first step toward `target`, by a breadth-first search that only people pass on. Nearest first. */
export function stepsTo(graph: Graph, target: number): Map<number, Step> {
  const { legs, people } = graph;
  const steps = new Map<number, Step>();
  const unseen = emptyBits(legs.length).fill(-1);
  removeBit(unseen, target);
  let front = emptyBits(legs.length);
  addBit(front, target);
  for (;;) {
    const around = emptyBits(legs.length);
    for (const relay of listBits(front)) addAll(around, legs[relay]);
    const reached = listBits(around, unseen);
    if (!reached.length) return steps;
    const nextFront = emptyBits(legs.length);
    for (const terminal of reached) {
      let best = noStep(target);
      for (const relay of listBits(legs[terminal], front)) {
        const onward = steps.get(relay) ?? ARRIVED;
        const couldWin = onward.cost < best.cost || (onward.cost === best.cost && onward.weakestDb > best.weakestDb);
        if (couldWin) best = betterStep(graph, terminal, relay, onward, best);
      }
      steps.set(terminal, best);
      removeBit(unseen, terminal);
      if (hasBit(people, terminal)) addBit(nextFront, terminal);
    }
    front = nextFront;
  }
}

/** The route of each terminal but the target that is switched on, by id, in the plan's order. */
export function routesFrom({ terminals }: Plan, target: number, steps: Map<number, Step>): Map<string, Route> {
  const routes = new Map<string, Route>();
  terminals.forEach(({ id, off }, terminal) => {
    if (off || terminal === target) return;
    const first = steps.get(terminal);
    const via: string[] = [];
    for (let step = first; step; step = steps.get(step.next)) {
      if (step.repeater !== undefined) via.push(terminals[step.repeater].id);
      if (step.next !== target) via.push(terminals[step.next].id);
    }
    routes.set(id, routeOf(first, via, first?.next === target));
  });
  return routes;
}

/**
 * For each target's id, the route to it of every other terminal that is switched on. Among the routes with the fewest
 * legs it takes the fewest repeaters, then the fewest marginal links, then the fewest with unknown terrain,
 * and then the one whose weakest link is strongest.
 * No route leads to a target that is switched off; an id that is not in the plan is left out.
 */
export function routesTo(plan: Plan, targetIds: string[], model: LinkModel): Map<string, Map<string, Route>> {
  const graph = buildGraph(plan, model);
  const routes = new Map<string, Map<string, Route>>();
  for (const targetId of targetIds) {
    const target = plan.terminals.findIndex(({ id }) => id === targetId);
    if (target >= 0) routes.set(targetId, routesFrom(plan, target, stepsTo(graph, target)));
  }
  return routes;
}
