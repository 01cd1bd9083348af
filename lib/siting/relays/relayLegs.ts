import { chordBetweenKm, toPoints } from "@/lib/geo/sphere";
import type { Points } from "@/lib/geo/sphere";
import { fitSpan } from "@/lib/link/bounds";
import type { Span } from "@/lib/link/bounds";
import { fitForRoutes, LINK_FORWARD, LINK_TERRAIN_UNKNOWN } from "@/lib/link/flags";
import type { Anchor, LinkModel } from "@/lib/link/model";
import { endOf, stationOf } from "@/lib/link/stations";
import { membershipOf } from "@/lib/network/membership";
import type { Group, Membership } from "@/lib/network/membership";
import { newTerminal } from "@/lib/plan/defaults";
import type { Plan, Position, Terminal } from "@/lib/plan/schema";
import type { Station } from "@/lib/propagation/types";

/** What new terminals are equipped with. */
export interface Equipment {
  radioId: string;
  heightM: number;
}

/** A person in a chain of voice relays: a terminal of the plan, or a place for a new post, which has no id yet. */
export interface Relay {
  terminal: Terminal;
  point: Points;
  groups: Group[];
  /** By group index, worked out when first needed. */
  groupLinks: GroupLinks[];
  anchors: Anchor[];
}

/** A relay within one talkgroup. `serving` has the flags of each repeater that it has a link fit for routes with. */
interface GroupLinks {
  /** Of a direct leg to a post. */
  span: Span;
  hears: boolean;
  serving: { repeater: Anchor; flags: number }[];
}

export interface Leg {
  group: Group;
  terrainUnknown: boolean;
}

/** Spare range beyond any difference between a chord and the distance on the ground. */
const SURE_SPARE = 1e-4;

export const isPlace = ({ terminal }: Relay): boolean => !terminal.id;

/** The legs between new posts and other people, under the same rules as routes. */
export class RelayLegs {
  readonly membership: Membership;
  private readonly station: Station;
  /** By group index. */
  private readonly repeaters: { anchors: Anchor[]; points: Points }[];
  private readonly postSpans: Span[] = [];

  /** With `reliableOnly`, a leg must be a direct, reliable link. */
  constructor(
    private readonly plan: Plan,
    private readonly equipment: Equipment,
    private readonly model: LinkModel,
    private readonly reliableOnly: boolean,
  ) {
    this.membership = membershipOf(plan);
    this.station = stationOf(plan, equipment);
    this.repeaters = this.membership.groups.map(({ members, frequencyMhz }) => {
      const terminals = members.map((i) => plan.terminals[i]).filter(({ role }) => role === "repeater");
      return {
        anchors: terminals.map((each) => model.from(endOf(plan, each), this.station, frequencyMhz)),
        points: toPoints(terminals),
      };
    });
  }

  person(index: number): Relay {
    const terminal = this.plan.terminals[index];
    return {
      terminal,
      point: toPoints([terminal]),
      groups: this.membership.groupsOf[index],
      groupLinks: [],
      anchors: [],
    };
  }

  /** Distance alone decides the legs between posts, so a search can afford more places. */
  get exact(): boolean {
    return this.model.bounds(this.station, this.station, this.plan.settings.frequencyMhz).exact;
  }

  /** A place for a post, which could join any of `groups`. */
  place({ lat, lon }: Position, groups: Group[]): Relay {
    const { radioId, heightM } = this.equipment;
    const terminal = { id: "", name: "", lat, lon, radioId, heightM, talkgroupIds: [] };
    return { terminal, point: toPoints([terminal]), groups, groupLinks: [], anchors: [] };
  }

  /** The new terminal for a place. */
  post({ terminal: { id, ...fields } }: Relay, groups: Group[]): Terminal {
    return newTerminal({ ...fields, talkgroupIds: [...new Set(groups)].map(({ talkgroup }) => talkgroup.id) });
  }

  /** The span of a relay's direct leg to a post. */
  span(relay: Relay, group: Group): Span {
    return this.linksIn(relay, group).span;
  }

  /** A quick test that passes every post with a leg to one of `relays`. */
  nearAny(relays: Relay[]): (post: Relay) => boolean {
    const { point } = relays[relays.length >> 1];
    let radiusKm = 0;
    for (const relay of relays) {
      for (const group of relay.groups) {
        if (!this.reliableOnly && this.linksIn(relay, group).serving.length) return () => true;
        radiusKm = Math.max(radiusKm, chordBetweenKm(point, 0, relay.point, 0) + this.span(relay, group).neverKm);
      }
    }
    return (post) => chordBetweenKm(point, 0, post.point, 0) <= radiusKm;
  }

  hearsRepeater(relay: Relay, group: Group): boolean {
    return this.linksIn(relay, group).hears;
  }

  /** The share of its longest possible range that a leg has to spare; negative where there can be none. */
  spare(a: Relay, b: Relay, group: Group): number {
    const spare = this.directSpare(a, b, group);
    return spare >= 0 ? spare : !this.reliableOnly && this.commonFlags(a, b, group) ? 0 : -1;
  }

  leg(a: Relay, b: Relay, group: Group): Leg | undefined {
    const spare = this.directSpare(a, b, group);
    const common = this.commonFlags(a, b, group);
    const hears = this.hearsRepeater(a, group) || this.hearsRepeater(b, group);
    if (hears && !common && !group.talkgroup.bypassRepeater) return undefined;
    const { sureKm, neverKm } = this.directSpan(a, b, group);
    if (spare > 1 - sureKm / neverKm + SURE_SPARE) return { group, terrainUnknown: false };
    const direct = spare < 0 ? 0 : this.flags(this.anchor(a, group), b, group);
    const flags = fitForRoutes(direct, this.marginalLegs) ? direct : this.reliableOnly ? 0 : common;
    return flags ? { group, terrainUnknown: (flags & LINK_TERRAIN_UNKNOWN) !== 0 } : undefined;
  }

  private get marginalLegs(): boolean {
    return !this.reliableOnly && this.plan.settings.marginalRoutes;
  }

  private directSpare(a: Relay, b: Relay, group: Group): number {
    return 1 - chordBetweenKm(a.point, 0, b.point, 0) / this.directSpan(a, b, group).neverKm;
  }

  private directSpan(a: Relay, b: Relay, group: Group): Span {
    if (isPlace(a) || isPlace(b)) return this.span(isPlace(b) ? a : b, group);
    const bounds = this.model.bounds(this.anchor(a, group).end, endOf(this.plan, b.terminal), group.frequencyMhz);
    return fitSpan(bounds, this.marginalLegs);
  }

  private anchor(relay: Relay, group: Group): Anchor {
    return (relay.anchors[group.index] ??= this.model.from(
      endOf(this.plan, relay.terminal),
      this.station,
      group.frequencyMhz,
    ));
  }

  private flags(anchor: Anchor, to: Relay, { frequencyMhz }: Group): number {
    if (isPlace(to)) return anchor.flagsAt(to.terminal);
    return this.model.link(anchor.end, endOf(this.plan, to.terminal), frequencyMhz).flags;
  }

  /** The flags of the two links to a repeater that serves both, together; 0 where there is none. */
  private commonFlags(a: Relay, b: Relay, group: Group): number {
    if (!this.repeaters[group.index].anchors.length) return 0;
    for (const { repeater, flags } of this.linksIn(a, group).serving) {
      const other = this.linksIn(b, group).serving.find((each) => each.repeater === repeater);
      if (other) return flags | other.flags;
    }
    return 0;
  }

  private linksIn(relay: Relay, group: Group): GroupLinks {
    return (relay.groupLinks[group.index] ??= this.findLinks(relay, group));
  }

  private findLinks(relay: Relay, group: Group): GroupLinks {
    const { index } = group;
    const span = (): Span => fitSpan(this.anchor(relay, group).bounds, this.marginalLegs);
    const links: GroupLinks = {
      span: isPlace(relay) ? (this.postSpans[index] ??= span()) : span(),
      hears: false,
      serving: [],
    };
    const { anchors, points } = this.repeaters[index];
    for (const [i, repeater] of anchors.entries()) {
      if (isPlace(relay) && chordBetweenKm(relay.point, 0, points, i) > repeater.bounds.forward.neverKm) continue;
      const flags = this.flags(repeater, relay, group);
      links.hears ||= (flags & LINK_FORWARD) !== 0;
      if (fitForRoutes(flags, this.plan.settings.marginalRoutes)) links.serving.push({ repeater, flags });
    }
    return links;
  }
}
