import { bothContacts, Contacts } from "@/lib/coverage/contact";
import type { Contact } from "@/lib/coverage/contact";
import type { Analysed } from "@/lib/network/analysisTypes";
import { holds } from "@/lib/network/reports";
import type { Terminal } from "@/lib/plan/schema";
import type { Station } from "@/lib/propagation/types";

/** Contacts that count only where the radio also has a leg to each of some others. */
class Keeping extends Contacts {
  constructor(
    private readonly plain: Contacts,
    private readonly kept: Terminal[],
  ) {
    super(plain.plan, plain.model);
  }

  override with(target: Terminal, station: Station, talkgroupIds: string[]): Contact {
    const others = this.kept.filter(({ id }) => id !== target.id);
    return [target, ...others]
      .map((each) => this.plain.with(each, station, talkgroupIds))
      .reduce((all, each) => ({ ...bothContacts(all, each), sampled: all.sampled || each.sampled }));
  }
}

export const keeping = (contacts: Contacts, kept: Terminal[]): Contacts =>
  kept.length ? new Keeping(contacts, kept) : contacts;

/** Those with whom a terminal has a report that holds: its superior, and whoever reports to it. */
export function reportPartners({ plan, analysis }: Analysed, ownId: string): Terminal[] {
  const ids = analysis.reports.filter(holds).flatMap(({ id, to }) => (id === ownId ? to : to === ownId ? id : []));
  return ids.length ? plan.terminals.filter(({ id }) => ids.includes(id)) : [];
}
