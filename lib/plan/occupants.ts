import { levelsOf } from "./floors";
import type { NamedBuilding, Plan, Terminal } from "./schema";

/** From the top floor down. */
export function terminalsInside({ terminals }: Plan, buildingId: string): Terminal[] {
  return terminals.filter(({ inside }) => inside === buildingId).sort((a, b) => (b.floor ?? 0) - (a.floor ?? 0));
}

/** The plan's buildings, the one with most terminals first. */
export function byCrews({ buildings = [], terminals }: Plan): NamedBuilding[] {
  const counts = new Map<string | undefined, number>();
  for (const { inside } of terminals) counts.set(inside, (counts.get(inside) ?? 0) + 1);
  return buildings.toSorted((a, b) => (counts.get(b.id) ?? 0) - (counts.get(a.id) ?? 0));
}

/** The first terminal or field check that is on a floor which `building`, as it is given, does not have. */
export function leftWithoutFloor(plan: Plan, building: NamedBuilding): { name: string; floor: number } | undefined {
  const levels = levelsOf(building);
  const ends = plan.checks.flatMap(({ name, from, to }) => [from, to].map((end) => ({ ...end, name })));
  return [...plan.terminals, ...ends]
    .filter(({ inside }) => inside === building.id)
    .map(({ name, floor = 0 }) => ({ name, floor }))
    .find(({ floor }) => !levels.includes(floor));
}
