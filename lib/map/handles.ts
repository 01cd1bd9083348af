import { moveTo } from "@/lib/buildings/leaving";
import { compact, updateItems } from "@/lib/plan/edits";
import { LIMITS } from "@/lib/plan/limits";
import type { Area, Line, NamedBuilding, Plan, Position, Vertex } from "@/lib/plan/schema";
import type { Selection } from "@/lib/plan/selection";
import { distanceKm, toPosition, toVertex, travel, wrapLon } from "@/lib/geo/geometry";

/** A spot on the selected shape that can be dragged. Its edits start from the plan as it was when the drag began. */
export interface Handle {
  at: Position;
  /** A midpoint adds a corner when dragged. */
  kind: "corner" | "midpoint" | "entrance";
  move(plan: Plan, to: Position): Plan;
  remove?(plan: Plan): Plan;
}

export function clampRadiusKm(radiusKm: number): number {
  return Math.min(LIMITS.radiusKm.max, Math.max(LIMITS.radiusKm.min, radiusKm));
}

function pathHandles(path: Vertex[], closed: boolean, replace: (plan: Plan, path: Vertex[]) => Plan): Handle[] {
  return path.flatMap((vertex, i): Handle[] => {
    const corner: Handle = {
      at: toPosition(vertex),
      kind: "corner",
      move: (plan, to) => replace(plan, path.with(i, toVertex(to))),
      remove: path.length > (closed ? 3 : 2) ? (plan) => replace(plan, path.toSpliced(i, 1)) : undefined,
    };
    if (!closed && i === path.length - 1) return [corner];
    const [nextLon, nextLat] = path[(i + 1) % path.length];
    const at = { lat: (vertex[1] + nextLat) / 2, lon: wrapLon((vertex[0] + wrapLon(nextLon, vertex[0])) / 2) };
    return [
      corner,
      { at, kind: "midpoint", move: (plan, to) => replace(plan, path.toSpliced(i + 1, 0, toVertex(to))) },
    ];
  });
}

function polygonHandles(parts: Vertex[][][], replace: (plan: Plan, parts: Vertex[][][]) => Plan): Handle[] {
  return parts.flatMap((rings, part) =>
    rings.flatMap((ring, i) =>
      pathHandles(ring, true, (plan, path) => replace(plan, parts.with(part, rings.with(i, path)))),
    ),
  );
}

function areaHandles(area: Area): Handle[] {
  const update = (plan: Plan, change: Partial<Area>): Plan => updateItems(plan, "areas", [area.id], change);
  if (area.shape === "circle") {
    return [
      { at: area.centre, kind: "corner", move: (plan, centre) => update(plan, { centre }) },
      {
        at: travel(area.centre, area.radiusKm, 90),
        kind: "corner",
        move: (plan, to) => update(plan, { radiusKm: clampRadiusKm(distanceKm(area.centre, to)) }),
      },
    ];
  }
  return polygonHandles(area.parts, (plan, parts) => update(plan, { parts }));
}

/** The entrances come last, as one often lies on a wall's midpoint, and the later of two handles is taken. */
function buildingHandles({ id, outline = [], entrances = [] }: NamedBuilding): Handle[] {
  const update = (plan: Plan, change: Partial<NamedBuilding>): Plan => updateItems(plan, "buildings", [id], change);
  return [
    ...polygonHandles(outline, (plan, parts) => update(plan, { outline: parts })),
    ...entrances.map((at, i): Handle => ({
      at,
      kind: "entrance",
      move: (plan, to) => update(plan, { entrances: entrances.with(i, to) }),
    })),
  ];
}

function lineHandles({ id, parts }: Line): Handle[] {
  return parts.flatMap((part, i) =>
    pathHandles(part, false, (plan, path) => updateItems(plan, "lines", [id], { parts: parts.with(i, path) })),
  );
}

export function handlesOf(plan: Plan, selection: Selection | undefined): Handle[] {
  if (!selection) return [];
  const { kind, ids } = selection;
  const picked = <Item extends { id: string }>(items: Item[]): Item[] => items.filter(({ id }) => id === ids[0]);
  const corner = (at: Position, move: Handle["move"]): Handle => ({ at, kind: "corner", move });
  if (kind === "areas") return picked(plan.areas).flatMap(areaHandles);
  if (kind === "buildings") return picked(plan.buildings ?? []).flatMap(buildingHandles);
  if (kind === "lines") return picked(plan.lines).flatMap(lineHandles);
  if (kind === "checks") {
    return picked(plan.checks).flatMap((check) =>
      (["from", "to"] as const).map((end) =>
        corner(check[end], (old, to) =>
          updateItems(old, "checks", ids, { [end]: compact({ ...check[end], ...moveTo(old, check[end], to) }) }),
        ),
      ),
    );
  }
  const arrows = kind === "marks" ? picked(plan.marks).filter((mark) => mark.kind === "arrow") : [];
  return arrows.flatMap((arrow) =>
    (["at", "to"] as const).map((end) =>
      corner(arrow[end], (old, to) => updateItems(old, "marks", ids, { [end]: to })),
    ),
  );
}

/** The plan with the selected things moved together, a building with those inside it. Locked terminals, and field checks, stay where they are. */
export function moveSelection(plan: Plan, { kind, ids }: Selection, shift: (from: Position) => Position): Plan {
  const shiftPath = (path: Vertex[]): Vertex[] => path.map((vertex) => toVertex(shift(toPosition(vertex))));
  switch (kind) {
    case "terminals":
      return updateItems(plan, kind, ids, (terminal) =>
        terminal.locked ? {} : moveTo(plan, terminal, shift(terminal)),
      );
    case "areas":
      return updateItems(plan, kind, ids, (area) =>
        area.shape === "circle"
          ? { centre: shift(area.centre) }
          : { parts: area.parts.map((rings) => rings.map(shiftPath)) },
      );
    case "buildings": {
      const moved = updateItems(plan, kind, ids, ({ outline, entrances }) => ({
        outline: outline?.map((rings) => rings.map(shiftPath)),
        entrances: entrances?.map(shift),
      }));
      const inside = plan.terminals.filter((each) => ids.includes(each.inside ?? "")).map(({ id }) => id);
      return updateItems(moved, "terminals", inside, (terminal) => (terminal.locked ? {} : shift(terminal)));
    }
    case "lines":
      return updateItems(plan, kind, ids, ({ parts }) => ({ parts: parts.map(shiftPath) }));
    case "marks":
      return updateItems(plan, kind, ids, (mark) => ({
        at: shift(mark.at),
        ...(mark.kind === "arrow" && { to: shift(mark.to) }),
      }));
    case "link":
    case "checks":
      return plan;
  }
}
