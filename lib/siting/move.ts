import { keptFor, spanFrom } from "@/lib/coverage/contact";
import type { Contact, ContactAt } from "@/lib/coverage/contact";
import { STEP_M } from "@/lib/coverage/heldRadius";
import { bearingDeg, distanceKm, travel } from "@/lib/geo/geometry";
import { regionsAround, sighting } from "@/lib/geo/nearest";
import type { Sighting } from "@/lib/geo/nearest";
import type { Position } from "@/lib/plan/schema";
import type { MayStand } from "./mayStand";

/** A move as it is said, and tried just so: whole metres, straight toward a terminal or on a bearing in whole degrees. */
export interface Move {
  distanceM: number;
  towardId?: string;
  /** 0 to 359, from true north. */
  bearingDeg: number;
  to: Position;
  /** Whom it gives a leg to. */
  targetId: string;
  terrainUnknown: boolean;
}

/** Where contact is a narrow patch, the nearest move that can be said may lie this much farther, and this far to one side. */
const LEEWAY = { m: 40, deg: 3 };
/** Over hills, so many targets are tried, on the way to each and on so many bearings round about. */
const SAMPLED = { targets: 4, bearings: 16, growth: 1.12, lineSteps: 80 };

/** The moves to try for a place: to the next round ten of metres first, then metre by metre. */
function* movesNear(
  from: Position,
  place: Sighting,
  { reach }: Contact,
): Generator<Omit<Move, "targetId" | "terrainUnknown">> {
  const offDeg = (deg: number): number => Math.abs(((deg - place.towardDeg + 540) % 360) - 180);
  const ahead = reach
    .map(({ terminal }) => ({ towardId: terminal.id, deg: bearingDeg(from, terminal) }))
    .filter(({ deg }) => offDeg(deg) < 0.5);
  const whole = Array.from({ length: 2 * LEEWAY.deg + 1 }, (_, i) => ({
    towardId: undefined,
    deg: Math.round(place.towardDeg) + i - LEEWAY.deg,
  }));
  const ways = [...ahead, ...whole.sort((a, b) => offDeg(a.deg) - offDeg(b.deg))];
  const leastM = Math.max(1, Math.ceil(1000 * place.km - 1e-6));
  for (const distanceM of [
    STEP_M * Math.ceil(leastM / STEP_M),
    ...Array.from({ length: LEEWAY.m }, (_, i) => leastM + i),
  ]) {
    for (const { towardId, deg } of ways) {
      yield { distanceM, towardId, bearingDeg: (Math.round(deg) + 360) % 360, to: travel(from, distanceM / 1000, deg) };
    }
  }
}

/** Where level ground would give contact, on the way to each terminal that could, and round about, nearest first. */
function* sampledPlaces(from: Position, contact: Contact, leastKm: number, limitKm: number): Generator<Sighting> {
  const stepKm = STEP_M / 1000;
  const nearKm = Math.max(stepKm, spanFrom(from, contact)[0]);
  const places: [km: number, deg: number][] = [];
  let farKm = 0;
  for (const { terminal } of contact.reach) {
    const [km, deg] = [distanceKm(from, terminal), bearingDeg(from, terminal)];
    farKm = Math.max(farKm, km);
    const strideKm = stepKm * Math.max(1, Math.ceil((km - nearKm) / SAMPLED.lineSteps / stepKm));
    for (let goneKm = stepKm * Math.ceil(nearKm / stepKm); goneKm < km; goneKm += strideKm) places.push([goneKm, deg]);
  }
  for (let km = nearKm, ring = 0; km < farKm; km = Math.max(km * SAMPLED.growth, km + stepKm), ring++) {
    for (let i = 0; i < SAMPLED.bearings; i++) {
      places.push([stepKm * Math.ceil(km / stepKm), Math.round((360 * (i + (ring % 2) / 2)) / SAMPLED.bearings)]);
    }
  }
  const onEdges = [...regionsAround(from, contact.edges(), limitKm).places]
    .filter(({ km }) => km > 0 && km >= leastKm)
    .reverse();
  for (const [km, deg] of places.filter(([km]) => km >= leastKm && km < limitKm).sort((a, b) => a[0] - b[0])) {
    while (onEdges.length && onEdges.at(-1)!.km <= km) yield onEdges.pop()!;
    yield sighting(from, km, deg);
  }
  yield* onEdges.reverse();
}

/** The sampled places from the nearest that has contact. The search for that one is kept, as most edits leave it be. */
function hopefulPlaces(from: Position, contact: Contact, limitKm: number): Iterable<Sighting> {
  const nearestKm = keptFor(contact, `nearest ${from.lat} ${from.lon} ${limitKm}`, () => {
    for (const { km, at } of sampledPlaces(from, contact, 0, limitKm)) if (contact.at(at)) return km;
    return undefined;
  });
  return nearestKm === undefined ? [] : sampledPlaces(from, contact, nearestKm, limitKm);
}

/**
 * The shortest move that gives a radio any one of `contacts`. On level ground it is within 10 m of the best there is.
 * Over hills it is the best of those that were tried. `holds` has the last word on each.
 */
function shortestAnywhere(
  from: Position,
  contacts: Contact[],
  holds: (contact: Contact, to: Position) => ContactAt,
): Move | undefined {
  const nearest = contacts
    .filter(({ reach }) => reach.length)
    .map((contact) => ({ contact, span: spanFrom(from, contact), usualKm: spanFrom(from, contact, "usualKm")[0] }))
    .sort((a, b) => a.usualKm - b.usualKm);
  let best: { move: Move; km: number } | undefined;
  for (const { contact, span } of contacts[0]?.sampled ? nearest.slice(0, SAMPLED.targets) : nearest) {
    // A move that is only a centimetre shorter is not worth a search.
    const limitKm = Math.min(span[1], (best?.km ?? Infinity) - 1e-5);
    if (span[0] > limitKm) continue;
    const places = contact.sampled
      ? hopefulPlaces(from, contact, limitKm)
      : regionsAround(from, contact.edges(), limitKm).places;
    search: for (const place of places) {
      if (!contact.at(place.at) || !holds(contact, place.at)) continue;
      for (const move of movesNear(from, place, contact)) {
        const found = contact.at(move.to) && holds(contact, move.to);
        if (!found) continue;
        if (!best || move.distanceM < best.move.distanceM) {
          const km = Math.max(place.km, (move.distanceM - STEP_M) / 1000);
          best = { km, move: { ...move, targetId: contact.target.id, terrainUnknown: found === "unknown" } };
        }
        break search;
      }
    }
  }
  return best?.move;
}

/** The shortest move to a place that is `allowed`. Where that rules out the shortest of all, it is the best of those tried. */
export function shortestMove(
  from: Position,
  contacts: Contact[],
  holds: (contact: Contact, to: Position) => ContactAt,
  allowed?: MayStand,
): Move | undefined {
  const move = contacts[0]?.sampled && allowed ? undefined : shortestAnywhere(from, contacts, holds);
  if (!allowed || (move && allowed(move.to))) return move;
  const fenced = contacts.map((contact): Contact => ({
    ...contact,
    sampled: true,
    at: (place) => (allowed(place) ? contact.at(place) : undefined),
  }));
  return shortestAnywhere(from, fenced, holds);
}
