import { restorePlan } from "@/lib/plan/restore";
import type { Plan } from "@/lib/plan/schema";
import { FormatError } from "./failure";
import { parseJson } from "./json";
import { BYTES_PER_MB } from "./limits";

/** One plan's text. The app holds it as one string, and no string in Chromium or Node is much longer. */
const MAX_PLAN_MB = 500;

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

/** One part of a plan file or a backup. */
export async function parseOwnText(text: Blob): Promise<unknown> {
  if (text.size > MAX_PLAN_MB * BYTES_PER_MB) throw new FormatError({ code: "file-too-large", limitMb: MAX_PLAN_MB });
  const bytes = await text.arrayBuffer();
  let decoded;
  try {
    decoded = new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    throw new FormatError({ code: "plan-not-unicode" });
  }
  return parseJson(decoded);
}

export const readPlanText = async (text: Blob): Promise<Plan> => openPlan(await parseOwnText(text));
