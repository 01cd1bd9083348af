import { hasContact, placeClassifier, ZONE } from "@/lib/coverage/coverageRule";
import type { CoverageRule } from "@/lib/coverage/coverageRule";
import { spreadOver } from "@/lib/coverage/pieces";
import { partsNear, stretchesIn } from "@/lib/geo/allowedPlaces";
import { circleBox, overlapBox, unionBox } from "@/lib/geo/boxes";
import type { Box } from "@/lib/geo/boxes";
import { chordBetweenKm, toPoints } from "@/lib/geo/sphere";
import { fitSpan } from "@/lib/link/bounds";
import type { Reach, Span } from "@/lib/link/bounds";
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
  /** Some term may carry a link past its range on open, level ground. */
  mayGain: boolean;
  /** No place outside it is of use, if links end at `reach`. Its longitudes lie near the command post's. */
  box(reach: Reach): Box | undefined;
  meritAt(at: Position): Merit;
  /** A score that no place within `radiusKm` betters, if links end at `reach`. */
  boundNear(at: Position, radiusKm: number, reach: Reach): number;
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
/** A spot whose own ground is unknown keeps this share of its score, so it wins only where no known spot helps. */
const OFF_THE_DATA = 1e-9;
const AREA_TOLERANCE = 0.02;

const standing = ({ model }: RepeaterTrial, at: Position): number => (model.knows(at) ? 1 : OFF_THE_DATA);
const mayGain = ({ neverKm, usualKm }: Span): boolean => neverKm > usualKm;

/**
 * As many people as can be with a route to command: those connected, onward by voice too, less those lost to
 * splits.
 */
export function terminalsGoal(trial: RepeaterTrial, nearLon: number, marginalRoutes: boolean): Goal {
  const box = (reach: Reach): Box | undefined => {
    const [routed, cutOff] = [true, false].map((wanted) =>
      trial.anchors
        .filter((_, i) => hasBit(trial.routed, trial.members[i]) === wanted)
        .map(({ end, bounds }) => circleBox(end, fitSpan(bounds, marginalRoutes)[reach], nearLon)),
    );
    return routed.length && cutOff.length ? overlapBox(unionBox(routed), unionBox(cutOff)) : undefined;
  };
  const scoreOf = (effect?: Effect): number =>
    effect
      ? Math.max(0, effect.gained - LOSS_WEIGHT * effect.lost - (effect.terrainUnknown ? UNKNOWN_COST.terminals : 0))
      : 0;
  return {
    talkgroupId: trial.group.talkgroup.id,
    mayGain: trial.anchors.some(({ bounds }) => mayGain(fitSpan(bounds, marginalRoutes))),
    box,
    meritAt: (at) => {
      const effect = trial.effectAt(at, true);
      return effect ? { score: scoreOf(effect) * standing(trial, at), splits: effect.splits } : NO_USE;
    },
    boundNear: (at, radiusKm, reach) => scoreOf(trial.bestEffectNear(at, radiusKm, true, reach)),
    asGoodAs: (bestScore) => bestScore,
  };
}

/**
 * As much of an area as can be with a route to command, direct or by repeater. The ground gained is divided by one
 * more than the number of people lost to splits, and halved where the repeater's link to command has no room.
 */
export function areaGoal(trial: RepeaterTrial, rule: CoverageRule, area: Area, command: Anchor): Goal {
  const { model, partner, marginalRoutes } = rule;
  const talkgroupId = trial.group.talkgroup.id;
  const { frequencyMhz } = trial.group;
  const toPlaces = fitSpan(model.bounds(partner, trial.repeater, frequencyMhz), marginalRoutes);
  const toCommand = fitSpan(command.bounds, marginalRoutes);
  const directKm = model.bounds(command.end, partner, frequencyMhz).twoWay.neverKm;
  const counts = trial.exact ? AREA_PLACES.exact : AREA_PLACES.tried;
  const window = circleBox(command.end, Math.max(toCommand.neverKm + toPlaces.neverKm, directKm));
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

  const gainAt = (at: Position, slackKm: number, reach: Reach, serves: (anchor: Anchor) => boolean): number => {
    const [commandKm, servesKm] = [toCommand[reach], toPlaces[reach]];
    const point = toPoints([at]);
    const awayKm = chordBetweenKm(point, 0, commandPoint, 0) - slackKm;
    if (awayKm > commandKm || !serves(command)) return 0;
    let missed = 0;
    for (let i = 0; i < open.length; i++) {
      if (chordBetweenKm(point, 0, points, i) - slackKm > servesKm || !serves(anchors[i])) missed++;
    }
    model.work += open.length / 150;
    const gained = Math.max(0, mostGained - (missed && (missed * allOpen.length) / open.length));
    const endKm = awayKm > toCommand.usualKm || slackKm ? commandKm : toCommand.usualKm;
    return endKm - awayKm < Math.min(ROOM_KM, endKm / 20) ? gained / 2 : gained;
  };
  return {
    talkgroupId,
    mayGain: mayGain(toCommand) || mayGain(toPlaces),
    box: (reach) => circleBox(command.end, toCommand[reach]),
    meritAt: (at) => {
      const gained = gainAt(
        at,
        0,
        "neverKm",
        (anchor) => anchor.bounds.exact || fitForRoutes(anchor.flagsAt(at), marginalRoutes),
      );
      const effect = gained ? trial.effectAt(at, false) : undefined;
      return effect
        ? {
            score:
              (gained / (1 + effect.lost)) *
              (effect.terrainUnknown ? 1 - UNKNOWN_COST.areaShare : 1) *
              standing(trial, at),
            splits: effect.splits,
          }
        : NO_USE;
    },
    boundNear: (at, radiusKm, reach) => {
      const gained = gainAt(at, radiusKm, reach, () => true);
      return gained && gained / (1 + (trial.bestEffectNear(at, radiusKm, false, reach)?.lost ?? 0));
    },
    asGoodAs: (bestScore) => (bestScore === mostGained ? bestScore : bestScore * (1 - AREA_TOLERANCE)),
  };
}
