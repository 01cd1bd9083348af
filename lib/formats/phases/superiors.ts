import type { ImportNote } from "@/lib/i18n/codes/imports";
import { updateItems } from "@/lib/plan/edits";
import { inReportingCircle, reportingToCommand } from "@/lib/plan/reporting";
import type { Plan, Terminal } from "@/lib/plan/schema";
import { foldName } from "../table/cellText";

/**
 * The plan with the superiors that a file names, by each terminal's id. A name is sought among those terminals first, and
 * then in the rest of the plan. Where it fits none or several, or closes a circle, the terminal reports to command.
 */
export function withSuperiors(plan: Plan, named: Map<string, string | undefined>, notes: ImportNote[]): Plan {
  const byName = new Map<string, Terminal[]>();
  for (const each of plan.terminals)
    byName.set(foldName(each.name), [...(byName.get(foldName(each.name)) ?? []), each]);
  const unknown: string[] = [];
  let linked = updateItems(plan, "terminals", [...named.keys()], ({ id, name }) => {
    const wanted = named.get(id);
    const namesakes = wanted ? (byName.get(foldName(wanted)) ?? []) : [];
    const inFile = namesakes.filter((each) => named.has(each.id));
    const [superior, other] = inFile.length ? inFile : namesakes;
    if (wanted && (!superior || other)) unknown.push(`${name} → ${wanted}`);
    return { reportsTo: other ? undefined : superior?.id };
  });
  const circling: string[] = [];
  for (let each; (each = inReportingCircle(linked.terminals)); linked = reportingToCommand(linked, [each]))
    circling.push(each.name);
  if (unknown.length) notes.push({ code: "unknown-superiors", names: unknown });
  if (circling.length) notes.push({ code: "reporting-circles", names: circling });
  return linked;
}
