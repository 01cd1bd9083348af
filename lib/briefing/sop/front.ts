import type { Wording } from "@/lib/i18n";
import { radioName } from "@/lib/i18n/names";
import { teamRadius, teamRange } from "@/lib/link/circles";
import { indoorBuilding, radioOf, usedTalkgroupIds } from "@/lib/link/stations";
import { bindingRepeaters } from "@/lib/network/repeaters";
import { HANDHELD } from "@/lib/plan/defaults";
import type { Plan } from "@/lib/plan/schema";
import type { Order } from "@/lib/verdict/order";
import {
  describeAssumptions,
  describeFindings,
  printedHeadline,
  describeOrder,
  isUsable,
  terminalNames,
} from "@/lib/words/sentences";
import type { Statement } from "@/lib/words/sentences";
import { present } from "./document";
import type { Block, Section } from "./document";
import type { SopFacts } from "./facts";
import { describeRepeaterHold } from "./terminalWords";

/** The first page has room for this much of the findings. A large plan's map needs the room more. */
const FIRST_FINDINGS = { inSmallPlan: 3, inLargePlan: 1, characters: 330 };

const figure = (w: Wording, km: number): string => (isUsable(w, km) ? w.order(km) : w.t.sop.order.noDistance);

/** Whom an order is for: the plan's standard handheld, in the partner's surroundings. */
export function describeOrderBasis({ t }: Wording, plan: Plan): string {
  const environment = plan.settings.partner.environment ?? plan.settings.environment;
  return t.sop.order.basis(radioName(t, radioOf(plan, HANDHELD)), t.terms.environment[environment]);
}

function commandOrder(w: Wording, { evaluation: { plan }, holders: [command] }: SopFacts, order: Order): Block {
  const { t } = w;
  const { outdoors, indoors } = order.through ?? order;
  const words = describeOrder(w, plan, order);
  return {
    kind: "order",
    figures: [
      { label: t.terms.building.outdoors, text: figure(w, outdoors.promisedKm) },
      { label: t.terms.building[indoors.building], text: figure(w, indoors.promisedKm) },
      {
        label: outdoors.shadowedShare > 0 ? t.sop.order.limitAtBest : t.sop.order.limit,
        text: w.order(outdoors.maxKm),
      },
    ],
    text: `${words.outdoors}\n${words.indoors}`,
    warnings: present([words.caveats, !order.through && describeRepeaterHold(w, plan, command)]),
    note: `${describeOrderBasis(w, plan)} ${t.sop.order.ownCard}`,
  };
}

function teamOrder(w: Wording, plan: Plan): Block {
  const { t } = w;
  const say = t.sop.order;
  const team = teamRadius(plan);
  const building = indoorBuilding(plan);
  const repeaterIds = bindingRepeaters(plan, usedTalkgroupIds(plan)).map(({ id }) => id);
  const inside = teamRange(plan, building);
  const place = t.terms.building[building];
  return {
    kind: "order",
    figures: [
      { label: say.teamRadius, text: figure(w, team.minKm) },
      { label: say.toOutside(place), text: figure(w, inside.minKm) },
      { label: say.teamLimit, text: w.order(team.maxKm) },
    ],
    text: [
      say.noCommand,
      t.verdict.order.team(w.order(team.minKm)),
      isUsable(w, inside.minKm) ? say.teamIndoors(place, w.order(inside.minKm)) : t.verdict.order.nowhereIndoors(place),
    ].join(" "),
    warnings: present([
      plan.settings.terrain !== "off" && say.teamUnchecked,
      repeaterIds.length && `${say.holdBreaks(terminalNames(w, plan, repeaterIds, 3))} ${say.holdReason}`,
    ]),
    note: describeOrderBasis(w, plan),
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
    all.length > items.length && { kind: "note", text: w.t.sop.moreFindings(w.t.network.weakPoints) },
  ]);
}

/** What a crew needs in ten seconds: the order, the verdict and the map. */
export function frontPage(w: Wording, facts: SopFacts, mapNotes: string[]): Section[] {
  const say = w.t.sop;
  const { evaluation } = facts;
  const { plan, order } = evaluation;
  const map: Block = {
    kind: "map",
    alt: [say.mapAlt(printedHeadline(w, evaluation).text), ...mapNotes].join(" "),
    caption: `${describeAssumptions(w, evaluation).join(" · ")}.`,
  };
  const placed = plan.terminals.length + plan.areas.length + plan.lines.length + plan.marks.length > 0;
  return [
    { title: say.order.title, blocks: [order ? commandOrder(w, facts, order) : teamOrder(w, plan)] },
    {
      title: say.situation,
      blocks: [...verdictBlocks(w, facts), placed ? map : { kind: "note", text: map.caption }],
    },
  ];
}
