import { pathLoss } from "@/lib/propagation/range";
import type { Direction, PairRange } from "@/lib/propagation/range";
import type { Calibration, Environment } from "@/lib/propagation/types";
import { LINK_RELIABLE, rankOfFlags, statusOfFlags } from "./flags";
import type { LinkStatus } from "./flags";
import type { Pair } from "./pair";
import type { Effect, LossTerm, OwnPath } from "./term";

/** The parts of a loss that follow from the two stations and their distance alone. */
export const BASE_TERMS = ["path", "calibration", "building", "extra"];

const ROUNDING_DB = 1e-9;

/** One direction of a link: the two losses that are held against the MAPL, for the max range and for the min range. */
export interface DirectionBudget {
  maplDb: number;
  lossDb: number;
  cautiousLossDb: number;
  /** They add up to `lossDb`. */
  terms: LossTerm[];
  withinMax: boolean;
  withinMin: boolean;
}

/** What stands on the ground, be it hills or buildings; a failed check; or the calibration's checks nearby. */
export type LinkHindrance = "terrain" | "check" | "place";

/** One pair, worked out in full. `forward` is the first end calling the second. */
export interface Link extends Record<Direction, DirectionBudget> {
  distanceKm: number;
  flags: number;
  status: LinkStatus;
  /** The status on open, level ground, with each end on its floor. It differs from `status` when a term is the cause. */
  flatStatus: LinkStatus;
  /** What makes `status` worse than `flatStatus`, if it is. A gain makes the two differ too, the other way. */
  hindrance?: LinkHindrance;
  /** The terms whose gains it needs to be reliable, which makes it worth a field check. Empty if it needs none, or is not. */
  gainIds: string[];
  /** The ranges there, to show. */
  range: PairRange;
  /** That of the end which gives the shorter range. */
  environment: Environment;
  /** How far a loss may be expected to stray: the margin, widened by the scatter of building entry loss. */
  spreadDb: number;
  /** What its weaker direction has in hand after the test of the min range. */
  spareDb: number;
  /** Which way it runs, where an end has a place in a building. */
  indoorPath?: OwnPath["kind"];
  /** It runs below ground or across many floors, and no field check has confirmed it. */
  unproven: boolean;
  /** A failed check counts against it. */
  doubted: boolean;
  /** Some term's data has a gap on this path. */
  unknown: boolean;
  /** The path has a void or leaves the data, and the ends are near enough for that to matter. */
  terrainUnknown: boolean;
}

/** What a calibration adds to a link's loss in one direction. */
export function correctionDb(
  { range, distanceKm }: Pick<Link, "range" | "distanceKm">,
  direction: Direction,
  calibration?: Calibration,
): number {
  const lossDb = (used?: Calibration): number => pathLoss({ ...range, calibration: used }, direction)(distanceKm);
  return lossDb(calibration) - lossDb();
}

function hindranceOf(found: Map<string, Effect>, spreadDb: number): LinkHindrance {
  if ([...found.values()].some(({ doubted }) => doubted)) return "check";
  const costDb = ({ cautiousDb, leastSpreadDb = 0 }: Effect): number =>
    cautiousDb + Math.max(0, leastSpreadDb - spreadDb);
  const [worstId] = [...found].reduce((worst, each) => (costDb(each[1]) > costDb(worst[1]) ? each : worst));
  return worstId === "place" ? "place" : "terrain";
}

/** For a reliable link: the terms that gain on it, the calibration among them, unless it would be reliable without. */
function neededGainIds(pair: Pair, km: number, effect: Effect | undefined, found: Map<string, Effect>): string[] {
  const { calibration, horizonKm } = pair.range;
  const outside = (effect?.path?.kind ?? "outside") === "outside";
  const plainDb = (): number => pathLoss({ ...pair.range, calibration: undefined }, "forward")(km);
  const calibrationDb = calibration && outside ? pair.pathDb("forward", km, true) - plainDb() : 0;
  const gains = [
    ...found,
    ["calibration", { db: calibrationDb, cautiousDb: calibrationDb }] as [string, Effect],
  ].filter(([, own]) => own.cautiousDb < 0 || (!own.path && km > horizonKm && km <= (own.horizonKm ?? 0)));
  if (!gains.length) return [];
  const without = (side: "db" | "cautiousDb"): number =>
    gains.reduce((db, [, own]) => db - Math.min(0, own[side]), effect?.[side] ?? 0);
  const onFloors = [...found.values()].find(({ path }) => path);
  const bare = { ...effect, db: without("db"), cautiousDb: without("cautiousDb"), horizonKm: onFloors?.horizonKm };
  return pair.flags(km, bare) & LINK_RELIABLE ? [] : gains.map(([id]) => id);
}

/** `effect` is the sum of `found`, the terms that had something to say. */
export function linkOf(pair: Pair, distanceKm: number, effect: Effect | undefined, found: Map<string, Effect>): Link {
  const { range } = pair;
  const own = effect?.path;
  const onFloors = own && [...found.values()].find(({ path }) => path);
  const baseTerms = (direction: Direction): LossTerm[] => {
    const extra = { id: "extra", db: range.extraDb };
    if (own && own.kind !== "outside") return [{ id: "path", db: own.pathDb(direction, false) }, ...own.terms, extra];
    const pathDb = pair.pathDb(direction, distanceKm);
    const calibrationDb = range.calibration ? correctionDb({ range, distanceKm }, direction, range.calibration) : 0;
    return [
      { id: "path", db: pathDb - calibrationDb },
      { id: "calibration", db: calibrationDb },
      ...(own
        ? [{ id: "floors", db: own.pathDb(direction, false) - pathDb }, ...own.terms]
        : [{ id: "building", db: range.buildingDb }]),
      extra,
    ];
  };
  const budget = (direction: Direction): DirectionBudget => {
    const lossDb = pair.lossDb(direction, distanceKm, false, effect);
    const predictedDb = pair.predictedDb(direction, distanceKm, false, effect);
    // A term that sets a floor adds whatever it takes to reach that.
    const added = [...found].flatMap(([id, { db, doubted, confirmed, path }]) =>
      confirmed || path ? [] : { id, db: doubted ? lossDb - predictedDb : db },
    );
    const withheldDb = predictedDb - pair.predictedDb(direction, distanceKm, false, onFloors) - (effect?.db ?? 0);
    if (withheldDb > ROUNDING_DB) added.push({ id: "free-space", db: withheldDb });
    return {
      maplDb: range[direction].maplDb,
      lossDb,
      cautiousLossDb: pair.lossDb(direction, distanceKm, true, effect),
      terms: [...baseTerms(direction).filter(({ db }) => db), ...added],
      withinMax: pair.passes(direction, "maxKm", distanceKm, effect),
      withinMin: pair.passes(direction, "minKm", distanceKm, effect),
    };
  };
  const flags = pair.flags(distanceKm, effect);
  const flatFlags = pair.flags(distanceKm, onFloors);
  const [status, flatStatus] = [flags, flatFlags].map(statusOfFlags);
  const unknown = Boolean(effect?.unknown);
  const terrainUnknown = unknown && (flags > 0 || flatStatus !== "out-of-range");
  const [forward, reverse, { spreadDb }] = [budget("forward"), budget("reverse"), own ?? range];
  return {
    distanceKm,
    flags,
    status,
    flatStatus,
    hindrance: rankOfFlags(flags) < rankOfFlags(flatFlags) ? hindranceOf(found, spreadDb) : undefined,
    gainIds: status === "reliable" ? neededGainIds(pair, distanceKm, effect, found) : [],
    range,
    environment: range.path.environment,
    spreadDb,
    forward,
    reverse,
    unknown,
    spareDb: Math.min(forward.maplDb - forward.cautiousLossDb, reverse.maplDb - reverse.cautiousLossDb),
    indoorPath: own?.kind,
    unproven: Boolean(effect?.unproven),
    doubted: Boolean(effect?.doubted),
    terrainUnknown,
  };
}
