import { LINK_TERRAIN_UNKNOWN } from "@/lib/link/flags";
import type { LinkModel } from "@/lib/link/model";
import { commandPost } from "@/lib/link/stations";
import type { Plan } from "@/lib/plan/schema";
import type { Warning } from "@/lib/propagation/types";
import type { Analysis, LinkSet } from "./analysisTypes";
import { hasBit, listBits } from "./bits";
import { carrierClashes } from "./clashes";
import { criticalTerminals } from "./critical";
import { buildGraph, flood } from "./graph";
import type { Graph } from "./graph";
import { reportsOf } from "./reports";
import { routesFrom, stepsTo } from "./routes";
import { findSplits } from "./splits";

function islandsOf({ plan, people, legs }: Graph, command: number): string[][] {
  const unseen = people.slice();
  const islands: number[][] = [];
  for (const person of listBits(people)) {
    if (hasBit(unseen, person)) islands.push(flood(person, unseen, (each) => legs[each]).sort((a, b) => a - b));
  }
  const weight = (island: number[]): number => (island.includes(command) ? legs.length + 1 : island.length);
  return islands.sort((a, b) => weight(b) - weight(a)).map((island) => island.map((i) => plan.terminals[i].id));
}

function trunkedThrough({ plan, netsOf }: Graph): Analysis["trunked"] {
  const trunked: Analysis["trunked"] = new Map();
  plan.terminals.forEach(({ id, role, off }, gateway) => {
    if (role !== "gateway" || off) return;
    const joined = new Set(
      netsOf[gateway].flatMap((net) =>
        listBits(net.fit[gateway], net.people).filter((person) => net.isDirect(gateway, person)),
      ),
    );
    const ids = [...joined].sort((a, b) => a - b).map((i) => plan.terminals[i].id);
    trunked.set(id, ids);
  });
  return trunked;
}

/** The warnings of every pair that shares a talkgroup, in range or not: "out of range" rests on the model too. */
function warningsOf({ groups, tester }: Graph): Warning[] {
  const warnings = new Set<Warning>();
  for (const { members, frequencyMhz } of groups) {
    const counts = new Map<number, number>();
    for (const member of members) counts.set(tester.classOf[member], (counts.get(tester.classOf[member]) ?? 0) + 1);
    for (const [a, count] of counts) {
      for (const b of counts.keys()) {
        if (b < a || (b === a && count < 2)) continue;
        for (const warning of tester.boundsOf(a, b, frequencyMhz).warnings) warnings.add(warning);
      }
    }
  }
  return [...warnings].sort();
}

function countUnknown({ count, flags }: LinkSet): number {
  let unknown = 0;
  for (let i = 0; i < count; i++) if (flags[i] & LINK_TERRAIN_UNKNOWN) unknown++;
  return unknown;
}

/** Links, routes to command and weak points of a plan. */
export function analyse(plan: Plan, model: LinkModel): Analysis {
  const graph = buildGraph(plan, model);
  const post = commandPost(plan);
  const command = post ? plan.terminals.indexOf(post) : -1;
  const steps = post && stepsTo(graph, command);
  const islands = islandsOf(graph, command);
  return {
    links: graph.links,
    commandId: post?.id,
    routes: steps ? routesFrom(plan, command, steps) : new Map(),
    routeTalkgroupIds: new Map([...(steps ?? [])].map(([i, step]) => [plan.terminals[i].id, step.talkgroupId])),
    reports: reportsOf(graph, islands),
    critical: steps ? criticalTerminals(graph, command, steps) : [],
    ...findSplits(graph),
    islands,
    trunked: trunkedThrough(graph),
    clashes: carrierClashes(graph),
    terrainUnknownLinks: countUnknown(graph.links),
    warnings: warningsOf(graph),
  };
}
