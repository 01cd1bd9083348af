import type { Evaluation } from "@/lib/verdict/evaluate";
import type { FloorContact } from "@/lib/verdict/floorOrders";

/** How a floor is coloured. Contact that the model cannot vouch for has looks of its own. */
export const FLOOR_LOOKS = ["everywhere", "likely", "windows", "likelyWindows", "partly", "none"] as const;
export type FloorLook = (typeof FLOOR_LOOKS)[number];

function lookOf({ contact, unproven }: FloorContact): FloorLook {
  if (unproven && contact === "everywhere") return "likely";
  return unproven && contact === "windows" ? "likelyWindows" : contact;
}

/** By level, on one talkgroup or else the worst of command's. Empty where the building has no order. */
export function floorLooks(
  { floorOrders }: Evaluation,
  buildingId: string,
  talkgroupId?: string,
): Map<number, FloorLook> {
  const looks = new Map<number, FloorLook>();
  for (const order of floorOrders) {
    if (order.buildingId !== buildingId || (talkgroupId && !order.talkgroupIds.includes(talkgroupId))) continue;
    for (const floor of order.floors) {
      const ranks = [lookOf(floor), looks.get(floor.floor) ?? "everywhere"].map((look) => FLOOR_LOOKS.indexOf(look));
      looks.set(floor.floor, FLOOR_LOOKS[Math.max(...ranks)]);
    }
  }
  return looks;
}
