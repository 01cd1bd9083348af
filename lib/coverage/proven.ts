import { fitForRoutes } from "@/lib/link/flags";
import { endOf, stationOf, talkgroupFrequencyMhz } from "@/lib/link/stations";
import type { End } from "@/lib/link/stations";
import type { Analysed } from "@/lib/network/analysisTypes";
import { usesFloors } from "@/lib/plan/floors";
import type { Position } from "@/lib/plan/schema";
import type { Contact, Contacts } from "./contact";
import { ZONE } from "./coverageRule";

/** Whether a place with contact has it over links that the model has evidence for, or that a field check has confirmed. */
export function isProven({ plan, model }: Contacts, { rules, target }: Contact, { lat, lon }: Position): boolean {
  return rules.some(({ partner, talkgroupId, marginalRoutes, zones, heardByTarget, bypass }) => {
    const [here, there] = [{ ...partner, lat, lon }, endOf(plan, target)];
    const proven = (a: End, b: End): boolean => {
      const { flags, unproven } = model.link(a, b, talkgroupFrequencyMhz(plan, talkgroupId!));
      return fitForRoutes(flags, marginalRoutes) && !unproven;
    };
    // A radio that hears a repeater works through it, so its own link to the target proves nothing.
    if ((bypass || !heardByTarget) && proven(here, there)) return true;
    return zones[ZONE.served].some(({ anchor: { end } }) => proven(here, end) && proven(end, there));
  });
}

/** The people whose route to command has a leg that must be walked before it is trusted. */
export function unprovenIds({ plan, analysis }: Analysed, contacts: Contacts): string[] {
  if (!usesFloors(plan)) return [];
  const byId = new Map(plan.terminals.map((terminal) => [terminal.id, terminal]));
  const known = new Map<string, boolean>();
  const isUnproven = (id: string): boolean => {
    const [own, route] = [byId.get(id)!, analysis.routes.get(id)];
    if (!route || route.kind === "none" || own.role === "repeater") return false;
    if (!known.has(id)) {
      const hop = [...route.via, analysis.commandId!]
        .map((each) => byId.get(each)!)
        .find(({ role }) => role !== "repeater")!;
      const contact = contacts.with(hop, stationOf(plan, own), own.talkgroupIds);
      known.set(id, !isProven(contacts, contact, own) || isUnproven(hop.id));
    }
    return known.get(id)!;
  };
  return [...analysis.routes.keys()].filter(isUnproven);
}
