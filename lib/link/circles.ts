import { HANDHELD } from "@/lib/plan/defaults";
import type { Plan, Terminal } from "@/lib/plan/schema";
import { pairRange } from "@/lib/propagation/range";
import type { PairRange } from "@/lib/propagation/range";
import type { Building, Station } from "@/lib/propagation/types";
import { circlePartner, conditionsOf, stationOf, terminalFrequencyMhz, usedTalkgroupIds } from "./stations";

export interface Radius {
  minKm: number;
  maxKm: number;
}

/** A terminal's circles: its two-way range to the plan's partner, on flat ground. */
export function circleRange(plan: Plan, terminal: Terminal): PairRange {
  const conditions = conditionsOf(plan, terminalFrequencyMhz(plan, terminal));
  return pairRange(stationOf(plan, terminal), circlePartner(plan, terminal), conditions);
}

/** The handheld that radii and orders are worked out for. */
export function handheldPartner(plan: Plan, building: Building = "outdoors"): Station {
  return stationOf(plan, { radioId: HANDHELD, environment: plan.settings.partner.environment, building });
}

/** Indoor figures are for the partner's kind of building, or a traditional one while the partner stands outdoors. */
export function indoorBuilding({ settings: { partner } }: Plan): Building {
  return partner.building === "outdoors" ? "traditional" : partner.building;
}

/** A terminal's range to a handheld on flat ground. For the command post this is the command radius. */
export function handheldRange(plan: Plan, terminal: Terminal, building: Building = "outdoors"): PairRange {
  const handheld = handheldPartner(plan, building);
  return pairRange(stationOf(plan, terminal), handheld, conditionsOf(plan, terminalFrequencyMhz(plan, terminal)));
}

/**
 * The range from a handheld outdoors to another, on the highest frequency that a talkgroup in use has, so that it holds
 * for all of them.
 */
export function teamRange(plan: Plan, building: Building = "outdoors"): PairRange {
  const talkgroupIds = usedTalkgroupIds(plan);
  const frequencyMhz = talkgroupIds.length ? terminalFrequencyMhz(plan, { talkgroupIds }) : undefined;
  return pairRange(handheldPartner(plan), handheldPartner(plan, building), conditionsOf(plan, frequencyMhz));
}

/** Half the range between two handhelds outdoors: any two inside such a circle reach each other with no repeater. */
export function teamRadius(plan: Plan): Radius {
  const { minKm, maxKm } = teamRange(plan);
  return { minKm: minKm / 2, maxKm: maxKm / 2 };
}
