import { LINK_RELIABLE, LINK_TERRAIN_UNKNOWN } from "@/lib/link/flags";
import type { LinkModel } from "@/lib/link/model";
import type { Plan } from "@/lib/plan/schema";
import type { Route } from "./analysisTypes";
import { addAll, addBit, emptyBits, hasBit, listBits, removeBit } from "./bits";
import { buildGraph } from "./graph";
import type { Graph } from "./graph";

/** The first leg of a terminal's route, and the cost of the whole route. */
export interface Step {
  next: number;
  repeater?: number;
  cost: number;
}

/** A cost counts a route's flaws, each in digits of its own, so that no number of lesser flaws outweighs a greater. */
const UNKNOWN_COST = 1;
const MARGINAL_COST = 2 ** 14;
const REPEATER_COST = 2 ** 28;

const linkCost = (flags: number): number =>
  (flags & LINK_RELIABLE ? 0 : MARGINAL_COST) + (flags & LINK_TERRAIN_UNKNOWN ? UNKNOWN_COST : 0);

/** The best leg between two terminals that are one leg apart. */
function bestLeg({ netsOf, people }: Graph, from: number, next: number): Step {
  let best: Step = { next, cost: Infinity };
  const bothPeople = hasBit(people, from) && hasBit(people, next);
  for (const net of netsOf[from]) {
    if (!netsOf[next].includes(net)) continue;
    const hears = bothPeople && !net.bypass && net.heard[from].length + net.heard[next].length > 0;
    if (hasBit(net.fit[from], next) && (!hears || net.repeatersBetween(from, next, 1).length)) {
      const cost = linkCost(net.flags(from, next));
      if (cost < best.cost) best = { next, cost };
    }
    if (!bothPeople || best.cost < REPEATER_COST) continue;
    for (const repeater of net.repeatersBetween(from, next)) {
      const cost = REPEATER_COST + linkCost(net.flags(from, repeater)) + linkCost(net.flags(repeater, next));
      if (cost < best.cost) best = { next, repeater, cost };
    }
  }
  return best;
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
      let best: Step = { next: target, cost: Infinity };
      for (const relay of listBits(legs[terminal], front)) {
        const onwardCost = steps.get(relay)?.cost ?? 0;
        if (onwardCost >= best.cost) continue;
        const leg = bestLeg(graph, terminal, relay);
        leg.cost += onwardCost;
        if (leg.cost < best.cost) best = leg;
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
    const cost = first?.cost ?? 0;
    routes.set(id, {
      kind: !first ? "none" : first.next !== target ? "voice-relay" : via.length ? "repeater" : "direct",
      via,
      marginal: cost % REPEATER_COST >= MARGINAL_COST,
      terrainUnknown: cost % MARGINAL_COST > 0,
    });
  });
  return routes;
}

/**
 * For each target's id, the route to it of every other terminal that is switched on. Among the routes with the fewest
 * legs it takes the fewest repeaters, then the fewest marginal links, then the fewest with unknown terrain.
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
