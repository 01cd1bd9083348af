import { freeSpaceLossDb } from "./freeSpace";
import { buildingEntryLossDb, DEVIATE_84 } from "./p2109";
import type { Building } from "./types";

/** The equations for floors and basements. docs/models.md gives the source of each number. Distances are in metres. */

export const STOREY_M = 3;
/** Where P.2109's median meets COST 231's entry model, and the depth that is taken where none is known. */
export const USUAL_DEPTH_M = 5;
/** The most that one floor's height gains on a path outside. */
export const GAIN_A_FLOOR_DB = 2;
export const DB_PER_M_INDOORS = 0.6;
const ENCLOSED_DB = 15;
const BASEMENT_DB = 20;
const INSIDE_SIGMA_DB = 7;
const BASEMENT_SIGMA_DB = 6;

/** One end's place. Outdoors, only `building` counts. */
export interface Room {
  building: Building;
  floor: number;
  depthM: number;
  enclosed: boolean;
}

/** A median loss, with the sum of the squares of its sigmas. */
export interface Scattered {
  db: number;
  variance: number;
}

export const storeysUp = (floor: number): number => Math.max(0, floor);

export const freeSpaceAtDb = (frequencyMhz: number, m: number): number =>
  freeSpaceLossDb(frequencyMhz, Math.max(1, m) / 1000);

/** The loss from a place to the open air, for a path that meets the wall at `elevationDeg`. */
export function exitLoss(
  frequencyMhz: number,
  { building, floor, depthM, enclosed }: Room,
  elevationDeg: number,
): Scattered {
  if (building === "outdoors") return { db: 0, variance: 0 };
  const deg = floor < 0 ? 0 : elevationDeg;
  const medianDb = buildingEntryLossDb(frequencyMhz, building, 0, deg);
  const sigmaDb = buildingEntryLossDb(frequencyMhz, building, DEVIATE_84, deg) - medianDb;
  const deeperDb = DB_PER_M_INDOORS * Math.max(0, depthM - USUAL_DEPTH_M);
  return {
    db: medianDb + deeperDb + (enclosed ? ENCLOSED_DB : 0) + BASEMENT_DB * Math.max(0, -floor),
    variance: sigmaDb ** 2 + (floor < 0 ? BASEMENT_SIGMA_DB ** 2 : 0),
  };
}

/** What walls and slabs add to free space within one building, for ends `m` apart on the map. */
export function insideLoss(
  frequencyMhz: number,
  floorA: number,
  floorB: number,
  m: number,
): { slantM: number; wallsDb: number; slabsDb: number; variance: number } {
  const slantM = Math.max(1, Math.hypot(m, STOREY_M * (floorA - floorB)));
  const above = Math.abs(storeysUp(floorA) - storeysUp(floorB));
  const below = Math.abs(Math.min(0, floorA) - Math.min(0, floorB));
  const oneFloorDb = 14.8 + 11.6 * Math.log10(frequencyMhz / 900);
  return {
    slantM,
    wallsDb: Math.max(13 * Math.log10(slantM), DB_PER_M_INDOORS * m),
    slabsDb: oneFloorDb * above ** ((above + 2) / (above + 1) - 0.46) + BASEMENT_DB * below,
    variance: INSIDE_SIGMA_DB ** 2 + (below ? BASEMENT_SIGMA_DB ** 2 : 0),
  };
}
