import { addItems, inAnyPhase, updateItems } from "./edits";
import { possibleSuperiors } from "./reporting";
import type { CallSign, Plan, RadioKind, Role, Terminal } from "./schema";

/** The service's call signs that no terminal of the plan has yet, in the template's order. */
export function unplacedCallSigns(plan: Plan): CallSign[] {
  if (!plan.callSigns) return [];
  const taken = new Set(inAnyPhase(plan).map(({ name }) => name));
  return plan.callSigns.filter(({ name }) => !taken.has(name));
}

export const kindOf = ({ radios }: Plan, { radioId }: Pick<CallSign, "radioId">): RadioKind | undefined =>
  radios.find(({ id }) => id === radioId)?.kind;

/** Those that are left for a new terminal of this kind and role. A gateway is placed as a crew's radio is. */
export function callSignsFor(plan: Plan, kind: RadioKind, role?: Role): CallSign[] {
  return unplacedCallSigns(plan).filter((sign) =>
    role ? sign.role === role : (sign.role ?? "gateway") === "gateway" && kindOf(plan, sign) === kind,
  );
}

/** Adds a terminal, and joins it to its superior and to its crews as the call signs say, whichever is placed first. */
export function addCalled(before: Plan, added: Terminal): Plan {
  let plan = addItems(before, "terminals", [added]);
  for (const { name, superior } of plan.callSigns ?? []) {
    if (!superior || (name !== added.name && superior !== added.name)) continue;
    const crew = plan.terminals.find((each) => each.name === name && !each.reportsTo);
    const chief = crew && possibleSuperiors(plan, [crew.id]).find((each) => each.name === superior);
    if (chief) plan = updateItems(plan, "terminals", [crew.id], { reportsTo: chief.id });
  }
  return plan;
}
