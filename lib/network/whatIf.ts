import type { Plan } from "@/lib/plan/schema";

/** A copy of the plan in which one terminal is switched off. Indices and ids stay as they are. */
export function withFailed(plan: Plan, terminalId: string): Plan {
  return { ...plan, terminals: plan.terminals.map((each) => (each.id === terminalId ? { ...each, off: true } : each)) };
}
