import type { Contact, Contacts } from "@/lib/coverage/contact";
import { ZONE } from "@/lib/coverage/coverageRule";
import { heldRadius, roundedDownM, STEP_M } from "@/lib/coverage/heldRadius";
import { nearestFirst } from "@/lib/geo/geometry";
import { LINK_FORWARD } from "@/lib/link/flags";
import type { LinkHindrance } from "@/lib/link/link";
import {
  commandPost,
  endOf,
  handheldPartner,
  indoorBuilding,
  talkgroupFrequencyMhz,
  terminalFrequencyMhz,
  usedTalkgroupIds,
} from "@/lib/link/stations";
import { bindingRepeaters } from "@/lib/network/repeaters";
import type { Position, Terminal } from "@/lib/plan/schema";
import type { Building } from "@/lib/propagation/types";

/** What ends a promise before the radios' own range does. */
export type Hindrance = { code: "repeater"; id: string } | { code: LinkHindrance };

/** How far a radio may go from a centre, and still have contact everywhere. */
export interface Promised {
  /** Rounded down to 10 m; 0 where none can be promised. */
  radiusM: number;
  terrainUnknown: boolean;
  /** Where the radios' own range sets the radius: their max range. */
  limitM?: number;
  hindrance?: Hindrance;
}

/** How far the standard handheld may go, outdoors, and keep a direct or repeater route to command. */
export interface Order extends Promised {
  /** Talkgroups whose orders are equal share one. */
  talkgroupIds: string[];
  /** Command or a repeater, whichever promises more. */
  centreId: string;
  /** Round the same centre. */
  indoors: { building: Building; radiusM: number };
}

/** Any two handhelds inside a circle of this radius reach each other, wherever it lies. */
export type TeamRadius = Omit<Promised, "terrainUnknown">;

const MOST_CENTRES = 12;

/** Why there is no contact at `gap`, unless it is simply too far. */
function hindranceAt(
  { plan, model }: Contacts,
  contact: Contact,
  centre: Terminal,
  gap: Position,
): Hindrance | undefined {
  const [{ zones, partner, marginalRoutes, heardByTarget, talkgroupId }] = contact.rules;
  const from = centre.role === "repeater" ? centre : contact.target;
  const link = model.link(endOf(plan, from), { ...partner, ...gap }, talkgroupFrequencyMhz(plan, talkgroupId!));
  const fit = (status: string): boolean => status === "reliable" || (marginalRoutes && status === "marginal");
  if (!fit(link.status)) return fit(link.flatStatus) && link.hindrance ? { code: link.hindrance } : undefined;
  const repeater =
    heardByTarget ?? zones[ZONE.heard].find(({ anchor }) => anchor.flagsAt(gap) & LINK_FORWARD)?.terminal;
  return repeater && { code: "repeater", id: repeater.id };
}

/** The largest circle round a terminal that has the contact all over. */
export function promiseAround(contacts: Contacts, contact: Contact, centre: Terminal, leastM?: number): Promised {
  const { radiusM, gap, terrainUnknown } = heldRadius(centre, contact, leastM);
  const hindrance = gap && hindranceAt(contacts, contact, centre, gap);
  const own = contact.reach.find(({ terminal }) => terminal === centre);
  const unhindered = own && !hindrance && radiusM === roundedDownM(own.span.usualKm);
  const limitM = unhindered ? roundedDownM(own.anchor.bounds.twoWay.usualKm) : 0;
  return { radiusM, terrainUnknown, hindrance, limitM: radiusM && limitM > radiusM ? limitM : undefined };
}

/** The target, and the repeaters that serve it: the terminals that a circle of contact may lie round. */
export function centresOf({ target, reach }: Contact, near: Position): Terminal[] {
  const repeaters = new Set(reach.map(({ terminal }) => terminal).filter((terminal) => terminal !== target));
  return [target, ...nearestFirst(near, [...repeaters]).slice(0, MOST_CENTRES)];
}

function orderOn(contacts: Contacts, command: Terminal, talkgroupId: string): Order {
  const { plan } = contacts;
  const contactIn = (building: Building): Contact =>
    contacts.with(command, handheldPartner(plan, building), [talkgroupId]);
  const contact = contactIn("outdoors");
  let [centre, best] = [command, promiseAround(contacts, contact, command)];
  for (const repeater of centresOf(contact, command).slice(1)) {
    const promised = promiseAround(contacts, contact, repeater, best.radiusM + STEP_M);
    if (promised.radiusM) [centre, best] = [repeater, promised];
  }
  const building = indoorBuilding(plan);
  // Walls can hide a repeater that splits, but a crew gets to a building over open ground.
  const indoorsM = best.radiusM && Math.min(best.radiusM, heldRadius(centre, contactIn(building)).radiusM);
  const indoors = { building, radiusM: indoorsM };
  return { talkgroupIds: [talkgroupId], centreId: centre.id, ...best, indoors };
}

/** An order for each talkgroup of command, in the plan's order of talkgroups; none with no command post. */
export function ordersOf(contacts: Contacts): Order[] {
  const { plan } = contacts;
  const command = commandPost(plan);
  const unequal = new Map<string, Order>();
  for (const { id } of plan.talkgroups) {
    if (!command?.talkgroupIds.includes(id)) continue;
    const order = orderOn(contacts, command, id);
    const key = JSON.stringify({ ...order, talkgroupIds: [] });
    unequal.set(key, { ...order, talkgroupIds: [...(unequal.get(key)?.talkgroupIds ?? []), id] });
  }
  return [...unequal.values()];
}

/** Half of what is sure between two handhelds, on the highest frequency in use. A repeater could split any two. */
export function teamRadiusOf({ plan, model }: Contacts): TeamRadius {
  const talkgroupIds = usedTalkgroupIds(plan);
  const [repeater] = bindingRepeaters(plan, talkgroupIds);
  if (repeater) return { radiusM: 0, hindrance: { code: "repeater", id: repeater.id } };
  const frequencyMhz = talkgroupIds.length ? terminalFrequencyMhz(plan, { talkgroupIds }) : plan.settings.frequencyMhz;
  const handheld = handheldPartner(plan);
  const { reliable, twoWay } = model.bounds(handheld, handheld, frequencyMhz);
  const radiusM = roundedDownM(reliable.sureKm / 2);
  if (radiusM < roundedDownM(reliable.usualKm / 2)) {
    // Hills and buildings can take any loss, while the checks of a calibration take only so much.
    const uncheckedKm = model.predicted.bounds(handheld, handheld, frequencyMhz).reliable.sureKm;
    return {
      radiusM,
      hindrance: { code: uncheckedKm < 0 ? "terrain" : uncheckedKm > reliable.sureKm ? "check" : "place" },
    };
  }
  return { radiusM, limitM: radiusM ? roundedDownM(twoWay.usualKm / 2) : undefined };
}
