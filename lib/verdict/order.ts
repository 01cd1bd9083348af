import { updateSettings } from "@/lib/plan/edits";
import type { Area, Plan, Terminal } from "@/lib/plan/schema";
import type { Building } from "@/lib/propagation/types";
import type { Ground } from "@/lib/terrain/ground";
import { areaCoverage } from "@/lib/coverage/areaCoverage";
import { handheldPartner, handheldRange, indoorBuilding } from "@/lib/link/circles";
import type { Radius } from "@/lib/link/circles";
import { bindingRepeaters, repeaterBetween } from "@/lib/network/repeaters";
import { radiusShadow } from "@/lib/coverage/shadow";
import { conditionsOf, endOf, terminalFrequencyMhz } from "@/lib/link/stations";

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
  /** The share of the promised outdoor circle where a repeater splits a handheld from command. Zero with `through`. */
  splitShare: number;
  /**
   * The order around the repeater that the command post works through on all its talkgroups. While that is on, it is
   * the distance to the repeater that decides contact.
   */
  through?: Order;
}

/** A radio that hears a repeater works through it, so one can take away ground that is well within range. */
function splitShare(plan: Plan, post: Terminal, radiusKm: number, ground?: Ground): number {
  if (post.role !== "command" || !radiusKm || !plan.terminals.some(({ role, off }) => role === "repeater" && !off))
    return 0;
  const outdoors = updateSettings(plan, { partner: { ...plan.settings.partner, building: "outdoors" } });
  // A little inside the rim, so that cells which straddle it are not counted as lost.
  const circle: Area = { id: "", name: "", shape: "circle", centre: post, radiusKm: 0.99 * radiusKm };
  const uncovered = (terminals: Terminal[]): number =>
    areaCoverage({ ...outdoors, terminals }, circle, ground).shares.uncovered;
  return Math.max(0, uncovered(plan.terminals) - uncovered([post]));
}

export function orderFor(plan: Plan, terminal: Terminal, ground?: Ground): Order {
  const conditions = conditionsOf(plan, terminalFrequencyMhz(plan, terminal));
  const reach = (building: Building): Reach => {
    const { minKm, maxKm } = handheldRange(plan, terminal, building);
    const { clearKm, shadowedShare, unknownShare } = ground
      ? radiusShadow(endOf(plan, terminal), handheldPartner(plan, building), conditions, ground)
      : { clearKm: minKm, shadowedShare: 0, unknownShare: 0 };
    return { building, minKm, maxKm, promisedKm: clearKm, shadowedShare, unknownShare };
  };
  const outdoors = reach("outdoors");
  const repeater = terminal.role === "command" ? repeaterBetween(plan, terminal, terminal, ground) : undefined;
  const bindsAll = repeater && terminal.talkgroupIds.every((id) => bindingRepeaters(plan, [id]).includes(repeater));
  return {
    through: bindsAll ? orderFor(plan, repeater, ground) : undefined,
    terminalId: terminal.id,
    outdoors,
    splitShare: bindsAll ? 0 : splitShare(plan, terminal, outdoors.promisedKm, ground),
    indoors: reach(indoorBuilding(plan)),
  };
}
