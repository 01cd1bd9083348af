import { stretchesIn } from "@/lib/geo/allowedPlaces";
import { areaParts } from "@/lib/geo/areaShape";
import { boxCentre, boxSizeKm, cellsOf, KM_PER_DEGREE_LAT, paddedBox } from "@/lib/geo/boxes";
import { distanceKm, travel, wrapLon } from "@/lib/geo/geometry";
import { boxOf, kmPerDegreeLon } from "@/lib/geo/scanlines";
import type { Area, Position } from "@/lib/plan/schema";
import type { Contact } from "./contact";
import { heldRadius } from "./heldRadius";
import { spreadOver } from "./pieces";

/** A place with contact on known ground, and all round it within `radiusM`. */
export interface Foothold extends Position {
  radiusM: number;
}

export interface FootholdRequest {
  area: Area;
  /** Footholds that there are already. They hold for this contact. */
  earlier: Foothold[];
  /** How many may be added. */
  most: number;
  allowed?(at: Position): boolean;
}

/** The room to miss a place by: in open country, and in an area as small as a few streets or where there is no more. */
const ROOM_M = { wide: 50, narrow: 20 };
const SMALL_AREA_KM = 1;
const AREA_PLACES = 400;
/** As many of them stand for the dead ground. */
const DEAD_PLACES = 120;
/** Places are tried on lattices that reach beyond the area by these multiples of its size, until one has some. */
const SURROUNDS = [0.35, 1.5];
const LATTICE_PLACES = 3000;
const STEPS_TO_A_TERMINAL = 60;
/** A further place is worth briefing if it takes this share off the walks, counted as squares so that long ones weigh most. */
const WORTH_SHARE = 0.1;
/** And if it is this many rooms from the others. */
const ROOMS_APART = 5;

/** Whether there is contact all over a circle, on known ground that may be entered. */
export function holdsAllOver(contact: Contact, spot: Foothold, allowed?: FootholdRequest["allowed"]): boolean {
  const holds = (place: Position): boolean => contact.at(place) === "yes" && (allowed?.(place) ?? true);
  const km = spot.radiusM / 1000;
  if (!holds(spot) || ![0, 180, 90, 270, 45, 225, 135, 315].every((deg) => holds(travel(spot, km, deg)))) return false;
  const rimKm = km + 0.001;
  const within: Contact = {
    ...contact,
    sampled: true,
    at: (place) => (distanceKm(spot, place) <= rimKm && holds(place) ? "yes" : undefined),
    edges: () => [...contact.edges(), { centre: spot, radiusKm: rimKm }],
  };
  return heldRadius(spot, within, spot.radiusM).radiusM > 0;
}

/** As it is printed, so that the very place that is named is the one that was tried. */
const asPrinted = ({ lat, lon }: Position): Position => ({
  lat: Math.round(1e5 * lat) / 1e5,
  lon: Math.round(1e5 * wrapLon(lon)) / 1e5,
});

/** A place that may be chosen, and the square of its distance from each place of dead ground. */
interface Site {
  spot: Foothold;
  squares: Float32Array;
  holds?: boolean;
}

function costWith(nearest: Float32Array, { squares }: Site): number {
  let sum = 0;
  for (let i = 0; i < nearest.length; i++) sum += Math.min(nearest[i], squares[i]);
  return sum;
}

/** Adds the sites that shorten the walks most, one by one, and then moves each to where it does best beside the others. */
function choose(sites: Site[], earlier: Site[], most: number, holds: (spot: Foothold) => boolean): Site[] {
  const best = (others: Site[], share: number): Site | undefined => {
    const nearest = sites[0].squares.map((_, i) => Math.min(...others.map(({ squares }) => squares[i])));
    const limit = share * nearest.reduce((sum, each) => sum + each, 0);
    const apart = ({ spot }: Site): boolean =>
      others.every((other) => 1000 * distanceKm(other.spot, spot) >= ROOMS_APART * spot.radiusM);
    return sites
      .flatMap((site) => (site.holds === false ? [] : { site, cost: costWith(nearest, site) }))
      .filter(({ cost }) => cost < limit)
      .sort((first, second) => first.cost - second.cost)
      .find(({ site }) => apart(site) && (site.holds ??= holds(site.spot)))?.site;
  };
  const chosen: Site[] = [];
  for (let next; chosen.length < most && (next = best([...earlier, ...chosen], 1 - WORTH_SHARE));) chosen.push(next);
  for (let i = 0; i < chosen.length - 1; i++) chosen[i] = best([...earlier, ...chosen.toSpliced(i, 1)], 1) ?? chosen[i];
  return chosen;
}

/**
 * The few places with contact that make the walk from an area's dead ground shortest, as the crow flies. Earlier ones are
 * among them where they are the nearest to some of it. There are none where the area has no dead ground.
 */
export function nearestContact(contact: Contact, { area, earlier, most, allowed }: FootholdRequest): Foothold[] {
  const parts = areaParts(area);
  const box = boxOf(parts);
  const dead = spreadOver(stretchesIn(parts, box, 100), AREA_PLACES)
    .filter((place) => !contact.at(place))
    .filter((_, i, { length }) => (i * DEAD_PLACES) % length < DEAD_PLACES);
  if (!dead.length) return [];
  const middle = boxCentre(box);
  const lonKm = kmPerDegreeLon(middle.lat);
  const eastOf = ({ lon }: Position): number => wrapLon(lon - middle.lon) * lonKm;
  const northOf = ({ lat }: Position): number => lat * KM_PER_DEGREE_LAT;
  const [deadEastKm, deadNorthKm] = [Float64Array.from(dead, eastOf), Float64Array.from(dead, northOf)];
  const siteOf = (spot: Foothold): Site => {
    const squares = new Float32Array(dead.length);
    const [eastKm, northKm] = [eastOf(spot), northOf(spot)];
    for (let i = 0; i < dead.length; i++) {
      const [across, up] = [deadEastKm[i] - eastKm, deadNorthKm[i] - northKm];
      squares[i] = across * across + up * up;
    }
    return { spot, squares };
  };
  const sizeKm = Math.max(...Object.values(boxSizeKm(box)));
  // However far the area lies from all contact, there is some on the way to command or a repeater.
  const onTheWay = contact.reach.flatMap(({ anchor: { end } }) =>
    Array.from({ length: STEPS_TO_A_TERMINAL }, (_, step) => {
      const share = (step / STEPS_TO_A_TERMINAL) ** 2;
      return { lat: end.lat + share * (middle.lat - end.lat), lon: end.lon + share * wrapLon(middle.lon - end.lon) };
    }),
  );
  const inReach = (place: Position): boolean =>
    contact.reach.some(
      ({ anchor: { end }, radiusKm }) =>
        Math.hypot(eastOf(end) - eastOf(place), northOf(end) - northOf(place)) <= radiusKm,
    );
  const before = earlier.map(siteOf);
  const search = (surround: number, radiusM: number): Site[] => {
    const lattice = cellsOf(paddedBox(box, surround * sizeKm), LATTICE_PLACES).map(boxCentre);
    const places = surround === SURROUNDS.at(-1) ? [...lattice, ...onTheWay] : lattice;
    const sites = places.filter(inReach).map((place) => siteOf({ ...asPrinted(place), radiusM }));
    return sites.length === 0 ? [] : choose(sites, before, most, (spot) => holdsAllOver(contact, spot, allowed));
  };
  const nearestOf = (sites: Site[]): Site[] =>
    dead.map((_, i) => sites.reduce((best, site) => (site.squares[i] < best.squares[i] ? site : best)));
  const servedWithin = (km: number): boolean =>
    before.length > 0 && nearestOf(before).every(({ squares }, i) => squares[i] <= km ** 2);

  const roomsM = sizeKm < SMALL_AREA_KM ? [ROOM_M.narrow] : [ROOM_M.wide, ROOM_M.narrow];
  let added: Site[] = [];
  for (const [surround, radiusM] of SURROUNDS.flatMap((each) => roomsM.map((roomM) => [each, roomM]))) {
    added = search(surround, radiusM);
    if (added.length || servedWithin(sizeKm)) break;
  }
  const all = [...before, ...added.sort((first, second) => second.spot.lat - first.spot.lat)];
  const used = new Set(all.length ? nearestOf(all) : []);
  return all.filter((site) => used.has(site)).map(({ spot }) => spot);
}
