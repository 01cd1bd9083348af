import { chordBetweenKm, chordOfKm, putPoint, toPoints } from "@/lib/geo/sphere";
import type { Points } from "@/lib/geo/sphere";
import { fitSpan } from "@/lib/link/bounds";
import type { Reach } from "@/lib/link/bounds";
import { fitForRoutes, LINK_REVERSE, LINK_TERRAIN_UNKNOWN } from "@/lib/link/flags";
import type { Anchor, LinkModel } from "@/lib/link/model";
import { endOf } from "@/lib/link/stations";
import { addAll, addBit, emptyBits, hasBit, removeBit } from "@/lib/network/bits";
import type { Bits } from "@/lib/network/bits";
import { addPersonLegs, flood } from "@/lib/network/graph";
import type { Graph } from "@/lib/network/graph";
import type { Group } from "@/lib/network/membership";
import type { Position } from "@/lib/plan/schema";
import type { Station } from "@/lib/propagation/types";

/** What a new repeater does: the people it connects to command and cuts off, and the pairs whose leg it takes. */
export interface Effect {
  gained: number;
  lost: number;
  splits: number;
  /** Its link to someone whom it serves has unknown terrain. */
  terrainUnknown?: boolean;
}

const MAX_EFFECTS_KEPT = 10_000;
/** Knuth's multiplier for hashing. */
const HASH_FACTOR = 0x9e3779b1;

/**
 * Tries a new repeater for one talkgroup at many places, without building the graph again. Its effect depends only on
 * whom it serves and who hears it, so places that agree in those share one search.
 */
export class RepeaterTrial {
  /** The group's people, and their anchors in the same order. */
  readonly members: number[];
  readonly anchors: Anchor[];
  /** The people with a route to command before. */
  readonly routed: Bits;
  private readonly points: Points;
  private readonly servesKm: Record<Reach, number[]>;
  /** Indices in `members`: those with no route, and those with one. */
  private readonly sides: number[][];
  private readonly mayHearKm: number[];
  private readonly mustHearKm: number[];
  /** Distance alone decides every member's link. */
  readonly exact: boolean;
  /** By person: the legs that no new repeater can take, and the direct ones that it splits if either end hears it. */
  private readonly keptLegs: Bits[];
  private readonly splittableLegs: Bits[] = [];
  private readonly served: Bits;
  private readonly hearers: Bits;
  private readonly unseen: Bits;
  private readonly queue: Uint16Array;
  private readonly effects = new Map<number, { effect: Effect; served: Bits; hearers: Bits }>();
  private readonly point: Points = [];

  constructor(
    private readonly graph: Graph,
    readonly group: Group,
    private readonly command: number,
    readonly model: LinkModel,
    readonly repeater: Station,
  ) {
    const { plan, legs, people, netsOf, groupsOf } = graph;
    this.members = group.members.filter((member) => hasBit(people, member));
    this.anchors = this.members.map((member) =>
      model.from(endOf(plan, plan.terminals[member]), repeater, group.frequencyMhz),
    );
    this.points = toPoints(this.anchors.map(({ end }) => end));
    const servesKm = (reach: Reach): number[] =>
      this.anchors.map(({ bounds }) => chordOfKm(fitSpan(bounds, plan.settings.marginalRoutes)[reach]));
    this.servesKm = { neverKm: servesKm("neverKm"), usualKm: servesKm("usualKm") };
    this.mayHearKm = this.anchors.map(({ bounds }) => chordOfKm(bounds.reverse.neverKm));
    this.mustHearKm = this.anchors.map(({ bounds }) => chordOfKm(bounds.reverse.sureKm));
    this.exact = this.anchors.every(({ bounds }) => bounds.exact);
    [this.routed, this.served, this.hearers, this.unseen] = [0, 0, 0, 0].map(() => emptyBits(legs.length));
    this.queue = new Uint16Array(legs.length);
    for (const person of flood(command, people.slice(), (each) => legs[each])) addBit(this.routed, person);
    this.sides = [false, true].map((routed) =>
      [...this.members.keys()].filter((i) => hasBit(this.routed, this.members[i]) === routed),
    );
    this.keptLegs = legs.slice();
    for (const person of group.talkgroup.bypassRepeater ? [] : this.members) {
      const net = netsOf[person][groupsOf[person].indexOf(group)];
      const keptLegs = emptyBits(legs.length);
      const otherNets = netsOf[person].filter((other) => other !== net);
      addPersonLegs(otherNets, person, keptLegs);
      for (const repeater of net.serving[person]) addAll(keptLegs, net.fit[repeater]);
      this.keptLegs[person] = keptLegs;
      this.splittableLegs[person] = legs[person].map((word, i) => word & people[i] & ~keptLegs[i]);
    }
  }

  /**
   * The effect at a place; undefined where the repeater serves nobody with a route, or, if `mustGain`, nobody
   * without.
   */
  effectAt(at: Position, mustGain: boolean): Effect | undefined {
    if (!this.sense(at, 0, this.servesKm.neverKm, this.mayHearKm, mustGain)) return undefined;
    if (this.exact) return this.effect();
    const [cutOff, routed] = this.sides;
    let terrainUnknown = this.tryLinks(at, cutOff);
    if (mustGain && !cutOff.some((i) => hasBit(this.served, this.members[i]))) return undefined;
    terrainUnknown = this.tryLinks(at, routed) || terrainUnknown;
    return terrainUnknown ? { ...this.effect(), terrainUnknown } : this.effect();
  }

  /**
   * An effect that no place within `radiusKm` betters: all who might be served are, and only those who must hear
   * it do.
   */
  bestEffectNear(at: Position, radiusKm: number, mustGain: boolean, reach: Reach): Effect | undefined {
    return this.sense(at, radiusKm, this.servesKm[reach], this.mustHearKm, mustGain) ? this.effect() : undefined;
  }

  private sense(at: Position, slackKm: number, servesKm: number[], heardKm: number[], mustGain: boolean): boolean {
    const { members, served, hearers, sides } = this;
    putPoint(at, this.point, 0);
    for (let word = 0; word < served.length; word++) served[word] = hearers[word] = 0;
    this.model.work += 0.3 + members.length / 150;
    // Those with a route are mostly the fewer, and most places serve none of them.
    return (
      this.senseSide(sides[1], slackKm, servesKm, heardKm) &&
      (this.senseSide(sides[0], slackKm, servesKm, heardKm) || !mustGain)
    );
  }

  /** Marks those of one side who are served from `point`, and those who hear it. True if any is served. */
  private senseSide(side: number[], slackKm: number, servesKm: number[], heardKm: number[]): boolean {
    const { members, point, points, served, hearers } = this;
    let serves = false;
    for (let at = 0; at < side.length; at++) {
      const i = side[at];
      const km = chordBetweenKm(point, 0, points, i);
      if (km + slackKm <= heardKm[i]) addBit(hearers, members[i]);
      if (km - slackKm > servesKm[i]) continue;
      addBit(served, members[i]);
      serves = true;
    }
    return serves;
  }

  /** Keeps those who really are served, and really hear it. True where someone is served over unknown terrain. */
  private tryLinks(at: Position, side: number[]): boolean {
    let unknown = false;
    for (const i of side) {
      const member = this.members[i];
      if (!hasBit(this.hearers, member)) continue;
      const flags = this.anchors[i].flagsAt(at);
      if (!fitForRoutes(flags, this.graph.plan.settings.marginalRoutes)) removeBit(this.served, member);
      else unknown ||= (flags & LINK_TERRAIN_UNKNOWN) !== 0;
      if (!(flags & LINK_REVERSE)) removeBit(this.hearers, member);
    }
    return unknown;
  }

  private effect(): Effect {
    const { served, hearers, effects } = this;
    let hash = 0;
    for (let word = 0; word < served.length; word++) {
      hash = Math.imul(Math.imul(hash ^ served[word], HASH_FACTOR) ^ hearers[word], HASH_FACTOR);
    }
    const known = effects.get(hash >> 2);
    if (known && sameBits(known.served, served) && sameBits(known.hearers, hearers)) return known.effect;
    const effect = this.search();
    if (effects.size < MAX_EFFECTS_KEPT)
      effects.set(hash >> 2, { effect, served: served.slice(), hearers: hearers.slice() });
    return effect;
  }

  private search(): Effect {
    const { served, hearers, routed, unseen, queue } = this;
    unseen.set(this.graph.people);
    removeBit(unseen, (queue[0] = this.command));
    let [count, gained, splits] = [1, 0, 0];
    for (let at = 0; at < count; at++) {
      const person = queue[at];
      const keptLegs = this.keptLegs[person];
      const splittableLegs = hasBit(hearers, person) ? undefined : this.splittableLegs[person];
      const joins = hasBit(served, person) ? -1 : 0;
      for (let word = 0; word < unseen.length; word++) {
        const found =
          unseen[word] &
          (keptLegs[word] | (served[word] & joins) | (splittableLegs ? splittableLegs[word] & ~hearers[word] : 0));
        if (!found) continue;
        unseen[word] ^= found;
        gained += countOnes(found & ~routed[word]);
        for (let rest = found; rest; rest &= rest - 1) queue[count++] = 32 * word + 31 - Math.clz32(rest & -rest);
      }
    }
    for (const person of this.splittableLegs.length ? this.members : []) {
      if (!hasBit(hearers, person)) continue;
      const joins = hasBit(served, person) ? -1 : 0;
      for (let word = 0; word < unseen.length; word++) {
        const taken = this.splittableLegs[person][word] & ~(served[word] & joins);
        // A pair of two hearers is met from both ends.
        if (taken) splits += countOnes(taken) - countOnes(taken & hearers[word]) / 2;
      }
      count++;
    }
    this.model.work += (count * (unseen.length + 10)) / 300;
    return { gained, lost: unseen.reduce((sum, word, i) => sum + countOnes(word & routed[i]), 0), splits };
  }
}

function sameBits(first: Bits, second: Bits): boolean {
  for (let word = 0; word < first.length; word++) if (first[word] !== second[word]) return false;
  return true;
}

function countOnes(word: number): number {
  let sums = word - ((word >>> 1) & 0x55555555);
  sums = (sums & 0x33333333) + ((sums >>> 2) & 0x33333333);
  return Math.imul((sums + (sums >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
