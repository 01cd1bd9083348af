import type { Wording } from "@/lib/i18n";
import { nameOf } from "@/lib/i18n/names";
import type { Evaluation } from "@/lib/verdict/evaluate";
import { teamRadius } from "@/lib/link/circles";
import {
  describeAssumptions,
  describeFindings,
  printedHeadline,
  describeOrder,
  terminalName,
} from "@/lib/words/sentences";
import type { Statement, Tone } from "@/lib/words/sentences";

/** What a picture says when it stands alone, outside an SOP. */
export interface Heading {
  title: string;
  date: string;
  headline: { text: string; detail: string; tone: Tone };
  findings: Statement[];
  /** How many more there are than `findings` holds. */
  unlisted: number;
  /** The command radius or, with no command post, the team radius; and the same in words. */
  order: { label: string; span: string; text: string };
  assumptions: string;
}

function orderOf(w: Wording, { plan, order }: Evaluation): Heading["order"] {
  const { legend, order: say } = w.t.verdict;
  if (!order) {
    const { minKm, maxKm } = teamRadius(plan);
    return { label: legend.teamRadius, span: w.orderSpan(minKm, maxKm), text: say.team(w.order(minKm)) };
  }
  const { outdoors, indoors, caveats } = describeOrder(w, plan, order);
  const { promisedKm, maxKm } = (order.through ?? order).outdoors;
  return {
    label: order.through ? say.around(terminalName(w, plan, order.through.terminalId)) : legend.commandRadius,
    span: w.orderSpan(promisedKm, maxKm),
    text: [outdoors, plan.settings.partner.building !== "outdoors" && indoors, caveats].filter(Boolean).join(" "),
  };
}

export function headingOf(w: Wording, evaluation: Evaluation, now: Date): Heading {
  const { plan, verdict } = evaluation;
  const { text, detail, tone } = printedHeadline(w, evaluation);
  return {
    title: nameOf(w.t, plan),
    date: now.toLocaleString(w.t.picture.locale, { dateStyle: "long", timeStyle: "short" }),
    headline: { text, detail, tone },
    // The count of links over unknown terrain comes first, and is in the caption of every picture.
    findings: describeFindings(w, evaluation).slice(evaluation.analysis.terrainUnknownLinks ? 1 : 0),
    unlisted: verdict.unlisted,
    order: orderOf(w, evaluation),
    assumptions: w.t.picture.assumptions(describeAssumptions(w, evaluation).join(" · ")),
  };
}
