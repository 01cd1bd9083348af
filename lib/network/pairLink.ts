import { rankOfFlags } from "@/lib/link/flags";
import type { Link } from "@/lib/link/link";
import type { LinkModel } from "@/lib/link/model";
import { endOf } from "@/lib/link/stations";
import type { Plan, Terminal } from "@/lib/plan/schema";
import { groupsByFrequency } from "./membership";

export type PairLink = Link & { talkgroupId?: string; frequencyMhz: number };

/**
 * A pair's link on the shared talkgroup that gives it the best status; among equals, the one on the lowest frequency.
 * With none shared, `talkgroupId` is undefined and the link is worked out on the plan's frequency.
 */
export function pairLink(plan: Plan, a: Terminal, b: Terminal, model: LinkModel): PairLink {
  const on = (frequencyMhz: number, talkgroupId?: string): PairLink => ({
    ...model.link(endOf(plan, a), endOf(plan, b), frequencyMhz),
    talkgroupId,
    frequencyMhz,
  });
  let best: PairLink | undefined;
  for (const { talkgroup, frequencyMhz } of groupsByFrequency(plan)) {
    if (!a.talkgroupIds.includes(talkgroup.id) || !b.talkgroupIds.includes(talkgroup.id)) continue;
    const link = on(frequencyMhz, talkgroup.id);
    if (!best || rankOfFlags(link.flags) > rankOfFlags(best.flags)) best = link;
  }
  return best ?? on(plan.settings.frequencyMhz);
}

/** Whether a pair's link runs where the estimate is weak, with no check to confirm it. It is quick at street level. */
export const isUnprovenPair = (plan: Plan, a: Terminal, b: Terminal, model: LinkModel): boolean =>
  Boolean(a.floor || b.floor) && pairLink(plan, a, b, model).unproven;
