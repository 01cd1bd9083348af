import { fitForRoutes } from "@/lib/link/flags";
import type { LinkModel } from "@/lib/link/model";
import { endOf } from "@/lib/link/stations";
import { buildGraph } from "@/lib/network/graph";
import { newTerminal } from "@/lib/plan/defaults";
import type { Plan, Terminal } from "@/lib/plan/schema";
import { RepeaterTrial } from "../repeater/trial";
import type { IndoorSpot } from "./spots";

/** Of two spots that do as much, the one on a lower floor wins until the other has this much more in hand for each floor. */
const CLIMB_DB = 0.2;

/**
 * The best of the spots for a repeater: it connects the most, less those whom it cuts off. Among equals it splits the
 * fewest pairs, and then its weakest link to command and to the crews that it connects is the strongest.
 */
export function portableRepeater(
  plan: Plan,
  command: Terminal,
  cutOff: Terminal[],
  spots: IndoorSpot[],
  model: LinkModel,
): Terminal | undefined {
  const graph = buildGraph(plan, model);
  let best: { repeater: Terminal; merits: number[] } | undefined;
  for (const group of graph.groups) {
    const { talkgroup, frequencyMhz } = group;
    const concerned = [command, ...cutOff].filter(({ talkgroupIds }) => talkgroupIds.includes(talkgroup.id));
    for (const spot of concerned.some((each) => each !== command) ? spots : []) {
      const end = endOf(plan, spot);
      const links = concerned.map((each) => model.link(end, endOf(plan, each), frequencyMhz));
      const served = links.filter(({ flags }) => fitForRoutes(flags, plan.settings.marginalRoutes));
      const effect = served.length
        ? new RepeaterTrial(graph, group, plan.terminals.indexOf(command), model, end).effectAt(spot, true)
        : undefined;
      if (!effect || effect.gained <= effect.lost) continue;
      const spareDb = Math.min(...served.map(({ spareDb: db }) => db)) - CLIMB_DB * Math.abs(spot.floor ?? 0);
      const merits = [effect.gained - effect.lost, -effect.lost, -effect.splits, spareDb];
      const lead = best ? merits.map((merit, i) => merit - best!.merits[i]).find(Boolean) : 1;
      if (lead && lead > 0)
        best = { repeater: newTerminal({ ...spot, role: "repeater", talkgroupIds: [talkgroup.id] }), merits };
    }
  }
  return best?.repeater;
}
