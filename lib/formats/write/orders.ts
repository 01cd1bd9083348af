import { Contacts } from "@/lib/coverage/contact";
import { nameOf, talkgroupName } from "@/lib/i18n/names";
import type { Terminal } from "@/lib/plan/schema";
import { ordersOf } from "@/lib/verdict/orders";
import type { ExportInput } from "./writer";

/** An order as a map file carries it. */
export interface ExportedOrder {
  sentence: string;
  centre: Terminal;
  radiusM: number;
  talkgroupIds: string[];
  terrainUnknown: boolean;
}

export function exportedOrders({ plan, model, wording: { t, order } }: ExportInput): ExportedOrder[] {
  const say = t.verdict.order;
  return ordersOf(new Contacts(plan, model)).map(({ centreId, radiusM, talkgroupIds, terrainUnknown }) => {
    const centre = plan.terminals.find(({ id }) => id === centreId)!;
    const text = radiusM ? say.outdoors(order(radiusM / 1000), nameOf(t, centre)) : say.nowhere(nameOf(t, centre));
    const groups = plan.talkgroups
      .filter(({ id }) => talkgroupIds.includes(id))
      .map((group) => talkgroupName(t, group));
    const sentence =
      (plan.talkgroups.length > 1 ? say.on(t.verdict.list(groups, 0), text) : text) +
      (terrainUnknown ? ` ${say.unknown}` : "");
    return { sentence, centre, radiusM, talkgroupIds, terrainUnknown };
  });
}
