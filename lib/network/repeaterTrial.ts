import type { Position } from "@/lib/plan/schema";
import { LINK_REVERSE } from "./analysisTypes";
import { addAll, addBit, emptyBits, hasBit, listBits, removeBit } from "./bits";
import type { Bits } from "./bits";
import { addPersonLegs, flood } from "./graph";
import type { Graph } from "./graph";
import { fitForRoutes } from "./linkFlags";
import type { Group } from "./membership";
import { fitKm } from "./probe";
import type { Anchor, Probe } from "./probe";
import { chordBetweenKm, chordOfKm, toPoints } from "./sphere";

/** What a new repeater does: the people it connects to command and cuts off, and the pairs whose leg it takes. */
export interface Effect {
  gained: number;
  lost: number;
  splits: number;
}

/** Effects are remembered until their keys hold this many words. */
const MAX_WORDS_KEPT = 500_000;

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
  private readonly points: Float64Array;
  private readonly servesKm: number[];
  private readonly heardKm: number[];
  /** By person: the legs that no new repeater can take, and the direct ones that it splits if either end hears it. */
  private readonly firm: Bits[];
  private readonly frail: Bits[] = [];
  private readonly served: Bits;
  private readonly hearers: Bits;
  private readonly effects = new Map<string, Effect>();

  constructor(
    private readonly graph: Graph,
    readonly group: Group,
    private readonly command: number,
    private readonly probe: Probe,
  ) {
    const { plan, legs, people, netsOf, groupsOf } = graph;
    this.members = group.members.filter((member) => hasBit(people, member));
    this.anchors = this.members.map((member) => probe.anchor(plan.terminals[member], group.frequencyMhz));
    this.points = toPoints(this.anchors.map(({ end }) => end));
    this.servesKm = this.anchors.map(({ range }) => chordOfKm(fitKm(range, plan.settings.marginalRoutes)));
    this.heardKm = this.anchors.map(({ range }) => chordOfKm(range.reverse.maxKm));
    [this.routed, this.served, this.hearers] = [0, 0, 0].map(() => emptyBits(legs.length));
    for (const person of flood(command, people.slice(), (each) => legs[each])) addBit(this.routed, person);
    this.firm = legs.slice();
    for (const person of group.talkgroup.bypassRepeater ? [] : this.members) {
      const net = netsOf[person][groupsOf[person].indexOf(group)];
      const firm = emptyBits(legs.length);
      const otherNets = netsOf[person].filter((other) => other !== net);
      addPersonLegs(otherNets, person, firm);
      for (const repeater of net.serving[person]) addAll(firm, net.fit[repeater]);
      this.firm[person] = firm;
      this.frail[person] = legs[person].map((word, i) => word & people[i] & ~firm[i]);
    }
  }

  /** The effect at a place; undefined where the repeater serves nobody with a route, or, if `mustGain`, nobody without. */
  effectAt(at: Position, mustGain: boolean): Effect | undefined {
    if (!this.sense(at, 0, mustGain)) return undefined;
    if (this.probe.ground) this.senseOverGround(at);
    return this.effect();
  }

  /** An effect that no place within `radiusKm` betters: all who might be served are, and only those who must hear it do. */
  bestEffectNear(at: Position, radiusKm: number, mustGain: boolean): Effect | undefined {
    if (!this.sense(at, radiusKm, mustGain)) return undefined;
    if (this.probe.ground) this.hearers.fill(0);
    return this.effect();
  }

  private sense(at: Position, slackKm: number, mustGain: boolean): boolean {
    const { members, points, servesKm, heardKm, served, hearers, routed } = this;
    const point = toPoints([at]);
    served.fill(0);
    hearers.fill(0);
    let servesRouted = false;
    let servesCutOff = !mustGain;
    for (let i = 0; i < members.length; i++) {
      const km = chordBetweenKm(point, 0, points, i);
      if (km + slackKm <= heardKm[i]) addBit(hearers, members[i]);
      if (km - slackKm > servesKm[i]) continue;
      addBit(served, members[i]);
      if (hasBit(routed, members[i])) servesRouted = true;
      else servesCutOff = true;
    }
    this.probe.work += 0.3 + members.length / 150;
    return servesRouted && servesCutOff;
  }

  private senseOverGround(at: Position): void {
    this.members.forEach((member, i) => {
      if (!hasBit(this.hearers, member)) return;
      const flags = this.probe.flags(this.anchors[i], at);
      if (!fitForRoutes(flags, this.graph.plan.settings.marginalRoutes)) removeBit(this.served, member);
      if (!(flags & LINK_REVERSE)) removeBit(this.hearers, member);
    });
  }

  private effect(): Effect {
    const key = `${this.served.join()} ${this.hearers.join()}`;
    this.probe.work += this.served.length / 20;
    const effect = this.effects.get(key) ?? this.search();
    if (this.effects.size * this.served.length < MAX_WORDS_KEPT) this.effects.set(key, effect);
    return effect;
  }

  private search(): Effect {
    const { served, hearers, routed } = this;
    const row = emptyBits(this.firm.length);
    const legsOf = (person: number): Bits => {
      const [firm, frail] = [this.firm[person], this.frail[person]];
      const keeps = frail && !hasBit(hearers, person);
      const joins = hasBit(served, person) ? -1 : 0;
      for (let word = 0; word < row.length; word++) {
        row[word] = firm[word] | (served[word] & joins) | (keeps ? frail[word] & ~hearers[word] : 0);
      }
      return row;
    };
    const unseen = this.graph.people.slice();
    const reached = flood(this.command, unseen, legsOf);
    let splits = 0;
    for (const person of this.frail.length ? listBits(hearers) : []) {
      const kept = legsOf(person);
      const taken = this.frail[person].map((word, i) => word & ~kept[i]);
      // A pair of two hearers is met from both ends.
      splits += countBits(taken) - countBits(taken, hearers) / 2;
    }
    this.probe.work += (reached.length + 2 * countBits(hearers)) * (0.1 + row.length / 200);
    return {
      gained: reached.filter((person) => !hasBit(routed, person)).length,
      lost: countBits(unseen, routed),
      splits,
    };
  }
}

function countBits(bits: Bits, within: Bits = bits): number {
  let count = 0;
  for (let word = 0; word < bits.length; word++) {
    let sums = bits[word] & within[word];
    sums -= (sums >>> 1) & 0x55555555;
    sums = (sums & 0x33333333) + ((sums >>> 2) & 0x33333333);
    count += Math.imul((sums + (sums >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
  }
  return count;
}
