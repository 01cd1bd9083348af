import { Contacts } from "@/lib/coverage/contact";
import type { Contact, ContactAt } from "@/lib/coverage/contact";
import { isProven } from "@/lib/coverage/proven";
import { nearestFirst } from "@/lib/geo/geometry";
import { endOf, stationOf } from "@/lib/link/stations";
import { sharedTalkgroupIds } from "@/lib/network/repeaters";
import { usesFloors } from "@/lib/plan/floors";
import type { Position, Terminal } from "@/lib/plan/schema";
import { applyRemedy, firstThatWorks, floorChanges, moved, toWindows } from "./changes";
import type { Change, Remedy } from "./changes";
import { mayStand } from "./mayStand";
import { shortestMove } from "./move";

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

  /** The shortest ways for the terminal itself to go: over the ground or its floor, out of a stairwell, and to another floor. */
  moves(): Remedy[] {
    const { own, contacts } = this;
    const holds = (contact: Contact, to: Position): ContactAt => this.plainly(contact, own).at(to);
    const works = ({ fields }: Change): ContactAt => this.reaches({ ...own, ...fields });
    return [
      ...moved(own, shortestMove(own, this.contactsOf(own), holds, mayStand(contacts.plan, own))),
      ...firstThatWorks(toWindows(own), works),
      ...firstThatWorks(floorChanges(contacts.plan, own), works),
    ].map((remedy) => this.withProof(remedy));
  }

  /** Marks a remedy whose leg must be walked before it is trusted. */
  withProof(remedy: Remedy): Remedy {
    if (!usesFloors(this.contacts.plan)) return remedy;
    const after = new Contacts(applyRemedy(this.contacts.plan, remedy), this.contacts.model);
    const now = (terminal: Terminal): Terminal =>
      terminal.id === remedy.terminalId ? { ...terminal, ...remedy.fields } : terminal;
    const own = now(this.own);
    const proven = this.targets.some((target) => {
      const contact = after.with(now(target), stationOf(after.plan, own), own.talkgroupIds);
      return contact.at(own) && isProven(after, contact, own);
    });
    return proven ? remedy : { ...remedy, unproven: true };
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
