import type { Wording } from "@/lib/i18n";
import { PACE_STEPS } from "@/lib/plan/limits";
import type { Plan } from "@/lib/plan/schema";
import { present } from "./document";
import type { Section } from "./document";
import { fieldText } from "./fields";

/** What the user wrote: the PACE plan, and the special instructions unless they were cleared. */
export function procedureSections({ t }: Wording, plan: Pick<Plan, "name" | "sop">): Section[] {
  const { pace, fields } = t.sop;
  const instructions = fieldText(t, plan, { name: "instructions" }).trim();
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
            { text: fieldText(t, plan, { name, part: "trigger" }) },
            { text: fieldText(t, plan, { name, part: "means" }) },
          ]),
          notes: [],
        },
      ],
    },
    instructions && { title: fields.instructions, blocks: [{ kind: "paragraph", text: instructions }] },
  ]);
}
