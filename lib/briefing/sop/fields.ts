import type { Wording } from "@/lib/i18n";
import { sopText } from "@/lib/i18n/sopText";
import type { PACE_STEPS } from "@/lib/plan/limits";
import type { Plan, Sop } from "@/lib/plan/schema";

type PaceStep = (typeof PACE_STEPS)[number];

/** A place in the SOP that the user fills in. */
export type Field = { name: Exclude<keyof Sop, PaceStep> } | { name: PaceStep; part: "means" | "trigger" };

/** What the user wrote, even if that is nothing; the template's text where they have not touched the field. */
export function fieldText(w: Wording, { name, sop }: Pick<Plan, "name" | "sop">, field: Field): string {
  const { template } = sopText(w);
  if ("part" in field) return sop[field.name]?.[field.part] ?? template[field.name][field.part];
  const defaults = { incident: name, period: "", preparedBy: "", version: "1", instructions: template.instructions };
  return sop[field.name] ?? defaults[field.name];
}

export function withField(sop: Sop, field: Field, text: string): Sop {
  return { ...sop, [field.name]: "part" in field ? { ...sop[field.name], [field.part]: text } : text };
}

export function leavesTemplate({ primary, alternate, contingency, emergency, instructions }: Sop): boolean {
  return [primary, alternate, contingency, emergency, instructions].some((own) => own !== undefined);
}

/** Returns the PACE plan and the instructions to the template. The particulars stay. */
export function withTemplate(sop: Sop): Sop {
  const { primary, alternate, contingency, emergency, instructions, ...particulars } = sop;
  return particulars;
}
