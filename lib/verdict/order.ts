import { areaCoverage } from "@/lib/coverage/areaCoverage";
import { radiusShadow } from "@/lib/coverage/shadow";
import type { RadiusShadow } from "@/lib/coverage/shadow";
import type { Anchor, LinkModel } from "@/lib/link/model";
import { endOf, handheldPartner, indoorBuilding, terminalFrequencyMhz } from "@/lib/link/stations";
import { bindingRepeaters, repeaterBetween } from "@/lib/network/repeaters";
import { updateSettings } from "@/lib/plan/edits";
import type { Area, Plan, Terminal } from "@/lib/plan/schema";
import type { Building } from "@/lib/propagation/types";

/** A range to a handheld, and how much of it may be promised. */
export interface Reach {
  minKm: number;
  maxKm: number;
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
function splitShare(plan: Plan, post: Terminal, radiusKm: number, model: LinkModel): number {
  if (post.role !== "command" || !radiusKm || !plan.terminals.some(({ role, off }) => role === "repeater" && !off))
    return 0;
  const outdoors = updateSettings(plan, { partner: { ...plan.settings.partner, building: "outdoors" } });
  // A little inside the rim, so that cells which straddle it are not counted as lost.
  const circle: Area = { id: "", name: "", shape: "circle", centre: post, radiusKm: 0.99 * radiusKm };
  const uncovered = (terminals: Terminal[]): number =>
    areaCoverage({ ...outdoors, terminals }, circle, model).shares.uncovered;
  return Math.max(0, uncovered(plan.terminals) - uncovered([post]));
}

export function reachOf(anchor: Anchor, { clearKm, ...shares }: RadiusShadow = radiusShadow(anchor)): Reach {
  const { partner, bounds } = anchor;
  const [minKm, maxKm] = [bounds.reliable.usualKm, bounds.twoWay.usualKm];
  return { building: partner.building, minKm, maxKm, promisedKm: clearKm, ...shares };
}

export function orderFor(plan: Plan, terminal: Terminal, model: LinkModel): Order {
  const reach = (building: Building): Reach =>
    reachOf(model.from(endOf(plan, terminal), handheldPartner(plan, building), terminalFrequencyMhz(plan, terminal)));
  const outdoors = reach("outdoors");
  const repeater = terminal.role === "command" ? repeaterBetween(plan, terminal, terminal, model) : undefined;
  const bindsAll = repeater && terminal.talkgroupIds.every((id) => bindingRepeaters(plan, [id]).includes(repeater));
  return {
    through: bindsAll ? orderFor(plan, repeater, model) : undefined,
    terminalId: terminal.id,
    outdoors,
    splitShare: bindsAll ? 0 : splitShare(plan, terminal, outdoors.promisedKm, model),
    indoors: reach(indoorBuilding(plan)),
  };
}
