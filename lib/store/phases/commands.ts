import { phaseText } from "@/lib/i18n/phaseText";
import { newId } from "@/lib/plan/defaults";
import { nameGiver } from "@/lib/plan/edits";
import { addPhase, onlyIn, removePhase, renamePhase } from "@/lib/plan/phaseEdits";
import type { Phase } from "@/lib/plan/schema";
import { terminalNames } from "@/lib/words/names";
import { undoAction } from "../commands";
import { currentPlan, editWhole, wholePlan } from "../editor";
import { notify } from "../notices";
import { wording } from "../preferences";

/** Copies the phase that is shown, and shows the copy. */
export function newPhase(): void {
  const { phases = [] } = wholePlan();
  const stem = phaseText(wording()).phase;
  const first = { id: newId(), name: `${stem} 1` };
  const taken = phases.flatMap(({ name }, i) => [{ name }, { name: `${stem} ${i + 1}` }]);
  const added = { id: newId(), name: nameGiver([first, ...taken])(stem) };
  editWhole((whole) => addPhase(whole, added, first, currentPlan().phase?.id), added.id);
}

/** Returns why a name is refused. Tables and the command line know a phase by its name. */
export function namePhase({ id }: Phase, typed: string): string | undefined {
  const [say, name] = [phaseText(wording()), typed.trim()];
  const { phases = [] } = wholePlan();
  if (!name) return say.needsName;
  if (phases.some((other) => other.id !== id && other.name.toLowerCase() === name.toLowerCase())) return say.nameTaken;
  editWhole((whole) => renamePhase(whole, id, name));
  return undefined;
}

export function deletePhase({ id, name }: Phase): void {
  const [w, before] = [wording(), wholePlan()];
  const goneIds = onlyIn(before, id).map((each) => each.id);
  editWhole((whole) => removePhase(whole, id));
  notify({
    text: phaseText(w).removed(name, goneIds.length ? terminalNames(w, before, goneIds) : ""),
    action: undoAction(),
  });
}
