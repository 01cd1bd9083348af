import type { Wording } from "@/lib/i18n";
import { radioName } from "@/lib/i18n/names";
import { sopText } from "@/lib/i18n/sopText";
import { radioOf } from "@/lib/link/stations";
import { HANDHELD } from "@/lib/plan/defaults";
import type { Plan } from "@/lib/plan/schema";
import type { Evaluation } from "@/lib/verdict/evaluate";
import type { Order } from "@/lib/verdict/orders";
import { describeFloorOrders } from "@/lib/words/floorOrderWords";
import { describeOrder, describeTeamRadius, metres, orderGroups } from "@/lib/words/promiseWords";
import { describeAssumptions, describeFindings, printedHeadline } from "@/lib/words/sentences";
import type { Statement } from "@/lib/words/sentences";
import { present } from "./document";
import type { Block, Entry, Section } from "./document";
import type { SopFacts } from "./facts";

/** The first page has room for this much of the findings. A large plan's map needs the room more. */
const FIRST_FINDINGS = { inSmallPlan: 3, inLargePlan: 1, characters: 330 };

const figure = (w: Wording, m: number): string => (m ? metres(w, m) : w.t.verdict.order.none);

/** Whom an order is for: the plan's standard handheld, in the partner's surroundings. */
export function describeOrderBasis(w: Wording, plan: Plan): string {
  const { t } = w;
  const environment = plan.settings.partner.environment ?? plan.settings.environment;
  return sopText(w).order.basis(radioName(t, radioOf(plan, HANDHELD)), t.terms.environment[environment]);
}

function commandOrder(w: Wording, plan: Plan, order: Order, last: boolean): Block {
  const { t } = w;
  const { radiusM, limitM, indoors } = order;
  const words = describeOrder(w, plan, order);
  const groups = orderGroups(w, plan, order);
  return {
    kind: "order",
    figures: present<Entry>([
      {
        label: groups ? t.verdict.order.on(groups, t.terms.building.outdoors) : t.terms.building.outdoors,
        text: figure(w, radiusM),
      },
      radiusM && { label: t.terms.building[indoors.building], text: figure(w, indoors.radiusM) },
      limitM && { label: sopText(w).order.limit, text: metres(w, limitM) },
    ]),
    text: present([words.text, words.indoors]).join("\n"),
    note: last ? `${describeOrderBasis(w, plan)} ${sopText(w).order.ownCard}` : "",
  };
}

function teamOrder(w: Wording, evaluation: Evaluation): Block {
  const say = sopText(w).order;
  const { radiusM, limitM } = evaluation.teamRadius;
  return {
    kind: "order",
    figures: present<Entry>([
      { label: say.teamRadius, text: figure(w, radiusM) },
      limitM && { label: say.teamLimit, text: metres(w, limitM) },
    ]),
    text: `${say.noCommand} ${describeTeamRadius(w, evaluation).text}`,
    note: describeOrderBasis(w, evaluation.plan),
  };
}

function verdictBlocks(w: Wording, { evaluation, matrix }: SopFacts): Block[] {
  const { text, detail, tone } = printedHeadline(w, evaluation);
  const all = describeFindings(w, evaluation).filter((statement) => statement.tone !== "note");
  const items: Statement[] = [];
  let characters = 0;
  for (const statement of all.slice(0, matrix ? FIRST_FINDINGS.inSmallPlan : FIRST_FINDINGS.inLargePlan)) {
    characters += statement.text.length;
    if (items.length && characters > FIRST_FINDINGS.characters) break;
    items.push(statement);
  }
  return present<Block>([
    { kind: "verdict", text, detail, tone },
    items.length && { kind: "statements", items },
    all.length > items.length && { kind: "note", text: sopText(w).moreFindings(w.t.network.weakPoints) },
  ]);
}

/** What a crew needs in ten seconds: the order, the verdict and the map. */
export function frontPage(w: Wording, facts: SopFacts, mapNotes: string[]): Section[] {
  const say = sopText(w);
  const { evaluation } = facts;
  const { plan, orders } = evaluation;
  const map: Block = {
    kind: "map",
    alt: [say.mapAlt(printedHeadline(w, evaluation).text), ...mapNotes].join(" "),
    caption: `${describeAssumptions(w, evaluation).join(" · ")}.`,
  };
  const floorOrders = describeFloorOrders(w, evaluation).map(({ label, figure: floors, text }): Block => ({
    kind: "order",
    figures: [{ label, text: floors }],
    text,
    note: "",
  }));
  const placed = plan.terminals.length + plan.areas.length + plan.lines.length + plan.marks.length > 0;
  return [
    {
      title: say.order.title,
      blocks: orders.length
        ? [...floorOrders, ...orders.map((order) => commandOrder(w, plan, order, order === orders.at(-1)))]
        : [teamOrder(w, evaluation)],
    },
    {
      title: say.situation,
      blocks: [...verdictBlocks(w, facts), placed ? map : { kind: "note", text: map.caption }],
    },
  ];
}
