import { bearingDeg, distanceKm } from "@/lib/geo/geometry";
import type { Wording } from "@/lib/i18n";
import { walkText } from "@/lib/i18n/walkText";
import { isIndoors } from "@/lib/plan/floors";
import type { Plan, Position } from "@/lib/plan/schema";
import type { SpotToCheck } from "@/lib/verdict/spotsToCheck";
import { placeName } from "./floorWords";
import { terminalName } from "./names";
import { onTalkgroup } from "./sentences";

export interface SpotWords {
  /** "Team 4 (Tower, floor 14)", or "250 m from Command, bearing 047°". */
  place: string;
  /** "Call Command." */
  call: string;
  why: string;
}

/** The distance and the three-figure bearing of one place from another. */
export function wayTo(w: Wording, from: Position, to: Position): [distance: string, degrees: string] {
  return [w.distance(distanceKm(from, to)), `${Math.round(bearingDeg(from, to) + 360) % 360}`.padStart(3, "0")];
}

export function describeSpot(w: Wording, plan: Plan, spot: SpotToCheck): SpotWords {
  const say = walkText(w);
  const { reason, predicted, at, terminalId, towardId, talkgroupId } = spot;
  const [own, other] = [terminalId, towardId].map((wanted) => plan.terminals.find(({ id }) => id === wanted));
  const [distance, degrees] = wayTo(w, other ?? at, at);
  const otherName = terminalName(w, plan, towardId);
  return {
    place: own
      ? say.atTerminal(terminalName(w, plan, own.id), isIndoors(own) ? placeName(w, plan, own) : undefined)
      : say.atRim(distance, otherName, degrees),
    call: say.call(otherName + onTalkgroup(w, plan, talkgroupId)),
    why:
      reason === "weak" && predicted !== "reliable" ? say.notReliable(w.t.terms.status[predicted]) : say.reason[reason],
  };
}
