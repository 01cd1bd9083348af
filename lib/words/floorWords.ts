import type { Wording } from "@/lib/i18n";
import { buildingOf, hasPlaceIndoors, isEnclosed } from "@/lib/plan/floors";
import type { Indoors, NamedBuilding, Plan, Position } from "@/lib/plan/schema";
import type { Remedy } from "@/lib/siting/changes";
import { sentences } from "./names";

/** "floor 3", "the ground floor" or "basement 2", as the plan's country counts; with `short`, "3", "G" or "B2". */
export function floorName({ t }: Wording, { settings }: Pick<Plan, "settings">, level: number, short = false): string {
  const say = short ? t.floors.short : t.floors;
  return level < 0 ? say.basement(-level) : say.floor(level + Number(settings.floorNames === "first"));
}

export const buildingName = ({ t }: Wording, { name }: NamedBuilding): string => name || t.floors.unnamed;

/** "Outdoors", "In a traditional building", or "Tower, floor 14, stairwell or no windows". */
export function placeName(w: Wording, plan: Plan, place: Indoors): string {
  const { floors: say, terms } = w.t;
  const { building = "outdoors", floor = 0 } = place;
  if (!hasPlaceIndoors(place)) return terms.building[building];
  const named = buildingOf(plan, place);
  const text = say.place(named ? buildingName(w, named) : terms.building[building], floorName(w, plan, floor));
  return isEnclosed(place) && floor >= 0 ? say.enclosed(text) : text;
}

/** "floor 8", or "a room with windows on floor 8" where its stairwell will not do. */
export function floorToGoTo(w: Wording, plan: Plan, { floor = 0, enclosed }: Indoors): string {
  const name = floorName(w, plan, floor);
  return enclosed ? name : w.t.floors.roomOn(name);
}

/** For the card of a crew that must change floor or room. */
export function describeWayIndoors(w: Wording, plan: Plan, { kind, fields, unproven }: Remedy): string {
  const say = w.t.floors;
  return sentences(
    kind === "floor" ? say.goToFloor(floorToGoTo(w, plan, fields)) : say.goToWindows,
    unproven && say.checkThere,
  );
}

/** Where a suggested radio goes, if that is on a floor or at an entrance. */
export function spotName(w: Wording, plan: Plan, spot: Position & Indoors): string | undefined {
  if (hasPlaceIndoors(spot)) return placeName(w, plan, spot);
  const building = plan.buildings?.find(({ entrances }) =>
    entrances?.some(({ lat, lon }) => lat === spot.lat && lon === spot.lon),
  );
  return building && w.t.floors.atEntrance(buildingName(w, building));
}
