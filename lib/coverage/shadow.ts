import { travel } from "@/lib/geo/geometry";
import { LINK_RELIABLE, LINK_TERRAIN_UNKNOWN } from "@/lib/link/flags";
import type { Anchor } from "@/lib/link/model";

export interface RadiusShadow {
  /** The share of the min circle where terrain leaves the link less than reliable. */
  shadowedShare: number;
  /** The share whose paths have unknown terrain. It keeps its flat-ground status, so it is not shadowed. */
  unknownShare: number;
  /** The largest radius, at most the flat min range, inside which no sampled spot is shadowed. */
  clearKm: number;
}

/** Rings lie this far apart at first, and further out this share of their radius. */
const FINEST_KM = 0.01;
const RING_SHARE = 1 / 40;
/** Past the first shadow only the shares are at stake, and spots may lie this many times further apart. */
const THINNING = 3;
/** Keeps the outermost ring inside the circle, whatever the rounding. */
const JUST_INSIDE = 1 - 1e-6;
/** Each ring's spots are turned by this share of their spacing, so that they do not line up in spokes. */
const TURN = (Math.sqrt(5) - 1) / 2;

/**
 * How much of the min circle around an anchor the terms deny to its partner. Spots on rings are each judged on their own
 * profile, and the clear radius is that of the last ring before the first shadowed spot.
 */
export function radiusShadow({ end, bounds, flagsAt }: Anchor): RadiusShadow {
  const minKm = bounds.reliable.usualKm;
  if (bounds.exact) return { shadowedShare: 0, unknownShare: 0, clearKm: minKm };
  const shadow = { shadowedShare: 0, unknownShare: 0, clearKm: 0 };
  let allShare = 0;
  for (let innerKm = 0, ring = 0; innerKm < minKm; ring++) {
    const clear = shadow.shadowedShare === 0;
    const spacingKm = Math.max(FINEST_KM, innerKm * RING_SHARE);
    const outerKm = Math.min(minKm, innerKm + spacingKm);
    const km = outerKm * JUST_INSIDE;
    const count = Math.max(8, Math.ceil((2 * Math.PI * km) / spacingKm / (clear ? 1 : THINNING)));
    const share = (outerKm ** 2 - innerKm ** 2) / count;
    for (let spot = 0; spot < count; spot++) {
      const flags = flagsAt(travel(end, km, (360 * (spot + ((ring * TURN) % 1))) / count));
      allShare += share;
      if (flags & LINK_TERRAIN_UNKNOWN) shadow.unknownShare += share;
      else if (!(flags & LINK_RELIABLE)) shadow.shadowedShare += share;
    }
    if (shadow.shadowedShare === 0) shadow.clearKm = outerKm;
    innerKm = outerKm;
  }
  if (allShare === 0) return shadow;
  return { ...shadow, shadowedShare: shadow.shadowedShare / allShare, unknownShare: shadow.unknownShare / allShare };
}
