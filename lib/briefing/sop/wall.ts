import type { Wording } from "@/lib/i18n";
import { sopText } from "@/lib/i18n/sopText";
import type { Plan } from "@/lib/plan/schema";
import { present } from "./document";
import type { Cell, Section } from "./document";
import { describeTalkgroups } from "./terminalWords";
import { lostContactSteps, signalRows } from "./written/procedure";

/** What the one page for the wall has under the map: talkgroups, lost contact and signals, unless they are left out. */
export function wallSection(w: Wording, plan: Plan, isPrinted: (sectionId: string) => boolean): Section | undefined {
  const { wall, cards } = sopText(w);
  const used = plan.talkgroups.filter(({ id }) =>
    plan.terminals.some((each) => !each.off && each.talkgroupIds.includes(id)),
  );
  const groups = used.map(({ id, purpose }) => present([describeTalkgroups(w, plan, [id], true), purpose]).join(": "));
  const row = (label: string, text: string): Cell[] | "" => text && [{ text: label, strong: true }, { text }];
  const rows = present([
    isPrinted("channels") && row(w.t.network.talkgroups, groups.join(" · ")),
    isPrinted("pace") && row(cards.lost, lostContactSteps(w, plan).join("\n")),
    ...(isPrinted("signals") ? signalRows(w, plan) : []),
  ]);
  if (!rows.length) return undefined;
  const columns = [16, 84].map((weight) => ({ title: "", weight }));
  return { title: wall.title, blocks: [{ kind: "table", title: wall.title, columns, rows, small: true, notes: [] }] };
}
