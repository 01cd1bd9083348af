import { distanceKm } from "@/lib/geo/geometry";
import { cornersOf } from "@/lib/geo/outline";
import type { Wording } from "@/lib/i18n";
import { hillsText } from "@/lib/i18n/hillsText";
import { phaseText } from "@/lib/i18n/phaseText";
import { sopText } from "@/lib/i18n/sopText";
import { indoorBuilding, stationOf } from "@/lib/link/stations";
import type { Analysed } from "@/lib/network/analysisTypes";
import { sharedTalkgroupIds } from "@/lib/network/repeaters";
import { buildingOf, hasPlaceIndoors, isEnclosed } from "@/lib/plan/floors";
import type { Position, Terminal } from "@/lib/plan/schema";
import type { CallIn, SearchCard } from "@/lib/verdict/callIns";
import { describeWayIndoors, placeName } from "./floorWords";
import { describeBearing } from "./hillWords";
import { sentences, terminalName } from "./names";
import { describeBeyond, describeBlock, describeWay, metres, moveLength } from "./promiseWords";
import type { Statement } from "./sentences";

/** What a holder must know first, and the lines under it. */
export interface CardWords {
  lead: Statement;
  lines: string[];
}

/** The very edge of contact is worth naming beside a call-in spot where the walk to it is at most this share of that to the spot. */
const NEARER_SHARE = 0.6;

/** The way from a holder's post to a call-in spot, and the room to miss it by. */
function describeWayToCallIn(w: Wording, holder: Terminal, spot: CallIn, position: string): string {
  const { card, spots } = hillsText(w);
  const way = describeBearing(w, holder, sopText(w).cards.ownPost, spot);
  const postedThere = 1000 * distanceKm(holder, spot) <= spot.radiusM;
  return sentences(
    postedThere ? card.atCallIn(spot.number, position) : card.callIn(spot.number, way, position),
    spots.room(metres(w, spot.radiusM)),
  );
}

function whereToStand(
  w: Wording,
  { plan, analysis }: Analysed,
  holder: Terminal,
  card: SearchCard,
  position: (at: Position) => string,
): CardWords {
  const { t } = w;
  const say = sopText(w).cards;
  const { kind, radiusM, centreId, centre, indoorsM, move, callIn, terrainUnknown } = card;
  const tone = terrainUnknown ? "warning" : "note";
  const unknown = terrainUnknown && t.verdict.order.unknown;
  const reporting = phaseText(w).card;
  const holding = card.superior ? reporting.superiorHolds : say.relayHolds;
  if (kind === "relay") return { lead: { text: holding, tone }, lines: [sentences(say.relayLeaves, unknown)] };

  const place = t.terms.building[stationOf(plan, holder).building];
  const centreName = centreId === holder.id ? say.ownPost : centreId ? terminalName(w, plan, centreId) : say.thatSpot;
  const floor = placeName(w, plan, { ...holder, enclosed: false });
  const outline = buildingOf(plan, holder)?.outline;
  // A radius that takes in the whole building would only read as leave to go beyond it.
  const wholeFloor = outline && cornersOf(outline).every((corner) => 1000 * distanceKm(centre, corner) <= radiusM);
  const stay = hasPlaceIndoors(holder)
    ? sentences(
        wholeFloor ? t.floors.wholeFloor(floor) : t.floors.stay(floor, metres(w, radiusM), centreName),
        !isEnclosed(holder) && t.floors.notInStairs,
      )
    : say.stay(place, metres(w, radiusM), centreName);
  const inside = t.terms.building[indoorBuilding(plan)];
  const indoors =
    indoorsM !== undefined &&
    (indoorsM ? t.verdict.order.indoors(inside, metres(w, indoorsM)) : t.verdict.order.nowhereIndoors(inside));
  const beyond = radiusM ? sentences(describeBeyond(w, plan, card), indoors) : sentences(unknown);
  const search = hillsText(w).card;
  const toCallIn = callIn && describeWayToCallIn(w, holder, callIn, position(callIn));
  // A search must enter dead ground, so its card says where contact is, and does not forbid leaving that.
  const searching = toCallIn || (card.hindrance?.code === "terrain" && !hasPlaceIndoors(holder));
  if (kind === "free" && searching) {
    const text = radiusM ? search.within(place, metres(w, radiusM), centreName) : search.atPost;
    const wayBack = sentences(search.beyond, toCallIn || search.comeBack);
    return { lead: { text, tone }, lines: [wayBack, sentences(unknown, indoors)].filter(Boolean) };
  }
  if (kind === "free") {
    const awayKm = distanceKm(holder, centre);
    // A crew straight above its centre is not "0 m away".
    const away = awayKm >= 0.01 && !wholeFloor && say.away(w.distance(awayKm));
    return {
      lead: { text: radiusM ? stay : say.noRoom, tone: radiusM ? tone : "warning" },
      lines: [sentences(away, beyond)].filter(Boolean),
    };
  }

  const lead: Statement = { text: analysis.commandId ? say.noRoute : say.noContact, tone: "bad" };
  if (callIn) {
    const nearer =
      move &&
      move.distanceM < NEARER_SHARE * 1000 * distanceKm(holder, callIn) &&
      sentences(search.nearer(moveLength(w, move), describeWay(w, plan, move), position(move.to)), unknown);
    return { lead, lines: [toCallIn, nearer].flatMap((line) => line || []) };
  }
  if (move) {
    const go = say.go(moveLength(w, move), describeWay(w, plan, move), position(move.to));
    return { lead, lines: [sentences(go, radiusM ? stay : say.stayThere, beyond)] };
  }
  if (card.change) return { lead, lines: [sentences(describeWayIndoors(w, plan, card.change), unknown)] };
  if (card.report?.holds) return { lead, lines: [reporting.stayWith(terminalName(w, plan, card.report.to))] };
  if (card.hindrance) return { lead, lines: [sentences(say.noDistance, describeBlock(w, plan, card.hindrance))] };
  const command = plan.terminals.find(({ id }) => id === analysis.commandId);
  const mated = (command ? [command] : plan.terminals).some(
    (other) => other !== holder && !other.off && sharedTalkgroupIds(holder, other).length,
  );
  return { lead, lines: [mated ? say.noPlace : command ? say.otherTalkgroup : say.noPartner] };
}

/** A crew's pocket card. `position` writes a place in the user's coordinate format. */
export function describeCard(...input: Parameters<typeof whereToStand>): CardWords {
  const [w, { plan }, , { report }] = input;
  const { lead, lines } = whereToStand(...input);
  if (!report) return { lead, lines };
  const [say, name] = [phaseText(w).card, terminalName(w, plan, report.to)];
  if (report.holds) return { lead, lines: [...lines, say.reportTo(name)] };
  return { lead: { text: say.cannotReport(name), tone: "bad" }, lines: [lead.text, ...lines] };
}
