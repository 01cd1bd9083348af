import type { Wording } from "@/lib/i18n";
import { talkgroupName } from "@/lib/i18n/names";
import { sopText } from "@/lib/i18n/sopText";
import { hasPlaceIndoors, isIndoors } from "@/lib/plan/floors";
import type { Indoors, Plan, Talkgroup, Terminal } from "@/lib/plan/schema";
import { placeName } from "@/lib/words/floorWords";
import { present } from "./document";

/** 400 and 800 MHz stand for whole bands in the planner: nobody has assigned them as a carrier. */
const NOMINAL_MHZ = [400, 800];

export function assignedCarrierMhz({ frequencyMhz }: Talkgroup): number | undefined {
  return frequencyMhz !== undefined && !NOMINAL_MHZ.includes(frequencyMhz) ? frequencyMhz : undefined;
}

export function talkgroupsOf(plan: Plan, ids: string[]): Talkgroup[] {
  return plan.talkgroups.filter(({ id }) => ids.includes(id));
}

export function describeTalkgroups(w: Wording, plan: Plan, ids: string[], withChannels = false): string {
  return talkgroupsOf(plan, ids)
    .map((group) => {
      const carrierMhz = withChannels && assignedCarrierMhz(group);
      const channel = withChannels && group.channel?.trim();
      const tuning = present([channel && sopText(w).channels.select(channel), carrierMhz && `${carrierMhz} MHz`]);
      return talkgroupName(w.t, group) + (tuning.length ? ` (${tuning.join(", ")})` : "");
    })
    .join(", ");
}

export function describeRole({ t }: Wording, { role, function: duty }: Pick<Terminal, "role" | "function">): string {
  return present([duty, role && t.terms.role[role]]).join(", ") || t.terminals.noRole;
}

/** The building and floor of a radio that has them. */
export function describeFloor(w: Wording, plan: Plan, place: Indoors): string | undefined {
  return hasPlaceIndoors(place) ? placeName(w, plan, place) : undefined;
}

/** How a terminal differs from its radio type outdoors in the plan's environment, its building and floor apart. */
export function describeSetting(w: Wording, plan: Plan, terminal: Terminal): string[] {
  const { heightM, environment, extraLossDb } = terminal;
  const { t } = w;
  return present([
    heightM && sopText(w).roster.antenna(w.height(heightM)),
    environment && t.terms.environment[environment],
    isIndoors(terminal) && !hasPlaceIndoors(terminal) && placeName(w, plan, terminal),
    extraLossDb && sopText(w).roster.extraLoss(w.db(extraLossDb)),
  ]);
}
