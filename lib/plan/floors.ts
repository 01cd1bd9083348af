import type { Indoors, NamedBuilding, Plan } from "./schema";

/** From the lowest basement up. */
export function levelsOf({ floors, basements }: Pick<NamedBuilding, "floors" | "basements">): number[] {
  return Array.from({ length: basements + floors }, (_, i) => i - basements);
}

export function buildingOf({ buildings }: Pick<Plan, "buildings">, { inside }: Indoors): NamedBuilding | undefined {
  return inside === undefined ? undefined : buildings?.find(({ id }) => id === inside);
}

export const isIndoors = ({ inside, building = "outdoors" }: Indoors): boolean =>
  inside !== undefined || building !== "outdoors";

export const isEnclosed = ({ enclosed, floor = 0 }: Indoors): boolean => enclosed ?? floor < 0;

/** More is known than "indoors": which building, or where in it. */
export const hasPlaceIndoors = (place: Indoors): boolean =>
  place.inside !== undefined || (Boolean(place.floor || place.depthM || place.enclosed) && isIndoors(place));

/** Whether a plan has floors, and so shows the controls for them. */
export function usesFloors({ buildings, terminals, checks }: Plan): boolean {
  return (
    Boolean(buildings?.length) ||
    terminals.some(hasPlaceIndoors) ||
    checks.some(({ from, to }) => hasPlaceIndoors(from) || hasPlaceIndoors(to))
  );
}
