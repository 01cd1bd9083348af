import type { Wording } from "@/lib/i18n";
import { talkgroupName } from "@/lib/i18n/names";
import { sopText } from "@/lib/i18n/sopText";
import { talkgroupFrequencyMhz } from "@/lib/link/stations";
import type { Role, Talkgroup } from "@/lib/plan/schema";
import type { Evaluation } from "@/lib/verdict/evaluate";
import { terminalNames } from "@/lib/words/names";
import { present } from "./document";
import type { Cell, Section } from "./document";
import { MOST } from "./facts";
import { assignedCarrierMhz } from "./terminalWords";

function channelRow(w: Wording, { plan, analysis }: Evaluation, group: Talkgroup, number: number): Cell[] {
  const { t } = w;
  const say = sopText(w).channels;
  const members = plan.terminals.filter(({ talkgroupIds, off }) => !off && talkgroupIds.includes(group.id));
  const memberIds = members.map(({ id }) => id);
  const withRole = (role: Role): string => {
    const ids = members.filter((member) => member.role === role).map(({ id }) => id);
    return ids.length ? `${t.terms.role[role]}: ${terminalNames(w, plan, ids, 3)}.` : "";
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
    { text: `${number}` },
    { text: talkgroupName(t, group), strong: true },
    { text: group.purpose },
    { text: members.length ? terminalNames(w, plan, memberIds, members.length > 8 ? 4 : 8) : say.nobody },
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
  return {
    title: say.title,
    blocks: [
      {
        kind: "table",
        title: say.title,
        columns: [
          { title: say.number, weight: 6 },
          { title: w.t.network.talkgroup, weight: 14 },
          { title: say.purpose, weight: 13 },
          { title: say.assignment, weight: 19 },
          { title: say.frequency, weight: 17.5 },
          { title: say.mode, weight: 7 },
          { title: say.remarks, weight: 24 },
        ],
        rows: groups.map((group, i) => channelRow(w, evaluation, group, i + 1)),
        notes: present([
          say.key,
          groups.some((group) => !assignedCarrierMhz(group)) && say.unassignedNote,
          groups.length < talkgroups.length && sopText(w).firstOf(groups.length, talkgroups.length),
        ]),
      },
    ],
  };
}
