import type { Report } from "./analysisTypes";
import { hasBit } from "./bits";
import type { Graph } from "./graph";
import { legBetween, routeOf } from "./routes";

export const holds = ({ kind }: Report): boolean => kind === "direct" || kind === "repeater";

/** The report of each person who is switched on, and whose superior the user has set. */
export function reportsOf(graph: Graph, islands: string[][]): Report[] {
  const { terminals } = graph.plan;
  if (!terminals.some(({ reportsTo }) => reportsTo)) return [];
  const indexOf = new Map(terminals.map(({ id }, i) => [id, i]));
  const islandOf = new Map(islands.flatMap((ids, i) => ids.map((id) => [id, i])));
  return terminals.flatMap(({ id, reportsTo: to }, from): Report | [] => {
    if (to === undefined || !hasBit(graph.people, from)) return [];
    const broken = { id, to, ...routeOf(undefined, [], false) };
    const superior = indexOf.get(to);
    if (superior === undefined) return { ...broken, lapse: "absent" };
    if (!hasBit(graph.people, superior)) return { ...broken, lapse: terminals[superior].off ? "off" : "repeater" };
    const leg = legBetween(graph, from, superior);
    if (!leg) return islandOf.get(id) === islandOf.get(to) ? { ...broken, kind: "voice-relay" } : broken;
    const via = leg.repeater === undefined ? [] : [terminals[leg.repeater].id];
    return { id, to, ...routeOf(leg, via, true), talkgroupId: leg.talkgroupId };
  });
}
