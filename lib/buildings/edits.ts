import { areaParts } from "@/lib/geo/areaShape";
import { wrapLon } from "@/lib/geo/geometry";
import { compact, removeItems, updateSettings } from "@/lib/plan/edits";
import { buildingOf, isEnclosed, levelsOf, usesFloors } from "@/lib/plan/floors";
import { LIMITS } from "@/lib/plan/limits";
import type { Area, Indoors, NamedBuilding, Plan, Position, Settings, Vertex } from "@/lib/plan/schema";
import { OUTDOORS } from "./leaving";
import { depthM } from "@/lib/geo/outline";

type FloorNames = NonNullable<Settings["floorNames"]>;

/** Where street level is floor 1: much of the Americas, East Asia, the former Soviet Union, and the Nordic countries but Denmark. */
const COUNTS_FROM_ONE = "US CA CL CO EC PE KR KP JP CN TW MN SG ID RU BY UA KZ EE LV LT NO FI IS".split(" ");

/** How floors are counted by those whose browser has this locale. */
function floorNamesIn(locale: string): FloorNames {
  return COUNTS_FROM_ONE.includes(new Intl.Locale(locale).maximize().region ?? "") ? "first" : "ground";
}

/** Where `plan` has floors and `before` had none, they are counted as in the locale's country, unless the plan says how. */
export function nameFirstFloors(before: Plan, plan: Plan, locale: string): Plan {
  const named = plan.settings.floorNames || usesFloors(before) || !usesFloors(plan);
  return named ? plan : updateSettings(plan, { floorNames: floorNamesIn(locale) });
}

/** An ordinary building of one floor, with the area's name and shape. */
export function buildingFrom(area: Area): NamedBuilding {
  const wrapped = (ring: Vertex[]): Vertex[] => ring.map(([lon, lat]) => [wrapLon(lon), lat]);
  const outline = area.shape === "polygon" ? area.parts : areaParts(area).map((rings) => rings.map(wrapped));
  return { id: area.id, name: area.name, kind: "traditional", floors: 1, basements: 0, outline };
}

export const withoutIndoors = <Place extends Indoors>(place: Place): Place => compact({ ...place, ...OUTDOORS });

/** The same radio on another floor. "No windows" is the rule below ground and the exception above, so it stays on its side. */
export function onFloor<Place extends Indoors>(place: Place, level: number): Place {
  const { floor = 0, enclosed, ...rest } = place;
  const keeps = enclosed !== undefined && floor < 0 === level < 0;
  return { ...rest, ...(level && { floor: level }), ...(keeps && { enclosed }) } as Place;
}

/** The same radio in a building, on `level` or else on the floor that it was on, where the building has that. */
export function putInside<Place extends Indoors>(place: Place, building: NamedBuilding, level?: number): Place {
  const wanted = level ?? place.floor ?? 0;
  const { floor, enclosed } = place;
  const moved = { ...withoutIndoors(place), inside: building.id, floor, enclosed };
  return onFloor(moved, levelsOf(building).includes(wanted) ? wanted : 0);
}

export function withEnclosed<Place extends Indoors>(place: Place, enclosed: boolean): Place {
  const { enclosed: was, ...usual } = place;
  return (isEnclosed(usual) === enclosed ? usual : { ...usual, enclosed }) as Place;
}

/** How far from the outer wall the building's outline puts a radio. */
export function outlineDepthM(plan: Pick<Plan, "buildings">, place: Indoors & Position): number | undefined {
  const outline = buildingOf(plan, place)?.outline;
  return outline && Math.min(LIMITS.depthM.max, Math.max(0, depthM(outline, place)));
}

/** The same radio in a building of that class that has no name, on its floor and at its depth. */
export function inUnnamed<Place extends Indoors & Position>(
  plan: Plan,
  place: Place,
  kind: NamedBuilding["kind"],
): Place {
  const { inside, ...rest } = place;
  const depth = place.depthM ?? outlineDepthM(plan, place);
  return { ...rest, building: kind, ...(depth !== undefined && { depthM: Number(depth.toFixed(1)) }) } as Place;
}

/** Changes where a terminal, or an end of a field check, stands. */
export type PlaceChange = <Place extends Indoors & Position>(place: Place) => Place;

/** Changes some terminals whole, so that a field which `change` leaves out is gone. */
export function placeTerminals(plan: Plan, ids: readonly string[], change: PlaceChange): Plan {
  const wanted = new Set(ids);
  return { ...plan, terminals: plan.terminals.map((each) => (wanted.has(each.id) ? change(each) : each)) };
}

/** Terminals and field checks that were in it stay indoors, where they were. */
export function removeBuilding(plan: Plan, { id, kind }: NamedBuilding): Plan {
  const stay = <Place extends Indoors & Position>(place: Place): Place =>
    place.inside === id ? inUnnamed(plan, place, kind) : place;
  const { buildings, ...rest } = removeItems(plan, "buildings", [id]);
  return {
    ...rest,
    ...(buildings?.length && { buildings }),
    terminals: plan.terminals.map(stay),
    checks: plan.checks.map((check) => ({ ...check, from: stay(check.from), to: stay(check.to) })),
  };
}
