import type { LinkModel } from "@/lib/link/model";
import type { Analysed } from "@/lib/network/analysisTypes";
import { nearestFirst, repeaterBetween, sharedTalkgroupIds } from "@/lib/network/repeaters";
import type { Terminal } from "@/lib/plan/schema";
import type { Contacts } from "./contacts";

/**
 * Whom a crew's range is measured to: the first terminal on its route to command, or with no route command itself, if
 * they share a talkgroup; where that one works through a repeater, the repeater. With no command post it is the nearest
 * terminal in reliable contact, or else the nearest of its talkgroups.
 */
export function anchorOf(
  { plan, analysis }: Analysed,
  crew: Terminal,
  contacts: Contacts,
  model: LinkModel,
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
  return (first && repeaterBetween(plan, crew, first, model)) || first;
}
