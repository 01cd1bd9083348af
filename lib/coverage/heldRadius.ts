import { regionsAround, sighting } from "@/lib/geo/nearest";
import type { Sighting } from "@/lib/geo/nearest";
import type { Position } from "@/lib/plan/schema";
import { keptFor, spanFrom } from "./contact";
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
/**
 * The most spots in a circle, and how close they come. If 0.5 % of it had no contact, 1,400 would all miss that part
 * less than once in 1,000 times. Smooth terms leave gaps in patches, which mostly reach in from the rim.
 */
const SPOTS = { rough: { most: 1400, finestKm: 0.004 }, smooth: { most: 300, finestKm: 0.016 } };
const FIRST_BATCH = 24;
/** A gap's edge lies nearer than the spot that found it. */
const BACK_OFF = 0.97;
const GOLDEN_DEG = 180 * (3 - Math.sqrt(5));

export const roundedDownM = (km: number): number => Math.max(0, STEP_M * Math.floor((1000 * km) / STEP_M + 1e-9));

/** Spots that each stand for as much of a circle, from the centre outward. Each `batch` has spots of its own. */
function* spotsIn(centre: Position, radiusKm: number, count: number, batch: number): Generator<Sighting> {
  const shift = ((batch * GOLDEN_DEG) / 360 + 0.5) % 1;
  for (let i = 0; i < count; i++)
    yield sighting(centre, radiusKm * Math.sqrt((i + shift) / count), (i + batch / 2) * GOLDEN_DEG);
}

function* spotsOnRim(centre: Position, radiusKm: number, count: number): Generator<Sighting> {
  for (let i = 0; i < count; i++) yield sighting(centre, radiusKm * (1 - 1e-6), (360 * i) / count);
}

function search(centre: Position, contact: Contact, leastM: number): HeldRadius {
  let unknownKm = Infinity;
  const firstGap = (places: Iterable<Sighting>, passedKm?: number[]): Sighting | undefined => {
    for (const place of places) {
      const found = contact.at(place.at);
      if (!found) return place;
      if (found === "unknown") unknownKm = Math.min(unknownKm, place.km);
      passedKm?.push(place.km);
    }
    return undefined;
  };
  const [, farKm] = spanFrom(centre, contact);
  const { places, wholeToKm } = regionsAround(centre, contact.edges(), farKm + 1e-6);
  let gap = firstGap(places);
  let radiusM = roundedDownM(gap?.km ?? Math.min(farKm, wholeToKm));
  const smooth =
    contact.sampled &&
    contact.rules.every(({ model, zones }) => zones.flat().every(({ anchor }) => model.isSmooth(anchor)));
  const { most, finestKm } = SPOTS[smooth ? "smooth" : "rough"];
  // Spots that had contact still count when the circle shrinks. The batches double, so few are spent on too wide a circle.
  let passedKm: number[] = [];
  for (let batch = 0; radiusM >= leastM && contact.sampled; batch++) {
    const radiusKm = radiusM / 1000;
    passedKm = passedKm.filter((km) => km <= radiusKm);
    const wanted = Math.min(most, Math.ceil(Math.PI * (radiusKm / finestKm) ** 2));
    const count = Math.min(wanted - passedKm.length, Math.max(FIRST_BATCH, passedKm.length));
    const nearer =
      count > 0
        ? firstGap(spotsIn(centre, radiusKm, count, batch), passedKm)
        : firstGap(spotsOnRim(centre, radiusKm, Math.ceil(6 * Math.sqrt(wanted))));
    if (nearer) [gap, radiusM] = [nearer, roundedDownM(BACK_OFF * nearer.km)];
    else if (count <= 0) break;
  }
  const terrainUnknown = unknownKm <= (gap?.km ?? farKm + 1e-6);
  return { radiusM: radiusM >= leastM ? radiusM : 0, gap: gap?.at, terrainUnknown };
}

/**
 * The largest circle round `centre` in which every place has contact. It is exact where edges bound the
 * contact, and sampled over hills. A search stops as soon as the circle is known to be smaller than `leastM`.
 */
export function heldRadius(centre: Position, contact: Contact, leastM = STEP_M): HeldRadius {
  return keptFor(contact, `radius ${centre.lat} ${centre.lon} ${leastM}`, () => search(centre, contact, leastM));
}
