import { kmPerPx } from "@/lib/map/paint/view";
import { travel } from "@/lib/geo/geometry";
import { addItems, copiesOf, removeItems } from "@/lib/plan/edits";
import { useCamera } from "./camera";
import { cancelGesture, currentPlan, edit, undo, useEditor, wholePlan } from "./editor";
import type * as BuildingActions from "./indoors/buildings";
import { notify, notifyError } from "./notices";
import type { Notice } from "./notices";
import { wording } from "./preferences";
import { chooseTool, select, setWorkspace, useWorkspace } from "./workspace";

/** For a notice about the last edit: it takes that back, unless another has followed. */
export function undoAction(): Notice["action"] {
  const after = wholePlan();
  return { label: wording().t.app.undo, run: () => wholePlan() === after && undo() };
}

/** The code that makes and deletes buildings is loaded on first use. */
export function withBuildings(use: (actions: typeof BuildingActions) => unknown): void {
  import("./indoors/buildings").then(use).catch(notifyError);
}

/** Locked terminals are spared. */
export function deleteSelection(): void {
  const { selection } = useWorkspace.getState();
  if (!selection || selection.kind === "link") return;
  if (selection.kind === "buildings") return withBuildings(({ deleteBuilding }) => deleteBuilding(selection.ids[0]));
  const { t } = wording();
  const locked = new Set(currentPlan().terminals.flatMap((terminal) => (terminal.locked ? terminal.id : [])));
  const { kind } = selection;
  const ids = selection.ids.filter((id) => kind !== "terminals" || !locked.has(id));
  if (!ids.length) return notify({ text: t.terminals.lockedNotice });
  edit((plan) => removeItems(plan, kind, ids));
  const { phase } = currentPlan();
  const stillInPlan = kind === "terminals" && phase?.absent.some(({ id }) => ids.includes(id));
  const text = stillInPlan
    ? t.reports.takenOut(ids.length, phase!.name)
    : t.app.deleted(ids.length, selection.ids.length - ids.length);
  notify({ text, action: undoAction() });
}

export function duplicateSelection(): void {
  const { selection } = useWorkspace.getState();
  if (selection?.kind !== "terminals") return;
  const stepKm = 36 * kmPerPx(useCamera.getState().view);
  const copies = copiesOf(currentPlan(), selection.ids, (original) => travel(original, stepKm, 135));
  if (edit((plan) => addItems(plan, "terminals", copies)))
    select({ kind: "terminals", ids: copies.map(({ id }) => id) });
}

export function selectAllTerminals(): void {
  const ids = currentPlan().terminals.map(({ id }) => id);
  if (ids.length) select({ kind: "terminals", ids });
}

/** Escape: steps back from the innermost thing in progress. */
export function stepBack(): void {
  const { tool, draft, presenting, failedId, preview } = useWorkspace.getState();
  if (useEditor.getState().beforeGesture) cancelGesture();
  else if (presenting) setWorkspace({ presenting: false });
  else if (draft.length) setWorkspace({ draft: [] });
  else if (tool !== "select") chooseTool("select");
  else if (failedId || preview) setWorkspace({ failedId: undefined, preview: undefined });
  else setWorkspace({ selection: undefined, ticking: false, spot: undefined });
}
