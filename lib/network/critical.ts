import type { Analysis } from "./analysisTypes";
import { emptyBits, hasBit, listBits } from "./bits";
import { addPersonLegs, flood } from "./graph";
import type { Graph } from "./graph";
import type { Step } from "./routes";

/**
 * For each terminal with a route, the nearest person whom all its routes to command pass: command itself if there is
 * no other. It is -1 for the rest. People's legs run both ways, so Hopcroft and Tarjan's low links find them.
 */
function dominators({ legs, people }: Graph, command: number): Int32Array {
  const [entered, low, parent, dominator] = [0, 0, 0, 0].map(() => new Int32Array(legs.length).fill(-1));
  const order = [command];
  entered[command] = low[command] = 0;
  const resumeAt = new Int32Array(legs.length);
  for (let at = command; at >= 0;) {
    const row = legs[at];
    let child = -1;
    for (let next = resumeAt[at]; next < legs.length && child < 0; next++) {
      const rest = (row[next >> 5] & people[next >> 5]) >>> next;
      if (!rest) next |= 31;
      else if (rest & 1 && entered[next] < 0) child = next;
      else if (rest & 1 && entered[next] < low[at]) low[at] = entered[next];
    }
    if (child >= 0) {
      resumeAt[at] = child + 1;
      parent[child] = at;
      entered[child] = low[child] = order.push(child) - 1;
    } else if (at !== command) {
      low[parent[at]] = Math.min(low[parent[at]], low[at]);
    }
    at = child >= 0 ? child : parent[at];
  }
  for (const person of order.slice(1)) {
    dominator[person] = low[person] >= entered[parent[person]] ? parent[person] : dominator[parent[person]];
  }
  const commonDominator = (a: number, b: number): number => {
    while (a !== b) [a, b] = entered[a] > entered[b] ? [dominator[a], b] : [a, dominator[b]];
    return a;
  };
  legs.forEach((row, repeater) => {
    if (hasBit(people, repeater)) return;
    const neighbours = listBits(row, people).filter((person) => entered[person] >= 0);
    if (neighbours.length) dominator[repeater] = neighbours.reduce(commonDominator);
  });
  return dominator;
}

/** The only repeaters whose loss could break a route in use: each alone serves both ends of one of its legs. */
function soleRepeaters({ netsOf, people }: Graph, steps: Map<number, Step>): Set<number> {
  const sole = new Set<number>();
  for (const [person, { next }] of steps) {
    if (!hasBit(people, person)) continue;
    for (const net of netsOf[person]) {
      const repeaters = net.repeatersBetween(person, next, 2);
      if (repeaters.length === 1) sole.add(repeaters[0]);
    }
  }
  return sole;
}

/** Losing a repeater heals the pairs that it split, and may split pairs that it served, so legs are found afresh. */
function cutOffWithout(graph: Graph, repeater: number, command: number, routed: number[]): number[] {
  const { netsOf, legs, people } = graph;
  const affected = emptyBits(legs.length);
  const changed = new Map(netsOf[repeater].map((net) => [net, net.without(repeater, affected)]));
  const row = emptyBits(legs.length);
  const unseen = people.slice();
  flood(command, unseen, (person) => {
    if (!hasBit(affected, person)) return legs[person];
    const nets = netsOf[person].map((net) => changed.get(net) ?? net);
    addPersonLegs(nets, person, row.fill(0));
    return row;
  });
  const reached = people.map((word, i) => word & ~unseen[i]);
  return routed.filter((other) =>
    hasBit(people, other) ? hasBit(unseen, other) : other !== repeater && !listBits(legs[other], reached).length,
  );
}

/** The terminals, command aside, whose loss leaves another with no route to command. Most dependants first. */
export function criticalTerminals(graph: Graph, command: number, steps: Map<number, Step>): Analysis["critical"] {
  const { terminals } = graph.plan;
  const routed = [...steps.keys()].sort((a, b) => a - b);
  const dominator = dominators(graph, command);
  const critical = terminals.map(({ id }): Analysis["critical"][number] => ({ id, dependantIds: [] }));
  for (const terminal of routed) {
    for (let relay = dominator[terminal]; relay !== command; relay = dominator[relay]) {
      critical[relay].dependantIds.push(terminals[terminal].id);
    }
  }
  for (const repeater of soleRepeaters(graph, steps)) {
    critical[repeater].dependantIds = cutOffWithout(graph, repeater, command, routed).map((i) => terminals[i].id);
  }
  return critical
    .filter(({ dependantIds }) => dependantIds.length)
    .sort((first, second) => second.dependantIds.length - first.dependantIds.length);
}
