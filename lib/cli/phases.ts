import { foldName } from "@/lib/formats/table/cellText";
import { cliPhases } from "@/lib/i18n/en/cliPhases";
import { planIn } from "@/lib/plan/phases";
import type { Plan } from "@/lib/plan/schema";
import { UsageError } from "./command";

/** The plan of the phase that `--phase` names. Without the option it is the first, and a note says so. */
export function chosenPhase(whole: Plan, wanted: string | undefined, notes: string[]): Plan {
  const { phases = [] } = whole;
  const names = phases.map(({ name }) => name);
  if (wanted === undefined) {
    if (names.length) notes.push(cliPhases.first(names));
    return planIn(whole);
  }
  const phase =
    phases.find(({ name }) => name === wanted) ?? phases.find(({ name }) => foldName(name) === foldName(wanted));
  if (!phase) throw new UsageError(cliPhases.unknown(wanted.slice(0, 60), names));
  return planIn(whole, phase.id);
}
