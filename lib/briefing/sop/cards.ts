import { formatPosition } from "@/lib/geo/coordinates/format";
import type { CoordinateFormat } from "@/lib/geo/coordinates/format";
import type { Wording } from "@/lib/i18n";
import { formatNumber } from "@/lib/i18n/formatting";
import { hillsText } from "@/lib/i18n/hillsText";
import { insideText } from "@/lib/i18n/insideText";
import { nameOf, radioName } from "@/lib/i18n/names";
import { phaseText } from "@/lib/i18n/phaseText";
import { sopText } from "@/lib/i18n/sopText";
import { radioOf, stationOf } from "@/lib/link/stations";
import type { Sop } from "@/lib/plan/sopSchema";
import { isUnproven } from "@/lib/verdict/unproven";
import { describeCard } from "@/lib/words/cardWords";
import type { CardWords } from "@/lib/words/cardWords";
import { describeFromCommand } from "@/lib/words/hillWords";
import { terminalNames } from "@/lib/words/names";
import { inRowsOf, present } from "./document";
import type { Block, Card, Entry, Section } from "./document";
import type { Holder, SopFacts } from "./facts";
import { describeOrderBasis, printedOrders } from "./order";
import { describeShortRoute } from "./roster";
import { describeFloor, describeRole, describeSetting, describeTalkgroups } from "./terminalWords";
import { lostContactSteps } from "./written/procedure";

const CARDS_IN_A_ROW = 2;
/** A card names up to this many terminals in a list, and fewer where their names are long. */
const LIST = { names: 8, characters: 80 };

function adviceFor(w: Wording, facts: SopFacts, { terminal, card }: Holder, format: CoordinateFormat): CardWords {
  const say = sopText(w).cards;
  const { plan, orders, analysis } = facts.evaluation;
  if (card) return describeCard(w, facts.evaluation, terminal, card, (at) => formatPosition(at, format));
  if (terminal.role === "repeater") {
    const text = say.setUp(w.height(stationOf(plan, terminal).heightM));
    if (analysis.routes.get(terminal.id)?.kind !== "none")
      return { lead: { text, tone: "note" }, lines: [say.repeaterRule] };
    return { lead: { text: say.noRoute, tone: "bad" }, lines: [text, say.repeaterRule] };
  }
  const { leading, others } = printedOrders(w, facts.evaluation);
  const [first, ...rest] = leading.flatMap(({ text }) => text.split("\n"));
  const doubtful = orders.some(({ radiusM, terrainUnknown }) => !radiusM || terrainUnknown);
  return {
    lead: { text: say.toCrews(first), tone: doubtful ? "warning" : "note" },
    lines: [...rest, ...others, describeOrderBasis(w, plan)],
  };
}

function entriesFor(w: Wording, facts: SopFacts, { terminal, contacts }: Holder, format: CoordinateFormat): Entry[] {
  const { t } = w;
  const say = sopText(w).cards;
  const { plan, analysis, verdict } = facts.evaluation;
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
  const floor = describeFloor(w, plan, terminal);
  return present<Entry>([
    floor && { label: insideText(w).sop.postedAt, text: floor },
    { label: t.network.talkgroup, text: describeTalkgroups(w, plan, terminal.talkgroupIds, true) },
    repeater && { label: t.terminals.position, text: formatPosition(terminal, format) },
    repeater &&
      analysis.commandId && { label: hillsText(w).spots.columns.way, text: describeFromCommand(w, plan, terminal) },
    toCommand && {
      label: say.toCommand,
      text: isUnproven(verdict, terminal.id) ? `${toCommand} (${t.floors.walkIt})` : toCommand,
    },
    {
      label: say.reaches,
      text:
        (contacts.reliable.length ? names(contacts.reliable) : say.nobody) +
        (contacts.terrainUnknown ? ` (${say.partlyUnknown})` : ""),
    },
    listing(
      phaseText(w).card.reporters,
      analysis.reports.flatMap(({ id, to }) => (to === terminal.id ? id : [])),
    ),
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
export function cardSection(w: Wording, facts: SopFacts, sop: Sop, format: CoordinateFormat, stamp: string): Section {
  const { t } = w;
  const say = sopText(w).cards;
  const { plan, analysis } = facts.evaluation;
  const steps = lostContactSteps(w, { ...plan, sop });
  const cards = facts.holders.map((holder): Card => {
    const { terminal } = holder;
    const radio = radioName(t, radioOf(plan, terminal.radioId));
    return {
      name: nameOf(t, terminal),
      role: [describeRole(w, terminal), radio, ...describeSetting(w, plan, terminal)].join(" · "),
      ...adviceFor(w, facts, holder, format),
      entries: entriesFor(w, facts, holder, format),
      lost: { title: holder.card ? say.lost : say.crewsLost, steps },
      foot: `${stamp}\n${present([sop.marking?.trim(), say.foot]).join(" · ")}`,
    };
  });
  const rows = inRowsOf(CARDS_IN_A_ROW, cards);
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
