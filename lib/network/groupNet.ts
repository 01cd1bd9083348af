import { fitForRoutes, LINK_FORWARD, LINK_REVERSE } from "@/lib/link/flags";
import type { Plan } from "@/lib/plan/schema";
import { addAll, addBit, emptyBits, hasBit, removeBit } from "./bits";
import type { Bits } from "./bits";
import type { Group } from "./membership";

/** The links of one talkgroup, and the rules for repeaters that hold within it. Terminals are indices in the plan. */
export class GroupNet {
  readonly bypass: boolean;
  readonly frequencyMhz: number;
  readonly talkgroupId: string;
  /** The members that are not repeaters. */
  readonly people: Bits;
  /** For each member, those that it has a link fit for routes with. */
  readonly fit: Bits[] = [];
  /** For each person, the repeaters that it hears, and those of them that it has a link fit for routes with. */
  readonly heard: number[][] = [];
  readonly serving: number[][] = [];
  private readonly hearers: Bits;
  private readonly joined: Bits;
  private readonly rowOf: number[] = [];
  private readonly table: Uint8Array;
  private readonly marginalRoutes: boolean;

  constructor(plan: Plan, { members, talkgroup, frequencyMhz }: Group) {
    this.frequencyMhz = frequencyMhz;
    this.talkgroupId = talkgroup.id;
    const size = plan.terminals.length;
    this.bypass = talkgroup.bypassRepeater ?? false;
    this.marginalRoutes = plan.settings.marginalRoutes;
    [this.people, this.hearers, this.joined] = [emptyBits(size), emptyBits(size), emptyBits(size)];
    // Four bits a pair, in a triangle.
    this.table = new Uint8Array(Math.ceil(members.length ** 2 / 4));
    members.forEach((member, row) => {
      if (plan.terminals[member].role !== "repeater") addBit(this.people, member);
      this.rowOf[member] = row;
      this.fit[member] = emptyBits(size);
      this.heard[member] = [];
      this.serving[member] = [];
    });
  }

  /** Records the link from `a` to `b`, where `a < b`. */
  add(a: number, b: number, flags: number): void {
    const slot = this.slot(a, b);
    this.table[slot >> 1] |= flags << (4 * (slot & 1));
    const fit = fitForRoutes(flags, this.marginalRoutes);
    if (fit) {
      addBit(this.fit[a], b);
      addBit(this.fit[b], a);
    }
    const aIsPerson = hasBit(this.people, a);
    if (aIsPerson === hasBit(this.people, b) || !(flags & (aIsPerson ? LINK_REVERSE : LINK_FORWARD))) return;
    const [person, repeater] = aIsPerson ? [a, b] : [b, a];
    addBit(this.hearers, person);
    this.heard[person].push(repeater);
    if (fit) this.serving[person].push(repeater);
  }

  /** The flags of two members' link, from the lower index to the higher. */
  flags(a: number, b: number): number {
    const slot = this.slot(Math.min(a, b), Math.max(a, b));
    return (this.table[slot >> 1] >> (4 * (slot & 1))) & 0xf;
  }

  /** Whether two members have a link fit for routes that they can use: no repeater splits it, or they may bypass that. */
  isDirect(a: number, b: number): boolean {
    if (!hasBit(this.fit[a], b)) return false;
    const splittable = !this.bypass && hasBit(this.people, a) && hasBit(this.people, b);
    return (
      !(splittable && this.heard[a].length + this.heard[b].length > 0) || this.repeatersBetween(a, b, 1).length > 0
    );
  }

  /** The repeaters that carry a call between two people: all of them, or the first few. */
  repeatersBetween(a: number, b: number, most = Infinity): number[] {
    const found: number[] = [];
    for (const repeater of this.serving[a]) if (hasBit(this.fit[repeater], b) && found.push(repeater) >= most) break;
    return found;
  }

  /**
   * Adds to `whole` the people whom `person` reaches in one leg, and to `split` those that a repeater splits it
   * from.
   */
  addLegs(person: number, whole: Bits, split?: Bits): void {
    const { joined, hearers, people } = this;
    const direct = this.fit[person];
    joined.fill(0);
    for (const repeater of this.serving[person]) addAll(joined, this.fit[repeater]);
    removeBit(joined, person);
    const everyone = hasBit(hearers, person) ? -1 : 0;
    for (let word = 0; word < whole.length; word++) {
      const lost = direct[word] & people[word] & (everyone | hearers[word]) & ~joined[word];
      whole[word] |= (direct[word] | joined[word]) & people[word] & ~lost;
      if (split) split[word] |= lost;
    }
  }

  /** This net with one repeater switched off, for `addLegs`. Those whose legs may differ are added to `affected`. */
  without(repeater: number, affected: Bits): GroupNet {
    const hearers = this.hearers.slice();
    const serving = this.serving.slice();
    this.heard.forEach((heard, person) => {
      if (!heard.includes(repeater)) return;
      addBit(affected, person);
      addAll(affected, this.fit[person]);
      if (heard.length === 1) removeBit(hearers, person);
      serving[person] = serving[person].filter((other) => other !== repeater);
    });
    return Object.assign(Object.create(GroupNet.prototype), this, { hearers, serving });
  }

  private slot(a: number, b: number): number {
    return ((this.rowOf[b] * (this.rowOf[b] - 1)) >> 1) + this.rowOf[a];
  }
}
