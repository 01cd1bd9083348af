import { itemsOf } from "@/lib/plan/edits";
import type { Plan, Position } from "@/lib/plan/schema";
import type { Selection } from "@/lib/plan/selection";
import { boxAround } from "@/lib/geo/boxes";
import type { Box } from "@/lib/geo/boxes";
import { areaParts } from "@/lib/geo/areaShape";
import { toPosition, travel } from "@/lib/geo/geometry";
import { circleRange } from "@/lib/link/circles";

/** Where the selected things stand. */
export function positionsOf(plan: Plan, selection: Selection): Position[] {
  const wanted = new Set(selection.ids);
  const picked = <Item extends { id: string }>(items: Item[]): Item[] => items.filter(({ id }) => wanted.has(id));
  switch (selection.kind) {
    case "terminals":
    case "link":
      return picked(plan.terminals);
    case "areas":
      return picked(plan.areas).flatMap((area) => areaParts(area).flat(2).map(toPosition));
    case "buildings":
      return picked(plan.buildings ?? []).flatMap(({ id, outline = [], entrances = [] }) => [
        ...outline.flat(2).map(toPosition),
        ...entrances,
        ...plan.terminals.filter(({ inside }) => inside === id),
      ]);
    case "lines":
      return picked(plan.lines).flatMap((line) => line.parts.flat().map(toPosition));
    case "marks":
      return picked(plan.marks).flatMap((mark) => (mark.kind === "arrow" ? [mark.at, mark.to] : [mark.at]));
    case "checks":
      return picked(plan.checks).flatMap(({ from, to }) => [from, to]);
  }
}

/** The room left round each terminal where the plan is about the inside of a building. */
const INDOOR_ROOM_KM = 0.03;
/** And the share of its circle, where the plan is about areas over hills. */
const SEARCH_ROOM_SHARE = 0.1;

/** The box around all that the plan draws, with each terminal's min or max circle. Those would dwarf a building that crews are in, and say little in a search over hills. */
export function planExtent(plan: Plan, circle: "minKm" | "maxKm" = "maxKm", also: Position[] = []): Box | undefined {
  const lists = ["areas", "buildings", "lines", "marks", ...(plan.show.checks ? (["checks"] as const) : [])] as const;
  const indoors = plan.terminals.some(({ inside }) => inside);
  const search = plan.settings.terrain !== "off" && plan.areas.length > 0;
  return boxAround([
    ...also,
    ...(plan.sitePlans ?? []).flatMap(({ corners, hidden }) => (hidden ? [] : corners.map(toPosition))),
    ...lists.flatMap((kind) => positionsOf(plan, { kind, ids: itemsOf(plan, kind).map(({ id }) => id) })),
    ...plan.terminals.flatMap((terminal) => {
      const radiusKm = indoors
        ? INDOOR_ROOM_KM
        : (search ? SEARCH_ROOM_SHARE : 1) * circleRange(plan, terminal)[circle];
      return [0, 90, 180, 270].map((towardDeg) => travel(terminal, radiusKm, towardDeg));
    }),
  ]);
}
