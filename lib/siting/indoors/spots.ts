import { bearingDeg, distanceKm, nearestFirst, travel } from "@/lib/geo/geometry";
import { cornersOf, deepestPoint, depthM, spotsInside } from "@/lib/geo/outline";
import { radioOf } from "@/lib/link/stations";
import { HANDHELD } from "@/lib/plan/defaults";
import { levelsOf } from "@/lib/plan/floors";
import type { Indoors, NamedBuilding, Plan, Position, Terminal } from "@/lib/plan/schema";
import { mayStand } from "../mayStand";

/** A place for a portable radio: outdoors at an entrance, or on a floor. */
export type IndoorSpot = Position & Indoors & { radioId: string };

const MOST_BUILDINGS = 5;
const BY_WINDOW_M = 5;
/** Spots lie at least this far inside the walls. */
const OFF_WALL_M = 1;

/** Shares of the way from the room on command's side to a crew. Nearer the crew, less of the loss is on its leg. */
const TOWARD_CREW = [1 / 3, 2 / 3, 1];

/**
 * The middle, where stairs mostly are; straight above and below those who are cut off; a room on command's side; and
 * rooms on the way from there to the crews.
 */
function placesIn({ outline }: NamedBuilding, command: Terminal, crews: Terminal[]): (Position & Indoors)[] {
  const stairs = (outline ? [deepestPoint(outline), ...crews.slice(0, 2)] : crews.slice(0, 1)).map(({ lat, lon }) => ({
    lat,
    lon,
    enclosed: true,
  }));
  if (!outline) return stairs;
  const rooms = spotsInside(outline, 900).filter(
    (at) => depthM(outline, at) > OFF_WALL_M && depthM(outline, at) <= BY_WINDOW_M,
  );
  const [byWindow] = nearestFirst(command, rooms.length ? rooms : cornersOf(outline));
  const onTheWay = crews
    .slice(0, 2)
    .flatMap((crew) =>
      TOWARD_CREW.map((share) => travel(byWindow, share * distanceKm(byWindow, crew), bearingDeg(byWindow, crew))),
    )
    .filter((at) => depthM(outline, at) > OFF_WALL_M);
  return [...stairs, byWindow, ...onTheWay];
}

/**
 * Where to try a portable radio for cut-off crews in buildings: every entrance, and a few spots on every floor. It is
 * of the type that was asked for where that is a handheld. No vehicle set goes indoors, and nothing in a keep-out area.
 */
export function indoorSpots(plan: Plan, command: Terminal, cutOff: Terminal[], wantedRadioId: string): IndoorSpot[] {
  const radioId = radioOf(plan, wantedRadioId).kind === "handheld" ? wantedRadioId : HANDHELD;
  const allowed = mayStand({ ...plan, buildings: [] });
  return (plan.buildings ?? [])
    .filter(({ id }) => cutOff.some(({ inside }) => inside === id))
    .slice(0, MOST_BUILDINGS)
    .flatMap((building) => {
      const { id: inside, entrances = [] } = building;
      const places = placesIn(
        building,
        command,
        cutOff.filter((crew) => crew.inside === inside),
      );
      const onFloors = levelsOf(building).flatMap((floor) => places.map((place) => ({ ...place, inside, floor })));
      return [...entrances, ...entrances.map((at) => ({ ...at, inside, floor: 0 })), ...onFloors];
    })
    .filter((spot) => !allowed || allowed(spot))
    .map((spot) => ({ ...spot, radioId }));
}
