import type { Wording } from "@/lib/i18n";
import { buildingOf, hasPlaceIndoors, isEnclosed } from "@/lib/plan/floors";
import type { Indoors, NamedBuilding, Plan } from "@/lib/plan/schema";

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
