import type { CarrierClash } from "./analysisTypes";
import type { Graph } from "./graph";
import type { Group } from "./membership";

/** The plan's frequency only serves to work out ranges: it says nothing of the carrier that a group is given. */
const hasCarrier = ({ talkgroup }: Group): boolean => talkgroup.frequencyMhz !== undefined;

/** For each talkgroup, the others on its carrier with a member in range of one of its own, or in common. */
function rivalsOf({ groups, groupsOf, tester }: Graph): Set<Group>[] {
  const rivals = groups.map(() => new Set<Group>());
  const inUseMhz = groups
    .filter((group) => hasCarrier(group) && group.members.length)
    .map(({ frequencyMhz }) => frequencyMhz);
  const sharedMhz = new Set(inUseMhz.filter((mhz, i) => mhz === inUseMhz[i + 1]));
  if (!sharedMhz.size) return rivals;
  const meet = (a: number, b: number): void => {
    for (const first of groupsOf[a]) {
      for (const second of groupsOf[b]) {
        if (first === second || first.frequencyMhz !== second.frequencyMhz || rivals[first.index].has(second)) continue;
        if (!hasCarrier(first) || !hasCarrier(second)) continue;
        if (a !== b && !tester.flags(a, b, first.frequencyMhz)) continue;
        rivals[first.index].add(second);
        rivals[second.index].add(first);
      }
    }
  };
  groupsOf.forEach((_, terminal) => meet(terminal, terminal));
  tester.forEachNearPair(
    (a) => groupsOf[a].map(({ frequencyMhz }) => frequencyMhz).filter((mhz) => sharedMhz.has(mhz)),
    meet,
  );
  return rivals;
}

/** Sets of talkgroups, each in range of all the others, that overfill their carrier. Every clashing pair is in one. */
export function carrierClashes(graph: Graph): CarrierClash[] {
  const rivals = rivalsOf(graph);
  const unreported = rivals.map((others) => new Set(others));
  const clashes: CarrierClash[] = [];
  for (const first of graph.groups) {
    for (const second of unreported[first.index]) {
      const crowd = [first, second];
      for (const other of rivals[first.index]) {
        if (crowd.every((member) => rivals[other.index].has(member))) crowd.push(other);
      }
      for (const member of crowd) for (const other of crowd) unreported[member.index].delete(other);
      const capacity = crowd.every(({ talkgroup }) => talkgroup.frequencyEfficient) ? 2 : 1;
      const talkgroupIds = crowd.sort((a, b) => a.index - b.index).map(({ talkgroup }) => talkgroup.id);
      if (crowd.length > capacity) clashes.push({ frequencyMhz: first.frequencyMhz, talkgroupIds, capacity });
    }
  }
  return clashes;
}
