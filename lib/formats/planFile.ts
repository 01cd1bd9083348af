import { restorePlan } from "@/lib/plan/restore";
import type { Plan } from "@/lib/plan/schema";
import { FormatError } from "./failure";

/** The text of a `.dmo.json` file: indented, with each vertex on one line. */
export function planToJson(plan: Plan): string {
  // A line break inside a string is escaped, so only real lists match.
  return `${JSON.stringify(plan, null, 1).replace(/\[\n +([-\d.e]+),\n +([-\d.e]+)\n *\]/g, "[$1, $2]")}\n`;
}

/** `restorePlan`, with its refusal thrown as a FormatError. */
export function openPlan(document: unknown): Plan {
  const restored = restorePlan(document);
  if (!restored.ok) throw new FormatError(restored.failure);
  return restored.plan;
}
