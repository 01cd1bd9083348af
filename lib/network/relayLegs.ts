import type { Plan, Position, Terminal } from "@/lib/plan/schema";
import { newTerminal } from "@/lib/plan/defaults";
import { pairRange } from "@/lib/propagation/range";
import type { Ground } from "@/lib/terrain/ground";
import { LINK_FORWARD, LINK_TERRAIN_UNKNOWN } from "./analysisTypes";
import { linkBetween } from "./link";
import { fitForRoutes, flagsOfLink } from "./linkFlags";
import { membershipOf } from "./membership";
import type { Group, Membership } from "./membership";
import { fitKm, Probe } from "./probe";
import type { Anchor } from "./probe";
import { chordBetweenKm, toPoints } from "./sphere";
import { endOf, stationOf } from "./stations";

/** What new terminals are equipped with. */
export interface Equipment {
  radioId: string;
  heightM: number;
}

/** A person in a chain of voice relays: a terminal of the plan, or a place for a new post, which has no id yet. */
export interface Relay {
  terminal: Terminal;
  point: Float64Array;
  groups: Group[];
  /** By group index, worked out when first needed. */
  standings: GroupStanding[];
}

/** A relay within one talkgroup. `serving` has the flags of each repeater that it has a link fit for routes with. */
interface GroupStanding {
  anchor: Anchor;
  hears: boolean;
  serving: Map<Anchor, number>;
}

export interface Leg {
  group: Group;
  terrainUnknown: boolean;
}

export const isPlace = ({ terminal }: Relay): boolean => !terminal.id;

/** The legs between new posts and other people, under the same rules as routes. */
export class RelayLegs {
  readonly membership: Membership;
  private readonly probe: Probe;
  /** By group index. */
  private readonly repeaters: { anchors: Anchor[]; points: Float64Array }[];

  /** With `reliableOnly`, a leg must be a direct, reliable link. */
  constructor(
    private readonly plan: Plan,
    private readonly equipment: Equipment,
    private readonly ground: Ground | undefined,
    private readonly reliableOnly: boolean,
  ) {
    this.membership = membershipOf(plan);
    this.probe = new Probe(plan, stationOf(plan, equipment), ground);
    this.repeaters = this.membership.groups.map(({ members, frequencyMhz }) => {
      const terminals = members.map((i) => plan.terminals[i]).filter(({ role }) => role === "repeater");
      return { anchors: terminals.map((each) => this.probe.anchor(each, frequencyMhz)), points: toPoints(terminals) };
    });
  }

  person(index: number): Relay {
    const terminal = this.plan.terminals[index];
    return { terminal, point: toPoints([terminal]), groups: this.membership.groupsOf[index], standings: [] };
  }

  /** A place for a post, which could join any of `groups`. */
  place({ lat, lon }: Position, groups: Group[]): Relay {
    const { radioId, heightM } = this.equipment;
    const terminal = { id: "", name: "", lat, lon, radioId, heightM, talkgroupIds: [] };
    return { terminal, point: toPoints([terminal]), groups, standings: [] };
  }

  /** The new terminal for a place. */
  post({ terminal: { id, ...fields } }: Relay, groups: Group[]): Terminal {
    return newTerminal({ ...fields, talkgroupIds: [...new Set(groups)].map(({ talkgroup }) => talkgroup.id) });
  }

  /** How far a relay's direct leg to a post reaches on flat ground. */
  reachKm(relay: Relay, group: Group): number {
    return fitKm(this.standing(relay, group).anchor.range, this.marginalLegs);
  }

  /** A quick test that passes every post with a leg to one of `relays`. */
  nearAny(relays: Relay[]): (post: Relay) => boolean {
    const { point } = relays[relays.length >> 1];
    let radiusKm = 0;
    for (const relay of relays) {
      for (const group of relay.groups) {
        if (!this.reliableOnly && this.standing(relay, group).serving.size) return () => true;
        radiusKm = Math.max(radiusKm, chordBetweenKm(point, 0, relay.point, 0) + this.reachKm(relay, group));
      }
    }
    return (post) => chordBetweenKm(point, 0, post.point, 0) <= radiusKm;
  }

  hearsRepeater(relay: Relay, group: Group): boolean {
    return this.standing(relay, group).hears;
  }

  /** The share of its flat-ground range that a leg has to spare; negative where there can be none. */
  spare(a: Relay, b: Relay, group: Group): number {
    const reachKm = fitKm(this.anchorFor(a, b, group).range, this.marginalLegs);
    const spare = 1 - chordBetweenKm(a.point, 0, b.point, 0) / reachKm;
    return spare >= 0 ? spare : !this.reliableOnly && this.commonFlags(a, b, group) ? 0 : -1;
  }

  leg(a: Relay, b: Relay, group: Group): Leg | undefined {
    if (this.spare(a, b, group) < 0) return undefined;
    const common = this.commonFlags(a, b, group);
    const hears = this.hearsRepeater(a, group) || this.hearsRepeater(b, group);
    if (hears && !common && !group.talkgroup.bypassRepeater) return undefined;
    const direct = this.flags(this.anchorFor(a, b, group), b);
    const flags = fitForRoutes(direct, this.marginalLegs) ? direct : this.reliableOnly ? 0 : common;
    return flags ? { group, terrainUnknown: (flags & LINK_TERRAIN_UNKNOWN) !== 0 } : undefined;
  }

  private get marginalLegs(): boolean {
    return !this.reliableOnly && this.plan.settings.marginalRoutes;
  }

  /** `a` as an anchor with its range to `b`. */
  private anchorFor(a: Relay, b: Relay, group: Group): Anchor {
    const { anchor } = this.standing(a, group);
    if (isPlace(b)) return anchor;
    return { ...anchor, range: pairRange(anchor.end, endOf(this.plan, b.terminal), anchor.conditions) };
  }

  private flags(anchor: Anchor, to: Relay): number {
    if (isPlace(to)) return this.probe.flags(anchor, to.terminal);
    return flagsOfLink(linkBetween(anchor.end, endOf(this.plan, to.terminal), anchor.conditions, this.ground));
  }

  /** The flags of the two links to a repeater that serves both, together; 0 where there is none. */
  private commonFlags(a: Relay, b: Relay, group: Group): number {
    if (!this.repeaters[group.index].anchors.length) return 0;
    for (const [repeater, flags] of this.standing(a, group).serving) {
      const other = this.standing(b, group).serving.get(repeater);
      if (other) return flags | other;
    }
    return 0;
  }

  private standing(relay: Relay, group: Group): GroupStanding {
    return (relay.standings[group.index] ??= this.findStanding(relay, group));
  }

  private findStanding(relay: Relay, { index, frequencyMhz }: Group): GroupStanding {
    const { plan, probe } = this;
    const standing = { anchor: probe.anchor(relay.terminal, frequencyMhz), hears: false, serving: new Map() };
    const { anchors, points } = this.repeaters[index];
    for (const [i, repeater] of anchors.entries()) {
      if (isPlace(relay) && chordBetweenKm(relay.point, 0, points, i) > repeater.range.forward.maxKm) continue;
      const flags = this.flags(repeater, relay);
      standing.hears ||= (flags & LINK_FORWARD) !== 0;
      if (fitForRoutes(flags, plan.settings.marginalRoutes)) standing.serving.set(repeater, flags);
    }
    return standing;
  }
}
