import { Contacts } from "@/lib/coverage/contact";
import { formatPosition } from "@/lib/geo/coordinates/format";
import { ENGLISH } from "@/lib/i18n";
import { amongBuildings } from "@/lib/i18n/buildingsText";
import { hillsText } from "@/lib/i18n/hillsText";
import type { LinkModel } from "@/lib/link/model";
import type { Analysed } from "@/lib/network/analysisTypes";
import type { Remedy } from "@/lib/siting/changes";
import { reportRemedies } from "@/lib/siting/reportRemedies";
import { routeRemedies } from "@/lib/siting/routeRemedies";
import { callInsOf, withCallIns } from "@/lib/verdict/callIns";
import { cardsOf } from "@/lib/verdict/cards";
import { floorOrdersOf } from "@/lib/verdict/floorOrders";
import { ordersOf } from "@/lib/verdict/orders";
import { describeCard } from "@/lib/words/cardWords";
import { describeFloorOrder } from "@/lib/words/floorOrderWords";
import { describeCallIn } from "@/lib/words/hillWords";
import { sentences } from "@/lib/words/names";
import { describeOrder, describeRemedy } from "@/lib/words/promiseWords";

/** One item of `--advice`: its JSON fields, the terminal that it is about, and the sentence that the app prints. */
export interface AdviceItem {
  fields: object;
  aboutId: string;
  text: string;
}

export type Advice = Record<"orders" | "cards" | "remedies", AdviceItem[]> &
  Partial<Record<"floors" | "callIns", AdviceItem[]>>;

export function adviceOf(analysed: Analysed, model: LinkModel): Advice {
  const { plan } = analysed;
  const w = amongBuildings(ENGLISH, plan.settings);
  const contacts = new Contacts(plan, model);
  const byId = new Map(plan.terminals.map((terminal) => [terminal.id, terminal]));
  const orders = ordersOf(contacts).flatMap((order) =>
    order.talkgroupIds.map((talkgroup): AdviceItem => {
      const { centreId, radiusM, indoors, terrainUnknown } = order;
      const words = describeOrder(w, plan, { ...order, talkgroupIds: [talkgroup] });
      const fields = { talkgroup, centre: centreId, radiusM, indoors, terrainUnknown };
      return { fields, aboutId: centreId, text: sentences(words.text, words.indoors) };
    }),
  );
  const spots = callInsOf(contacts);
  const callIns = spots.map((spot): AdviceItem => {
    const { number, lat, lon, radiusM, talkgroupIds, areaIds } = spot;
    const name = hillsText(w).spots.name(number);
    return {
      fields: { number, lat, lon, radiusM, talkgroups: talkgroupIds, areas: areaIds },
      aboutId: analysed.analysis.commandId!,
      text: `${name}, ${formatPosition(spot, "decimal")}: ${describeCallIn(w, plan, spot)}`,
    };
  });
  const cards = withCallIns(cardsOf(analysed, contacts), contacts, spots).map((card): AdviceItem => {
    const { id, centre, radiusM, kind, terrainUnknown } = card;
    const { lead, lines } = describeCard(w, analysed, byId.get(id)!, card, (at) => formatPosition(at, "decimal"));
    const fields = { id, centre, radiusM, kind, terrainUnknown, callIn: card.callIn?.number };
    return { fields, aboutId: id, text: sentences(lead.text, ...lines) };
  });
  const itemsFor = (id: string, found: Remedy[], to?: string): AdviceItem[] =>
    found.map((remedy) => {
      const fields = {
        for: id,
        to,
        terminal: remedy.terminalId,
        change: remedy.fields,
        terrainUnknown: remedy.terrainUnknown,
        unproven: remedy.unproven,
      };
      return { fields, aboutId: id, text: describeRemedy(w, plan, remedy) };
    });
  const remedies = [
    ...plan.terminals.flatMap((crew) => itemsFor(crew.id, routeRemedies(analysed, contacts, crew))),
    ...analysed.analysis.reports.flatMap((each) =>
      itemsFor(each.id, reportRemedies(analysed, contacts, each), each.to),
    ),
  ];
  const floors = floorOrdersOf(contacts).flatMap((order) =>
    order.talkgroupIds.map((talkgroup): AdviceItem => ({
      fields: { talkgroup, building: order.buildingId, floors: order.floors },
      aboutId: analysed.analysis.commandId!,
      text: describeFloorOrder(w, plan, { ...order, talkgroupIds: [talkgroup] }).text,
    })),
  );
  return { ...(floors.length && { floors }), orders, ...(callIns.length && { callIns }), cards, remedies };
}
