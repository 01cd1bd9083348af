import { distanceKm } from "@/lib/geo/geometry";
import type { Wording } from "@/lib/i18n";
import { sopText } from "@/lib/i18n/sopText";
import { indoorBuilding, stationOf } from "@/lib/link/stations";
import type { Analysed } from "@/lib/network/analysisTypes";
import { sharedTalkgroupIds } from "@/lib/network/repeaters";
import { hasPlaceIndoors, isEnclosed } from "@/lib/plan/floors";
import type { Position, Terminal } from "@/lib/plan/schema";
import type { Card } from "@/lib/verdict/cards";
import { describeWayIndoors, placeName } from "./floorWords";
import { sentences, terminalName } from "./names";
import { describeBeyond, describeBlock, describeWay, metres, moveLength } from "./promiseWords";
import type { Statement } from "./sentences";

/** What a holder must know first, and the lines under it. */
export interface CardWords {
  lead: Statement;
  lines: string[];
}

/** A crew's pocket card. `position` writes a place in the user's coordinate format. */
export function describeCard(
  w: Wording,
  { plan, analysis }: Analysed,
  holder: Terminal,
  card: Card,
  position: (at: Position) => string,
): CardWords {
  const { t } = w;
  const say = sopText(w).cards;
  const { kind, radiusM, centreId, centre, indoorsM, move, terrainUnknown } = card;
  const tone = terrainUnknown ? "warning" : "note";
  const unknown = terrainUnknown && t.verdict.order.unknown;
  if (kind === "relay") return { lead: { text: say.relayHolds, tone }, lines: [sentences(say.relayLeaves, unknown)] };

  const place = t.terms.building[stationOf(plan, holder).building];
  const centreName = centreId === holder.id ? say.ownPost : centreId ? terminalName(w, plan, centreId) : say.thatSpot;
  const stay = hasPlaceIndoors(holder)
    ? sentences(
        t.floors.stay(placeName(w, plan, { ...holder, enclosed: false }), metres(w, radiusM), centreName),
        !isEnclosed(holder) && t.floors.notInStairs,
      )
    : say.stay(place, metres(w, radiusM), centreName);
  const inside = t.terms.building[indoorBuilding(plan)];
  const indoors =
    indoorsM !== undefined &&
    (indoorsM ? t.verdict.order.indoors(inside, metres(w, indoorsM)) : t.verdict.order.nowhereIndoors(inside));
  const beyond = radiusM ? sentences(describeBeyond(w, plan, card), indoors) : sentences(unknown);
  if (kind === "free") {
    const away = centreId !== holder.id && say.away(w.distance(distanceKm(holder, centre)));
    return {
      lead: { text: radiusM ? stay : say.noRoom, tone: radiusM ? tone : "warning" },
      lines: [sentences(away, beyond)].filter(Boolean),
    };
  }

  const lead: Statement = { text: analysis.commandId ? say.noRoute : say.noContact, tone: "bad" };
  if (move) {
    const go = say.go(moveLength(w, move), describeWay(w, plan, move), position(move.to));
    return { lead, lines: [sentences(go, radiusM ? stay : say.stayThere, beyond)] };
  }
  if (card.change) return { lead, lines: [sentences(describeWayIndoors(w, plan, card.change), unknown)] };
  if (card.hindrance) return { lead, lines: [sentences(say.noDistance, describeBlock(w, plan, card.hindrance))] };
  const command = plan.terminals.find(({ id }) => id === analysis.commandId);
  const mated = (command ? [command] : plan.terminals).some(
    (other) => other !== holder && !other.off && sharedTalkgroupIds(holder, other).length,
  );
  return { lead, lines: [mated ? say.noPlace : command ? say.otherTalkgroup : say.noPartner] };
}
