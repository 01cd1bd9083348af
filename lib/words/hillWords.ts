import { bearingDeg, distanceKm } from "@/lib/geo/geometry";
import type { Wording } from "@/lib/i18n";
import { FEET_PER_M } from "@/lib/i18n/formatting";
import { hillsText } from "@/lib/i18n/hillsText";
import { nameOf } from "@/lib/i18n/names";
import { commandPost } from "@/lib/link/stations";
import type { Plan, Position } from "@/lib/plan/schema";
import type { CallIn } from "@/lib/verdict/callIns";
import { sentences } from "./names";
import { metres, orderGroups } from "./promiseWords";

/** A metre or a foot, in metres. */
export const heightUnitM = ({ units }: Pick<Wording, "units">): number => (units === "metric" ? 1 : 1 / FEET_PER_M);

/** A height of the ground, which is known to a whole metre or foot at best. */
export const wholeHeight = (w: Wording, m: number): string => w.height(Math.round(m / heightUnitM(w)) * heightUnitM(w));

export const describeGround = (w: Wording, heightM: number): string =>
  Number.isNaN(heightM) ? hillsText(w).groundUnknown : hillsText(w).groundHeight(wholeHeight(w, heightM));

/** "640 m from Command on a bearing of 047°". */
export function describeBearing(w: Wording, from: Position, fromName: string, to: Position): string {
  const degrees = (Math.round(bearingDeg(from, to)) + 360) % 360;
  return hillsText(w).way(w.distance(distanceKm(from, to)), `${degrees}`.padStart(3, "0"), fromName);
}

/** The same from the command post; empty with none. */
export function describeFromCommand(w: Wording, plan: Plan, to: Position): string {
  const command = commandPost(plan);
  return command ? describeBearing(w, command, nameOf(w.t, command), to) : "";
}

/** The talkgroups that a spot holds on; nothing where it holds on all of the plan's. */
export const callInGroups = (w: Wording, plan: Plan, spot: CallIn): string =>
  spot.talkgroupIds.length < plan.talkgroups.length ? orderGroups(w, plan, spot) : "";

/** Where a spot lies, and what it promises. */
export function describeCallIn(w: Wording, plan: Plan, spot: CallIn): string {
  const room = hillsText(w).spots.room(metres(w, spot.radiusM));
  const groups = callInGroups(w, plan, spot);
  return sentences(`${describeFromCommand(w, plan, spot)}.`, groups ? w.t.verdict.order.on(groups, room) : room);
}
