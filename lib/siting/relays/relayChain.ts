import { halvesOfLoop, placesAlong, reversedRun, runEnd, runLengthKm, runsOf, runStart } from "@/lib/geo/lineRuns";
import type { Run } from "@/lib/geo/lineRuns";
import type { LinkModel } from "@/lib/link/model";
import { analyse } from "@/lib/network/analyse";
import type { Analysis } from "@/lib/network/analysisTypes";
import type { Group } from "@/lib/network/membership";
import { DEFAULT_TALKGROUP } from "@/lib/plan/defaults";
import { MAX_TERMINALS } from "@/lib/plan/limits";
import type { Line, Plan, Position } from "@/lib/plan/schema";
import { mayStand } from "../mayStand";
import { hasRoute, propose } from "../proposal";
import type { Proposal } from "../proposal";
import { AT_END_KM, Chain, nearestRelay } from "./chain";
import type { ChainGap } from "./chain";
import { isPlace, RelayLegs } from "./relayLegs";
import type { Relay } from "./relayLegs";

export interface RelayChainRequest {
  lineId: string;
  radioId: string;
  heightM: number;
}

export interface RelayChain {
  proposal: Proposal;
  lengthKm: number;
  gaps: ChainGap[];
  /** Everyone in the chain has a route to command. */
  joinsCommand: boolean;
}

export const MAX_CHAIN_POSTS = 200;
/** Places tried along each range's length of line, and along one run. */
const PLACES_PER_RANGE = { exact: 200, tried: 40, least: 10 };
const MAX_PLACES = 20_000;

const reachesCommand = (analysis: Analysis, id: string): boolean => id === analysis.commandId || hasRoute(analysis, id);

const endsKm = (relays: Relay[], run: Run): number[] =>
  [runStart(run), runEnd(run)].map((end) => nearestRelay(relays, end).km);

/** The talkgroup of whoever with a route is nearest an end of the line: of several, the one on the lowest frequency. */
function groupFor(legs: RelayLegs, line: Line, routed: Relay[]): Group {
  const ends = runsOf(line, AT_END_KM)
    .slice(0, MAX_CHAIN_POSTS)
    .flatMap((run) => [runStart(run), runEnd(run)]);
  const { relay } = ends.map((end) => nearestRelay(routed, end)).reduce((a, b) => (b.km < a.km ? b : a));
  return relay?.groups[0] ?? legs.membership.groups.find(({ talkgroup }) => talkgroup.id === DEFAULT_TALKGROUP)!;
}

/**
 * The fewest posts on a line that pass a message from one end to the other over reliable links, spaced so that the
 * weakest link is as strong as can be. It starts from someone with a route to command who reaches an end of the line,
 * or else from a post there. Links run straight, so a chain cuts across bends and need not cover the line between
 * posts.
 */
export function relayChain(
  plan: Plan,
  request: RelayChainRequest,
  model: LinkModel,
  onProgress: (share: number) => void = () => {},
): RelayChain {
  const line = plan.lines.find(({ id }) => id === request.lineId);
  if (!line) throw new RangeError(`The plan has no line "${request.lineId}".`);
  const before = analyse(plan, model);
  const legs = new RelayLegs(plan, request, model, true);
  const everyone = plan.terminals.flatMap(({ role, off }, i) => (off || role === "repeater" ? [] : legs.person(i)));
  const withRoute = (relays: Relay[]): Relay[] => relays.filter(({ terminal }) => reachesCommand(before, terminal.id));
  const group = groupFor(legs, line, withRoute(everyone));
  const people = everyone.filter(({ groups }) => groups.includes(group)).map((each) => ({ ...each, groups: [group] }));
  const routed = withRoute(people);
  const chain = new Chain(
    legs,
    group,
    people,
    routed,
    Math.min(MAX_CHAIN_POSTS, MAX_TERMINALS - plan.terminals.length),
  );

  const allowed = mayStand(plan);
  const placeAt = (at: Position): Relay => legs.place(at, [group]);
  const rangeKm = legs.span(placeAt({ lat: 0, lon: 0 }), group).usualKm;
  const runs = runsOf(line, Math.max(rangeKm, AT_END_KM))
    .flatMap((run) => halvesOfLoop(run, AT_END_KM))
    .map((run) => ({ run, lengthKm: runLengthKm(run), awayKm: Math.min(...endsKm(routed, run)) }))
    .sort((a, b) => a.awayKm - b.awayKm || 0);
  runs.forEach(({ run: drawn, lengthKm }, i) => {
    if (!chain.postsLeft) return chain.addGap(placeAt(runStart(drawn)), placeAt(runEnd(drawn)), 1);
    const [startKm, endKm] = endsKm(chain.anchors, drawn);
    const run = endKm < startKm ? reversedRun(drawn) : drawn;
    const finestKm = rangeKm / (legs.exact ? PLACES_PER_RANGE.exact : PLACES_PER_RANGE.tried);
    const stepKm = Math.min(Math.max(finestKm, lengthKm / MAX_PLACES), rangeKm / PLACES_PER_RANGE.least);
    const { places, whole } = placesAlong(run, stepKm, MAX_PLACES + 1);
    const open = allowed ? places.filter(allowed) : places;
    if (!open.length) return chain.addGap(placeAt(runStart(run)), placeAt(runEnd(run)));
    if (open[0] !== places[0]) chain.addGap(placeAt(places[0]), placeAt(open[0]));
    chain.lay(open.map(placeAt), (share) => onProgress((0.95 * (i + share)) / runs.length));
    if (open.at(-1) !== places.at(-1)) chain.addGap(placeAt(open.at(-1)!), placeAt(places.at(-1)!));
    if (!whole) chain.addGap(placeAt(places[places.length - 1]), placeAt(runEnd(run)), Infinity);
  });

  const members = [...chain.members];
  const posts = members.filter(isPlace).map((place) => legs.post(place, [group]));
  const { proposal, after } = propose(plan, before, posts, model);
  const ids = [...posts, ...members.filter((each) => !isPlace(each)).map(({ terminal }) => terminal)].map(
    ({ id }) => id,
  );
  onProgress(1);
  return {
    proposal: { ...proposal, terrainUnknown: proposal.terrainUnknown || chain.terrainUnknown },
    lengthKm: runs.reduce((km, { lengthKm }) => km + lengthKm, 0),
    gaps: chain.gaps,
    joinsCommand: ids.length > 0 && ids.every((id) => reachesCommand(after, id)),
  };
}
