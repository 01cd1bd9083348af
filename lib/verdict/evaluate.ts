import { judgeCheck } from "@/lib/calibration/checks";
import { areaCoverage } from "@/lib/coverage/areaCoverage";
import type { AreaCoverage } from "@/lib/coverage/areaCoverage";
import type { LinkModel } from "@/lib/link/model";
import { commandPost, handheldPartner, stationOf, terminalFrequencyMhz } from "@/lib/link/stations";
import { analyse } from "@/lib/network/analyse";
import type { Analysis } from "@/lib/network/analysisTypes";
import type { Plan } from "@/lib/plan/schema";
import { verdictOf } from "./findings";
import type { Verdict } from "./findings";
import { orderFor } from "./order";
import type { Order } from "./order";

/** All that the screen and the briefings say about a plan. Plain data, so that a worker can hand it over. */
export interface Answers {
  analysis: Analysis;
  verdict: Verdict;
  /** One for each area, in the plan's order. */
  coverages: AreaCoverage[];
  /** The command post's. */
  order?: Order;
  /** The field checks that came out worse than predicted. */
  worseCheckIds: string[];
}

/** Answers with the very plan that they are about. */
export interface Evaluation extends Answers {
  plan: Plan;
}

/** The quick part: who reaches whom. */
export function answerLinks(plan: Plan, model: LinkModel): Pick<Answers, "analysis" | "verdict"> {
  const paired = analyse(plan, model);
  // The radii rest on the model too, even where no two terminals make a pair.
  const centre = commandPost(plan) ?? plan.terminals[0];
  const radius =
    centre && model.bounds(stationOf(plan, centre), handheldPartner(plan), terminalFrequencyMhz(plan, centre));
  const warnings = [...new Set([...paired.warnings, ...(radius?.warnings ?? [])])];
  const analysis = { ...paired, warnings };
  return { analysis, verdict: verdictOf(plan, analysis, model) };
}

export function answer(plan: Plan, model: LinkModel): Answers {
  const command = commandPost(plan);
  return {
    ...answerLinks(plan, model),
    coverages: plan.areas.map((area) => areaCoverage(plan, area, model)),
    order: command && orderFor(plan, command, model),
    worseCheckIds: plan.checks.filter((check) => judgeCheck(plan, check, model).worse).map(({ id }) => id),
  };
}
