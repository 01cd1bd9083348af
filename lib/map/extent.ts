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
    case "lines":
      return picked(plan.lines).flatMap((line) => line.parts.flat().map(toPosition));
    case "marks":
      return picked(plan.marks).flatMap((mark) => (mark.kind === "arrow" ? [mark.at, mark.to] : [mark.at]));
    case "checks":
      return picked(plan.checks).flatMap(({ from, to }) => [from, to]);
  }
}

/** The box around all that the plan draws, with each terminal's min or max circle. */
export function planExtent(plan: Plan, circle: "minKm" | "maxKm" = "maxKm"): Box | undefined {
  const lists = ["areas", "lines", "marks", ...(plan.show.checks ? (["checks"] as const) : [])] as const;
  return boxAround([
    ...lists.flatMap((kind) => positionsOf(plan, { kind, ids: plan[kind].map(({ id }) => id) })),
    ...plan.terminals.flatMap((terminal) => {
      const radiusKm = circleRange(plan, terminal)[circle];
      return [0, 90, 180, 270].map((towardDeg) => travel(terminal, radiusKm, towardDeg));
    }),
  ]);
}
