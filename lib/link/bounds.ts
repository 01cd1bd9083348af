import { distanceAtLossKm } from "@/lib/propagation/range";
import type { Direction } from "@/lib/propagation/range";
import type { Warning } from "@/lib/propagation/types";
import type { Pair } from "./pair";
import type { TermBounds } from "./term";

/** Up to `sureKm` no place can fail, and beyond `neverKm` none can work. On open, level ground they meet. */
export interface Span {
  /** Negative where no place is sure. */
  sureKm: number;
  neverKm: number;
  /** Where the edge lies when the terms add nothing. It sizes a search, and settles no link. */
  usualKm: number;
}

/** Which distance a search takes links to end at: where they must, or where they do if no term gains. */
export type Reach = "neverKm" | "usualKm";

/** What holds for two stations wherever they stand: for each direction's max range, for both, and for the min range. */
export interface Bounds extends Record<Direction | "twoWay" | "reliable", Span> {
  /** Distance alone decides, so no place needs to be tried. */
  exact: boolean;
  /** Only those that do not hold for every plan. */
  warnings: Warning[];
}

/** Handhelds always stand lower and nearer than the model was fitted for, which is said once, under its limits. */
export function unusualWarnings(warnings: Warning[]): Warning[] {
  return warnings.filter((warning) => warning !== "low-antennas" && warning !== "short-distance");
}

/** Each round takes about two thirds off what a hilltop's bound overstates. */
const HILLTOP_ROUNDS = 5;

/** The most that all terms but a hilltop take from a loss over `km` or more. */
export function flatGainDb({ gainDb, nearGain }: TermBounds, km: number): number {
  return gainDb + (nearGain && km <= nearGain.toKm ? nearGain.db : 0);
}

/** The most that a hilltop takes from a loss over `km` or less: that of the min range with `cautious`. */
export function hilltopGainDb({ hilltop }: TermBounds, km: number, cautious: boolean): number {
  return hilltop ? hilltop.mastGainDb(km) * (cautious ? hilltop.cautiousShare : 1) : 0;
}

export function boundsOf({ range }: Pair, terms: TermBounds): Bounds {
  const { lossDb, gainDb, nearGain, hilltop, fromKm = -1, anyGainToKm = 0 } = terms;
  const horizonKm = Math.max(range.horizonKm, terms.horizonKm ?? 0);
  const span = (direction: Direction, edge: "minKm" | "maxKm"): Span => {
    const { maplDb, [edge]: usualKm } = range[direction];
    const allowedDb = maplDb - range.buildingDb - range.extraDb - (edge === "minKm" ? range.spreadDb : 0);
    const kmAt = (addedDb: number): number =>
      distanceAtLossKm(range, direction, allowedDb - addedDb, horizonKm, edge === "minKm");
    const despiteKm = lossDb === Infinity ? -1 : lossDb ? kmAt(lossDb) : usualKm;
    const gainedKm = (flatDb: number): number => {
      // A hilltop gains less on a shorter link, so each bound on the distance gives a closer one.
      let km = flatDb || hilltop || horizonKm > range.horizonKm ? horizonKm : 0;
      for (let round = 0; km && round < (hilltop ? HILLTOP_ROUNDS : 1); round++)
        km = kmAt(-flatDb - hilltopGainDb(terms, km, edge === "minKm"));
      return km;
    };
    const nearKm = nearGain ? Math.min(nearGain.toKm, gainedKm(gainDb + nearGain.db)) : 0;
    return {
      // A range of 0 also stands for radios that fail side by side.
      sureKm: Math.min(usualKm, Math.max(despiteKm, fromKm)) || -1,
      neverKm: Math.max(usualKm, anyGainToKm, nearKm, gainedKm(gainDb)),
      usualKm,
    };
  };
  const both = (first: Span, second: Span): Span => ({
    sureKm: Math.min(first.sureKm, second.sureKm),
    neverKm: Math.min(first.neverKm, second.neverKm),
    usualKm: Math.min(first.usualKm, second.usualKm),
  });
  const [forward, reverse] = [span("forward", "maxKm"), span("reverse", "maxKm")];
  const reliable = both(span("forward", "minKm"), span("reverse", "minKm"));
  const exact = !lossDb && !gainDb && !nearGain && !hilltop;
  return {
    forward,
    reverse,
    twoWay: both(forward, reverse),
    reliable,
    exact,
    warnings: unusualWarnings(range.warnings),
  };
}

/** The span of a link that is fit for routes. */
export function fitSpan({ twoWay, reliable }: Bounds, marginalRoutes: boolean): Span {
  return marginalRoutes ? twoWay : reliable;
}

/** Beyond this, neither end hears the other. */
export function silentKm({ forward, reverse }: Bounds): number {
  return Math.max(forward.neverKm, reverse.neverKm);
}
