import type { Wording } from "@/lib/i18n";
import { sopText } from "@/lib/i18n/sopText";
import type { PACE_STEPS } from "@/lib/plan/limits";
import type { Plan } from "@/lib/plan/schema";
import type { Sop } from "@/lib/plan/sopSchema";

type PaceStep = (typeof PACE_STEPS)[number];

export type TextName = Exclude<keyof Sop, PaceStep | "crest" | "contacts" | "sections">;

/** A place in the SOP that the user fills in. */
export type Field = { name: TextName } | { name: PaceStep; part: "means" | "trigger" };

/** What the user wrote, even if that is nothing; the stock text where they have not touched the field. */
export function fieldText(w: Wording, { name, sop }: Pick<Plan, "name" | "sop">, field: Field): string {
  const { stock } = sopText(w);
  if ("part" in field) return sop[field.name]?.[field.part] ?? stock[field.name][field.part];
  const { instructions, distress, evacuation } = stock;
  const untouched: Sop = { incident: name, version: "1", instructions, distress, evacuation };
  return sop[field.name] ?? untouched[field.name] ?? "";
}

export function withField(sop: Sop, field: Field, text: string): Sop {
  return { ...sop, [field.name]: "part" in field ? { ...sop[field.name], [field.part]: text } : text };
}

/** Returns the PACE plan, the signals and the instructions to the stock text. All else stays. */
export function withStockText(sop: Sop): Sop {
  const { primary, alternate, contingency, emergency, instructions, distress, evacuation, ...rest } = sop;
  return rest;
}

export const leavesStockText = (sop: Sop): boolean => Object.keys(withStockText(sop)).length < Object.keys(sop).length;
