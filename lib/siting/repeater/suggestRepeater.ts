import { areaCoverage, shareWithoutRoute } from "@/lib/coverage/areaCoverage";
import { coverageRule } from "@/lib/coverage/coverageRule";
import { partsNear } from "@/lib/geo/allowedPlaces";
import type { Grid } from "@/lib/geo/grid";
import type { LinkModel } from "@/lib/link/model";
import { areaPartner, commandPost, endOf, stationOf } from "@/lib/link/stations";
import { analyse } from "@/lib/network/analyse";
import { buildGraph } from "@/lib/network/graph";
import { newTerminal } from "@/lib/plan/defaults";
import { MAX_TERMINALS } from "@/lib/plan/limits";
import type { Area, Plan, Terminal } from "@/lib/plan/schema";
import type { Station } from "@/lib/propagation/types";
import { indoorPosts } from "../indoors/indoorPosts";
import { portableRepeater } from "../indoors/portableRepeater";
import { indoorSpots } from "../indoors/spots";
import { mayStand } from "../mayStand";
import type { Fences } from "../mayStand";
import { propose, withTerminals } from "../proposal";
import type { Proposal } from "../proposal";
import { relayPosts } from "../relays/relayPosts";
import { areaGoal, terminalsGoal } from "./goals";
import type { Goal } from "./goals";
import { searchSpot } from "./spotSearch";
import { RepeaterTrial } from "./trial";

export interface SitingRequest {
  goal: { kind: "terminals" } | { kind: "area"; areaId: string };
  /** The area where a vehicle may stand. */
  withinAreaId?: string;
  radioId: string;
  heightM: number;
}

export interface Siting {
  /** What one repeater can do: `impossible` where no place tried does more good than harm, or the plan is full. */
  outcome: "nothing-to-do" | "no-command" | "solved" | "partial" | "impossible";
  /** Cells are 0 where a repeater is no use, 1 where it helps, and 2 where it is as good as the best. */
  grid?: Grid;
  repeater?: Proposal;
  /** A portable repeater at an entrance or on a floor, for crews in a building. */
  portable?: Proposal;
  /** How far the repeater may stand off its spot and do as well: 0, 5, 10, 25, 50 or 100. */
  roomM?: number;
  /** Voice-relay posts in place of the repeater, when that leaves people cut off. Areas count no voice relay. */
  relayPosts?: Proposal;
}

/** An area counts as covered when no more than this share has no route. */
const NEGLIGIBLE_SHARE = 0.001;

function areaOf(plan: Plan, areaId: string): Area {
  const area = plan.areas.find(({ id }) => id === areaId);
  if (!area) throw new RangeError(`The plan has no area "${areaId}".`);
  return area;
}

function fencesOf(plan: Plan, { withinAreaId }: SitingRequest, command: Terminal): Fences {
  const within = withinAreaId === undefined ? undefined : partsNear(areaOf(plan, withinAreaId), command.lon);
  return { within, allowed: mayStand(plan) };
}

/** One goal for each talkgroup that the repeater could serve: a repeater works for one. */
function goalsOf(plan: Plan, command: Terminal, repeater: Station, model: LinkModel, area?: Area): Goal[] {
  const graph = buildGraph(plan, model);
  const rule = area?.talkgroupId && coverageRule(plan, model, areaPartner(plan), command, area.talkgroupId);
  return graph.groups.flatMap((group) => {
    if (
      area
        ? group.talkgroup.id !== area.talkgroupId || !group.members.includes(plan.terminals.indexOf(command))
        : group.members.length < 2
    )
      return [];
    const trial = new RepeaterTrial(graph, group, plan.terminals.indexOf(command), model, repeater);
    if (rule) return areaGoal(trial, rule, area, model.from(endOf(plan, command), repeater, group.frequencyMhz));
    return terminalsGoal(trial, command.lon, plan.settings.marginalRoutes);
  });
}

/** The search alone: the new repeater at its best spot, with the map of other spots. */
export function placeRepeater(
  plan: Plan,
  command: Terminal,
  request: SitingRequest,
  model: LinkModel,
  onProgress: (share: number) => void,
): { repeater: Terminal; grid: Grid; roomM: number } | undefined {
  if (plan.terminals.length >= MAX_TERMINALS) return undefined;
  const { goal, radioId, heightM } = request;

  const area = goal.kind === "area" ? areaOf(plan, goal.areaId) : undefined;
  const goals = goalsOf(plan, command, stationOf(plan, request), model, area);
  const found = searchSpot(goals, model, fencesOf(plan, request, command), onProgress);
  if (!found) return undefined;
  const { at, goal: served } = found.spot;
  const repeater = newTerminal({ ...at, radioId, heightM, role: "repeater", talkgroupIds: [served.talkgroupId] });
  return { repeater, grid: found.grid, roomM: found.roomM };
}

type Siter = (
  plan: Plan,
  command: Terminal,
  request: SitingRequest,
  model: LinkModel,
  onProgress: (share: number) => void,
) => Siting;

const siteForTerminals: Siter = (plan, command, request, model, onProgress) => {
  const before = analyse(plan, model);
  if (before.islands.length < 2) return { outcome: "nothing-to-do" };
  const placed = placeRepeater(plan, command, request, model, (share) => onProgress(0.6 * share));
  const helpful = (terminal?: Terminal): Proposal | undefined => {
    const proposal = terminal && propose(plan, before, [terminal], model).proposal;
    return proposal && proposal.connectedIds.length > proposal.lostIds.length ? proposal : undefined;
  };
  const cutOff = plan.terminals.filter(({ id, role }) => role !== "repeater" && before.routes.get(id)?.kind === "none");
  const most = MAX_TERMINALS - plan.terminals.length;
  const spots = most ? indoorSpots(plan, command, cutOff, request.radioId) : [];
  const repeater = helpful(placed?.repeater);
  const portable = spots.length ? helpful(portableRepeater(plan, command, cutOff, spots, model)) : undefined;
  const siting: Siting = {
    outcome: repeater || portable ? "partial" : "impossible",
    ...(repeater && { grid: placed?.grid, roomM: placed?.roomM, repeater }),
    ...(portable && { portable }),
  };
  const solves = (proposal?: Proposal): boolean =>
    Boolean(proposal && !proposal.stillCutOffIds.length && !proposal.lostIds.length);
  if (solves(repeater) || solves(portable)) return { ...siting, outcome: "solved" };

  const posts = indoorPosts(plan, cutOff, spots, model).slice(0, most);
  const withPosts = withTerminals(plan, posts);
  const { islands } = posts.length ? analyse(withPosts, model) : before;
  const { radioId, heightM } = request;
  const wanted = {
    radioId,
    heightM,
    ...fencesOf(plan, request, command),
    nearLon: command.lon,
    most: most - posts.length,
  };
  posts.push(...relayPosts(withPosts, islands, wanted, model, (share) => onProgress(0.6 + 0.35 * share)));
  return posts.length ? { ...siting, relayPosts: propose(plan, before, posts, model).proposal } : siting;
};

function siteForArea(area: Area): Siter {
  return (plan, command, request, model, onProgress) => {
    const before = areaCoverage(plan, area, model);
    if (shareWithoutRoute(plan, before) <= NEGLIGIBLE_SHARE || !before.areaKm2) return { outcome: "nothing-to-do" };
    // The repeater is for the talkgroup that the area is judged on now, even if another is the worst afterwards.
    const judged = { ...area, talkgroupId: before.talkgroupId };
    const placed = placeRepeater(
      { ...plan, areas: plan.areas.map((each) => (each === area ? judged : each)) },
      command,
      request,
      model,
      (share) => onProgress(0.9 * share),
    );
    if (!placed) return { outcome: "impossible" };
    const mended = withTerminals(plan, [placed.repeater]);
    const after = areaCoverage(mended, judged, model);
    if (shareWithoutRoute(plan, after) >= shareWithoutRoute(plan, before)) return { outcome: "impossible" };
    const { proposal } = propose(plan, analyse(plan, model), [placed.repeater], model);
    const worst = command.talkgroupIds.length > 1 ? areaCoverage(mended, area, model) : after;
    const gapShare = shareWithoutRoute(plan, worst);
    const otherGap = worst.talkgroupId !== after.talkgroupId && gapShare > NEGLIGIBLE_SHARE;
    return {
      outcome: gapShare <= NEGLIGIBLE_SHARE && !proposal.lostIds.length ? "solved" : "partial",
      grid: placed.grid,
      roomM: placed.roomM,
      repeater: {
        ...proposal,
        terrainUnknown: proposal.terrainUnknown || after.terrainUnknownShare > 0,
        areaShares: { before: before.shares, after: after.shares },
        otherGap: otherGap ? { talkgroupId: worst.talkgroupId!, share: gapShare } : undefined,
      },
    };
  };
}

/**
 * The best spot that it can find for one new repeater, for the people who are cut off or for an area. What a proposal
 * promises is measured on the plan with its terminals appended. `onProgress` is told shares that rise to 1.
 */
export function suggestRepeater(
  plan: Plan,
  request: SitingRequest,
  model: LinkModel,
  onProgress: (share: number) => void = () => {},
): Siting {
  const command = commandPost(plan);
  const site = request.goal.kind === "area" ? siteForArea(areaOf(plan, request.goal.areaId)) : siteForTerminals;
  const siting: Siting = command ? site(plan, command, request, model, onProgress) : { outcome: "no-command" };
  onProgress(1);
  return siting;
}
