import { judgeCheck } from "@/lib/calibration/checks";
import { areaCoverage } from "@/lib/coverage/areaCoverage";
import type { AreaCoverage } from "@/lib/coverage/areaCoverage";
import { Contacts } from "@/lib/coverage/contact";
import { replacedCheckIds } from "@/lib/link/checksInForce";
import type { LinkModel } from "@/lib/link/model";
import { commandPost, handheldPartner, stationOf, terminalFrequencyMhz } from "@/lib/link/stations";
import { analyse } from "@/lib/network/analyse";
import type { Analysis } from "@/lib/network/analysisTypes";
import type { Plan } from "@/lib/plan/schema";
import { callInsOf } from "./callIns";
import type { CallIn } from "./callIns";
import { verdictOf } from "./findings";
import type { Verdict } from "./findings";
import { floorOrdersOf } from "./floorOrders";
import type { FloorOrder } from "./floorOrders";
import { ordersOf, teamRadiusOf } from "./orders";
import type { Order, TeamRadius } from "./orders";

/** All that the screen and the briefings say about a plan. Plain data, so that a worker can hand it over. */
export interface Answers {
  analysis: Analysis;
  verdict: Verdict;
  /** Empty with no command post. */
  orders: Order[];
  floorOrders: FloorOrder[];
  teamRadius: TeamRadius;
  /** One for each area, in the plan's order. */
  coverages: AreaCoverage[];
  callIns: CallIn[];
  /** The field checks that came out worse than predicted, but for failures that a later check has replaced. */
  worseCheckIds: string[];
}

/** Answers with the very plan that they are about. */
export interface Evaluation extends Answers {
  plan: Plan;
}

/**
 * The quick part: who reaches whom, and what can be promised. With `linksOnly` it leaves out the orders and the moves,
 * whose searches are slow over hills.
 */
export function answerLinks(
  plan: Plan,
  model: LinkModel,
  linksOnly = false,
): Omit<Answers, "floorOrders" | "coverages" | "callIns" | "worseCheckIds"> {
  const paired = analyse(plan, model);
  // The radii rest on the model too, even where no two terminals make a pair.
  const centre = commandPost(plan) ?? plan.terminals[0];
  const radius =
    centre && model.bounds(stationOf(plan, centre), handheldPartner(plan), terminalFrequencyMhz(plan, centre));
  const analysis = { ...paired, warnings: [...new Set([...paired.warnings, ...(radius?.warnings ?? [])])] };
  const contacts = new Contacts(plan, model);
  const verdict = verdictOf(analysis, contacts, !linksOnly);
  return { analysis, verdict, orders: linksOnly ? [] : ordersOf(contacts), teamRadius: teamRadiusOf(contacts) };
}

export function answer(plan: Plan, model: LinkModel): Answers {
  const replaced = replacedCheckIds(plan);
  return {
    ...answerLinks(plan, model),
    floorOrders: floorOrdersOf(new Contacts(plan, model)),
    coverages: plan.areas.map((area) => areaCoverage(plan, area, model)),
    callIns: callInsOf(new Contacts(plan, model)),
    worseCheckIds: plan.checks
      .filter((check) => !replaced.has(check.id) && judgeCheck(plan, check, model).worse)
      .map(({ id }) => id),
  };
}
