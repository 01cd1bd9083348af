import { positionsOf } from "@/lib/map/extent";
import { moveSelection } from "@/lib/map/handles";
import { boundsOf, overlap, squareAround } from "@/lib/map/paint/brush";
import { gapPx, hitTest, nearestTo, visibleHandles } from "@/lib/map/paint/hit";
import { inView, project, unproject } from "@/lib/map/paint/view";
import type { Point, View } from "@/lib/map/paint/view";
import type { Plan, Position, Terminal } from "@/lib/plan/schema";
import type { Selection } from "@/lib/plan/selection";
import { currentPlan, edit, endGesture, gesture } from "@/lib/store/editor";
import { mapScene } from "@/lib/store/scene";
import { addPoint, finishDraft, TOOLS } from "@/lib/store/tools";
import { select, setWorkspace, toggleTerminal, useWorkspace } from "@/lib/store/workspace";
import type { Tool } from "@/lib/store/workspace";
import { usePointer } from "./pointer";

/** What a press on the map goes on to do. Without `drag`, dragging pans the map. */
export interface Press {
  click?(): void;
  doubleClick?(): void;
  drag?(to: Point): void;
  drop?(at: Point): void;
}

export interface Touch {
  view: View;
  point: Point;
  /** How near counts as on a symbol: further for a finger than for a mouse. */
  reachPx: number;
  /** Shift, Control or Command is down. */
  adding: boolean;
}

/** Moves the selection by so many pixels. */
export function shifted(view: View, selection: Selection, dxPx: number, dyPx: number): (plan: Plan) => Plan {
  return (plan) =>
    moveSelection(plan, selection, (from) => {
      const { x, y } = project(view, from);
      return unproject(view, { x: x + dxPx, y: y + dyPx });
    });
}

/** Dragging what was hit moves it, with the rest of the selection if it is part of that. */
function dragOf({ view, point }: Touch, hit: Selection | undefined): Press {
  const { selection, tool } = useWorkspace.getState();
  if (!hit || hit.kind === "link" || hit.kind === "checks") return {};
  const picked = selection?.kind === hit.kind && selection.ids.includes(hit.ids[0]);
  const plan = currentPlan();
  if (hit.kind === "terminals" && !plan.terminals.some(({ id, locked }) => id === hit.ids[0] && !locked)) return {};
  // A shape moves only once selected and wholly in sight; otherwise a drag over it pans.
  const inSight = (): boolean => positionsOf(plan, hit).every((position) => inView(view, project(view, position)));
  if (hit.kind !== "terminals" && hit.kind !== "marks" && !(picked && inSight())) return {};
  const moved = picked ? selection : hit;
  return {
    drag(to) {
      if (tool === "select" && useWorkspace.getState().selection !== moved) setWorkspace({ selection: moved });
      gesture(shifted(view, moved, to.x - point.x, to.y - point.y));
    },
    drop: endGesture,
  };
}

function selectPress(touch: Touch): Press {
  const { view, point, reachPx, adding } = touch;
  const scene = mapScene();
  const handle = nearestTo(view, point, reachPx, visibleHandles(scene, view), ({ at }) => at);
  const found = hitTest(scene, view, point, reachPx);
  const [top, below = top] = (found?.kind === "terminals" && scene.buildings?.stackOf(scene, view, found.ids[0])) || [];
  const hit: Selection | undefined = top ? { kind: "terminals", ids: [top.id] } : found;
  // Each further click on a stack takes the next terminal down.
  const next: Selection | undefined = top && scene.focus.has(top.id) ? { kind: "terminals", ids: [below.id] } : hit;
  if (handle) {
    return {
      // A handle is for dragging, so a click beside one still reaches the terminal under it.
      click: () => hit?.kind === "terminals" && select(hit),
      drag: (to) => gesture((plan) => handle.move(plan, unproject(view, to))),
      drop: endGesture,
      doubleClick: () => handle.remove && edit(handle.remove),
    };
  }
  if (!adding && !useWorkspace.getState().ticking) return { click: () => select(next), ...dragOf(touch, hit) };
  const click = (): void => void (hit?.kind === "terminals" && toggleTerminal(hit.ids[0]));
  if (!adding) return { click, ...dragOf(touch, hit) };
  return {
    click,
    drag: (to) => usePointer.setState({ box: [point, to] }),
    drop(to) {
      const inside = scene.terminals.filter((terminal) =>
        overlap(boundsOf([point, to]), squareAround(project(view, terminal), 1)),
      );
      select(inside.length ? { kind: "terminals", ids: inside.map(({ id }) => id) } : undefined);
    },
  };
}

/** Of several on different floors, the one on the floor shown. */
export function terminalNear(view: View, point: Point, reachPx: number): Terminal | undefined {
  const scene = mapScene();
  const nearest = nearestTo(view, point, reachPx, scene.terminals, (each) => each);
  return (nearest && scene.buildings?.stackOf(scene, view, nearest.id)[0]) ?? nearest;
}

function toolPress(touch: Touch, tool: Exclude<Tool, "select">): Press {
  const { view, point, reachPx } = touch;
  const { draft } = useWorkspace.getState();
  const { least, open, snaps, closed } = TOOLS[tool];
  const terminalAt = (at: Point): Terminal | undefined => terminalNear(view, at, reachPx * 0.7);
  const positionAt = (at: Point): Position => (snaps && terminalAt(at)) || unproject(view, at);
  const closes = closed && draft.length >= least && gapPx(point, project(view, draft[0])) <= reachPx;
  const press: Press = {
    click: () => (closes ? finishDraft() : addPoint(positionAt(point))),
    doubleClick: finishDraft,
  };

  const under = (tool === "handheld" || tool === "vehicle" || tool === "repeater") && terminalAt(point);
  if (under) return { ...press, ...dragOf(touch, { kind: "terminals", ids: [under.id] }) };
  if (least !== 2 || open || draft.length) return press;
  // A two-point shape can be drawn in one stroke too.
  return {
    ...press,
    drag(to) {
      addPoint(positionAt(point));
      usePointer.setState({ at: to });
    },
    drop: (to) => addPoint(positionAt(to)),
  };
}

export function pressAt(touch: Touch): Press {
  const { tool, presenting } = useWorkspace.getState();
  if (presenting) return {};
  return tool === "select" ? selectPress(touch) : toolPress(touch, tool);
}
