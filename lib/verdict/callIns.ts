import { keptFor } from "@/lib/coverage/contact";
import type { Contact, Contacts } from "@/lib/coverage/contact";
import { ZONE } from "@/lib/coverage/coverageRule";
import { holdsAllOver, nearestContact } from "@/lib/coverage/nearestContact";
import type { Foothold } from "@/lib/coverage/nearestContact";
import { nearestFirst } from "@/lib/geo/geometry";
import { commandPost, handheldPartner, stationOf, talkgroupFrequencyMhz } from "@/lib/link/stations";
import type { Terminal } from "@/lib/plan/schema";
import { mayStand } from "@/lib/siting/mayStand";
import type { Card } from "./cards";

/** The standard handheld, outdoors anywhere within `radiusM` of this, has a direct or repeater route to command. */
export interface CallIn extends Foothold {
  /** From 1, through the whole plan. */
  number: number;
  /** Those of command's talkgroups on which it holds. */
  talkgroupIds: string[];
  /** The areas whose dead ground it is for. */
  areaIds: string[];
}

/** Few enough to brief. In a plan with more areas than `inAll`, each may still add one. */
const MOST = { forAnArea: 4, inAll: 12, areas: 40 };

interface Group {
  talkgroupIds: string[];
  contact: Contact;
}

/** Command's talkgroups, with those together that have contact in the same places. */
function groupsOf(contacts: Contacts, command: Terminal): Group[] {
  const { plan } = contacts;
  const groups = new Map<string, Group>();
  for (const { id } of plan.talkgroups.filter((group) => command.talkgroupIds.includes(group.id))) {
    const contact = contacts.with(command, handheldPartner(plan), [id]);
    const [{ bypass, zones }] = contact.rules;
    const repeaterIds = zones[ZONE.heard].map(({ terminal }) => terminal.id);
    const key = JSON.stringify([talkgroupFrequencyMhz(plan, id), bypass, repeaterIds]);
    if (!groups.has(key)) groups.set(key, { talkgroupIds: [], contact });
    groups.get(key)!.talkgroupIds.push(id);
  }
  return [...groups.values()];
}

const footholdOf = ({ lat, lon, radiusM }: Foothold): Foothold => ({ lat, lon, radiusM });

/** The call-in spots for the dead ground of the plan's areas. There are none where circles tell the whole story. */
export function callInsOf(contacts: Contacts): CallIn[] {
  const { plan, model } = contacts;
  const command = commandPost(plan);
  const areas = plan.areas.filter(({ keepOut }) => !keepOut).slice(0, MOST.areas);
  if (!model.sampled || !command || !areas.length) return [];
  const groups = groupsOf(contacts, command);
  const searches = areas.flatMap((area) =>
    groups
      .filter(({ talkgroupIds }) => !area.talkgroupId || talkgroupIds.includes(area.talkgroupId))
      .map((group) => ({ area, group })),
  );
  const allowed = mayStand(plan);
  const barred = plan.areas.filter(({ keepOut }) => keepOut);
  const spots: CallIn[] = [];
  searches.forEach(({ area, group }, i) => {
    const share = Math.floor((MOST.inAll - spots.length) / (searches.length - i));
    const most = Math.max(1, Math.min(MOST.forAnArea, share));
    const earlier = spots.filter(({ talkgroupIds }) => talkgroupIds.includes(group.talkgroupIds[0])).map(footholdOf);
    const key = `call-in ${JSON.stringify([{ ...area, name: "" }, earlier, most, barred])}`;
    const search = (): Foothold[] => nearestContact(group.contact, { area, earlier, most, allowed });
    for (const found of keptFor(group.contact, key, search)) {
      let spot = spots.find(
        ({ lat, lon, radiusM }) => lat === found.lat && lon === found.lon && radiusM === found.radiusM,
      );
      if (!spot) {
        const holding = groups.filter((each) => each === group || holdsAllOver(each.contact, found));
        const talkgroupIds = holding.flatMap((each) => each.talkgroupIds);
        spots.push((spot = { ...found, number: spots.length + 1, talkgroupIds, areaIds: [] }));
      }
      if (!spot.areaIds.includes(area.id)) spot.areaIds.push(area.id);
    }
  });
  return spots;
}

/** A card, with the spot nearest to its holder's post at which the holder's own radio reaches command. */
export type SearchCard = Card & { callIn?: CallIn };

/**
 * Adds a spot to each card but that of a relay, who holds a post, of a crew in a building, or of one that is kept within reach
 * of its superior. A spot promises contact with command alone.
 */
export function withCallIns(cards: Card[], contacts: Contacts, spots: CallIn[]): SearchCard[] {
  const { plan } = contacts;
  const command = commandPost(plan);
  if (!command || !spots.length) return cards;
  const known = new Map<Contact, Map<CallIn, boolean>>();
  return cards.map((card) => {
    const holder = plan.terminals.find(({ id }) => id === card.id)!;
    const station = stationOf(plan, holder);
    if (card.kind === "relay" || card.report?.holds || station.building !== "outdoors") return card;
    const contact = contacts.with(command, station, holder.talkgroupIds);
    const holding = known.get(contact) ?? new Map<CallIn, boolean>();
    known.set(contact, holding);
    const callIn = nearestFirst(holder, spots).find((spot) => {
      if (!spot.talkgroupIds.some((id) => holder.talkgroupIds.includes(id))) return false;
      if (!holding.has(spot)) holding.set(spot, holdsAllOver(contact, spot));
      return holding.get(spot);
    });
    return callIn ? { ...card, callIn } : card;
  });
}
