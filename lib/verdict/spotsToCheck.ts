import { bearingDeg, distanceKm, nearestFirst, travel } from "@/lib/geo/geometry";
import type { LinkStatus } from "@/lib/link/flags";
import type { LinkModel } from "@/lib/link/model";
import { endOf, handheldPartner, talkgroupFrequencyMhz } from "@/lib/link/stations";
import { pairLink } from "@/lib/network/pairLink";
import type { Indoors, Plan, Position, Terminal } from "@/lib/plan/schema";
import { sameBand } from "@/lib/propagation/correction";
import { mayStand } from "@/lib/siting/mayStand";
import type { Evaluation } from "./evaluate";
import type { Order } from "./orders";

/**
 * Why a spot is worth a check, most pressing first. Its link runs where the model has no evidence, is reliable only
 * through a gain, rests on unknown ground, or has little in hand; or it lies on the rim of an order.
 */
export const CHECK_REASONS = ["unproven", "gain", "unknown", "weak", "rim"] as const;

/** Where to stand for a radio check, and whom to call from there. */
export interface SpotToCheck {
  reason: (typeof CHECK_REASONS)[number];
  at: Position;
  /** The terminal whose place it is, on its floor. A spot on a rim has none, and is outdoors. */
  terminalId?: string;
  /** The other end of the link. */
  towardId: string;
  talkgroupId: string;
  predicted: LinkStatus;
  /** What the weaker direction has in hand for the min range. */
  spareDb: number;
}

const MOST_SPOTS = 6;
/** A reliable link with less than this in hand is weak. */
const WEAK_DB = 3;
/** With no command post, so many links are looked at. */
const MOST_PAIRS = 2000;
const RIM_BEARINGS = 24;
const RIM_SPOTS = 3;
const RIM_APART_DEG = 90;
/** A check this near to both ends, or within this share of the link's length, has been made already. */
const NEAR_KM = 0.025;
const NEAR_SHARE = 0.1;

function isChecked(plan: Plan, ends: (Position & Indoors)[], talkgroupId: string): boolean {
  const nearKm = Math.max(NEAR_KM, NEAR_SHARE * distanceKm(ends[0], ends[1]));
  const isAt = (end: Position & Indoors, which: number): boolean =>
    distanceKm(end, ends[which]) <= nearKm && (end.floor ?? 0) === (ends[which].floor ?? 0);
  return plan.checks.some(
    ({ from, to, frequencyMhz, illustrative }) =>
      !illustrative &&
      sameBand(frequencyMhz, talkgroupFrequencyMhz(plan, talkgroupId)) &&
      ((isAt(from, 0) && isAt(to, 1)) || (isAt(from, 1) && isAt(to, 0))),
  );
}

/** Each terminal with the next one on its route, or with command where it has none. With no command post, all links. */
function pairsToJudge({ plan, analysis }: Evaluation): [Terminal, Terminal][] {
  const { commandId, routes, links } = analysis;
  const { terminals } = plan;
  if (!commandId)
    return Array.from(links.a.subarray(0, Math.min(links.count, MOST_PAIRS)), (a, i) => [
      terminals[links.b[i]],
      terminals[a],
    ]);
  const byId = new Map(terminals.map((terminal) => [terminal.id, terminal]));
  return [...routes].map(([id, { via }]) => [byId.get(id)!, byId.get(via[0] ?? commandId)!]);
}

function linkSpots(evaluation: Evaluation, model: LinkModel): SpotToCheck[] {
  const { plan } = evaluation;
  return pairsToJudge(evaluation).flatMap(([own, other]): SpotToCheck | [] => {
    const link = pairLink(plan, own, other, model);
    const { status: predicted, talkgroupId, spareDb } = link;
    const applies = [link.unproven, link.gainIds.length > 0, link.unknown, spareDb < WEAK_DB];
    const reason = CHECK_REASONS.find((_, i) => applies[i]);
    if (!reason || !talkgroupId || predicted === "out-of-range" || isChecked(plan, [own, other], talkgroupId))
      return [];
    const at = { lat: own.lat, lon: own.lon };
    return { reason, at, terminalId: own.id, towardId: other.id, talkgroupId, predicted, spareDb };
  });
}

/** The weakest places of an order's rim, well apart. Where all are alike, the first lies toward the farthest crew. */
function rimSpots(plan: Plan, model: LinkModel, { centreId, radiusM, talkgroupIds }: Order): SpotToCheck[] {
  const centre = plan.terminals.find(({ id }) => id === centreId);
  if (!centre || !radiusM) return [];
  const [talkgroupId] = talkgroupIds;
  const firstDeg = bearingDeg(centre, nearestFirst(centre, plan.terminals).at(-1)!);
  const allowed = mayStand(plan);
  const tried = Array.from({ length: RIM_BEARINGS }, (_, i) => (360 * i) / RIM_BEARINGS).flatMap((deg) => {
    const at = travel(centre, radiusM / 1000, firstDeg + deg);
    if (allowed && !allowed(at)) return [];
    const there = { ...handheldPartner(plan), ...at };
    const link = model.link(there, endOf(plan, centre), talkgroupFrequencyMhz(plan, talkgroupId));
    const { spareDb } = link;
    const spot: SpotToCheck = { reason: "rim", at, towardId: centreId, talkgroupId, predicted: link.status, spareDb };
    return { deg, spot, tenthsDb: Math.round(10 * spareDb) };
  });
  const chosen: typeof tried = [];
  for (const each of tried.sort((one, other) => one.tenthsDb - other.tenthsDb)) {
    const apart = chosen.every(({ deg }) => 180 - Math.abs(Math.abs(deg - each.deg) - 180) > RIM_APART_DEG);
    if (apart && chosen.length < RIM_SPOTS) chosen.push(each);
  }
  return chosen.map(({ spot }) => spot).filter(({ at }) => !isChecked(plan, [at, centre], talkgroupId));
}

/** The few spots most worth a radio check, most pressing first. One that has been checked is left out. */
export function spotsToCheck(evaluation: Evaluation, model: LinkModel, most = MOST_SPOTS): SpotToCheck[] {
  const rank = ({ reason }: SpotToCheck): number => CHECK_REASONS.indexOf(reason);
  const links = linkSpots(evaluation, model).sort(
    (one, other) => rank(one) - rank(other) || one.spareDb - other.spareDb,
  );
  const rim = evaluation.orders.flatMap((order) => rimSpots(evaluation.plan, model, order));
  // Weak links leave room for two spots of the rim. Those that are unproven or need a gain do not.
  const pressing = links.filter(({ reason }) => reason === "unproven" || reason === "gain").length;
  return [...links.slice(0, Math.max(pressing, most - Math.min(2, rim.length))), ...rim].slice(0, most);
}
