import { Contacts } from "@/lib/coverage/contact";
import type { Contact, ContactAt } from "@/lib/coverage/contact";
import { nearestFirst } from "@/lib/geo/geometry";
import { endOf, stationOf } from "@/lib/link/stations";
import { sharedTalkgroupIds } from "@/lib/network/repeaters";
import type { Terminal } from "@/lib/plan/schema";
import { shortestMove } from "./move";
import type { Move } from "./move";

/** A crew is mended toward this many of the terminals nearest to it, and toward command. */
const MOST_TARGETS = 150;

/** Tries changes to one terminal for a leg to any of some others. Stepping out of a failed check's bounds does not count. */
export class Mender {
  readonly targets: Terminal[];
  private readonly wary: Contacts;

  constructor(
    private readonly contacts: Contacts,
    private readonly own: Terminal,
    others: Terminal[],
    /** Whose failed checks are to be mended. */
    concerned: Terminal[] = [own],
  ) {
    const { plan, model } = contacts;
    const wary = model.mending(concerned.map((each) => endOf(plan, each)));
    this.wary = wary === model ? contacts : new Contacts(plan, wary);
    const near = nearestFirst(
      own,
      others.filter(({ id }) => id !== own.id),
    );
    this.targets = near.filter(({ role }, i) => i < MOST_TARGETS || role === "command");
  }

  /** Whether the terminal, so changed, has a leg to a target. */
  reaches(changed: Terminal): ContactAt {
    let best: ContactAt;
    for (const contact of this.contactsOf(changed)) {
      best = (contact.at(changed) && this.plainly(contact, changed).at(changed)) || best;
      if (best === "yes") break;
    }
    return best;
  }

  move(): Move | undefined {
    return shortestMove(this.own, this.contactsOf(this.own), (contact, to) => this.plainly(contact, this.own).at(to));
  }

  private contactsOf(terminal: Terminal): Contact[] {
    const station = stationOf(this.contacts.plan, terminal);
    const mates = this.targets.filter((target) => sharedTalkgroupIds(terminal, target).length);
    return mates.map((target) => this.wary.with(target, station, terminal.talkgroupIds));
  }

  private plainly({ target }: Contact, terminal: Terminal): Contact {
    return this.contacts.with(target, stationOf(this.contacts.plan, terminal), terminal.talkgroupIds);
  }
}
