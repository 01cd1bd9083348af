import { regionsAround, sighting } from "@/lib/geo/nearest";
import type { Sighting } from "@/lib/geo/nearest";
import type { Position } from "@/lib/plan/schema";
import { spanFrom } from "./contact";
import type { Contact } from "./contact";

/** A circle that has contact all over. */
export interface HeldRadius {
  /** Rounded down to `STEP_M`; 0 where less is left. */
  radiusM: number;
  /** The nearest place that was found without contact. */
  gap?: Position;
  /** Contact somewhere in it rests on unknown ground. */
  terrainUnknown: boolean;
}

export const STEP_M = 10;
/** If 0.5 % of a circle had no contact, this many spots would all miss that part less than once in 1,000 times. */
const MOST_SPOTS = 1400;
const FINEST_KM = 0.004;
/** A gap's edge lies nearer than the spot that found it. */
const BACK_OFF = 0.97;
const GOLDEN_DEG = 180 * (3 - Math.sqrt(5));

export const roundedDownM = (km: number): number => Math.max(0, STEP_M * Math.floor((1000 * km) / STEP_M + 1e-9));

/** Spots that each stand for as much of a circle, from the centre outward, and then its rim. */
function* spotsIn(centre: Position, radiusKm: number): Generator<Sighting> {
  const count = Math.min(MOST_SPOTS, Math.ceil(Math.PI * (radiusKm / FINEST_KM) ** 2));
  for (let i = 0; i < count; i++) yield sighting(centre, radiusKm * Math.sqrt((i + 0.5) / count), i * GOLDEN_DEG);
  const onRim = Math.ceil(6 * Math.sqrt(count));
  for (let i = 0; i < onRim; i++) yield sighting(centre, radiusKm * (1 - 1e-6), (360 * i) / onRim);
}

/**
 * The largest circle round `centre` in which every place has contact. It is exact where edges bound the
 * contact, and sampled over hills. A search stops as soon as the circle is known to be smaller than `leastM`.
 */
export function heldRadius(centre: Position, contact: Contact, leastM = STEP_M): HeldRadius {
  let terrainUnknown = false;
  const firstGap = (places: Iterable<Sighting>): Sighting | undefined => {
    terrainUnknown = false;
    for (const place of places) {
      const found = contact.at(place.at);
      if (!found) return place;
      terrainUnknown ||= found === "unknown";
    }
    return undefined;
  };
  const [, farKm] = spanFrom(centre, contact);
  const { places, wholeToKm } = regionsAround(centre, contact.edges(), farKm + 1e-6);
  let gap = firstGap(places);
  let radiusM = roundedDownM(gap?.km ?? Math.min(farKm, wholeToKm));
  while (radiusM >= leastM && contact.sampled) {
    const nearer = firstGap(spotsIn(centre, radiusM / 1000));
    if (!nearer) break;
    [gap, radiusM] = [nearer, roundedDownM(BACK_OFF * nearer.km)];
  }
  return { radiusM: radiusM >= leastM ? radiusM : 0, gap: gap?.at, terrainUnknown };
}
