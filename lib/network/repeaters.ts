import type { Plan, Terminal } from "@/lib/plan/schema";

export const sharedTalkgroupIds = (a: Terminal, b: Terminal): string[] =>
  a.talkgroupIds.filter((id) => b.talkgroupIds.includes(id));

/** The repeaters that are on in any of these talkgroups, where radios cannot bypass them. */
export function bindingRepeaters(plan: Plan, talkgroupIds: string[]): Terminal[] {
  const binding = plan.talkgroups.filter(({ id, bypassRepeater }) => talkgroupIds.includes(id) && !bypassRepeater);
  return plan.terminals.filter(
    (each) => each.role === "repeater" && !each.off && binding.some(({ id }) => each.talkgroupIds.includes(id)),
  );
}
