import { create } from "zustand";
import { movedOut, newlyOnBuilding } from "@/lib/buildings/moves";
import { insideText } from "@/lib/i18n/insideText";
import { nameOf } from "@/lib/i18n/names";
import { byCrews } from "@/lib/plan/occupants";
import { levelsOf } from "@/lib/plan/floors";
import type { Plan, NamedBuilding } from "@/lib/plan/schema";
import { buildingName } from "@/lib/words/floorWords";
import { terminalNames } from "@/lib/words/names";
import { currentPlan, useEditor } from "../editor";
import { undoAction } from "../commands";
import { notify } from "../notices";
import { wording } from "../preferences";
import { useWorkspace } from "../workspace";

/** How the user is looking at the plan's buildings. None of it is saved or undone. */
interface Floors {
  /** The building last picked. */
  buildingId?: string;
  /** The one floor that the map shows. */
  level?: number;
  /** Whether the section is open. Until the user says, it is where the window has room for it. */
  section?: boolean;
  /** The building just taken from the map, with the floors that the map gave it, if any. */
  picked?: { id: string; floors?: number };
  /** Terminals that have just come to stand on a building, and may be inside it. */
  offer?: { buildingId: string; ids: string[] };
}

export const useFloors = create<Floors>(() => ({}));

/** The building that the floor switcher and the section are about, and its floor that is shown. */
export function shownFloor(plan: Plan, { buildingId, level }: Floors): { building?: NamedBuilding; level?: number } {
  const building = plan.buildings?.find(({ id }) => id === buildingId) ?? byCrews(plan)[0];
  const levels = building ? levelsOf(building) : [];
  return { building, level: levels.length > 1 ? levels.find((each) => each === level) : undefined };
}

/** The map goes to the floor of the selected terminal, and follows it from floor to floor. */
function followSelection(plan: Plan, before?: Plan): void {
  const { selection } = useWorkspace.getState();
  if (selection?.ids.length !== 1) return;
  const [id] = selection.ids;
  if (selection.kind === "buildings") return useFloors.setState({ buildingId: id });
  const [now, was] = [plan, before].map((each) => each?.terminals.find((terminal) => terminal.id === id));
  if (now?.inside && (now.inside !== was?.inside || now.floor !== was.floor))
    useFloors.setState({ buildingId: now.inside, level: now.floor ?? 0 });
}

function afterEdit(before: Plan, plan: Plan): void {
  const w = wording();
  useFloors.setState({ offer: newlyOnBuilding(before, plan) });
  const left = movedOut(before, plan);
  if (!left) return;
  const names = [terminalNames(w, plan, left.terminalIds), ...left.checks.map((check) => nameOf(w.t, check))];
  notify({
    text: insideText(w).left(names.filter(Boolean).join(", "), buildingName(w, left.building)),
    action: undoAction(),
  });
}

useWorkspace.subscribe((now, before) => now.selection !== before.selection && followSelection(currentPlan()));

useEditor.subscribe((now, before) => {
  if (now.planId !== before.planId) return useFloors.setState({}, true);
  if (now.plan !== before.plan) followSelection(now.plan, before.plan);
  const was = before.beforeGesture ?? before.plan;
  if (now.beforeGesture || now.plan === was) return;
  const undoneOrRedone = now.future.length > 0 || now.whole === before.future[0]?.whole;
  if (undoneOrRedone || now.plan.phase?.id !== was.phase?.id) useFloors.setState({ offer: undefined });
  else afterEdit(was, now.plan);
});
