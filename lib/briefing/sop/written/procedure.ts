import type { Wording } from "@/lib/i18n";
import { sopText } from "@/lib/i18n/sopText";
import { PACE_STEPS } from "@/lib/plan/limits";
import type { Plan } from "@/lib/plan/schema";
import type { SopSection } from "@/lib/plan/sopSchema";
import { present } from "../document";
import type { Cell, Section } from "../document";
import { fieldText } from "./fields";
import { proseOf } from "./prose";

export const SIGNALS = ["distress", "evacuation"] as const;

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

/** The PACE plan's steps after the primary, each in a numbered line. Cards print these, so that they never differ from it. */
export function lostContactSteps(w: Wording, plan: Plan): string[] {
  const steps = PACE_STEPS.slice(1).flatMap((name) => {
    const [trigger, means] = (["trigger", "means"] as const).map((part) => fieldText(w, plan, { name, part }).trim());
    return means ? present([trigger.replace(/[.:]$/, ""), means]).join(": ") : [];
  });
  return steps.map((step, i) => `${i + 1}. ${step}`);
}

/** The distress call and the evacuation signal. The stock text is marked as an example until the user writes theirs. */
export function signalRows(w: Wording, plan: Plan): Cell[][] {
  const { fields, signals } = sopText(w);
  return SIGNALS.flatMap((name) => {
    const text = fieldText(w, plan, { name }).trim();
    const note = plan.sop[name] === undefined ? signals.example : "";
    return text ? [[{ text: fields[name], strong: true, note }, { text }]] : [];
  });
}

export function signalSection(w: Wording, plan: Plan): Section | undefined {
  const { signals, pace } = sopText(w);
  const rows = signalRows(w, plan);
  if (!rows.length) return undefined;
  const columns = [
    { title: signals.signal, weight: 20 },
    { title: pace.means, weight: 80 },
  ];
  const notes = present([rows.some(([{ note }]) => note) && signals.exampleNote]);
  return { title: signals.title, blocks: [{ kind: "table", title: signals.title, columns, rows, notes }] };
}

export function instructionSection(w: Wording, plan: Plan): Section | undefined {
  const text = fieldText(w, plan, { name: "instructions" }).trim();
  return text ? { title: sopText(w).fields.instructions, blocks: [proseOf(text)] } : undefined;
}

export function ownSection(w: Wording, { title = "", text = "" }: SopSection): Section {
  return {
    title: title.trim() || sopText(w).sections.untitled,
    blocks: present([text.trim() && proseOf(text.trim())]),
  };
}
