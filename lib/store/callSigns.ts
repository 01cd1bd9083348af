import { callSignsFor } from "@/lib/plan/callSigns";
import type { CallSign, Plan, RadioKind } from "@/lib/plan/schema";
import type { Workspace } from "./workspace";

/** The terminal that a tool places. */
export interface Placed {
  kind: RadioKind;
  role?: "command" | "repeater";
}

/** The call signs that a tool can give. While the map shows one talkgroup, a terminal of another would vanish. */
export function callSignsInHand(plan: Plan, { talkgroupId }: Workspace, { kind, role }: Placed): CallSign[] {
  if (role === "command" && plan.terminals.some((each) => each.role === role)) return [];
  return callSignsFor(plan, kind, role).filter(
    ({ talkgroupIds }) => !talkgroupId || talkgroupIds.includes(talkgroupId),
  );
}

/** The one that the user chose, and once that is placed the first that is left. */
export function nextCallSign(plan: Plan, workspace: Workspace, placed: Placed): CallSign | undefined {
  if (workspace.callSign === "") return undefined;
  const signs = callSignsInHand(plan, workspace, placed);
  return signs.find(({ name }) => name === workspace.callSign) ?? signs[0];
}
