import { formatPosition } from "@/lib/geo/coordinates/format";
import type { CoordinateFormat } from "@/lib/geo/coordinates/format";
import type { Wording } from "@/lib/i18n";
import { formatNumber } from "@/lib/i18n/formatting";
import { nameOf, radioName } from "@/lib/i18n/names";
import type { Reach } from "@/lib/verdict/order";
import { radioOf, stationOf } from "@/lib/link/stations";
import { describeLimit, describeOrder, isUsable, terminalNames } from "@/lib/words/sentences";
import type { Statement } from "@/lib/words/sentences";
import { present } from "./document";
import type { Block, Card, Entry, Section } from "./document";
import type { Holder, SopFacts } from "./facts";
import { describeOrderBasis } from "./front";
import { describeShortRoute } from "./roster";
import { describeRepeaterHold, describeRole, describeSetting, describeTalkgroups } from "./terminalWords";
import type { Tether } from "./tethers";

type Advice = Pick<Card, "lead" | "lines">;

const CARDS_IN_A_ROW = 2;
/** A card names up to this many terminals in a list, and fewer where their names are long. */
const LIST = { names: 8, characters: 80 };

function describeReach(w: Wording, reach: Reach, anchorName: string): string {
  const say = w.t.sop.cards;
  const place = w.t.terms.building[reach.building];
  return isUsable(w, reach.promisedKm)
    ? say.stay(place, w.order(reach.promisedKm), anchorName)
    : say.nowhere(place, anchorName);
}

/** What qualifies a tether's range: the max range, going indoors, and the terrain. */
function tetherLines(w: Wording, { own, indoors }: Tether): string[] {
  const say = w.t.verdict.order;
  const inside = (reach: Reach): string => {
    const place = w.t.terms.building[reach.building];
    return isUsable(w, reach.promisedKm) ? say.indoors(place, w.order(reach.promisedKm)) : say.nowhereIndoors(place);
  };
  return present([
    isUsable(w, own.maxKm) && describeLimit(w, own),
    indoors && inside(indoors),
    own.shadowedShare > 0 && say.shadowed(w.percent(own.shadowedShare), w.order(own.minKm)),
    own.unknownShare > 0 && say.unknown(w.percent(own.unknownShare)),
  ]);
}

function crewAdvice(w: Wording, { evaluation: { plan, analysis } }: SopFacts, holder: Holder): Advice {
  const say = w.t.sop.cards;
  const { terminal, tether, contacts } = holder;
  const cutOff = analysis.commandId
    ? analysis.routes.get(terminal.id)?.kind === "none" && say.noRoute
    : !contacts.reliable.length && say.noContact;
  if (!tether) {
    const lead: Statement = { text: cutOff || say.noContact, tone: "bad" };
    return { lead, lines: [analysis.commandId ? say.otherTalkgroup : say.noPartner] };
  }
  const { anchor, own, distanceKm } = tether;
  const stay = describeReach(w, own, nameOf(w.t, anchor));
  const outside = distanceKm > own.promisedKm;
  const away = (outside && !cutOff ? say.awayOutside : say.away)(w.distance(distanceKm));
  const range = present([cutOff && say.toRegain(stay), away, ...tetherLines(w, tether)]).join(" ");
  const lines = present([range, describeRepeaterHold(w, plan, holder)]);
  if (cutOff) return { lead: { text: cutOff, tone: "bad" }, lines };
  return { lead: { text: stay, tone: outside || own.unknownShare > 0 ? "warning" : "note" }, lines };
}

function adviceFor(w: Wording, facts: SopFacts, holder: Holder): Advice {
  const say = w.t.sop.cards;
  const { plan, order, analysis } = facts.evaluation;
  const { terminal } = holder;
  if (terminal.role === "repeater") {
    const text = say.setUp(w.height(stationOf(plan, terminal).heightM));
    if (analysis.routes.get(terminal.id)?.kind !== "none")
      return { lead: { text, tone: "note" }, lines: [say.repeaterRule] };
    return { lead: { text: say.noRoute, tone: "bad" }, lines: [text, say.repeaterRule] };
  }
  if (terminal.id !== order?.terminalId) return crewAdvice(w, facts, holder);
  const { outdoors, indoors, caveats } = describeOrder(w, plan, order);
  const hold = !order.through && describeRepeaterHold(w, plan, holder);
  return {
    lead: { text: say.toCrews(outdoors), tone: caveats ? "warning" : "note" },
    lines: present([present([indoors, caveats, describeOrderBasis(w, plan)]).join(" "), hold]),
  };
}

function entriesFor(w: Wording, facts: SopFacts, { terminal, contacts }: Holder, format: CoordinateFormat): Entry[] {
  const { t } = w;
  const say = t.sop.cards;
  const { plan, analysis } = facts.evaluation;
  const names = (ids: string[]): string => {
    for (let most = LIST.names; ; most--) {
      const text = terminalNames(w, plan, ids, most);
      if (most <= 2 || text.length <= LIST.characters) return text;
    }
  };
  const listing = (label: string, ids: string[]): Entry | undefined =>
    ids.length ? { label, text: names(ids) } : undefined;
  const routes = [...analysis.routes];
  const route = analysis.routes.get(terminal.id);
  const crewIds = (keep: (id: string) => boolean): string[] =>
    plan.terminals.filter(({ id, role }) => role !== "repeater" && keep(id)).map(({ id }) => id);
  const carried = new Set(routes.filter(([, { via }]) => via.includes(terminal.id)).map(([id]) => id));
  const gatewayIds = [...analysis.trunked].filter(([, ids]) => ids.includes(terminal.id)).map(([id]) => id);
  const repeater = terminal.role === "repeater";
  const toCommand = route ? describeShortRoute(w, plan, route) : !analysis.commandId && say.noCommand;
  return present<Entry>([
    { label: t.network.talkgroup, text: describeTalkgroups(w, plan, terminal.talkgroupIds, true) },
    repeater && { label: t.terminals.position, text: formatPosition(terminal, format) },
    toCommand && { label: say.toCommand, text: toCommand },
    {
      label: say.reaches,
      text:
        (contacts.reliable.length ? names(contacts.reliable) : say.nobody) +
        (contacts.terrainUnknown ? ` (${say.partlyUnknown})` : ""),
    },
    listing(t.terms.status.marginal, contacts.marginal),
    listing(say.split, contacts.split),
    listing(
      repeater ? say.serves : say.relaysFor,
      crewIds((id) => carried.has(id)),
    ),
    terminal.role === "command" &&
      listing(
        t.terms.route.none,
        crewIds((id) => analysis.routes.get(id)?.kind === "none"),
      ),
    listing(t.terms.role.gateway, gatewayIds),
    listing(say.joins, analysis.trunked.get(terminal.id) ?? []),
  ]);
}

/** A card for each terminal on the roster that is switched on. `stamp` ties a cut-out card to its SOP. */
export function cardSection(w: Wording, facts: SopFacts, format: CoordinateFormat, stamp: string): Section {
  const { t } = w;
  const say = t.sop.cards;
  const { plan, analysis } = facts.evaluation;
  const cards = facts.holders.map((holder): Card => {
    const { terminal } = holder;
    const radio = radioName(t, radioOf(plan, terminal.radioId));
    return {
      name: nameOf(t, terminal),
      role: [describeRole(w, terminal), radio, ...describeSetting(w, terminal)].join(" · "),
      ...adviceFor(w, facts, holder),
      entries: entriesFor(w, facts, holder, format),
      foot: `${stamp}\n${say.foot}`,
    };
  });
  const rows = Array.from({ length: Math.ceil(cards.length / CARDS_IN_A_ROW) }, (_, i) =>
    cards.slice(i * CARDS_IN_A_ROW, (i + 1) * CARDS_IN_A_ROW),
  );
  const active = plan.terminals.filter(({ off }) => !off).length;
  const notes = present([
    say.intro,
    cards.length < active && say.leftOut(cards.length, formatNumber(active)),
    analysis.splitCount > analysis.splits.length && say.someSplits,
  ]);
  const blocks: Block[] = [
    { kind: "note", text: notes.join(" ") },
    { kind: "cards", rows },
  ];
  return { title: say.title, blocks };
}
