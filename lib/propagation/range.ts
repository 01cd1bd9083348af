import { maxPathLossDb } from "./budget";
import { calibratedLoss, calibrationFor } from "./correction";
import { freeSpaceLossDb, horizonKm } from "./freeSpace";
import { hataDistanceKm } from "./hata";
import { modelInUse, modelLoss, modelWarnings } from "./models";
import { buildingEntryLossDb, DEVIATE_84 } from "./p2109";
import type { Calibration, Conditions, Environment, Model, Path, Station, Warning } from "./types";

/** One direction of a link over flat ground. */
export interface DirectionRange {
  maplDb: number;
  minKm: number;
  maxKm: number;
}

/** A pair's two-way range over flat ground, with the terms that it came from. Plain data. */
export interface PairRange {
  minKm: number;
  maxKm: number;
  /** From the first station to the second. */
  forward: DirectionRange;
  reverse: DirectionRange;
  /** The forward path; its environment is that of the end that gives the shorter range. */
  path: Path;
  model: Model;
  calibration?: Calibration;
  /** Median building entry loss, both ends together. */
  buildingDb: number;
  /** The user's own extra loss, both ends together. */
  extraDb: number;
  /** What the min range holds back: the margin, widened by the scatter of building entry loss. */
  spreadDb: number;
  horizonKm: number;
  warnings: Warning[];
}

export type Direction = "forward" | "reverse";
type LossTerms = Pick<PairRange, "path" | "model" | "calibration">;

/** Models diverge at zero distance, so losses are taken at no less than this. */
const NEAREST_KM = 1e-6;

function directedPath(path: Path, direction: Direction): Path {
  return direction === "forward" ? path : { ...path, txHeightM: path.rxHeightM, rxHeightM: path.txHeightM };
}

/** Free space is taken over no less than this. */
const LEAST_SLANT_KM = 0.001;

const riseKm = ({ txHeightM, rxHeightM }: Path): number => Math.abs(txHeightM - rxHeightM) / 1000;

/**
 * Model loss with its calibration, against distance, and never less than free space from antenna to antenna.
 * For the min range (`cautious`), a calibration takes nothing off beyond the distance that its checks support.
 * `rise` is 0 for distances that are slant already.
 */
export function pathLoss(
  { path, model, calibration }: LossTerms,
  direction: Direction,
  cautious = false,
  rise = riseKm(path),
): (km: number) => number {
  const plain = modelLoss(model, directedPath(path, direction));
  const lossDb = calibration ? calibratedLoss(plain, calibration, path.frequencyMhz) : plain;
  const supportedKm = (cautious ? calibration?.clearToKm : undefined) ?? Infinity;
  const at1KmDb = freeSpaceLossDb(path.frequencyMhz, 1);
  return (distanceKm) => {
    const km = Math.max(distanceKm, NEAREST_KM);
    const freeDb = at1KmDb + 10 * Math.log10(Math.max(LEAST_SLANT_KM ** 2, km * km + rise * rise));
    return Math.max(lossDb(km), freeDb, km > supportedKm ? plain(km) : -Infinity);
  };
}

/** The greatest distance, up to `limitKm`, at which the path loss is at most `lossDb`; 0 too where there is none. */
export function distanceAtLossKm(
  terms: LossTerms,
  direction: Direction,
  lossDb: number,
  limitKm: number,
  cautious = false,
): number {
  if (modelInUse(terms.model, terms.path) === "hata" && !terms.calibration) {
    const slantKm = 10 ** ((lossDb - freeSpaceLossDb(terms.path.frequencyMhz, 1)) / 20);
    const freeKm = slantKm < LEAST_SLANT_KM ? 0 : Math.sqrt(Math.max(0, slantKm ** 2 - riseKm(terms.path) ** 2));
    return Math.min(limitKm, freeKm, hataDistanceKm(directedPath(terms.path, direction), lossDb));
  }
  const lossAt = pathLoss(terms, direction, cautious);
  if (lossAt(limitKm) <= lossDb) return limitKm;
  let [nearKm, farKm] = [0, limitKm];
  for (let step = 0; step < 48; step++) {
    const middleKm = (nearKm + farKm) / 2;
    if (lossAt(middleKm) <= lossDb) nearKm = middleKm;
    else farKm = middleKm;
  }
  return nearKm;
}

function rangeIn(environment: Environment, a: Station, b: Station, conditions: Conditions): PairRange {
  const { frequencyMhz, marginDb, model } = conditions;
  const path: Path = { frequencyMhz, environment, txHeightM: a.heightM, rxHeightM: b.heightM };
  const terms: LossTerms = { path, model, calibration: calibrationFor(conditions, environment) };
  const medianDb = (end: Station): number => buildingEntryLossDb(frequencyMhz, end.building);
  const scatterDb = (end: Station): number =>
    buildingEntryLossDb(frequencyMhz, end.building, DEVIATE_84) - medianDb(end);
  const buildingDb = medianDb(a) + medianDb(b);
  const extraDb = a.extraLossDb + b.extraLossDb;
  const spreadDb = Math.sqrt(marginDb ** 2 + (scatterDb(a) ** 2 + scatterDb(b) ** 2));
  const limitKm = horizonKm(a.heightM, b.heightM);

  const directionRange = (direction: Direction, maplDb: number): DirectionRange => {
    const allowedDb = maplDb - buildingDb - extraDb;
    return {
      maplDb,
      minKm: distanceAtLossKm(terms, direction, allowedDb - spreadDb, limitKm, true),
      maxKm: distanceAtLossKm(terms, direction, allowedDb, limitKm),
    };
  };
  const forward = directionRange("forward", maxPathLossDb(a, b));
  const reverse = directionRange("reverse", maxPathLossDb(b, a));
  const minKm = Math.min(forward.minKm, reverse.minKm);
  const maxKm = Math.min(forward.maxKm, reverse.maxKm);
  const warnings = modelWarnings(model, path, minKm, maxKm);
  if (maxKm === limitKm) warnings.push("horizon");
  return { minKm, maxKm, forward, reverse, ...terms, buildingDb, extraDb, spreadDb, horizonKm: limitKm, warnings };
}

/**
 * The two-way range of a pair: the shorter of its directions (Lee and Kim 2014, tables 8 and 9).
 * Where the ends stand in different environments, the pair takes the one that gives the shorter range.
 */
export function pairRange(a: Station, b: Station, conditions: Conditions): PairRange {
  if (a.environment === b.environment) return rangeIn(a.environment, a, b, conditions);
  // Sorted by name first, so that a tie falls the same way whichever end is named first.
  const [first, second] = [a.environment, b.environment].sort().map((each) => rangeIn(each, a, b, conditions));
  const shorter = (first.maxKm - second.maxKm || first.minKm - second.minKm) <= 0 ? first : second;
  const other = shorter === first ? second : first;
  if (shorter.minKm <= other.minKm) return shorter;
  // The two losses cross between the min and the max range, so the min range is the other environment's.
  const cautious = (direction: Direction): DirectionRange => ({
    ...shorter[direction],
    minKm: Math.min(shorter[direction].minKm, other[direction].minKm),
  });
  return { ...shorter, minKm: other.minKm, forward: cautious("forward"), reverse: cautious("reverse") };
}
