import { rankOfFlags } from "@/lib/link/flags";
import type { LinkModel } from "@/lib/link/model";
import { PairTester } from "@/lib/link/pairTester";
import type { Plan } from "@/lib/plan/schema";
import type { LinkSet } from "./analysisTypes";
import { membershipOf } from "./membership";
import type { Group, Membership } from "./membership";

/** Told of a pair's link in each talkgroup that the two share and are in range on. */
export type GroupLinkListener = (group: Group, a: number, b: number, flags: number) => void;

/** Gathers the links that `fill` adds. Each takes four bytes meanwhile: 13 bits for each end, then its flags. */
function collect(fill: (add: (a: number, b: number, flags: number) => void) => void, keepAll = false): LinkSet {
  let chunk = new Uint32Array(256);
  const chunks = [chunk];
  let [count, used] = [0, 0];
  fill((a, b, flags) => {
    if (!flags && !keepAll) return;
    if (used === chunk.length) {
      chunks.push((chunk = new Uint32Array(Math.min(2 * used, 1 << 18))));
      used = 0;
    }
    chunk[used++] = (a << 17) | (b << 4) | flags;
    count++;
  });
  const links = { count, a: new Uint16Array(count), b: new Uint16Array(count), flags: new Uint8Array(count) };
  let i = 0;
  for (const packed of chunks) {
    for (let at = 0; at < packed.length && i < count; at++, i++) {
      links.a[i] = packed[at] >> 17;
      links.b[i] = (packed[at] >> 4) & 0x1fff;
      links.flags[i] = packed[at] & 0xf;
    }
  }
  return links;
}

function bestFlags(tester: PairTester, groupsOf: Group[][], a: number, b: number, tell?: GroupLinkListener): number {
  let best = 0;
  let flags = 0;
  let testedMhz = 0;
  for (const group of groupsOf[a]) {
    if (groupsOf[a] !== groupsOf[b] && !groupsOf[b].includes(group)) continue;
    if (group.frequencyMhz !== testedMhz) flags = tester.flags(a, b, (testedMhz = group.frequencyMhz));
    if (flags) tell?.(group, a, b, flags);
    if (rankOfFlags(flags) > rankOfFlags(best)) best = flags;
  }
  return best;
}

export function talkgroupLinks(tester: PairTester, { groupsOf }: Membership, tell?: GroupLinkListener): LinkSet {
  return collect((add) =>
    tester.forEachNearPair(
      (a) => groupsOf[a].map(({ frequencyMhz }) => frequencyMhz),
      (a, b) => add(a, b, bestFlags(tester, groupsOf, a, b, tell)),
    ),
  );
}

/**
 * Every pair that shares a talkgroup and is in range, on the group that serves it best, ordered by `a` and then `b`.
 * With `ignoreTalkgroups`, every pair that is in range on the plan's frequency.
 */
export function findLinks(plan: Plan, model: LinkModel, options: { ignoreTalkgroups?: boolean } = {}): LinkSet {
  const tester = new PairTester(plan, model);
  if (!options.ignoreTalkgroups) return talkgroupLinks(tester, membershipOf(plan));
  const { terminals, settings } = plan;
  return collect((add) =>
    tester.forEachNearPair(
      (a) => (terminals[a].off ? [] : [settings.frequencyMhz]),
      (a, b) => add(a, b, terminals[b].off ? 0 : tester.flags(a, b, settings.frequencyMhz)),
    ),
  );
}

/** Every pair that is switched on, in range or not, on the plan's frequency. */
export function everyPair(plan: Plan, model: LinkModel): LinkSet {
  const tester = new PairTester(plan, model);
  const on = plan.terminals.flatMap(({ off }, i) => (off ? [] : i));
  return collect((add) => {
    for (const a of on) for (const b of on) if (a < b) add(a, b, tester.flags(a, b, plan.settings.frequencyMhz));
  }, true);
}

/** Those of `findLinks` that touch the given terminals, each once. It builds no index, so it suits a drag. */
export function linksOf(plan: Plan, terminalIndices: number[], model: LinkModel): LinkSet {
  const tester = new PairTester(plan, model);
  const { groupsOf } = membershipOf(plan);
  const done = new Uint8Array(groupsOf.length);
  return collect((add) => {
    for (const own of terminalIndices) {
      // An index that is not in the plan reads as undefined, and is passed over too.
      if (done[own] !== 0) continue;
      done[own] = 1;
      for (let other = 0; other < done.length; other++) {
        if (done[other]) continue;
        const a = Math.min(own, other);
        const b = Math.max(own, other);
        add(a, b, bestFlags(tester, groupsOf, a, b));
      }
    }
  });
}
