import type { Wording } from "@/lib/i18n";
import { sopText } from "@/lib/i18n/sopText";
import { PACE_STEPS } from "@/lib/plan/limits";
import type { Plan } from "@/lib/plan/schema";
import { present } from "./document";
import type { Section } from "./document";
import { fieldText } from "./fields";

/** What the user wrote: the PACE plan, and the special instructions unless they were cleared. */
export function procedureSections(w: Wording, plan: Pick<Plan, "name" | "sop">): Section[] {
  const { pace, fields } = sopText(w);
  const instructions = fieldText(w, plan, { name: "instructions" }).trim();
  return present<Section>([
    {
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
    },
    instructions && { title: fields.instructions, blocks: [{ kind: "paragraph", text: instructions }] },
  ]);
}
