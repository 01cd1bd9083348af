import { hasContact, placeClassifier, ZONE } from "@/lib/coverage/coverageRule";
import type { CoverageRule } from "@/lib/coverage/coverageRule";
import { spreadOver } from "@/lib/coverage/pieces";
import { partsNear, stretchesIn } from "@/lib/geo/allowedPlaces";
import { circleBox, overlapBox, unionBox } from "@/lib/geo/boxes";
import type { Box } from "@/lib/geo/boxes";
import { chordBetweenKm, toPoints } from "@/lib/geo/sphere";
import { fitSpan } from "@/lib/link/bounds";
import { fitForRoutes } from "@/lib/link/flags";
import type { Anchor } from "@/lib/link/model";
import { hasBit } from "@/lib/network/bits";
import type { Area, Position } from "@/lib/plan/schema";
import type { Effect, RepeaterTrial } from "./trial";

/** How good a place is for a repeater of one talkgroup. A score of 0 is no use. */
export interface Merit {
  score: number;
  splits: number;
}

export interface Goal {
  talkgroupId: string;
  /** No place outside it is of use. Its longitudes lie near the command post's. */
  box: Box;
  meritAt(at: Position): Merit;
  /** A score that no place within `radiusKm` betters. */
  boundNear(at: Position, radiusKm: number): number;
  /** The least score that counts as being as good as the best. */
  asGoodAs(bestScore: number): number;
}

/** A spot has room when it may be missed by this much. */
export const ROOM_KM = 0.025;

const NO_USE: Merit = { score: 0, splits: 0 };
/** Losing a terminal weighs a little more than connecting one, so that of two equal balances the harmless one wins. */
const LOSS_WEIGHT = 1.0001;
/** Places that stand for an area, and how many of those that only the new repeater can cover are tried at each spot. */
const AREA_PLACES = { exact: { all: 3000, open: 600 }, tried: { all: 1000, open: 120 } };
/** What a spot's score loses where its links cross unknown ground, so that known ground comes first. */
const UNKNOWN_COST = { terminals: 0.5, areaShare: 0.5 };
const AREA_TOLERANCE = 0.02;

/**
 * As many people as can be with a route to command: those connected, onward by voice too, less those lost to
 * splits.
 */
export function terminalsGoal(trial: RepeaterTrial, nearLon: number, marginalRoutes: boolean): Goal | undefined {
  const [routed, cutOff] = [true, false].map((wanted) =>
    trial.anchors
      .filter((_, i) => hasBit(trial.routed, trial.members[i]) === wanted)
      .map(({ end, bounds }) => circleBox(end, fitSpan(bounds, marginalRoutes).neverKm, nearLon)),
  );
  const box = routed.length && cutOff.length ? overlapBox(unionBox(routed), unionBox(cutOff)) : undefined;
  const scoreOf = (effect?: Effect): number =>
    effect
      ? Math.max(0, effect.gained - LOSS_WEIGHT * effect.lost - (effect.terrainUnknown ? UNKNOWN_COST.terminals : 0))
      : 0;
  return (
    box && {
      talkgroupId: trial.group.talkgroup.id,
      box,
      meritAt: (at) => {
        const effect = trial.effectAt(at, true);
        return effect ? { score: scoreOf(effect), splits: effect.splits } : NO_USE;
      },
      boundNear: (at, radiusKm) => scoreOf(trial.bestEffectNear(at, radiusKm, true)),
      asGoodAs: (bestScore) => bestScore,
    }
  );
}

/**
 * As much of an area as can be with a route to command, direct or by repeater. The ground gained is divided by one
 * more than the number of people lost to splits, and halved where the repeater's link to command has no room.
 */
export function areaGoal(trial: RepeaterTrial, rule: CoverageRule, area: Area, command: Anchor): Goal {
  const { model, partner, marginalRoutes } = rule;
  const talkgroupId = trial.group.talkgroup.id;
  const { frequencyMhz } = trial.group;
  const servesKm = fitSpan(model.bounds(partner, trial.repeater, frequencyMhz), marginalRoutes).neverKm;
  const commandKm = fitSpan(command.bounds, marginalRoutes).neverKm;
  const directKm = model.bounds(command.end, partner, frequencyMhz).twoWay.neverKm;
  const counts = trial.exact ? AREA_PLACES.exact : AREA_PLACES.tried;
  const window = circleBox(command.end, Math.max(commandKm + servesKm, directKm));
  const places = spreadOver(stretchesIn(partsNear(area, command.end.lon), window, 128), counts.all);

  const uncoveredUnder = (each: CoverageRule): Position[] => {
    const classify = placeClassifier(each);
    return places.filter((place) => !hasContact(each, classify(place)));
  };
  // Command will hear the new repeater, so a place that is covered directly now may need it afterwards.
  const allOpen = uncoveredUnder({ ...rule, heardByTarget: rule.zones[ZONE.reliable][0].terminal });
  const mostGained = uncoveredUnder(rule).length;
  const stride = Math.ceil(allOpen.length / counts.open);
  const open = allOpen.filter((_, i) => i % stride === 0);
  const anchors = open.map((place) => model.from({ ...partner, ...place }, trial.repeater, frequencyMhz));
  const [points, commandPoint] = [toPoints(open), toPoints([command.end])];

  const gainAt = (at: Position, slackKm: number, serves: (anchor: Anchor) => boolean): number => {
    const point = toPoints([at]);
    const spareKm = commandKm + slackKm - chordBetweenKm(point, 0, commandPoint, 0);
    if (spareKm < 0 || !serves(command)) return 0;
    let missed = 0;
    for (let i = 0; i < open.length; i++) {
      if (chordBetweenKm(point, 0, points, i) - slackKm > servesKm || !serves(anchors[i])) missed++;
    }
    model.work += open.length / 150;
    const gained = Math.max(0, mostGained - (missed && (missed * allOpen.length) / open.length));
    return spareKm < Math.min(ROOM_KM, commandKm / 20) ? gained / 2 : gained;
  };
  return {
    talkgroupId,
    box: circleBox(command.end, commandKm),
    meritAt: (at) => {
      const gained = gainAt(at, 0, (anchor) => anchor.bounds.exact || fitForRoutes(anchor.flagsAt(at), marginalRoutes));
      const effect = gained ? trial.effectAt(at, false) : undefined;
      return effect
        ? {
            score: (gained / (1 + effect.lost)) * (effect.terrainUnknown ? 1 - UNKNOWN_COST.areaShare : 1),
            splits: effect.splits,
          }
        : NO_USE;
    },
    boundNear: (at, radiusKm) => {
      const gained = gainAt(at, radiusKm, () => true);
      return gained && gained / (1 + (trial.bestEffectNear(at, radiusKm, false)?.lost ?? 0));
    },
    asGoodAs: (bestScore) => (bestScore === mostGained ? bestScore : bestScore * (1 - AREA_TOLERANCE)),
  };
}
