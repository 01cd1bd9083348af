import { buildingFrom, nameFirstFloors, removeBuilding } from "@/lib/buildings/edits";
import { terminalsInside } from "@/lib/plan/occupants";
import { buildingAt, depthM } from "@/lib/geo/outline";
import { boxAround } from "@/lib/geo/boxes";
import { toVertex } from "@/lib/geo/geometry";
import { insideText } from "@/lib/i18n/insideText";
import { positionsOf } from "@/lib/map/extent";
import { fitView } from "@/lib/map/paint/view";
import { newId } from "@/lib/plan/defaults";
import { addItems, compact, nameGiver, removeItems, updateItems } from "@/lib/plan/edits";
import { buildingOf } from "@/lib/plan/floors";
import { LIMITS } from "@/lib/plan/limits";
import { inEveryPhase } from "@/lib/plan/phaseEdits";
import type { Area, NamedBuilding, Plan, Position } from "@/lib/plan/schema";
import { buildingName } from "@/lib/words/floorWords";
import { moveCamera, useCamera } from "../camera";
import { undoAction } from "../commands";
import { currentPlan, edit, editWhole, useEditor } from "../editor";
import { dismiss, notify } from "../notices";
import { wording } from "../preferences";
import { chooseTool, select, useWorkspace } from "../workspace";
import { useFloors } from "./floors";

/** An entrance may lie this far outside the outline, as the top of a ramp does. */
const ENTRANCE_REACH_M = 50;
/** A building of this size on the map takes a few terminals, and leaves room for command on a phone. */
const WORKING_SIZE_PX = 170;

const withBuilding = (plan: Plan, building: NamedBuilding): Plan =>
  nameFirstFloors(plan, addItems(plan, "buildings", [building]), navigator.language);

function show(id: string): void {
  chooseTool("select");
  select({ kind: "buildings", ids: [id] });
}

/** Brings a building that is too small on the map to put a terminal on close, with the street around it. */
function closeIn(id: string): void {
  const box = boxAround(positionsOf(currentPlan(), { kind: "buildings", ids: [id] }));
  if (!box) return;
  const { centre, zoom } = fitView(box, WORKING_SIZE_PX, WORKING_SIZE_PX, 0);
  const tooSmall = zoom - useCamera.getState().view.zoom > 0.5;
  moveCamera(tooSmall ? { kind: "go", centre, zoom } : { kind: "reveal", box });
}

/** Gives an outline to the building `forId`, or else makes a new building of it. Its id, unless that is refused. */
function takeOutline(
  shape: Pick<NamedBuilding, "outline"> & Partial<NamedBuilding>,
  forId?: string,
): string | undefined {
  const plan = currentPlan();
  const id = buildingOf(plan, { inside: forId })?.id ?? newId();
  const name = nameGiver(plan.buildings ?? [])(insideText(wording()).stem);
  const { outline, credit } = shape;
  const taken = edit((old) =>
    id === forId
      ? updateItems(old, "buildings", [id], { outline, credit })
      : withBuilding(old, { id, name, kind: "traditional", floors: 1, basements: 0, ...shape }),
  );
  show(id);
  closeIn(id);
  return taken ? id : undefined;
}

export function drawOutline(corners: Position[], forId?: string): void {
  takeOutline({ outline: [[corners.map(toVertex)]] }, forId);
}

/** Only the latest click counts. */
let latestClick: Position | undefined;

export async function pickFootprint([at]: Position[], forId?: string): Promise<void> {
  const say = insideText(wording()).footprint;
  const known = !forId && buildingAt(currentPlan(), at);
  if (known) return show(known.id);
  latestClick = at;
  const { planId } = useEditor.getState();
  const searching = { text: say.searching };
  notify(searching);
  const answer = await (await import("../buildings/footprintAt")).footprintAt(at);
  dismiss(searching);
  if (latestClick !== at || useEditor.getState().planId !== planId || useWorkspace.getState().tool !== "building")
    return;
  if ("failure" in answer)
    return notify({ text: answer.text, action: { label: say.draw, run: () => chooseTool("outline", forId) } });
  const { rings, floors, credit } = answer.footprint;
  const shape = compact({
    outline: [rings],
    credit: credit || undefined,
    floors: floors && Math.min(floors, LIMITS.floors.max),
  });
  const id = takeOutline(shape, forId);
  if (id && !forId) useFloors.setState({ picked: { id, floors: shape.floors } });
}

export function addEntrance([at]: Position[], buildingId?: string): void {
  const w = wording();
  const building = buildingOf(currentPlan(), { inside: buildingId });
  if (!building) return chooseTool("select");
  const { id, outline, entrances = [] } = building;
  if (outline && depthM(outline, at) < -ENTRANCE_REACH_M)
    return notify({ text: insideText(w).entranceTooFar(buildingName(w, building)) });
  edit((plan) => updateItems(plan, "buildings", [id], { entrances: [...entrances, at] }));
  show(id);
}

export function makeBuildingOf(area: Area): void {
  const building = { ...buildingFrom(area), id: newId() };
  if (edit((plan) => withBuilding(removeItems(plan, "areas", [area.id]), building))) show(building.id);
}

export function deleteBuilding(id: string): void {
  const w = wording();
  const building = buildingOf(currentPlan(), { inside: id });
  if (!building) return;
  const { length } = terminalsInside(currentPlan(), id);
  editWhole((whole) => inEveryPhase(whole, (plan) => removeBuilding(plan, building)));
  notify({ text: insideText(w).deleted(buildingName(w, building), length), action: undoAction() });
}
