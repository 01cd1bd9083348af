import type { Plan, Talkgroup } from "@/lib/plan/schema";

/** A talkgroup with the frequency that it works on, and the indices of its terminals that are switched on. */
export interface Group {
  index: number;
  talkgroup: Talkgroup;
  frequencyMhz: number;
  members: number[];
}

export interface Membership {
  /** Lowest frequency first, which settles a tie between two groups that serve a pair equally well. */
  groups: Group[];
  /** By terminal index, in the same order. Empty for a terminal that is switched off. */
  groupsOf: Group[][];
}

export function groupsByFrequency(plan: Plan): Group[] {
  return plan.talkgroups
    .map((talkgroup) => ({ talkgroup, frequencyMhz: talkgroup.frequencyMhz ?? plan.settings.frequencyMhz }))
    .sort((first, second) => first.frequencyMhz - second.frequencyMhz)
    .map(({ talkgroup, frequencyMhz }, index) => ({ index, talkgroup, frequencyMhz, members: [] }));
}

export function membershipOf(plan: Plan): Membership {
  const groups = groupsByFrequency(plan);
  const byId = new Map(groups.map((group) => [group.talkgroup.id, [group]]));
  const groupsOf = plan.terminals.map(({ talkgroupIds, off }, terminal) => {
    if (off) return [];
    const own =
      talkgroupIds.length === 1
        ? (byId.get(talkgroupIds[0]) ?? [])
        : groups.filter(({ talkgroup }) => talkgroupIds.includes(talkgroup.id));
    for (const { members } of own) members.push(terminal);
    return own;
  });
  return { groups, groupsOf };
}
