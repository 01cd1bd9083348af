import type { Crossing } from "@/lib/buildings/buildings";
import { hasPlaceIndoors } from "@/lib/plan/floors";
import type { Ground } from "@/lib/terrain/ground";
import { LONGEST_KM } from "../ground/pathGround";
import { samplePath } from "../ground/samples";
import type { Samples } from "../ground/samples";
import type { Pair } from "../pair";
import { antennaAboveGroundM } from "../stations";
import type { End } from "../stations";
import type { Term, TermMaker } from "../term";

/** Height tags are too rare to use, so every roof is taken to be this high. */
const ROOF_M = 15;
const MOST_DB = 14;
const SATURATION_M = 70;

/** The loss beyond that of a typical path here, which the environment already holds. Fitted at 463 MHz in Utah. */
export function buildingsLossDb({ builtM, typicalM }: Pick<Crossing, "builtM" | "typicalM">): number {
  return MOST_DB * (Math.exp((-0.75 * typicalM) / SATURATION_M) - Math.exp(-builtM / SATURATION_M));
}

/** The rural figure is that of open land already. */
const mostGainDb = ({ range }: Pair): number => (range.path.environment === "rural" ? 0 : MOST_DB);

/** Whether the ray is below the roofs at a share of the way. Ground that is not known is taken as level. */
function belowRoofs(a: End, b: End, ground?: Ground): ((share: number) => boolean) | undefined {
  const [fromM, toM] = [antennaAboveGroundM(a), antennaAboveGroundM(b)];
  if (!ground && Math.max(fromM, toM) < ROOF_M) return undefined;
  let samples: Samples | undefined;
  return (share) => {
    const aboveLevelM = fromM + share * (toM - fromM);
    if (!ground) return aboveLevelM < ROOF_M;
    const { heightsM, count } = (samples ??= samplePath(a, b, ground));
    const at = share * (count - 1);
    const groundM = heightsM[at | 0] + (at % 1) * (heightsM[(at | 0) + 1] - heightsM[at | 0]);
    const dipM = heightsM[0] + share * (heightsM[count - 1] - heightsM[0]) - groundM;
    return aboveLevelM + (dipM || 0) < ROOF_M;
  };
}

/** A gap in the map is no gap in the answer where the distance settles a link on level ground, whatever stands on it. */
function distanceSettles(a: End, b: End, km: number, pair: Pair): boolean {
  if (hasPlaceIndoors(a) || hasPlaceIndoors(b)) return false;
  const gainDb = -mostGainDb(pair);
  return pair.flags(km, { db: MOST_DB, cautiousDb: MOST_DB }) === pair.flags(km, { db: gainDb, cautiousDb: gainDb });
}

/**
 * What the footprints on a path cost or spare. A block that nobody mapped looks like an open square, so the min range
 * takes its half of a gain only once the user says that the map is complete.
 */
export const buildingsTerm: TermMaker = ({ settings }, { buildings, ground }) => {
  if (!buildings || settings.model !== "hata") return undefined;
  const effect: Term["effect"] = (a, b, km, pair) => {
    // Always walked from the same end, so that not even rounding depends on which is named first.
    if ((a.lat - b.lat || a.lon - b.lon) > 0) return effect(b, a, km, pair);
    if (km > LONGEST_KM || (!ground && Math.min(antennaAboveGroundM(a), antennaAboveGroundM(b)) >= ROOF_M))
      return undefined;
    const crossing = buildings.along(a, b, 1000 * km, {
      counts: belowRoofs(a, b, ground),
      // The loss of entering a building counts its walls.
      indoors: [a.building !== "outdoors", b.building !== "outdoors"],
    });
    const db = Math.max(buildingsLossDb(crossing), crossing.known && mostGainDb(pair) ? -MOST_DB : 0);
    const cautiousDb = Math.max(db, settings.mapBuildings?.complete ? db / 2 : 0);
    return { db, cautiousDb, unknown: !crossing.known && (Boolean(ground) || !distanceSettles(a, b, km, pair)) };
  };
  return { id: "map-buildings", effect, bounds: (pair) => ({ lossDb: MOST_DB, gainDb: mostGainDb(pair) }) };
};
