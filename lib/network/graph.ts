import type { LinkModel } from "@/lib/link/model";
import { PairTester } from "@/lib/link/pairTester";
import type { Plan } from "@/lib/plan/schema";
import type { LinkSet } from "./analysisTypes";
import { addAll, addBit, emptyBits, listBits, removeBit } from "./bits";
import type { Bits } from "./bits";
import { GroupNet } from "./groupNet";
import { talkgroupLinks } from "./linkSet";
import { membershipOf } from "./membership";
import type { Membership } from "./membership";

/** Who can talk to whom in one leg, over all talkgroups. Terminals are indices in the plan. */
export interface Graph extends Membership {
  plan: Plan;
  tester: PairTester;
  links: LinkSet;
  /** The nets of each terminal's talkgroups; none if it is switched off. */
  netsOf: GroupNet[][];
  /** The terminals that are switched on and can repeat a message by voice: all but repeaters. */
  people: Bits;
  /** For each terminal, those one leg away. A repeater's legs are its links fit for routes. */
  legs: Bits[];
}

/** Adds to `legs` the people whom `person` reaches in one leg, bypassing a repeater where the talkgroup may. */
export function addPersonLegs(nets: GroupNet[], person: number, legs: Bits): void {
  for (const net of nets) net.addLegs(person, legs, net.bypass ? legs : undefined);
}

export function buildGraph(plan: Plan, model: LinkModel): Graph {
  const size = plan.terminals.length;
  const membership = membershipOf(plan);
  const tester = new PairTester(plan, model);
  const nets = membership.groups.map((group) => new GroupNet(plan, group));
  const links = talkgroupLinks(tester, membership, (group, a, b, flags) => nets[group.index].add(a, b, flags));
  const netsOf = membership.groupsOf.map((groups) => groups.map(({ index }) => nets[index]));
  const people = emptyBits(size);
  for (const net of nets) addAll(people, net.people);
  const legs = netsOf.map((own, terminal) => {
    const row = emptyBits(size);
    if (plan.terminals[terminal].role === "repeater") {
      for (const net of own) addAll(row, net.fit[terminal]);
    } else {
      addPersonLegs(own, terminal, row);
      for (const net of own) for (const repeater of net.serving[terminal]) addBit(row, repeater);
    }
    return row;
  });
  return { ...membership, plan, tester, links, netsOf, people, legs };
}

/** The people that `start` reaches in any number of legs, itself first. They are taken out of `unseen`. */
export function flood(start: number, unseen: Bits, legsOf: (person: number) => Bits): number[] {
  const reached = [start];
  removeBit(unseen, start);
  for (const person of reached) {
    for (const next of listBits(legsOf(person), unseen)) {
      removeBit(unseen, next);
      reached.push(next);
    }
  }
  return reached;
}
