import type { Position } from "@/lib/plan/schema";
import { bestHop, hopRounds, pathTo, startHop } from "./hops";
import type { Hop } from "./hops";
import type { Group } from "@/lib/network/membership";
import { isPlace } from "./relayLegs";
import type { Relay, RelayLegs } from "./relayLegs";
import { chordBetweenKm, toPoints } from "@/lib/geo/sphere";

/** A stretch that a chain does not bridge: no reliable link, a repeater that splits it, or no posts left to place. */
export interface ChainGap {
  from: Position;
  to: Position;
  cause: "no-link" | "repeater" | "limit";
}

/** Someone this near an end of a line stands at it, and needs no post there. */
export const AT_END_KM = 0.025;

export function nearestRelay(relays: Relay[], to: Position): { relay?: Relay; km: number } {
  const point = toPoints([to]);
  let best: { relay?: Relay; km: number } = { km: Infinity };
  for (const relay of relays) {
    const km = chordBetweenKm(point, 0, relay.point, 0);
    if (km < best.km) best = { relay, km };
  }
  return best;
}

/** A chain of posts in one talkgroup, laid along one run of a line after another. */
export class Chain {
  /** Everyone that it is made of, in order: new posts, and people of the plan, who have ids. */
  readonly members = new Set<Relay>();
  readonly gaps: ChainGap[] = [];
  terrainUnknown = false;

  /** `people` are the talkgroup's, and `routed` those of them with a route to command. */
  constructor(
    private readonly legs: RelayLegs,
    private readonly group: Group,
    private readonly people: Relay[],
    private readonly routed: Relay[],
    public postsLeft: number,
  ) {}

  /** Those whom a run may start from. */
  get anchors(): Relay[] {
    return [...new Set([...this.routed, ...this.members])];
  }

  /** Bridges `places`, which run from one end to the other, with the fewest posts. */
  lay(places: Relay[], onProgress: (share: number) => void): void {
    const { legs, group } = this;
    const end = places[places.length - 1];
    let starts = this.anchors.filter((relay) => legs.leg(relay, places[0], group));
    let stranded = starts.length ? undefined : nearestRelay([...this.members], places[0].terminal).relay;
    for (let from = 0; ; starts = []) {
      if (!starts.length) {
        // A post that cannot even reach the next place would be no start.
        while (from + 1 < places.length && !legs.leg(places[from], places[from + 1], group)) from++;
        if (from + 1 >= places.length || this.postsLeft < 2) return this.addGap(stranded ?? places[0], end, 2);
        starts = [from ? places[from] : (this.standingAt(places[0]) ?? places[0])];
        if (stranded || from) this.addGap(stranded ?? places[0], starts[0]);
        this.add(starts[0]);
      }
      const { last, index } = this.walk(starts, places, from, onProgress);
      const path = pathTo(last);
      for (const { from: previous, relay, leg } of path) {
        this.add(previous!.relay);
        this.add(relay);
        this.terrainUnknown ||= leg!.terrainUnknown;
      }
      if (index === places.length - 1) return;
      [stranded, from] = [last.relay, index + 1];
    }
  }

  addGap(from: Relay, to: Relay, postsNeeded = 0): void {
    const split = [from, to].some((relay) => this.legs.hearsRepeater(relay, this.group));
    const [start, end] = [from, to].map(({ terminal: { lat, lon } }) => ({ lat, lon }));
    const cause = split && !this.group.talkgroup.bypassRepeater ? "repeater" : "no-link";
    this.gaps.push({ from: start, to: end, cause: this.postsLeft < postsNeeded ? "limit" : cause });
  }

  /** The way to the end with the fewest posts, or else to the farthest place that can be reached. */
  private walk(
    starts: Relay[],
    places: Relay[],
    from: number,
    onProgress: (share: number) => void,
  ): { last: Hop; index: number } {
    const waiting = this.standingAt(places[places.length - 1]);
    const indexOf = new Map(places.map((place, i) => [place, i]));
    let front = starts.map(startHop);
    let farthest = { last: front[0], index: from };
    const rounds = hopRounds(this.legs, front, places.slice(from + 1));
    for (let count = 0; ; count++) {
      const arrival = waiting && bestHop(this.legs, front, waiting);
      if (arrival) return { last: arrival, index: places.length - 1 };
      const round = count < this.postsLeft && farthest.index < places.length - 1 ? rounds.next() : undefined;
      if (!round || round.done) return farthest;
      front = round.value;
      const last = front[front.length - 1];
      if (indexOf.get(last.relay)! > farthest.index) farthest = { last, index: indexOf.get(last.relay)! };
      onProgress(farthest.index / places.length);
    }
  }

  private standingAt(place: Relay): Relay | undefined {
    const { relay, km } = nearestRelay([...this.people, ...this.members], place.terminal);
    return relay && km <= AT_END_KM && this.legs.leg(relay, place, this.group) ? relay : undefined;
  }

  private add(relay: Relay): void {
    if (!this.members.has(relay) && isPlace(relay)) this.postsLeft--;
    this.members.add(relay);
  }
}
