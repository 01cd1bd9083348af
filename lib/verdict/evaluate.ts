import type { Plan } from "@/lib/plan/schema";
import type { Ground } from "@/lib/terrain/ground";
import { analyse } from "@/lib/network/analyse";
import type { Analysis } from "@/lib/network/analysisTypes";
import { judgeCheck } from "@/lib/calibration/checks";
import { areaCoverage } from "@/lib/coverage/areaCoverage";
import type { AreaCoverage } from "@/lib/coverage/areaCoverage";
import { verdictOf } from "./findings";
import type { Verdict } from "./findings";
import { orderFor } from "./order";
import type { Order } from "./order";
import { handheldRange } from "@/lib/link/circles";
import { commandPost } from "@/lib/link/stations";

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
export function answerLinks(plan: Plan, ground?: Ground): Pick<Answers, "analysis" | "verdict"> {
  const paired = analyse(plan, ground);
  // The radii rest on the model too, even where no two terminals make a pair.
  const centre = commandPost(plan) ?? plan.terminals[0];
  const warnings = [...new Set([...paired.warnings, ...(centre ? handheldRange(plan, centre).warnings : [])])];
  const analysis = { ...paired, warnings };
  return { analysis, verdict: verdictOf(plan, analysis, ground) };
}

export function answer(plan: Plan, ground?: Ground): Answers {
  const command = commandPost(plan);
  return {
    ...answerLinks(plan, ground),
    coverages: plan.areas.map((area) => areaCoverage(plan, area, ground)),
    order: command && orderFor(plan, command, ground),
    worseCheckIds: plan.checks.filter((check) => judgeCheck(plan, check, ground).worse).map(({ id }) => id),
  };
}
