import type { Wording } from "@/lib/i18n";
import { nameOf } from "@/lib/i18n/names";
import { inAnyPhase } from "@/lib/plan/edits";
import type { Plan } from "@/lib/plan/schema";

export function terminalName(w: Wording, plan: Plan, id: string): string {
  return nameOf(w.t, inAnyPhase(plan).find((terminal) => terminal.id === id) ?? { name: "" });
}

/** "A, B and C", or "A, B, C and 9 more". */
export function terminalNames(w: Wording, plan: Plan, ids: string[], most = 4): string {
  const named = ids.length > most ? ids.slice(0, most - 1) : ids;
  const names = named.map((id) => terminalName(w, plan, id));
  return w.t.verdict.list(names, ids.length - named.length);
}

/** Joins the sentences that apply. */
export const sentences = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join(" ");
