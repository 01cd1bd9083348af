import { itemsOf } from "./edits";
import type { Plan } from "./schema";

/** What the user has picked on the map or in a list. It is no part of the plan. */
export type Selection =
  | { kind: "terminals"; ids: string[] }
  /** Always two ids. */
  | { kind: "link"; ids: string[] }
  /** Always one id. */
  | { kind: "areas" | "buildings" | "lines" | "marks" | "checks"; ids: string[] };

/** The selection less whatever the plan no longer holds. */
export function stillIn(plan: Plan, selection: Selection | undefined): Selection | undefined {
  if (!selection) return undefined;
  const present = new Set(itemsOf(plan, selection.kind === "link" ? "terminals" : selection.kind).map(({ id }) => id));
  const ids = selection.ids.filter((id) => present.has(id));
  if (ids.length === selection.ids.length) return selection;
  return ids.length && selection.kind === "terminals" ? { kind: "terminals", ids } : undefined;
}
