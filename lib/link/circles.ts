import type { Plan, Terminal } from "@/lib/plan/schema";
import { pairRange } from "@/lib/propagation/range";
import type { PairRange } from "@/lib/propagation/range";
import { conditionsOf } from "./conditions";
import { circlePartner, stationOf, terminalFrequencyMhz } from "./stations";

/** A terminal's circles: its two-way range to the plan's partner, on flat ground. */
export function circleRange(plan: Plan, terminal: Terminal): PairRange {
  const conditions = conditionsOf(plan, terminalFrequencyMhz(plan, terminal));
  return pairRange(stationOf(plan, terminal), circlePartner(plan, terminal), conditions);
}
