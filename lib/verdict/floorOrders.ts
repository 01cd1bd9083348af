import type { Contact, Contacts } from "@/lib/coverage/contact";
import { isProven } from "@/lib/coverage/proven";
import { cornersOf, deepestPoint, spotsInside } from "@/lib/geo/outline";
import { commandPost, stationOf } from "@/lib/link/stations";
import { HANDHELD } from "@/lib/plan/defaults";
import { levelsOf } from "@/lib/plan/floors";
import type { Indoors, NamedBuilding, Position, Terminal } from "@/lib/plan/schema";

/** Where on one floor the standard handheld has a direct or repeater route to command. */
export interface FloorContact {
  floor: number;
  /** "everywhere" takes in the deepest point, enclosed as in a stair core. "windows" is every room along the outer walls. */
  contact: "everywhere" | "windows" | "partly" | "none";
  /** The contact is predicted only: it rests on a path below ground or across many floors, or on unknown terrain. */
  unproven: boolean;
}

/** The order for one building. Talkgroups whose orders are equal share one. */
export interface FloorOrder {
  buildingId: string;
  talkgroupIds: string[];
  /** Crews stand in it, so the order is said. The others are for the section view. */
  occupied: boolean;
  /** From the lowest basement up. Empty where the building has no outline, and so nothing can be promised. */
  floors: FloorContact[];
}

/** A floor is tried at its deepest point, at about this many spots spread over it, and at up to this many corners. */
const SPOTS = 60;
const CORNERS = 40;
/** Of the buildings that nobody stands in, so many are worked out. */
const MOST_EMPTY = 20;

function floorsOf(contacts: Contacts, command: Terminal, talkgroupId: string, building: NamedBuilding): FloorContact[] {
  const { plan } = contacts;
  const { outline, id: inside } = building;
  if (!outline) return [];
  const corners = cornersOf(outline).filter((_, i, all) => i % Math.ceil(all.length / CORNERS) === 0);
  const places = [deepestPoint(outline), ...corners, ...spotsInside(outline, SPOTS)];
  const handheld = { radioId: HANDHELD, environment: plan.settings.partner.environment, inside };
  const contactIn = (room: Indoors): Contact =>
    contacts.with(command, stationOf(plan, { ...handheld, ...room }), [talkgroupId]);
  return levelsOf(building).map((floor): FloorContact => {
    const judged = (contact: FloorContact["contact"], found: Contact, at: Position[]): FloorContact => ({
      floor,
      contact,
      unproven: at.some((place) => found.at(place) === "unknown") || !isProven(contacts, found, at[0]),
    });
    const core = contactIn({ floor, enclosed: true });
    const rooms = contactIn({ floor, depthM: 0 });
    // By a window a radio may hear a repeater that splits it off, and that the stair core hides.
    const byWindows = places.every(rooms.at);
    if (byWindows && places.every(core.at)) return judged("everywhere", core, places);
    if (byWindows && floor >= 0) return judged("windows", rooms, places);
    const anywhere = contactIn({ floor });
    const place = places.find(anywhere.at);
    return place ? judged("partly", anywhere, [place]) : { floor, contact: "none", unproven: false };
  });
}

/** For each building and each talkgroup of command, those that crews stand in first. None with no command post. */
export function floorOrdersOf(contacts: Contacts): FloorOrder[] {
  const { plan } = contacts;
  const { buildings = [], terminals, talkgroups } = plan;
  const command = commandPost(plan);
  if (!command) return [];
  const occupiedIds = new Set(terminals.flatMap(({ inside, off, role }) => (off || role === "repeater" ? [] : inside)));
  const empty = buildings.filter(({ id }) => !occupiedIds.has(id)).slice(0, MOST_EMPTY);
  return [...buildings.filter(({ id }) => occupiedIds.has(id)), ...empty].flatMap((building) => {
    const unequal = new Map<string, FloorOrder>();
    for (const { id } of talkgroups.filter((group) => command.talkgroupIds.includes(group.id))) {
      const floors = floorsOf(contacts, command, id, building);
      const key = JSON.stringify(floors);
      const talkgroupIds = [...(unequal.get(key)?.talkgroupIds ?? []), id];
      unequal.set(key, { buildingId: building.id, talkgroupIds, occupied: occupiedIds.has(building.id), floors });
    }
    return [...unequal.values()];
  });
}
