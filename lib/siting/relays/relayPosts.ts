import { placeFinder } from "@/lib/geo/allowedPlaces";
import { boxCentre, cellsOf, circleBox, overlapBox, paddedBox, unionBox } from "@/lib/geo/boxes";
import { bearingDeg, distanceKm, travel } from "@/lib/geo/geometry";
import { boxOf } from "@/lib/geo/scanlines";
import { chordBetweenKm } from "@/lib/geo/sphere";
import type { LinkModel } from "@/lib/link/model";
import type { Group } from "@/lib/network/membership";
import type { Plan, Position, Terminal } from "@/lib/plan/schema";
import { finderOf } from "../mayStand";
import type { Fences } from "../mayStand";
import { hopRounds, pathTo, startHop } from "./hops";
import type { Hop } from "./hops";
import { RelayLegs } from "./relayLegs";
import type { Equipment, Relay } from "./relayLegs";

/** No incident has crews for more. */
export const MAX_RELAY_POSTS = 50;
/** One search looks at this many places, and at this many people on either side of its gap. */
const PLACES = { exact: 900, tried: 700 };
const NEAREST_PEOPLE = 100;
const MAX_FAILED_SEARCHES = 10;

/** A cut-off person, with the nearest relay that has a route. */
interface Stray {
  relay: Relay;
  island: number;
  nearest: Relay;
  gapKm: number;
}

/** Posts that join some islands to the relays with a route. */
interface Bridge {
  posts: Relay[];
  islands: Set<number>;
}

const apartKm = (a: Relay, b: Relay): number => chordBetweenKm(a.point, 0, b.point, 0);

/** Places on the straight way between two people, for the fewest posts that could do and for one more. */
function straightPlaces(legs: RelayLegs, from: Relay, to: Relay, group: Group): Position[] {
  const [firstKm, lastKm] = [
    legs.span(from, from.groups.includes(group) ? group : from.groups[0]).usualKm,
    legs.span(to, group).usualKm,
  ];
  const postKm = legs.span(legs.place(to.terminal, [group]), group).usualKm;
  const km = distanceKm(from.terminal, to.terminal);
  const towardDeg = bearingDeg(from.terminal, to.terminal);
  const fewest = 1 + Math.max(0, Math.ceil((km - firstKm - lastKm) / postKm));
  if (!(fewest <= MAX_RELAY_POSTS)) return [];
  return [fewest, fewest + 1].flatMap((count) => {
    const scale = km / (firstKm + lastKm + (count - 1) * postKm);
    return Array.from({ length: count }, (_, i) => travel(from.terminal, scale * (firstKm + i * postKm), towardDeg));
  });
}

/**
 * A lattice round a gap, wide enough for a way round a hill, and the straight way across where posts may stand on
 * it.
 */
function placesAround(
  legs: RelayLegs,
  stray: Stray,
  count: number,
  nearLon: number,
  { within, allowed }: Fences,
): Relay[] {
  const { relay, nearest, gapKm } = stray;
  const shared = relay.groups.filter((group) => nearest.groups.includes(group));
  const groups = shared.length ? shared : [relay.groups[0]];
  const straight = straightPlaces(legs, nearest, relay, groups[0]);
  if (!straight.length) return [];
  const roomKm = Math.max(
    legs.span(relay, groups[0]).usualKm,
    legs.span(nearest, nearest.groups[0]).usualKm,
    gapKm / 2,
  );
  const ends = unionBox([relay, nearest].map(({ terminal }) => circleBox(terminal, 0, nearLon)));
  const box = within ? overlapBox(paddedBox(ends, 3 * roomKm), boxOf(within)) : paddedBox(ends, roomKm);
  if (!box) return [];
  const placeIn = finderOf(placeFinder(box, within), allowed);
  const cellKm = roomKm / 50;
  const cells = [...straight.map((place) => circleBox(place, cellKm, boxCentre(box).lon)), ...cellsOf(box, count)];
  return cells.flatMap((cell) => placeIn(cell) ?? []).map((place) => legs.place(place, groups));
}

/** The fewest posts that join any of `strays`; of those, the ones that join the most islands with the most to spare. */
function bridge(legs: RelayLegs, starts: Relay[], strays: Stray[], places: Relay[], most: number): Bridge | undefined {
  let count = 0;
  for (const front of hopRounds(legs, starts.map(startHop), places)) {
    if (++count > most) break;
    let best: { hop: Hop; joins: Map<number, { group: Group; spare: number }>; merit: number } | undefined;
    for (const hop of front) {
      const joins = new Map<number, { group: Group; spare: number }>();
      for (const { relay, island } of strays) {
        for (const group of relay.groups) {
          const spare = legs.spare(relay, hop.relay, group);
          if (spare <= (joins.get(island)?.spare ?? -1) || !legs.leg(relay, hop.relay, group)) continue;
          joins.set(island, { group, spare });
        }
      }
      const merit = joins.size + Math.min(hop.spare, ...[...joins.values()].map(({ spare }) => spare)) / 2;
      if (joins.size && merit > (best?.merit ?? 0)) best = { hop, joins, merit };
    }
    if (!best) continue;
    const path = pathTo(best.hop);
    const lastGroups = [...best.joins.values()].map(({ group }) => group);
    const posts = path.map(({ relay, leg }, i) => ({
      ...relay,
      groups: [...new Set([leg!.group, ...(i + 1 < path.length ? [path[i + 1].leg!.group] : lastGroups)])],
    }));
    return { posts, islands: new Set(best.joins.keys()) };
  }
  return undefined;
}

/** Drops each post that later ones have made needless. */
function pruned(legs: RelayLegs, posts: Relay[], islands: Relay[][]): Relay[] {
  const linked = (relay: Relay, post: Relay): boolean =>
    post.groups.some((group) => relay.groups.includes(group) && legs.leg(relay, post, group));
  const nodes = [...islands, ...posts.map((post) => [post])];
  const neighbours = nodes.map(() => new Set<number>());
  for (let post = islands.length; post < nodes.length; post++) {
    for (let other = 0; other < post; other++) {
      if (!nodes[other].some((relay) => linked(relay, nodes[post][0]))) continue;
      neighbours[post].add(other);
      neighbours[other].add(post);
    }
  }
  const dropped = new Set<number>();
  const islandsReached = (): number => {
    const reached = new Set([0]);
    for (const node of reached) for (const next of neighbours[node]) if (!dropped.has(next)) reached.add(next);
    return [...reached].filter((node) => node < islands.length).length;
  };
  const wanted = islandsReached();
  return posts.filter((_, i) => {
    dropped.add(islands.length + i);
    return islandsReached() < wanted && dropped.delete(islands.length + i);
  });
}

/**
 * Voice-relay posts that join cut-off islands to command's, which is the first. It bridges the narrowest gap with the
 * fewest posts that it can find, again and again, so the whole may not be the fewest there are.
 */
export function relayPosts(
  plan: Plan,
  islandIds: string[][],
  request: Equipment & Fences & { nearLon: number; most: number },
  model: LinkModel,
  onProgress: (share: number) => void,
): Terminal[] {
  const legs = new RelayLegs(plan, request, model, false);
  const indexOf = new Map(plan.terminals.map(({ id }, i) => [id, i]));
  const islands = islandIds.map((ids) => ids.map((id) => legs.person(indexOf.get(id)!)));
  let strays = islands.flatMap((relays, island) =>
    island ? relays.map((relay): Stray => ({ relay, island, nearest: relay, gapKm: Infinity })) : [],
  );
  const [routed, posts]: Relay[][] = [[], []];
  const failed = new Set<number>();
  const join = (relays: Relay[]): void => {
    for (const relay of relays) {
      routed.push(relay);
      for (const stray of strays) {
        const gapKm = apartKm(relay, stray.relay);
        if (gapKm < stray.gapKm) Object.assign(stray, { nearest: relay, gapKm });
      }
    }
  };
  join(islands[0]);
  const most = Math.min(MAX_RELAY_POSTS, request.most);
  for (let done = 0; posts.length < most && failed.size < MAX_FAILED_SEARCHES;) {
    const next = strays.sort((a, b) => a.gapKm - b.gapKm).find(({ island }) => !failed.has(island));
    if (!next) break;
    const nearGap = <Item>(items: Item[], relayOf: (item: Item) => Relay): Item[] =>
      items
        .toSorted((a, b) => apartKm(relayOf(a), next.relay) - apartKm(relayOf(b), next.relay))
        .slice(0, NEAREST_PEOPLE);
    const places = placesAround(legs, next, legs.exact ? PLACES.exact : PLACES.tried, request.nearLon, request);
    const [starts, ends] = [nearGap(routed, (relay) => relay), nearGap(strays, ({ relay }) => relay)];
    const found = bridge(legs, starts, ends, places, most - posts.length);
    if (found) {
      strays = strays.filter(({ island }) => !found.islands.has(island));
      posts.push(...found.posts);
      join([...found.posts, ...[...found.islands].flatMap((island) => islands[island])]);
    } else failed.add(next.island);
    done += found?.islands.size ?? 1;
    onProgress(Math.min(1, Math.max(done / (islands.length - 1), posts.length / most)));
  }
  return pruned(legs, posts, islands).map((post) => legs.post(post, post.groups));
}
