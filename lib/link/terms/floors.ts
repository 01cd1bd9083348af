import { depthM } from "@/lib/geo/outline";
import { RADIANS_PER_DEGREE } from "@/lib/geo/sphere";
import { buildingOf, hasPlaceIndoors, isEnclosed, usesFloors } from "@/lib/plan/floors";
import { horizonKm } from "@/lib/propagation/freeSpace";
import {
  DB_PER_M_INDOORS,
  exitLoss,
  freeSpaceAtDb,
  GAIN_A_FLOOR_DB,
  insideLoss,
  STOREY_M,
  storeysUp,
  USUAL_DEPTH_M,
} from "@/lib/propagation/indoors";
import type { Room } from "@/lib/propagation/indoors";
import { pathLoss } from "@/lib/propagation/range";
import type { Direction, PairRange } from "@/lib/propagation/range";
import type { Station } from "@/lib/propagation/types";
import { antennaAboveGroundM } from "../stations";
import type { End } from "../stations";
import type { OwnPath, TermMaker } from "../term";

/** The measurements behind the model reach no farther apart than this. */
const PROVEN_FLOORS = 4;
const STRAIGHT_UP_DEG = 90;
/** A model's loss can fall a little with distance at its very start, where the slant distance then gains. */
const SLANT_SLACK_DB = 1;

const sameBuilding = (a: Station, b: Station): boolean => a.inside !== undefined && a.inside === b.inside;
const spreadOf = (marginDb: number, variance: number): number => Math.sqrt(marginDb ** 2 + variance);
const raisedHorizonKm = (a: Station, b: Station): number => horizonKm(antennaAboveGroundM(a), antennaAboveGroundM(b));

/** Over the street. Height gains at most 2 dB a floor, and never more than a mast would. */
function outsidePath(range: PairRange, marginDb: number, rooms: Room[], km: number): OwnPath {
  const [upA, upB] = rooms.map(({ floor }) => storeysUp(floor));
  const riseKm = (STOREY_M * Math.abs(upA - upB)) / 1000;
  const slantKm = Math.hypot(km, riseKm);
  const [a, b] = rooms.map((room) =>
    exitLoss(range.path.frequencyMhz, room, Math.atan2(riseKm, km) / RADIANS_PER_DEGREE),
  );
  const { txHeightM, rxHeightM } = range.path;
  const raised = {
    ...range,
    path: { ...range.path, txHeightM: txHeightM + STOREY_M * upA, rxHeightM: rxHeightM + STOREY_M * upB },
  };
  const pathDb = (direction: Direction, cautious: boolean): number => {
    if (!upA && !upB) return pathLoss(range, direction, cautious)(km);
    return Math.max(
      pathLoss(range, direction, cautious, 0)(slantKm) - GAIN_A_FLOOR_DB * Math.max(upA, upB),
      pathLoss(raised, "forward", cautious, 0)(slantKm),
      pathLoss(raised, "reverse", cautious, 0)(slantKm),
    );
  };
  return {
    kind: "outside",
    slantKm,
    pathDb,
    terms: [{ id: "building", db: a.db + b.db }],
    spreadDb: spreadOf(marginDb, a.variance + b.variance),
  };
}

/** Through the floors, or out of one window and in at another. Either may pass either test. */
function pathWithin(frequencyMhz: number, marginDb: number, rooms: Room[], km: number): OwnPath {
  const { slantM, wallsDb, slabsDb, variance } = insideLoss(frequencyMhz, rooms[0].floor, rooms[1].floor, 1000 * km);
  const [a, b] = rooms.map((room) => exitLoss(frequencyMhz, room, STRAIGHT_UP_DEG));
  const insideDb = wallsDb + slabsDb;
  const windowDb = rooms.some(({ floor }) => floor < 0) ? Infinity : a.db + b.db;
  const cautiousDb = Math.min(
    insideDb + spreadOf(marginDb, variance),
    windowDb + spreadOf(marginDb, a.variance + b.variance),
  );
  const shared = {
    slantKm: slantM / 1000,
    pathDb: (): number => freeSpaceAtDb(frequencyMhz, slantM),
    spreadDb: cautiousDb - Math.min(insideDb, windowDb),
  };
  return windowDb < insideDb
    ? { ...shared, kind: "window", terms: [{ id: "building", db: windowDb }] }
    : {
        ...shared,
        kind: "inside",
        terms: [
          { id: "walls", db: wallsDb },
          { id: "slabs", db: slabsDb },
        ],
      };
}

/** No two places in one building that are farther apart than this hear each other. */
function reachWithinKm({ path: { frequencyMhz }, forward, reverse, buildingDb }: PairRange): number {
  const allowedDb = Math.max(forward.maplDb, reverse.maplDb) - freeSpaceAtDb(frequencyMhz, 1);
  return Math.max(allowedDb / DB_PER_M_INDOORS, 10 ** ((allowedDb - buildingDb) / 20)) / 1000;
}

/** Floors, basements, depth and stair cores. A radio that is only known to be indoors keeps the pair's own loss. */
export const floorsTerm: TermMaker = (plan) => {
  if (!usesFloors(plan)) return undefined;
  const { marginDb } = plan.settings;
  const roomOf = (end: End): Room => {
    const outline = buildingOf(plan, end)?.outline;
    return {
      building: end.building,
      floor: end.floor ?? 0,
      depthM: end.depthM ?? (outline ? depthM(outline, end) : USUAL_DEPTH_M),
      enclosed: isEnclosed(end),
    };
  };
  return {
    id: "floors",
    effect(a, b, km, { range }) {
      if (!hasPlaceIndoors(a) && !hasPlaceIndoors(b)) return undefined;
      const rooms = [roomOf(a), roomOf(b)];
      const [low, high] = rooms.map(({ floor }) => floor).sort((first, second) => first - second);
      const within = sameBuilding(a, b);
      return {
        db: 0,
        cautiousDb: 0,
        path: within
          ? pathWithin(range.path.frequencyMhz, marginDb, rooms, km)
          : outsidePath(range, marginDb, rooms, km),
        horizonKm: within ? Infinity : raisedHorizonKm(a, b),
        unproven: low < 0 || high - low > PROVEN_FLOORS,
      };
    },
    bounds({ range }, a, b) {
      if (!hasPlaceIndoors(a) && !hasPlaceIndoors(b)) return { lossDb: 0, gainDb: 0 };
      const up = Math.max(0, a.floor ?? 0, b.floor ?? 0);
      return {
        lossDb: Infinity,
        gainDb: up && GAIN_A_FLOOR_DB * up + SLANT_SLACK_DB,
        horizonKm: raisedHorizonKm(a, b),
        anyGainToKm: sameBuilding(a, b) ? reachWithinKm(range) : undefined,
      };
    },
  };
};
