import { circlePartner, commandPost, endOf, handheldPartner, terminalFrequencyMhz } from "@/lib/link/stations";
import type { Subject } from "@/lib/map/hills/groundLayer";
import type { Plan } from "@/lib/plan/schema";
import type { Selection } from "@/lib/plan/selection";

export interface Looking {
  selection?: Selection;
  talkgroupId?: string;
  /** The siting preview shades the ground. */
  siting?: boolean;
}

/** Where the map keeps to no talkgroup, it is that of the selected or first area, or else command's with most members. */
function talkgroupFor(plan: Plan, commandGroupIds: string[], { selection }: Looking): string {
  const area = plan.areas.find(({ id }) => selection?.ids.includes(id)) ?? plan.areas.find(({ keepOut }) => !keepOut);
  const members = (id: string): number => plan.terminals.filter((each) => each.talkgroupIds.includes(id)).length;
  return area?.talkgroupId ?? commandGroupIds.toSorted((a, b) => members(b) - members(a))[0];
}

/** What the ground is to be shaded for, in a plan whose link model is sampled. */
export function subjectOf(plan: Plan, looking: Looking): Subject {
  const { selection, siting } = looking;
  if (siting) return { kind: "sites" };
  if (plan.show.contact === false) return { kind: "off" };
  const alone = selection?.kind === "terminals" && selection.ids.length === 1;
  const terminal = alone && plan.terminals.find(({ id, off }) => id === selection.ids[0] && !off);
  if (terminal) return { kind: "footprint", terminal };
  const command = commandPost(plan);
  if (!command) return { kind: plan.terminals.length ? "noCommand" : "off" };
  const talkgroupId = looking.talkgroupId ?? talkgroupFor(plan, command.talkgroupIds, looking);
  return command.talkgroupIds.includes(talkgroupId) ? { kind: "contact", talkgroupId } : { kind: "notInGroup" };
}

/** All that a subject's shading depends on, besides the link model; undefined where it has none. No crew is in a contact map's. */
export function shadingKey(plan: Plan, subject: Subject): string | undefined {
  if (subject.kind === "footprint") {
    const { terminal } = subject;
    return JSON.stringify([endOf(plan, terminal), circlePartner(plan, terminal), terminalFrequencyMhz(plan, terminal)]);
  }
  if (subject.kind !== "contact") return undefined;
  const { frequencyMhz, bypassRepeater } = plan.talkgroups.find(({ id }) => id === subject.talkgroupId)!;
  const serving = plan.terminals
    .filter(({ role, off }) => !off && (role === "command" || role === "repeater"))
    .filter(({ talkgroupIds }) => talkgroupIds.includes(subject.talkgroupId))
    .map((terminal) => [terminal.role, endOf(plan, terminal)]);
  return JSON.stringify([handheldPartner(plan), frequencyMhz, bypassRepeater, serving]);
}
