// The functions that take a link model, for tests that give a ground in its place, or nothing for level ground.
import { calibrate as ownCalibrate } from "@/lib/calibration/calibrate";
import { judgeCheck as ownJudgeCheck } from "@/lib/calibration/checks";
import { areaCoverage as ownAreaCoverage } from "@/lib/coverage/areaCoverage";
import { footprint as ownFootprint } from "@/lib/coverage/footprint";
import { LinkModel } from "@/lib/link/model";
import { analyse as ownAnalyse } from "@/lib/network/analyse";
import { findLinks as ownFindLinks, linksOf as ownLinksOf } from "@/lib/network/linkSet";
import { pairLink as ownPairLink } from "@/lib/network/pairLink";
import { routesTo as ownRoutesTo } from "@/lib/network/routes";
import { emptyPlan } from "@/lib/plan/defaults";
import { linkRemedies as ownRemedies } from "@/lib/siting/linkRemedies";
import { relayChain as ownRelayChain } from "@/lib/siting/relays/relayChain";
import { suggestRepeater as ownSuggestRepeater } from "@/lib/siting/repeater/suggestRepeater";
import { answer as ownAnswer } from "@/lib/verdict/evaluate";

export const modelOver = (plan, ground = undefined) =>
  ground instanceof LinkModel ? ground : new LinkModel(plan, { ground });

const takingGround =
  (work, at) =>
  (...all) => {
    all[at] = modelOver(all[0], all[at]);
    return work(...all);
  };

export const analyse = takingGround(ownAnalyse, 1);
export const answer = takingGround(ownAnswer, 1);
export const areaCoverage = takingGround(ownAreaCoverage, 2);
export const calibrate = takingGround(ownCalibrate, 2);
export const findLinks = takingGround(ownFindLinks, 1);
export const judgeCheck = takingGround(ownJudgeCheck, 2);
export const linksOf = takingGround(ownLinksOf, 2);
export const pairLink = takingGround(ownPairLink, 3);
export const relayChain = takingGround(ownRelayChain, 2);
export const remedies = takingGround(ownRemedies, 3);
export const routesTo = takingGround(ownRoutesTo, 2);
export const suggestRepeater = takingGround(ownSuggestRepeater, 2);

/** The model of a plan that has nothing but these conditions. */
export function modelUnder({ calibrations, ...settings }, ground = undefined) {
  const plan = emptyPlan("");
  return modelOver({ ...plan, calibrations, settings: { ...plan.settings, ...settings } }, ground);
}

export const linkBetween = (a, b, conditions, ground = undefined) =>
  modelUnder(conditions, ground).link(a, b, conditions.frequencyMhz);

export function footprint(end, partner, conditions, ground, options = {}) {
  const model = modelUnder(conditions, ground);
  return ownFootprint(model, model.from(end, partner, conditions.frequencyMhz), options);
}
