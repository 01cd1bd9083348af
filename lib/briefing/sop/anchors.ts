import type { Analysed } from "@/lib/network/analysisTypes";
import { distanceKm } from "@/lib/network/geometry";
import { pairLink } from "@/lib/network/pairLink";
import type { Plan, Terminal } from "@/lib/plan/schema";
import type { Ground } from "@/lib/terrain/ground";
import type { Contacts } from "./contacts";

const NEAREST_REPEATERS_TRIED = 8;

export const sharedTalkgroupIds = (a: Terminal, b: Terminal): string[] =>
  a.talkgroupIds.filter((id) => b.talkgroupIds.includes(id));

function nearestFirst(from: Terminal, others: Terminal[]): Terminal[] {
  return others
    .map((other) => ({ other, km: distanceKm(from, other) }))
    .sort((first, second) => first.km - second.km)
    .map(({ other }) => other);
}

/** The repeaters that are on in any of these talkgroups, where radios cannot bypass them. */
export function bindingRepeaters(plan: Plan, talkgroupIds: string[]): Terminal[] {
  const binding = plan.talkgroups.filter(({ id, bypassRepeater }) => talkgroupIds.includes(id) && !bypassRepeater);
  return plan.terminals.filter(
    (each) => each.role === "repeater" && !each.off && binding.some(({ id }) => each.talkgroupIds.includes(id)),
  );
}

/** A radio that hears a repeater works through it. Of those that `anchor` reliably works through, the nearest to `crew`. */
export function repeaterBetween(plan: Plan, crew: Terminal, anchor: Terminal, ground?: Ground): Terminal | undefined {
  if (anchor.role === "repeater") return undefined;
  const near = nearestFirst(anchor, bindingRepeaters(plan, sharedTalkgroupIds(crew, anchor)));
  return nearestFirst(crew, near.slice(0, NEAREST_REPEATERS_TRIED)).find(
    (repeater) => pairLink(plan, anchor, repeater, ground).status === "reliable",
  );
}

/**
 * Whom a crew's range is measured to: the first terminal on its route to command. With no route it is the repeater that
 * command works through, or else command, if they share a talkgroup. With no command post it is the nearest terminal in
 * reliable contact, or else the nearest of its talkgroups.
 */
export function anchorOf(
  { plan, analysis }: Analysed,
  crew: Terminal,
  contacts: Contacts,
  ground?: Ground,
): Terminal | undefined {
  const mates = plan.terminals.filter(
    (other) => other !== crew && !other.off && sharedTalkgroupIds(crew, other).length,
  );
  const route = analysis.routes.get(crew.id);
  if (!route) {
    const reliable = new Set(contacts.reliable);
    return nearestFirst(crew, reliable.size ? mates.filter(({ id }) => reliable.has(id)) : mates)[0];
  }
  const first = mates.find(({ id }) => id === (route.via[0] ?? analysis.commandId));
  return (first && route.kind === "none" && repeaterBetween(plan, crew, first, ground)) || first;
}
