import type { AreaCoverage } from "@/lib/coverage/areaCoverage";
import { Contacts } from "@/lib/coverage/contact";
import { unprovenIds } from "@/lib/coverage/proven";
import type { LinkModel } from "@/lib/link/model";
import { analyse } from "@/lib/network/analyse";
import type { Analysis } from "@/lib/network/analysisTypes";
import { pairLink } from "@/lib/network/pairLink";
import { lostReports } from "@/lib/network/whatIf";
import type { Plan, Terminal } from "@/lib/plan/schema";

/** New terminals, and what appending them to the plan does. The ids are of people already in the plan. */
export interface Proposal {
  terminals: Terminal[];
  /** Had no route to command, and have one now. */
  connectedIds: string[];
  /** Have no route, before or after. */
  stillCutOffIds: string[];
  /** Had a route to command, or a report that held, and have lost it. */
  lostIds: string[];
  /** Pairs that are flagged as split now, and were not before. */
  newSplits: number;
  /** Something that it promises rests on a path with unknown terrain. */
  terrainUnknown: boolean;
  /** The gains without which some new link, on a route that it gives, would not be reliable. */
  gainIds: string[];
  /** Those of `connectedIds` whose route would have to be walked before it is trusted. */
  unprovenIds: string[];
  /** The talkgroup that the area is worst on afterwards, where that is not the repeater's, and its share with no route. */
  otherGap?: { talkgroupId: string; share: number };
  /** On the repeater's talkgroup. */
  areaShares?: { before: AreaCoverage["shares"]; after: AreaCoverage["shares"] };
}

export function withTerminals(plan: Plan, terminals: Terminal[]): Plan {
  return { ...plan, terminals: [...plan.terminals, ...terminals] };
}

function countNewSplits(before: Analysis, after: Analysis): number {
  if (after.splits.length < after.splitCount || before.splits.length < before.splitCount) {
    return Math.max(0, after.splitCount - before.splitCount);
  }
  const key = ({ a, b }: Analysis["splits"][number]): string => JSON.stringify([a, b]);
  const known = new Set(before.splits.map(key));
  return after.splits.filter((split) => !known.has(key(split))).length;
}

export function hasRoute({ routes }: Analysis, id: string): boolean {
  return (routes.get(id)?.kind ?? "none") !== "none";
}

/** The gains that the links of `added` need, on their own routes and on those of the people whom they connect. */
function neededGainIds(
  plan: Plan,
  after: Analysis,
  added: Terminal[],
  connectedIds: string[],
  model: LinkModel,
): string[] {
  const byId = new Map(plan.terminals.map((terminal) => [terminal.id, terminal]));
  const addedIds = new Set(added.map(({ id }) => id));
  const gainIds = [...addedIds, ...connectedIds].flatMap((id) => {
    if (!hasRoute(after, id)) return [];
    // Each later hop is the first of another's route, but for that from a repeater to someone who relays.
    const hops = [id, ...after.routes.get(id)!.via, after.commandId!].slice(0, 3);
    return hops
      .slice(1)
      .flatMap((toId, i) =>
        addedIds.has(toId) || addedIds.has(hops[i])
          ? pairLink(plan, byId.get(hops[i])!, byId.get(toId)!, model).gainIds
          : [],
      );
  });
  return [...new Set(gainIds)];
}

/** Analyses the plan with `terminals` appended, so that a preview promises just what accepting it gives. */
export function propose(
  plan: Plan,
  before: Analysis,
  terminals: Terminal[],
  model: LinkModel,
): { proposal: Proposal; after: Analysis } {
  const changed = withTerminals(plan, terminals);
  const after = analyse(changed, model);
  const peopleIds = plan.terminals
    .filter(({ id, role }) => role !== "repeater" && before.routes.has(id))
    .map(({ id }) => id);
  const whose = (had: boolean, has: boolean): string[] =>
    peopleIds.filter((id) => hasRoute(before, id) === had && hasRoute(after, id) === has);
  const newlyUnknown = [...after.routes].some(
    ([id, route]) => route.terrainUnknown && !before.routes.get(id)?.terrainUnknown,
  );
  const connectedIds = whose(false, true);
  const proposal = {
    terminals,
    connectedIds,
    stillCutOffIds: whose(false, false),
    lostIds: [...new Set([...whose(true, false), ...lostReports(before, after)])],
    newSplits: countNewSplits(before, after),
    terrainUnknown: newlyUnknown,
    gainIds: neededGainIds(changed, after, terminals, connectedIds, model),
    unprovenIds: unprovenIds({ plan: changed, analysis: after }, new Contacts(changed, model)).filter(
      (id) => before.routes.get(id)?.kind === "none",
    ),
  };
  return { proposal, after };
}
