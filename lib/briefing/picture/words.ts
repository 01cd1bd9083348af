import type { Wording } from "@/lib/i18n";
import { nameOf } from "@/lib/i18n/names";
import type { Evaluation } from "@/lib/network/evaluate";
import { describeAssumptions, describeHeadline, describeOrder } from "../sentences";
import type { Tone } from "../sentences";

/** What a picture says when it stands alone, outside an SOP. */
export interface Heading {
  title: string;
  date: string;
  headline: { text: string; detail: string; tone: Tone };
  /** The command radius, and the same as an order. */
  order?: { label: string; span: string; text: string };
  assumptions: string;
}

export function headingOf(w: Wording, evaluation: Evaluation, now: Date): Heading {
  const { plan, order, verdict } = evaluation;
  const { text, detail, tone } = describeHeadline(w, evaluation);
  // On screen these two go on to say where to click.
  const advice = ["empty", "alone"].includes(verdict.headline.code);
  const sentences = order && describeOrder(w, plan, order);
  return {
    title: nameOf(w.t, plan),
    date: now.toLocaleString(w.t.picture.locale, { dateStyle: "long", timeStyle: "short" }),
    headline: { text, detail: advice ? "" : detail, tone },
    order: sentences && {
      label: w.t.verdict.legend.commandRadius,
      span: w.orderSpan(order.outdoors.promisedKm, order.outdoors.maxKm),
      text: `${sentences.outdoors} ${sentences.terrain}`.trim(),
    },
    assumptions: w.t.picture.assumptions(describeAssumptions(w, evaluation).join(" · ")),
  };
}
