import type { Plan, Terminal } from "@/lib/plan/schema";
import { pairRange } from "@/lib/propagation/range";
import type { PairRange } from "@/lib/propagation/range";
import type { Building } from "@/lib/propagation/types";
import {
  circlePartner,
  conditionsOf,
  handheldPartner,
  stationOf,
  terminalFrequencyMhz,
  usedTalkgroupIds,
} from "./stations";

export interface Radius {
  minKm: number;
  maxKm: number;
}

/** A terminal's circles: its two-way range to the plan's partner, on flat ground. */
export function circleRange(plan: Plan, terminal: Terminal): PairRange {
  const conditions = conditionsOf(plan, terminalFrequencyMhz(plan, terminal));
  return pairRange(stationOf(plan, terminal), circlePartner(plan, terminal), conditions);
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
