import type { Plan, Terminal } from "@/lib/plan/schema";
import type { Building } from "@/lib/propagation/types";
import type { Ground } from "@/lib/terrain/ground";
import { handheldPartner, handheldRange } from "./radii";
import type { Radius } from "./radii";
import { radiusShadow } from "./shadow";
import { conditionsOf, endOf, terminalFrequencyMhz } from "./stations";

/** A range to a handheld, and how much of it may be promised. */
export interface Reach extends Radius {
  building: Building;
  /** `minKm`, or less where terrain denies some spot inside it. This is the figure for an order. */
  promisedKm: number;
  /** Shares of the min circle. Both are zero with terrain off. */
  shadowedShare: number;
  unknownShare: number;
}

/** How far a handheld may go from a terminal: outdoors, and inside a building. */
export interface Order {
  terminalId: string;
  outdoors: Reach;
  indoors: Reach;
}

/** The indoor figure is for the partner's kind of building, or a traditional one while the partner stands outdoors. */
export function orderFor(plan: Plan, terminal: Terminal, ground?: Ground): Order {
  const conditions = conditionsOf(plan, terminalFrequencyMhz(plan, terminal));
  const reach = (building: Building): Reach => {
    const { minKm, maxKm } = handheldRange(plan, terminal, building);
    const { clearKm, shadowedShare, unknownShare } = ground
      ? radiusShadow(endOf(plan, terminal), handheldPartner(plan, building), conditions, ground)
      : { clearKm: minKm, shadowedShare: 0, unknownShare: 0 };
    return { building, minKm, maxKm, promisedKm: clearKm, shadowedShare, unknownShare };
  };
  const { building } = plan.settings.partner;
  return {
    terminalId: terminal.id,
    outdoors: reach("outdoors"),
    indoors: reach(building === "outdoors" ? "traditional" : building),
  };
}
