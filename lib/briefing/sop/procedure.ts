import type { Wording } from "@/lib/i18n";
import { sopText } from "@/lib/i18n/sopText";
import { PACE_STEPS } from "@/lib/plan/limits";
import type { Plan } from "@/lib/plan/schema";
import type { Section } from "./document";
import { fieldText } from "./fields";

export function paceSection(w: Wording, plan: Plan): Section {
  const { pace } = sopText(w);
  return {
    title: pace.title,
    blocks: [
      {
        kind: "table",
        title: pace.title,
        columns: [
          { title: pace.step, weight: 15 },
          { title: pace.trigger, weight: 39 },
          { title: pace.means, weight: 46 },
        ],
        rows: PACE_STEPS.map((name) => [
          { text: pace.steps[name], strong: true },
          { text: fieldText(w, plan, { name, part: "trigger" }) },
          { text: fieldText(w, plan, { name, part: "means" }) },
        ]),
        notes: [],
      },
    ],
  };
}

export function instructionSection(w: Wording, plan: Plan): Section | undefined {
  const text = fieldText(w, plan, { name: "instructions" }).trim();
  return text ? { title: sopText(w).fields.instructions, blocks: [{ kind: "paragraph", text }] } : undefined;
}
