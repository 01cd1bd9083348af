import type { Wording } from "@/lib/i18n";
import { radioName } from "@/lib/i18n/names";
import { sopText } from "@/lib/i18n/sopText";
import { radioOf } from "@/lib/link/stations";
import { HANDHELD } from "@/lib/plan/defaults";
import { hasPlaceIndoors } from "@/lib/plan/floors";
import type { Plan } from "@/lib/plan/schema";
import type { Evaluation } from "@/lib/verdict/evaluate";
import type { Order } from "@/lib/verdict/orders";
import { describeFloorOrders } from "@/lib/words/floorOrderWords";
import { terminalName, terminalNames } from "@/lib/words/names";
import { describeOrder, describeTeamRadius, metres, orderGroups, usesIndoors } from "@/lib/words/promiseWords";
import { present } from "./document";
import type { Entry, LeadingOrder } from "./document";

interface PrintedOrders {
  /** Those for where the crews are. There is always one. */
  leading: LeadingOrder[];
  /** Those for anywhere else, and whom the orders are not for. */
  others: string[];
}

const figure = (w: Wording, m: number): string => (m ? metres(w, m) : w.t.verdict.order.none);

/** Whom an order is for: the plan's standard handheld, in the partner's surroundings. */
export function describeOrderBasis(w: Wording, plan: Plan): string {
  const { t } = w;
  const environment = plan.settings.partner.environment ?? plan.settings.environment;
  return sopText(w).order.basis(radioName(t, radioOf(plan, HANDHELD)), t.terms.environment[environment]);
}

function onGroups(w: Wording, plan: Plan, order: Order, text: string): string {
  const groups = orderGroups(w, plan, order);
  return groups ? w.t.verdict.order.on(groups, text) : text;
}

/** With `indoors`, the indoor distance comes first. */
function commandOrder(w: Wording, plan: Plan, order: Order, indoors: boolean): LeadingOrder {
  const { terms, verdict } = w.t;
  const say = sopText(w);
  const { radiusM, limitM, centreId } = order;
  const building = terms.building[order.indoors.building];
  const insideM = order.indoors.radiusM;
  const inside = indoors && radiusM > 0;
  const [first, ...rest] = present<Entry>([
    inside && { label: building, text: figure(w, insideM) },
    { label: terms.building.outdoors, text: figure(w, radiusM) },
    limitM && { label: say.order.limit, text: metres(w, limitM) },
  ]);
  const stay = insideM
    ? say.cards.stay(building, metres(w, insideM), terminalName(w, plan, centreId))
    : verdict.order.nowhereIndoors(building);
  return {
    figures: [{ ...first, label: onGroups(w, plan, order, first.label) }, ...rest],
    text: present([inside && onGroups(w, plan, order, stay), describeOrder(w, plan, order).text]).join("\n"),
  };
}

function teamOrder(w: Wording, evaluation: Evaluation): LeadingOrder {
  const say = sopText(w).order;
  const { radiusM, limitM } = evaluation.teamRadius;
  return {
    figures: present<Entry>([
      { label: say.teamRadius, text: figure(w, radiusM) },
      limitM && { label: say.teamLimit, text: metres(w, limitM) },
    ]),
    text: `${say.noCommand} ${describeTeamRadius(w, evaluation).text}`,
  };
}

/** Floors lead where crews stand in a named building, the indoor distance where they are in another, or else outdoors. */
export function printedOrders(w: Wording, evaluation: Evaluation): PrintedOrders {
  const { plan, orders, floorOrders } = evaluation;
  if (!orders.length) return { leading: [teamOrder(w, evaluation)], others: [] };
  const floors = describeFloorOrders(w, evaluation);
  const inNamed = floorOrders.some(({ occupied }) => occupied);
  const crews = plan.terminals.filter(({ off, role }) => !off && role !== "repeater" && role !== "command");
  const inUnnamed = usesIndoors({ ...plan, terminals: crews });
  const deeperIds = crews.filter((crew) => crew.inside === undefined && hasPlaceIndoors(crew)).map(({ id }) => id);
  const byDistance = inUnnamed || !inNamed;
  const aside = (order: Order): string => {
    const { text, indoors } = describeOrder(w, plan, order);
    if (!byDistance) return text;
    return inUnnamed || !indoors ? "" : onGroups(w, plan, order, indoors);
  };
  return {
    leading: [
      ...(inNamed
        ? floors.map(({ label, figure: text, text: said }) => ({ figures: [{ label, text }], text: said }))
        : []),
      ...(byDistance ? orders.map((order) => commandOrder(w, plan, order, inUnnamed)) : []),
    ],
    others: present([
      deeperIds.length && sopText(w).order.deeper(terminalNames(w, plan, deeperIds, 8)),
      ...(inNamed || !floors.length ? orders.map(aside) : floors.map(({ text }) => text)),
    ]),
  };
}
