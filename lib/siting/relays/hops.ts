import type { Group } from "@/lib/network/membership";
import type { Leg, Relay, RelayLegs } from "./relayLegs";

/** A relay that a search has reached, with the way back to where the search began. */
export interface Hop {
  relay: Relay;
  /** The least share of range that any leg so far has to spare. */
  spare: number;
  from?: Hop;
  leg?: Leg;
}

export const startHop = (relay: Relay): Hop => ({ relay, spare: 1 });

/** The way to a post from one of `front` whose weakest leg is strongest. Links are tried only until one works. */
export function bestHop(legs: RelayLegs, front: Hop[], post: Relay): Hop | undefined {
  const options: { from: Hop; group: Group; spare: number }[] = [];
  for (const from of front) {
    for (const group of from.relay.groups) {
      // A first post can take a second radio to join any talkgroup; later ones keep to their own.
      if (from.from && !post.groups.includes(group)) continue;
      const spare = Math.min(from.spare, legs.spare(from.relay, post, group));
      if (spare >= 0) options.push({ from, group, spare });
    }
  }
  for (const { from, group, spare } of options.sort((a, b) => b.spare - a.spare)) {
    const leg = legs.leg(from.relay, post, group);
    if (leg) return { relay: post, spare, from, leg };
  }
  return undefined;
}

/** The hops from the start to `last`, without the start. */
export function pathTo(last: Hop): Hop[] {
  const path: Hop[] = [];
  for (let hop = last; hop.from; hop = hop.from) path.push(hop);
  return path.reverse();
}

/** A breadth-first search over `places`: each round yields those first reached with one more post. */
export function* hopRounds(legs: RelayLegs, starts: Hop[], places: Relay[]): Generator<Hop[]> {
  let left = places;
  for (let front = starts; left.length;) {
    const near = legs.nearAny(front.map(({ relay }) => relay));
    const reached: Hop[] = [];
    left = left.filter((place) => {
      const hop = near(place) ? bestHop(legs, front, place) : undefined;
      if (hop) reached.push(hop);
      return !hop;
    });
    if (!reached.length) return;
    yield (front = reached);
  }
}
