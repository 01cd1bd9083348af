import type { Wording } from "@/lib/i18n";
import { talkgroupName } from "@/lib/i18n/names";
import type { Plan, Talkgroup, Terminal } from "@/lib/plan/schema";
import { terminalNames } from "../sentences";
import { present } from "./document";
import type { Holder } from "./facts";

/** 400 and 800 MHz stand for whole bands in the planner: nobody has assigned them as a carrier. */
const NOMINAL_MHZ = [400, 800];

export function assignedCarrierMhz({ frequencyMhz }: Talkgroup): number | undefined {
  return frequencyMhz !== undefined && !NOMINAL_MHZ.includes(frequencyMhz) ? frequencyMhz : undefined;
}

export function talkgroupsOf(plan: Plan, ids: string[]): Talkgroup[] {
  return plan.talkgroups.filter(({ id }) => ids.includes(id));
}

export function describeTalkgroups({ t }: Wording, plan: Plan, ids: string[], withCarriers = false): string {
  return talkgroupsOf(plan, ids)
    .map((group) => {
      const carrierMhz = withCarriers && assignedCarrierMhz(group);
      return talkgroupName(t, group) + (carrierMhz ? ` (${carrierMhz} MHz)` : "");
    })
    .join(", ");
}

export function describeRole({ t }: Wording, { role }: Terminal): string {
  return role ? t.terms.role[role] : t.terminals.noRole;
}

/** How a terminal differs from its radio type outdoors in the plan's environment. */
export function describeSetting(w: Wording, { heightM, environment, building, extraLossDb }: Terminal): string[] {
  const { t } = w;
  return present([
    heightM && t.sop.roster.antenna(w.height(heightM)),
    environment && t.terms.environment[environment],
    building && building !== "outdoors" && t.terms.building[building],
    extraLossDb && t.sop.roster.extraLoss(w.db(extraLossDb)),
  ]);
}

/**
 * A radio that hears a repeater works through it, so a distance to that radio holds only within the repeater's reach
 * too. Returns the warning for the repeaters that `holder` hears on `talkgroupIds`, unless they can be bypassed.
 */
export function describeRepeaterHold(w: Wording, plan: Plan, holder: Holder, talkgroupIds: string[]): string {
  const binding = talkgroupsOf(plan, talkgroupIds).filter(({ bypassRepeater }) => !bypassRepeater);
  const heard = new Set(holder.contacts.repeaterIds);
  const ids = plan.terminals
    .filter((each) => heard.has(each.id) && binding.some(({ id }) => each.talkgroupIds.includes(id)))
    .map(({ id }) => id);
  return ids.length ? w.t.sop.order.repeaterHold(terminalNames(w, plan, ids, 3)) : "";
}
