import { levelsOf } from "@/lib/plan/floors";
import { byCrews, terminalsInside } from "@/lib/plan/occupants";
import type { NamedBuilding, Plan } from "@/lib/plan/schema";
import { levelsShownBy } from "@/lib/plan/sitePlans";

export interface Floor {
  building: NamedBuilding;
  level: number;
}

/** What the user has picked, perhaps in another plan. */
export interface BuildingChoices {
  /** The one floor that the map shows. */
  floor?: { inside: string; level: number };
  /** The id of the building that is shown from the side, or null for none. Until one is picked, it is the fullest. */
  sectionOf?: string | null;
}

/** The buildings whose section is worth printing: those of several floors with someone in them, the fullest first. */
export function sectionedBuildings(plan: Plan): NamedBuilding[] {
  return byCrews(plan).filter(
    ({ id, floors, basements }) => floors + basements > 1 && terminalsInside(plan, id).length,
  );
}

/** The floors that have something to show: a drawing, or crews within an outline. Each building's from the top down. */
export function floorsToShow(plan: Plan): Floor[] {
  return byCrews(plan).flatMap((building) => {
    const drawings = (plan.sitePlans ?? []).filter(({ floors, hidden }) => !hidden && floors?.inside === building.id);
    const levels = new Set([
      ...drawings.flatMap((drawing) => levelsShownBy(plan, drawing)),
      ...(building.outline ? terminalsInside(plan, building.id).map(({ floor = 0 }) => floor) : []),
    ]);
    return levelsOf(building)
      .filter((level) => levels.has(level))
      .sort((a, b) => b - a)
      .map((level) => ({ building, level }));
  });
}

/** The choices as they hold in this plan. With a floor, the side view is that of its building. */
export function buildingViews(plan: Plan, choices: BuildingChoices): { floor?: Floor; section?: NamedBuilding } {
  const { inside, level } = choices.floor ?? {};
  const floor = floorsToShow(plan).find((each) => each.building.id === inside && each.level === level);
  const buildings = sectionedBuildings(plan).filter(({ id }) => !floor || id === inside);
  const section = buildings.find(({ id }) => id === choices.sectionOf) ?? buildings[0];
  return { floor, section: choices.sectionOf === null ? undefined : section };
}
