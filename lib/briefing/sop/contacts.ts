import { LINK_TERRAIN_UNKNOWN, LINK_TWO_WAY, statusOfFlags } from "@/lib/link/flags";
import type { Analysed } from "@/lib/network/analysisTypes";
import type { Terminal } from "@/lib/plan/schema";

/** Whom one terminal has links to, by id. */
export interface Contacts {
  /** Without those that a repeater splits it from. */
  reliable: string[];
  marginal: string[];
  split: string[];

  /** One of its two-way links has unknown terrain. */
  terrainUnknown: boolean;
}

/** The contacts of each of `terminals`, in one pass over the plan's links. The command post leads each list. */
export function contactsOf({ plan, analysis }: Analysed, terminals: Terminal[]): Map<string, Contacts> {
  const { links, splits, commandId } = analysis;
  const splitFrom = new Map(terminals.map(({ id }) => [id, new Set<string>()]));
  for (const { a, b } of splits) {
    splitFrom.get(a)?.add(b);
    splitFrom.get(b)?.add(a);
  }
  const contacts = new Map<string, Contacts>();
  for (const [id, split] of splitFrom) {
    contacts.set(id, { reliable: [], marginal: [], split: [...split], terrainUnknown: false });
  }
  const byIndex = plan.terminals.map(({ id }) => contacts.get(id));
  const note = (own: number, other: number, flags: number): void => {
    const mine = byIndex[own];
    if (!mine) return;
    const { id } = plan.terminals[other];

    if ((flags & LINK_TWO_WAY) !== LINK_TWO_WAY || splitFrom.get(plan.terminals[own].id)?.has(id)) return;
    const list = statusOfFlags(flags) === "reliable" ? mine.reliable : mine.marginal;
    if (id === commandId) list.unshift(id);
    else list.push(id);
    if (flags & LINK_TERRAIN_UNKNOWN) mine.terrainUnknown = true;
  };
  for (let i = 0; i < links.count; i++) {
    note(links.a[i], links.b[i], links.flags[i]);
    note(links.b[i], links.a[i], links.flags[i]);
  }
  return contacts;
}
