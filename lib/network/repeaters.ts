import { distanceKm } from "@/lib/geo/geometry";
import type { LinkModel } from "@/lib/link/model";
import type { Plan, Terminal } from "@/lib/plan/schema";
import { pairLink } from "./pairLink";

const NEAREST_REPEATERS_TRIED = 8;

export const sharedTalkgroupIds = (a: Terminal, b: Terminal): string[] =>
  a.talkgroupIds.filter((id) => b.talkgroupIds.includes(id));

export function nearestFirst(from: Terminal, others: Terminal[]): Terminal[] {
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
export function repeaterBetween(plan: Plan, crew: Terminal, anchor: Terminal, model: LinkModel): Terminal | undefined {
  if (anchor.role === "repeater") return undefined;
  const near = nearestFirst(anchor, bindingRepeaters(plan, sharedTalkgroupIds(crew, anchor)));
  return nearestFirst(crew, near.slice(0, NEAREST_REPEATERS_TRIED)).find(
    (repeater) => pairLink(plan, anchor, repeater, model).status === "reliable",
  );
}
