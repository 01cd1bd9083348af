import { create } from "zustand";
import { boxAround } from "@/lib/geo/boxes";
import { toPosition } from "@/lib/geo/geometry";
import { nameOf } from "@/lib/i18n/names";
import { sitePlansText } from "@/lib/i18n/sitePlansText";
import { addItems, removeItems, updateItems } from "@/lib/plan/edits";
import { buildingOf } from "@/lib/plan/floors";
import type { Plan, SitePlan } from "@/lib/plan/schema";
import { levelsShownBy, shownSitePlans } from "@/lib/plan/sitePlans";
import { moveCamera } from "../camera";
import { undoAction } from "../commands";
import { currentPlan, edit } from "../editor";
import { shownFloor, useFloors } from "../indoors/floors";
import { notify } from "../notices";
import { wording } from "../preferences";
import { openDialog, setWorkspace, useWorkspace } from "../workspace";
import { holdPictures } from "./pictures";

/** The site plan that the dialog for adjusting shows. */
export const useAdjusting = create<{ id?: string }>(() => ({}));

/** What the map shows with the floor that the user has chosen. */
export function sitePlansOnMap(plan: Plan, floors = useFloors.getState()): SitePlan[] {
  const { building, level } = shownFloor(plan, floors);
  return shownSitePlans(plan, { inside: building?.id, level });
}

/** Goes to its place, and to its floor unless it is shown already. */
export function revealSitePlan(sitePlan: SitePlan): void {
  const plan = currentPlan();
  const [level] = levelsShownBy(plan, sitePlan);
  const isShown = sitePlansOnMap(plan).some(({ id }) => id === sitePlan.id);
  if (level !== undefined && !isShown) useFloors.setState({ buildingId: sitePlan.floors?.inside, level });
  const box = boxAround(sitePlan.corners.map(toPosition));
  if (box) moveCamera({ kind: "reveal", box });
}

/** One undo step. False, with the cause said, where the plan has no room for another. */
export function addSitePlan(sitePlan: SitePlan, picture: Blob): boolean {
  holdPictures(new Map([[sitePlan.picture, picture]]));
  if (!edit((plan) => addItems(plan, "sitePlans", [sitePlan]))) return false;
  setWorkspace({ tab: "areas", selection: undefined });
  revealSitePlan(sitePlan);
  return true;
}

export function changeSitePlan(id: string, change: Partial<SitePlan>, mergeKey?: string): void {
  edit((plan) => updateItems(plan, "sitePlans", [id], change), mergeKey);
}

export function removeSitePlan(sitePlan: SitePlan): void {
  const w = wording();
  edit((plan) => removeItems(plan, "sitePlans", [sitePlan.id]));
  notify({ text: sitePlansText(w).removed(nameOf(w.t, sitePlan)), action: undoAction() });
}

export function adjustSitePlan({ id }: SitePlan): void {
  useAdjusting.setState({ id });
  openDialog("sitePlan");
}

/** What a new drawing most likely shows: the floor that the map keeps to, or street level of the selected building. */
export function chosenFloor(): SitePlan["floors"] {
  const selected = useWorkspace.getState().selection?.kind === "buildings";
  const { building, level = selected ? 0 : undefined } = shownFloor(currentPlan(), useFloors.getState());
  return building && level !== undefined ? { inside: building.id, from: level, to: level } : undefined;
}

/** What the next page of a set of drawings most likely shows. At the top it is the same again. */
export function floorAbove(floors: SitePlan["floors"]): SitePlan["floors"] {
  const building = floors && buildingOf(currentPlan(), floors);
  return building && floors.to + 1 < building.floors ? { ...floors, from: floors.to + 1, to: floors.to + 1 } : floors;
}
