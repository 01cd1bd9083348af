import type { Wording } from "@/lib/i18n";
import { talkgroupName } from "@/lib/i18n/names";
import { sopText } from "@/lib/i18n/sopText";
import type { Plan, Talkgroup, Terminal } from "@/lib/plan/schema";
import { present } from "./document";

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
    heightM && sopText(w).roster.antenna(w.height(heightM)),
    environment && t.terms.environment[environment],
    building && building !== "outdoors" && t.terms.building[building],
    extraLossDb && sopText(w).roster.extraLoss(w.db(extraLossDb)),
  ]);
}
