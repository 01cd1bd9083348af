import type { Box } from "@/lib/geo/boxes";
import { LOWEST_LAND_M } from "./limits";
import { overlaps } from "./source";

/** The great inland hollows that lie below sea level, as rough boxes that keep clear of the coast. */
const HOLLOWS: (Box & { floorM?: number })[] = [
  { west: 35.2, south: 30.3, east: 35.8, north: 33 }, // Jordan valley and Dead Sea
  { west: 25, south: 28.5, east: 31.1, north: 30.6 }, // Qattara and Faiyum
  { west: 40, south: 13, east: 41, north: 14.5 }, // Danakil
  { west: 42.3, south: 11.6, east: 42.47, north: 11.75 }, // Lake Assal
  { west: 88.3, south: 42.3, east: 90.2, north: 43.1 }, // Turpan
  { west: -117.3, south: 35.7, east: -116.5, north: 36.8 }, // Death Valley
  { west: -116.4, south: 32.3, east: -115.2, north: 33.9 }, // Salton trough
  { west: 6.2, south: 50.8, east: 6.7, north: 51.15 }, // the Rhineland's open-cast mines
  { west: 4.4, south: 51.85, east: 5.2, north: 52.15, floorM: -7 }, // Holland's polders, south
  { west: 4.7, south: 52.15, east: 6.1, north: 52.7, floorM: -7 }, // and north, with Flevoland
  { west: 46, south: 36.5, east: 55, north: 50, floorM: -28 }, // the Caspian, down to its surface
];

/**
 * The lowest surface that a radio can stand on in a cell. Tiles and files may hold the sea bed, and nothing in them
 * tells it from low land, so anything lower than this is read as water.
 */
export function surfaceFloorM(cell: Box): number {
  const hollow = HOLLOWS.find((box) => overlaps(cell, box).length > 0);
  return hollow ? (hollow.floorM ?? LOWEST_LAND_M) : 0;
}
