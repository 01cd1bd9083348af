import { buildingOf, levelsOf } from "./floors";
import type { Plan, SitePlan } from "./schema";

export const DEFAULT_OPACITY = 0.8;

/** The floors that a floor plan shows. Empty once its building is deleted, or no longer has them. */
export function levelsShownBy(plan: Plan, { floors }: SitePlan): number[] {
  const building = floors && buildingOf(plan, floors);
  return building ? levelsOf(building).filter((level) => level >= floors.from && level <= floors.to) : [];
}

/** Of the floors that have a plan, the one with the most terminals; and of equals, the nearest to the street. */
function busiestLevel(plan: Plan, inside: string, floorPlans: SitePlan[]): number | undefined {
  const floorsInUse = plan.terminals.flatMap((terminal) => (terminal.inside === inside ? (terminal.floor ?? 0) : []));
  const crews = (level: number): number => floorsInUse.filter((floor) => floor === level).length;
  return floorPlans
    .flatMap((sitePlan) => levelsShownBy(plan, sitePlan))
    .sort((first, second) => crews(second) - crews(first) || Math.abs(first) - Math.abs(second) || second - first)[0];
}

/**
 * What lies under the terminals, from the bottom up: the site's plans, then one floor's for each building. That floor
 * is the chosen one, or where none is chosen in a building, its busiest.
 */
export function shownSitePlans(plan: Plan, chosen?: { inside?: string; level?: number }): SitePlan[] {
  const visible = (plan.sitePlans ?? []).filter(({ hidden }) => !hidden);
  const ofFloors = (plan.buildings ?? []).flatMap(({ id }) => {
    const own = visible.filter(({ floors }) => floors?.inside === id);
    if (!own.length) return [];
    const level = (chosen?.inside === id ? chosen.level : undefined) ?? busiestLevel(plan, id, own);
    return own.filter((sitePlan) => levelsShownBy(plan, sitePlan).some((each) => each === level));
  });
  return [...visible.filter(({ floors }) => !floors), ...ofFloors];
}
