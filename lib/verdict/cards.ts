import type { Contact, Contacts } from "@/lib/coverage/contact";
import { heldRadius, STEP_M } from "@/lib/coverage/heldRadius";
import { distanceKm, nearestFirst } from "@/lib/geo/geometry";
import { indoorBuilding, radioOf, stationOf } from "@/lib/link/stations";
import type { Analysed } from "@/lib/network/analysisTypes";
import { sharedTalkgroupIds } from "@/lib/network/repeaters";
import { holds } from "@/lib/network/reports";
import type { Position, Terminal } from "@/lib/plan/schema";
import type { Remedy } from "@/lib/siting/changes";
import { keeping, reportPartners } from "@/lib/siting/keeping";
import type { Move } from "@/lib/siting/move";
import { routeMender } from "@/lib/siting/routeRemedies";
import { centresOf, promiseAround } from "./orders";
import type { Promised } from "./orders";

/**
 * Where one holder may go. Each circle has contact with someone who stays put, so all holders may move at once.
 * A "relay" holds its post for others, who report to it or whose messages it passes on.
 * One who is "cut-off" has no route, and the circle is where to go for one.
 */
export interface Card extends Promised {
  id: string;
  kind: "free" | "relay" | "cut-off";
  centre: Position;
  /** The terminal at the centre: the next hop, its repeater, or the holder's own post. */
  centreId?: string;
  /** For a handheld that stands outdoors: the radius once it goes inside. */
  indoorsM?: number;
  /** For one who is cut off: the way into the circle. */
  move?: Move;
  /** Or, in a building, the floor or room to go to. */
  change?: Remedy;
  /** Others report to the holder. */
  superior?: boolean;
  /** Whom the holder reports to, and whether that holds wherever the card allows. */
  report?: { to: string; holds: boolean };
}

/** With no command post, a holder's partner is sought among this many of the nearest. */
const NEAREST_MATES = 8;

const stay = ({ id, lat, lon }: Terminal, kind: Card["kind"]): Card => ({
  id,
  kind,
  centre: { lat, lon },
  centreId: id,
  radiusM: 0,
  terrainUnknown: false,
});

/** Those whom others depend on: the people in someone's route, and gateways in use. */
function relayIds({ analysis: { routes, trunked } }: Analysed): Set<string> {
  const gateways = [...trunked].flatMap(([id, memberIds]) => (memberIds.length ? id : []));
  const ids = new Set(gateways);
  // Whoever is farther along a route is some relay's own next hop, so the first two stops are enough.
  for (const { via } of routes.values()) for (const id of via.slice(0, 2)) ids.add(id);
  return ids;
}

/** A card for each of `holders` but command and repeaters. Like radios round one centre cost one search between them. */
export function cardsOf(analysed: Analysed, contacts: Contacts, holders = analysed.plan.terminals): Card[] {
  const { plan, analysis } = analysed;
  const byId = new Map(plan.terminals.map((terminal) => [terminal.id, terminal]));
  const reports = new Map(analysis.reports.map((report) => [report.id, report]));
  const superiorIds = new Set(analysis.reports.flatMap(({ to, lapse }) => (lapse ? [] : to)));
  const relays = new Set([...relayIds(analysed), ...superiorIds]);
  const people = plan.terminals.filter(({ off, role }) => !off && role !== "repeater");
  const fixed = people.filter(
    ({ id, role }) => role === "command" || (relays.has(id) && analysis.routes.get(id)?.kind !== "none"),
  );
  const known = new Map<Contact, Map<Terminal, Promised>>();
  const around = (contact: Contact, centre: Terminal): Promised => {
    const own = known.get(contact) ?? new Map<Terminal, Promised>();
    known.set(contact, own);
    if (!own.has(centre)) own.set(centre, promiseAround(contacts, contact, centre));
    return own.get(centre)!;
  };
  const contactOf = (holder: Terminal, hop: Terminal, building = holder.building): Contact =>
    contacts.with(hop, stationOf(plan, { ...holder, building }), holder.talkgroupIds);

  /** The legs that a holder must keep: to its next hop, and those of the reports that hold. */
  const legsOf = (holder: Terminal, hop: Terminal, building?: Terminal["building"]): Contact[] =>
    [...new Set([hop, ...reportPartners(analysed, holder.id)])].map((each) => contactOf(holder, each, building));
  const aroundAll = (legs: Contact[], centre: Terminal): Promised => {
    const all = legs.map((leg) => around(leg, centre));
    const least = all.reduce((a, b) => (b.radiusM < a.radiusM ? b : a));
    return { ...least, terrainUnknown: all.some(({ terrainUnknown }) => terrainUnknown) };
  };

  /** The largest circle round the far end of a leg, or its repeater, that holds `spot` or ends within `leewayM` of it. */
  const hopCentre = (legs: Contact[], spot: Position, leewayM = 0): Terminal | undefined =>
    legs
      .flatMap((leg) => centresOf(leg, spot))
      .filter(
        (centre) => aroundAll(legs, centre).radiusM >= Math.max(STEP_M, 1000 * distanceKm(centre, spot) - leewayM),
      )
      .reduce<Terminal | undefined>(
        (best, each) => (best && aroundAll(legs, best).radiusM >= aroundAll(legs, each).radiusM ? best : each),
        undefined,
      );

  const circle = (holder: Terminal, hop: Terminal, centre: Terminal): Card => {
    const promised = aroundAll(legsOf(holder, hop), centre);
    const mayGoInside =
      promised.radiusM > 0 &&
      stationOf(plan, holder).building === "outdoors" &&
      radioOf(plan, holder.radioId).kind === "handheld";
    const indoorsM = mayGoInside
      ? Math.min(promised.radiusM, aroundAll(legsOf(holder, hop, indoorBuilding(plan)), centre).radiusM)
      : undefined;
    return { ...stay(centre, "free"), ...promised, id: holder.id, indoorsM };
  };

  const wayBack = (holder: Terminal, targets: Terminal[]): Card => {
    const [way] = routeMender(analysed, contacts, holder, targets).moves();
    if (way && way.kind !== "move")
      return { ...stay(holder, "cut-off"), change: way, terrainUnknown: way.terrainUnknown };
    if (!way) {
      const splitters = targets.flatMap((target) =>
        contactOf(holder, target).rules.map(({ heardByTarget, bypass }) => (bypass ? undefined : heardByTarget)),
      );
      const repeater = splitters.every(Boolean) ? splitters[0] : undefined;
      return { ...stay(holder, "cut-off"), hindrance: repeater && { code: "repeater", id: repeater.id } };
    }
    const { move } = way;
    const hop = byId.get(move.targetId)!;
    // The shortest move ends on the very rim of contact, which a radius that is rounded down stops just short of.
    const centre = hopCentre(legsOf(holder, hop), move.to, STEP_M);
    if (centre) return { ...circle(holder, hop, centre), kind: "cut-off", move };
    const kept = keeping(contacts, reportPartners(analysed, holder.id));
    const contact = kept.with(hop, stationOf(plan, holder), holder.talkgroupIds);
    const { radiusM, terrainUnknown } = heldRadius(move.to, contact);
    return {
      id: holder.id,
      kind: "cut-off",
      centre: move.to,
      radiusM,
      terrainUnknown: terrainUnknown || move.terrainUnknown,
      move,
    };
  };

  const cardOf = (holder: Terminal): Card => {
    const route = analysis.routes.get(holder.id);
    const report = reports.get(holder.id);
    const superior = report && holds(report) ? byId.get(report.to) : undefined;
    // Of crews that are cut off together, the one at the top goes for a route, and the others stay within its reach.
    if (route?.kind === "none") return superior ? stay(holder, "cut-off") : wayBack(holder, fixed);
    if (relays.has(holder.id)) return { ...stay(holder, "relay"), terrainUnknown: route?.terrainUnknown ?? false };
    const mates =
      route || superior
        ? []
        : nearestFirst(
            holder,
            people.filter((other) => other.id !== holder.id && sharedTalkgroupIds(holder, other).length),
          ).slice(0, NEAREST_MATES);
    const hop = route
      ? [...route.via, analysis.commandId!].map((id) => byId.get(id)!).find(({ role }) => role !== "repeater")
      : (superior ?? mates.find((mate) => contactOf(holder, mate).at(holder)));
    if (!hop) return wayBack(holder, mates);
    const card = circle(holder, hop, hopCentre(legsOf(holder, hop), holder) ?? holder);
    return { ...card, terrainUnknown: card.terrainUnknown || Boolean(route?.terrainUnknown) };
  };
  const withReport = (holder: Terminal): Card => {
    const report = reports.get(holder.id);
    // One who is cut off is best sent to its own superior, which gives it both routes.
    const cutOff = analysis.routes.get(holder.id)?.kind === "none";
    const superior = fixed.filter(({ id }) => cutOff && id === report?.to);
    const toSuperior = superior.length ? wayBack(holder, superior) : undefined;
    const sent = toSuperior?.move || toSuperior?.change ? toSuperior : undefined;
    return {
      ...(sent ?? cardOf(holder)),
      ...(superiorIds.has(holder.id) && { superior: true }),
      ...(report && { report: { to: report.to, holds: Boolean(sent) || holds(report) } }),
    };
  };
  return holders.filter(({ off, role }) => !off && role !== "command" && role !== "repeater").map(withReport);
}
