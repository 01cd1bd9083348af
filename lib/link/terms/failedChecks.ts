import { bearingDeg, distanceKm, travel } from "@/lib/geo/geometry";
import type { Edge } from "@/lib/geo/nearest";
import {
  chordBetweenKm,
  nearGreatCircle,
  passesWithin,
  putPoint,
  RADIANS_PER_DEGREE,
  ROUNDING_KM,
  toPoints,
} from "@/lib/geo/sphere";
import type { Points } from "@/lib/geo/sphere";
import { usesFloors } from "@/lib/plan/floors";
import type { Position } from "@/lib/plan/schema";
import { maxPathLossDb } from "@/lib/propagation/budget";
import { sameBand } from "@/lib/propagation/correction";
import { checksInForce, confirms, floorOf, isLater, SIDES } from "../checksInForce";
import type { Placed } from "../checksInForce";
import type { Evidence } from "../evidence";
import type { End } from "../stations";
import type { Effect, TermMaker } from "../term";

interface Failure extends Placed {
  /** The least loss that it shows. */
  lossDb: number;
  /** By end: a remedy is being sought for someone at or beyond the other end. */
  wary: boolean[];
}

/** More than any radio's budget. */
const NO_CONTACT_DB = 500;

/** `points` holds the link's two ends, and `which` picks one. */
const isAt = (check: Placed, side: number, ends: End[], points: Points, which: number): boolean =>
  chordBetweenKm(check.points, side, points, which) <= check.nearKm &&
  floorOf(ends[which]) === floorOf(check.ends[side]) &&
  ends[which].heightM <= check.ends[side].heightM;

const isAtBoth = (check: Placed, ends: End[], points: Points): boolean =>
  (isAt(check, 0, ends, points, 0) && isAt(check, 1, ends, points, 1)) ||
  (isAt(check, 1, ends, points, 0) && isAt(check, 0, ends, points, 1));

/** Seen from one end of a check, `end` is on the other's floor or past it. From a level check, down counts as past. */
function reachesFloor({ ends }: Placed, side: number, end: End): boolean {
  const [from, to] = [floorOf(ends[side]), floorOf(ends[1 - side])];
  return to > from ? floorOf(end) >= to : floorOf(end) <= to;
}

function runsFrom(check: Placed, side: number, ends: End[], points: Points, which: number): boolean {
  if (!isAt(check, side, ends, points, which) || !reachesFloor(check, side, ends[1 - which])) return false;
  return chordBetweenKm(check.points, 1 - side, points, 1 - which) > check.nearKm
    ? passesWithin(points, check.points, 1 - side, check.nearKm)
    : floorOf(ends[1 - which]) !== floorOf(check.ends[1 - side]);
}

/** The link starts at one end of the check, and runs on through the other: over the ground, or up or down the floors. */
const runsThrough = (check: Placed, ends: End[], points: Points): boolean =>
  runsFrom(check, 0, ends, points, 0) ||
  runsFrom(check, 0, ends, points, 1) ||
  runsFrom(check, 1, ends, points, 0) ||
  runsFrom(check, 1, ends, points, 1);

/** A link that a failure counts against runs past both of its ends, or past a wary one. Most are quickly seen not to. */
function isInLine({ points: own, nearKm, wary }: Failure, points: Points): boolean {
  const first = nearGreatCircle(points, own, 0, nearKm + ROUNDING_KM);
  const second = nearGreatCircle(points, own, 1, nearKm + ROUNDING_KM);
  return (first && (second || wary[0])) || (second && wary[1]);
}

/** The link is as long as the check, and its second end is near one of the check's. */
const mayConfirm = (check: Placed, points: Points, km: number): boolean =>
  Math.abs(km - check.km) <= 2 * check.nearKm + ROUNDING_KM &&
  Math.min(chordBetweenKm(check.points, 0, points, 1), chordBetweenKm(check.points, 1, points, 1)) <= check.nearKm;

const spansFloors = (check: Placed, [a, b]: End[]): boolean =>
  SIDES.some((side) => reachesFloor(check, side, a) && reachesFloor(check, 1 - side, b));

const touches = (check: Placed, side: number, points: Points, km: number): boolean =>
  SIDES.some((which) => chordBetweenKm(check.points, side, points, which) <= km) ||
  passesWithin(points, check.points, side, km);

/** The link touches an end of the failure that a remedy must stay clear of. */
const passes = (failure: Failure, side: number, points: Points): boolean =>
  failure.wary[side] && touches(failure, side, points, failure.nearKm);

const isReplaced = (failure: Failure, confirming: Placed[]): boolean =>
  confirming.some((each) => isLater(each, failure));

/** Whether `end` stands at or beyond the check's other end, as seen from `side`. */
const liesBeyond = (check: Placed, side: number, end: Position, km: number): boolean =>
  touches(check, 1 - side, toPoints([check.ends[side], end]), km);

function shownLossDb({ check, ends: [from, to], maplDb, measuredLossDb }: Evidence): number {
  // Broken speech is at the very edge of the budget. Silence is past it, whichever of the two had called.
  return (
    measuredLossDb ?? (check.result.kind === "broken" ? maplDb - 1e-6 : Math.max(maplDb, maxPathLossDb(to, from)) + 0.1)
  );
}

/** The rim of a check's end, and the edges of the shadow that it casts from `from`. */
function edgesOf({ ends, nearKm }: Placed, side: number, from: Position): Edge[] {
  const centre = ends[side];
  const [km, towardDeg] = [distanceKm(from, centre), bearingDeg(from, centre)];
  const asideDeg = Math.asin(Math.min(1, nearKm / km)) / RADIANS_PER_DEGREE;
  return [
    { centre, radiusKm: nearKm },
    // Inside this circle, a link from `from` ends before it draws level with the check's end.
    { centre: travel(from, km / 2, towardDeg), radiusKm: km / 2 },
    ...[-asideDeg, asideDeg].map((deg): Edge => ({ through: [from, travel(from, km + nearKm, towardDeg + deg)] })),
  ];
}

/**
 * A failed check outranks the prediction, and a clear one confirms a link that is unproven or whose data has a gap. A failure counts on its
 * own band and on higher frequencies, which carry less far. Where a remedy is sought for someone whom a failure cuts
 * off, only a link that is shorter than the failed one counts as mended, however high its antennas.
 */
export const failedChecksTerm: TermMaker = (plan, { ground, buildings, mending = [] }) => {
  const { clear, failed } = checksInForce(plan);
  if (!failed.length && !(clear.length && (ground || buildings || usesFloors(plan)))) return undefined;
  const failures = failed.map((each): Failure => {
    const wary = SIDES.map((side) => mending.some((place) => liesBeyond(each, side, place, each.nearKm)));
    return { ...each, lossDb: shownLossDb(each), wary };
  });
  const counts = ({ check }: Failure, mhz: number): boolean =>
    mhz >= check.frequencyMhz || sameBand(mhz, check.frequencyMhz);
  const points: Points = [];
  const confirmedToKm = clear.reduce((most, { km, nearKm }) => Math.max(most, km + 2 * nearKm + ROUNDING_KM), -1);
  /** For a link whose ends are in `points`. */
  const judge = (ends: End[], km: number, mhz: number): Effect | undefined => {
    const confirming: Placed[] = [];
    if (km <= confirmedToKm)
      for (const each of clear)
        if (mayConfirm(each, points, km) && confirms(each, ends, points, mhz)) confirming.push(each);
    let effect: Effect | undefined;
    for (const failure of failures) {
      if (km < failure.km - 2 * failure.nearKm || !counts(failure, mhz)) continue;
      if (!isInLine(failure, points)) continue;
      const dodges =
        km >= failure.km - failure.nearKm &&
        (passes(failure, 0, points) || passes(failure, 1, points)) &&
        spansFloors(failure, ends);
      const atLeastDb = dodges ? NO_CONTACT_DB : isAtBoth(failure, ends, points) ? failure.lossDb : 0;
      if (!(atLeastDb || runsThrough(failure, ends, points)) || isReplaced(failure, confirming)) continue;
      effect = { db: 0, cautiousDb: 0, atLeastDb: Math.max(atLeastDb, effect?.atLeastDb ?? 0), doubted: true };
    }
    return effect ?? (confirming.length ? { db: 0, cautiousDb: 0, confirmed: true } : undefined);
  };
  const first = { lat: NaN, lon: NaN };
  return {
    id: "check",
    indoorsToo: true,
    effect(a, b, km, { range }) {
      // Most links in a row share their first end, and pass no check.
      if (a.lat !== first.lat || a.lon !== first.lon)
        putPoint(Object.assign(first, { lat: a.lat, lon: a.lon }), points, 0);
      putPoint(b, points, 1);
      let near = false;
      for (let i = 0; !near && km <= confirmedToKm && i < clear.length; i++) near = mayConfirm(clear[i], points, km);
      for (let i = 0; !near && i < failures.length; i++)
        near = km >= failures[i].km - 2 * failures[i].nearKm && isInLine(failures[i], points);
      return near ? judge([a, b], km, range.path.frequencyMhz) : undefined;
    },
    bounds({ range }) {
      const nearest = failures
        .filter((each) => counts(each, range.path.frequencyMhz))
        .map(({ km, nearKm }) => km - 2 * nearKm);
      return { lossDb: nearest.length ? Infinity : 0, gainDb: 0, fromKm: Math.min(...nearest) };
    },
    edges(end) {
      const near = failures.filter(
        (each) => each.wary.includes(true) || SIDES.some((side) => liesBeyond(each, side, end, 2 * each.nearKm)),
      );
      const point = toPoints([end]);
      const confirming = clear.filter((each) =>
        SIDES.some((side) => chordBetweenKm(each.points, side, point, 0) <= each.nearKm),
      );
      return [
        ...near.flatMap((each) => SIDES.flatMap((side) => edgesOf(each, side, end))),
        ...near.flatMap(({ wary, km, nearKm }) => (wary.includes(true) ? { centre: end, radiusKm: km - nearKm } : [])),
        ...(near.length ? confirming : []).flatMap(({ ends, nearKm }) =>
          ends.map((centre) => ({ centre, radiusKm: nearKm })),
        ),
      ];
    },
  };
};
