import type { Wording } from "@/lib/i18n";
import { hillsText } from "@/lib/i18n/hillsText";
import { nameOf } from "@/lib/i18n/names";
import { sopText } from "@/lib/i18n/sopText";
import type { Plan } from "@/lib/plan/schema";
import type { Evaluation } from "@/lib/verdict/evaluate";
import { describeFloorOrders } from "@/lib/words/floorOrderWords";
import { sentences } from "@/lib/words/names";
import { describeOrder, describeTeamRadius, usesIndoors } from "@/lib/words/promiseWords";
import { describeAssumptions, describeFinding, describeFindings, printedHeadline } from "@/lib/words/sentences";
import type { Statement, Tone } from "@/lib/words/sentences";

/** A finding, and what it has in common with others that say the same of another terminal. */
export type Remark = Statement & { kind: string };

/** What a picture says when it stands alone, outside an SOP. */
export interface Heading {
  title: string;
  date: string;
  headline: { text: string; detail: string; tone: Tone };
  findings: Remark[];
  /** How many more there are than `findings` holds. */
  unlisted: number;
  /** The command radius or, with no command post, the team radius; and the same in words, a paragraph to an order. */
  order: { label: string; span: string; texts: string[] };
  assumptions: string;
}

function orderOf(w: Wording, evaluation: Evaluation): Heading["order"] {
  const { plan, orders } = evaluation;
  const floors = describeFloorOrders(w, evaluation);
  const all = orders.map((order) => describeOrder(w, plan, order));
  const { label, figure, text } = all[0] ?? describeTeamRadius(w, evaluation);
  const texts = all.map((each) => sentences(each.text, usesIndoors(plan) && each.indoors));
  if (floors.length === 1 && all.length === 1)
    return { label: floors[0].label, span: floors[0].figure, texts: [floors[0].text, ...texts] };
  // One large figure would be read as holding for every talkgroup.
  return all.length + floors.length > 1
    ? { label: sopText(w).order.title, span: "", texts: [...floors.map((each) => each.text), ...texts] }
    : { label, span: figure, texts: [texts[0] ?? text] };
}

function remarksOf(w: Wording, evaluation: Evaluation): Remark[] {
  const { plan, verdict, analysis } = evaluation;
  const codes = new Map(verdict.findings.map((finding) => [describeFinding(w, plan, finding).text, finding.code]));
  // The count of links over unknown terrain comes first, and is in the caption of every picture.
  return describeFindings(w, evaluation)
    .slice(analysis.terrainUnknownLinks ? 1 : 0)
    .map((each) => ({ ...each, kind: codes.get(each.text) ?? (each.about?.kind === "areas" ? "area" : each.text) }));
}

/** The plan's name, and that of its phase. */
export const titleOf = ({ t }: Wording, plan: Plan): string =>
  plan.phase ? t.reports.inPhase(nameOf(t, plan), plan.phase.name) : nameOf(t, plan);

export function headingOf(w: Wording, evaluation: Evaluation, now: Date): Heading {
  const { plan, verdict } = evaluation;
  const { text, detail, tone } = printedHeadline(w, evaluation);
  const order = orderOf(w, evaluation);
  return {
    title: titleOf(w, plan),
    date: now.toLocaleString(w.t.picture.locale, { dateStyle: "long", timeStyle: "short" }),
    headline: { text, detail, tone },
    findings: remarksOf(w, evaluation),
    unlisted: verdict.unlisted,
    order: { ...order, texts: [...order.texts, ...(evaluation.callIns.length ? [hillsText(w).spots.onMap] : [])] },
    assumptions: w.t.picture.assumptions(describeAssumptions(w, evaluation).join(" · ")),
  };
}
