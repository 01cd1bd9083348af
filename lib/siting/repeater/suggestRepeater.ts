import { newTerminal } from "@/lib/plan/defaults";
import { MAX_TERMINALS } from "@/lib/plan/limits";
import type { Area, Plan, Terminal, Vertex } from "@/lib/plan/schema";
import type { Ground } from "@/lib/terrain/ground";
import { analyse } from "@/lib/network/analyse";
import { areaCoverage } from "@/lib/coverage/areaCoverage";
import type { AreaCoverage } from "@/lib/coverage/areaCoverage";
import { coverageRule } from "@/lib/coverage/coverageRule";
import { buildGraph } from "@/lib/network/graph";
import type { Grid } from "@/lib/geo/grid";
import { Probe } from "@/lib/coverage/probe";
import { propose, withTerminals } from "../proposal";
import type { Proposal } from "../proposal";
import { relayPosts } from "../relays/relayPosts";
import { RepeaterTrial } from "./trial";
import { areaGoal, terminalsGoal } from "./goals";
import type { Goal } from "./goals";
import { searchSpot } from "./spotSearch";
import { partsNear } from "@/lib/geo/allowedPlaces";
import { commandPost, stationOf } from "@/lib/link/stations";

export type { Proposal } from "../proposal";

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

function allowedParts(plan: Plan, { withinAreaId }: SitingRequest, command: Terminal): Vertex[][][] | undefined {
  return withinAreaId === undefined ? undefined : partsNear(areaOf(plan, withinAreaId), command.lon);
}

function shareWithoutRoute(plan: Plan, { shares }: AreaCoverage): number {
  return shares.uncovered + (plan.settings.marginalRoutes ? 0 : shares.marginal);
}

/** One goal for each talkgroup that the repeater could serve: a repeater works for one. */
function goalsOf(plan: Plan, command: Terminal, probe: Probe, area?: Area): Goal[] {
  const graph = buildGraph(plan, probe.ground);
  const rule = area && coverageRule(plan, probe.ground);
  return graph.groups.flatMap((group) => {
    const wanted = rule
      ? rule.groups.some(({ talkgroupId }) => talkgroupId === group.talkgroup.id)
      : group.members.length > 1;
    if (!wanted) return [];
    const trial = new RepeaterTrial(graph, group, plan.terminals.indexOf(command), probe);
    if (rule) return areaGoal(trial, probe, rule, area, probe.anchor(command, group.frequencyMhz));
    return terminalsGoal(trial, command.lon, plan.settings.marginalRoutes) ?? [];
  });
}

/** The search alone: the new repeater at its best spot, with the map of other spots. */
export function placeRepeater(
  plan: Plan,
  command: Terminal,
  request: SitingRequest,
  ground: Ground | undefined,
  onProgress: (share: number) => void,
): { repeater: Terminal; grid: Grid; roomM: number } | undefined {
  if (plan.terminals.length >= MAX_TERMINALS) return undefined;
  const { goal, radioId, heightM } = request;
  const probe = new Probe(plan, stationOf(plan, request), ground);
  const goals = goalsOf(plan, command, probe, goal.kind === "area" ? areaOf(plan, goal.areaId) : undefined);
  const within = allowedParts(plan, request, command);
  const found = searchSpot(goals, probe, within, onProgress);
  if (!found) return undefined;
  const { at, goal: served } = found.spot;
  const repeater = newTerminal({ ...at, radioId, heightM, role: "repeater", talkgroupIds: [served.talkgroupId] });
  return { repeater, grid: found.grid, roomM: found.roomM };
}

type Siter = (
  plan: Plan,
  command: Terminal,
  request: SitingRequest,
  ground: Ground | undefined,
  onProgress: (share: number) => void,
) => Siting;

const siteForTerminals: Siter = (plan, command, request, ground, onProgress) => {
  const before = analyse(plan, ground);
  if (before.islands.length < 2) return { outcome: "nothing-to-do" };
  const placed = placeRepeater(plan, command, request, ground, (share) => onProgress(0.6 * share));
  const repeater = placed && propose(plan, before, [placed.repeater], ground).proposal;
  const helps = repeater && repeater.connectedIds.length > repeater.lostIds.length;
  const siting: Siting = helps
    ? { outcome: "partial", grid: placed.grid, roomM: placed.roomM, repeater }
    : { outcome: "impossible" };
  if (helps && !repeater.stillCutOffIds.length && !repeater.lostIds.length) return { ...siting, outcome: "solved" };

  const { radioId, heightM } = request;
  const within = allowedParts(plan, request, command);
  const wanted = { radioId, heightM, within, nearLon: command.lon, most: MAX_TERMINALS - plan.terminals.length };
  const posts = relayPosts(plan, before.islands, wanted, ground, (share) => onProgress(0.6 + 0.35 * share));
  return posts.length ? { ...siting, relayPosts: propose(plan, before, posts, ground).proposal } : siting;
};

function siteForArea(area: Area): Siter {
  return (plan, command, request, ground, onProgress) => {
    const before = areaCoverage(plan, area, ground);
    if (shareWithoutRoute(plan, before) <= NEGLIGIBLE_SHARE || !before.areaKm2) return { outcome: "nothing-to-do" };
    const placed = placeRepeater(plan, command, request, ground, (share) => onProgress(0.9 * share));
    if (!placed) return { outcome: "impossible" };
    const after = areaCoverage(withTerminals(plan, [placed.repeater]), area, ground);
    if (shareWithoutRoute(plan, after) >= shareWithoutRoute(plan, before)) return { outcome: "impossible" };
    const { proposal } = propose(plan, analyse(plan, ground), [placed.repeater], ground);
    return {
      outcome: shareWithoutRoute(plan, after) <= NEGLIGIBLE_SHARE && !proposal.lostIds.length ? "solved" : "partial",
      grid: placed.grid,
      roomM: placed.roomM,
      repeater: {
        ...proposal,
        terrainUnknown: proposal.terrainUnknown || after.terrainUnknownShare > 0,
        areaShares: { before: before.shares, after: after.shares },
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
  ground?: Ground,
  onProgress: (share: number) => void = () => {},
): Siting {
  const command = commandPost(plan);
  const site = request.goal.kind === "area" ? siteForArea(areaOf(plan, request.goal.areaId)) : siteForTerminals;
  const siting: Siting = command ? site(plan, command, request, ground, onProgress) : { outcome: "no-command" };
  onProgress(1);
  return siting;
}
