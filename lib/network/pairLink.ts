import type { Plan, Terminal } from "@/lib/plan/schema";
import type { Ground } from "@/lib/terrain/ground";
import { linkBetween } from "@/lib/link/link";
import type { Link } from "@/lib/link/link";
import { flagsOfLink, rankOfFlags } from "@/lib/link/flags";
import { groupsByFrequency } from "./membership";
import { conditionsOf, endOf } from "@/lib/link/stations";

export type PairLink = Link & { talkgroupId?: string; frequencyMhz: number };

/**
 * A pair's link on the shared talkgroup that gives it the best status; among equals, the one on the lowest frequency.
 * With none shared, `talkgroupId` is undefined and the link is worked out on the plan's frequency.
 */
export function pairLink(plan: Plan, a: Terminal, b: Terminal, ground?: Ground): PairLink {
  const on = (frequencyMhz: number, talkgroupId?: string): PairLink => ({
    ...linkBetween(endOf(plan, a), endOf(plan, b), conditionsOf(plan, frequencyMhz), ground),
    talkgroupId,
    frequencyMhz,
  });
  let best: PairLink | undefined;
  for (const { talkgroup, frequencyMhz } of groupsByFrequency(plan)) {
    if (!a.talkgroupIds.includes(talkgroup.id) || !b.talkgroupIds.includes(talkgroup.id)) continue;
    const link = on(frequencyMhz, talkgroup.id);
    if (!best || rankOfFlags(flagsOfLink(link)) > rankOfFlags(flagsOfLink(best))) best = link;
  }
  return best ?? on(plan.settings.frequencyMhz);
}
