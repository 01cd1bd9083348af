import type { Wording } from "@/lib/i18n";
import { formatNumber } from "@/lib/i18n/formatting";
import { nameOf, talkgroupName } from "@/lib/i18n/names";
import { sopText } from "@/lib/i18n/sopText";
import { talkgroupFrequencyMhz } from "@/lib/link/stations";
import { inAnyPhase } from "@/lib/plan/edits";
import type { Plan, Role, Talkgroup, Terminal } from "@/lib/plan/schema";
import type { Evaluation } from "@/lib/verdict/evaluate";
import { terminalNames } from "@/lib/words/names";
import { present } from "./document";
import type { Block, Cell, ProseLine, Section } from "./document";
import { MOST } from "./facts";
import { assignedCarrierMhz } from "./terminalWords";

/** A longer assignment is listed under the table, as a row cannot run over two pages. */
const MOST_IN_A_CELL = 12;

const membersOf = (plan: Plan, { id }: Talkgroup): Terminal[] =>
  inAnyPhase(plan).filter(({ talkgroupIds, off }) => !off && talkgroupIds.includes(id));

const allNames = ({ t }: Wording, members: Terminal[]): string => members.map((each) => nameOf(t, each)).join(", ");

function assignment(w: Wording, members: Terminal[]): string {
  const say = sopText(w).channels;
  const count = formatNumber(members.length);
  if (members.length > MOST.terminals) return say.tooMany(count);
  return members.length > MOST_IN_A_CELL ? say.listedBelow(count) : allNames(w, members) || say.nobody;
}

function longAssignments(w: Wording, plan: Plan, groups: Talkgroup[]): ProseLine[] {
  return groups.flatMap((group) => {
    const members = membersOf(plan, group);
    if (members.length <= MOST_IN_A_CELL || members.length > MOST.terminals) return [];
    const label = { text: `${talkgroupName(w.t, group)}: `, bold: true };
    return { spans: [label, { text: `${allNames(w, members)}.`, bold: false }] };
  });
}

function channelRow(w: Wording, { plan, analysis }: Evaluation, group: Talkgroup): Cell[] {
  const { t } = w;
  const say = sopText(w).channels;
  const members = membersOf(plan, group);
  const withRole = (role: Role): string => {
    const ids = members.filter((member) => member.role === role).map(({ id }) => id);
    return ids.length ? `${t.terms.role[role]}: ${terminalNames(w, plan, ids, MOST_IN_A_CELL)}.` : "";
  };
  const carrierMhz = assignedCarrierMhz(group);
  const clashes = analysis.clashes.some(({ talkgroupIds }) => talkgroupIds.includes(group.id));
  const remarks = present([
    group.frequencyEfficient ? say.twoCalls : say.oneCall,
    withRole("repeater"),
    withRole("repeater") && group.bypassRepeater && `${t.network.bypass}.`,
    withRole("gateway"),
    clashes && (carrierMhz ? say.clash : say.mayClash),
  ]);
  return [
    { text: group.channel?.trim() ?? "", strong: true },
    { text: talkgroupName(t, group), strong: true },
    { text: group.purpose },
    { text: assignment(w, members) },
    carrierMhz
      ? { text: `${carrierMhz} MHz`, strong: true }
      : { text: say.unassigned, note: say.plannedAt(talkgroupFrequencyMhz(plan, group.id)) },
    { text: "D", note: "DMO" },
    { text: remarks.join("\n") },
  ];
}

/** One row a talkgroup, in the columns of ICS 205. Zone, tone and NAC mean nothing in TETRA direct mode. */
export function channelSection(w: Wording, evaluation: Evaluation): Section {
  const say = sopText(w).channels;
  const { talkgroups } = evaluation.plan;
  const groups = talkgroups.slice(0, MOST.talkgroups);
  const lines = longAssignments(w, evaluation.plan, groups);
  return {
    title: say.title,
    blocks: present<Block>([
      {
        kind: "table",
        title: say.title,
        columns: [
          { title: say.number, weight: 12 },
          { title: w.t.network.talkgroup, weight: 13 },
          { title: say.purpose, weight: 13 },
          { title: say.assignment, weight: 21 },
          { title: say.frequency, weight: 15 },
          { title: say.mode, weight: 7 },
          { title: say.remarks, weight: 19 },
        ],
        rows: groups.map((group) => channelRow(w, evaluation, group)),
        notes: present([
          present([say.key, groups.some(({ channel }) => !channel?.trim()) && say.blankNote]).join(" "),
          groups.some((group) => !assignedCarrierMhz(group)) && say.unassignedNote,
          groups.length < talkgroups.length && sopText(w).firstOf(groups.length, talkgroups.length),
        ]),
      },
      lines.length && { kind: "prose", lines },
    ]),
  };
}
