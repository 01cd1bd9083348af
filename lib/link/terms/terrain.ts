import { LONGEST_KM, pathsOver } from "../ground/pathGround";
import { Shadow } from "../ground/shadow";
import type { TermMaker } from "../term";

/** What hills cost beyond flat ground. In the min range, the cautious edge loss stands in for the margin where it is more. */
export const terrainTerm: TermMaker = (_plan, { ground }) => {
  if (!ground) return undefined;
  const paths = pathsOver(ground);
  return {
    id: "terrain",
    smooth: !ground.fine,
    effect(a, b, km, { range }) {
      if (km > LONGEST_KM) return undefined;
      const { deltaDb, edgeDb, unknown } = paths.between(a, b, km, range.path.frequencyMhz);
      return { db: deltaDb, cautiousDb: deltaDb, leastSpreadDb: edgeDb - deltaDb, unknown };
    },
    bounds: () => ({ lossDb: Infinity, gainDb: 0 }),
    screen(pair, bounds) {
      const shadow = new Shadow(pair, bounds);
      return (a, b, km) =>
        km <= LONGEST_KM && !paths.unlessBlocked(a, b, km, pair.range.path.frequencyMhz, shadow.silencingSlopes(km));
    },
  };
};
