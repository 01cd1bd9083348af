import { FARTHEST_HORIZON_KM, Hilltop } from "@/lib/propagation/hilltop";
import { LONGEST_KM, pathsOver } from "../ground/pathGround";
import type { Pair } from "../pair";
import { antennaAboveGroundM } from "../stations";
import type { TermMaker } from "../term";

/** What high ground gains, for the default model. A path with any unknown ground gains nothing. */
export const hilltopTerm: TermMaker = ({ settings }, { ground }) => {
  if (!ground || settings.model !== "hata") return undefined;
  const paths = pathsOver(ground);
  const onTheGround = new WeakMap<Pair, Hilltop>();
  const hilltopOf = (pair: Pair): Hilltop => {
    let known = onTheGround.get(pair);
    if (!known) onTheGround.set(pair, (known = new Hilltop(pair.range.path, ground.surfaceModel)));
    return known;
  };
  return {
    id: "hilltop",
    smooth: !ground.fine,
    effect(a, b, km, pair) {
      if (km > LONGEST_KM) return undefined;
      const { path } = pair.range;
      const { effective, diffractionDb, unknown } = paths.between(a, b, km, path.frequencyMhz);
      const hilltop =
        a.floor || b.floor
          ? new Hilltop(
              { ...path, txHeightM: antennaAboveGroundM(a), rxHeightM: antennaAboveGroundM(b) },
              ground.surfaceModel,
            )
          : hilltopOf(pair);
      if (unknown || !hilltop.weight(effective)) return undefined;
      const gainDb = hilltop.gainDb(km, effective, diffractionDb);
      return {
        db: 0 - gainDb,
        cautiousDb: 0 - hilltop.cautiousShare * gainDb,
        horizonKm: hilltop.horizonKm(effective),
      };
    },
    // An antenna that a floor has raised has less left to gain.
    bounds: (pair) => ({ lossDb: 0, gainDb: 0, hilltop: hilltopOf(pair), horizonKm: FARTHEST_HORIZON_KM }),
  };
};
