import type { Calibration, PlaceWeight } from "@/lib/propagation/types";
import { boundedDb, CheckedPaths } from "../checkedPaths";
import type { TermMaker } from "../term";

const weightsOf = (calibration?: Calibration): PlaceWeight[] => calibration?.byPlace ?? [];

/**
 * What the checks of an accepted calibration say of links near both of their ends. The min range takes all of a loss
 * and half of a gain. Like the rest of the calibration, a gain lengthens no range beyond what its checks support.
 */
export const placeChecksTerm: TermMaker = ({ calibrations }) => {
  const fitted = calibrations.map(weightsOf).filter((weights) => weights.length);
  const checked = new Map(fitted.map((weights) => [weights, new CheckedPaths(weights)]));
  if (!checked.size) return undefined;
  const longestKm = Math.max(...[...checked.values()].map((each) => each.longestKm));
  return {
    id: "place",
    smooth: true,
    effect(a, b, km, { range: { calibration } }) {
      if (!calibration?.byPlace || km > longestKm) return undefined;
      const db = boundedDb(checked.get(calibration.byPlace)?.sumDb(a, b, km) ?? 0);
      if (!db) return undefined;
      if (db > 0) return { db, cautiousDb: db };
      if (km > calibration.toKm) return undefined;
      return { db, cautiousDb: km > (calibration.clearToKm ?? Infinity) ? 0 : db / 2 };
    },
    bounds({ range }) {
      const mostDb = (sign: number): number =>
        boundedDb(weightsOf(range.calibration).reduce((db, each) => db + 2 * Math.max(0, sign * each.weightDb), 0));
      return {
        lossDb: mostDb(1),
        gainDb: 0,
        nearGain: mostDb(-1) ? { db: mostDb(-1), toKm: range.calibration!.toKm } : undefined,
      };
    },
  };
};
