import { distanceKm } from "@/lib/geo/geometry";
import { buildingOf, isIndoors } from "@/lib/plan/floors";
import type { Check, Indoors, NamedBuilding, Plan, Position } from "@/lib/plan/schema";
import { DOORWAY_M } from "./leaving";
import { buildingAt } from "@/lib/geo/outline";

const byId = <Item extends { id: string }>(items: Item[]): Map<string, Item> =>
  new Map(items.map((item) => [item.id, item]));

/** The terminals in no named building that an edit has brought onto one, or that it has put a building under. */
export function newlyOnBuilding(before: Plan, plan: Plan): { buildingId: string; ids: string[] } | undefined {
  const earlier = byId(before.terminals);
  const arrivals = plan.terminals.flatMap((terminal) => {
    const was = earlier.get(terminal.id);
    if (terminal.inside || (was === terminal && plan.buildings === before.buildings)) return [];
    const building = buildingAt(plan, terminal);
    if (!building || (was && buildingAt(before, was)?.id === building.id)) return [];
    // What is suggested at an entrance comes with its side of the door.
    const atEntrance = building.entrances?.some((door) => 1000 * distanceKm(door, terminal) <= DOORWAY_M);
    return atEntrance && !was ? [] : { id: terminal.id, buildingId: building.id };
  });
  const buildingId = arrivals[0]?.buildingId;
  const ids = arrivals.filter((each) => each.buildingId === buildingId).map(({ id }) => id);
  return ids.length ? { buildingId, ids } : undefined;
}

/** Who was inside a building, and is outdoors for having been moved. `building` is that of the first of them. */
export function movedOut(
  before: Plan,
  plan: Plan,
): { building: NamedBuilding; terminalIds: string[]; checks: Check[] } | undefined {
  let building: NamedBuilding | undefined;
  const left = (now: Indoors & Position, was?: Indoors & Position): boolean => {
    if (!was?.inside || isIndoors(now) || (now.lat === was.lat && now.lon === was.lon)) return false;
    building ??= buildingOf(before, was);
    return true;
  };
  const [terminalsBefore, checksBefore] = [byId(before.terminals), byId(before.checks)];
  const terminalIds = plan.terminals.filter((each) => left(each, terminalsBefore.get(each.id))).map(({ id }) => id);
  const checks = plan.checks.filter(
    ({ id, from, to }) => left(from, checksBefore.get(id)?.from) || left(to, checksBefore.get(id)?.to),
  );
  return building && { building, terminalIds, checks };
}
