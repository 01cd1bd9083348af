import { useEffect } from "react";
import { useMap } from "react-leaflet";
import { gapPx, hitTest } from "@/lib/map/paint/hit";
import type { Point } from "@/lib/map/paint/view";
import { cancelGesture } from "@/lib/store/editor";
import { mapScene } from "@/lib/store/scene";
import { useWorkspace } from "@/lib/store/workspace";
import { withoutFling } from "../ui/withoutFling";
import { dropStrayPresses } from "./strayPresses";
import { viewOf } from "./viewOf";
import { usePointer } from "./pointer";
import { pressAt } from "./presses";
import type { Press } from "./presses";

const REACH_PX = { mouse: 14, finger: 26 };
/** A press that strays further than this is a drag. */
const SLACK_PX = { mouse: 3, finger: 9 };
const DOUBLE_CLICK_MS = 350;

/** Turns mouse, pen and touch on the map into clicks and drags. Escape, or a second finger, cancels a drag. */
export function usePresses(): void {
  const map = useMap();
  useEffect(() => withoutFling(map.getContainer()), [map]);
  useEffect(() => dropStrayPresses(map.getContainer()), [map]);
  useEffect(() => {
    const container = map.getContainer();
    let held: { press: Press; from: Point; slackPx: number; dragged: boolean } | undefined;
    let lastClick = { point: { x: NaN, y: NaN }, timeMs: 0 };
    const pointOf = (event: PointerEvent): Point => map.mouseEventToContainerPoint(event);

    const release = (): void => {
      held = undefined;
      map.dragging.enable();
      usePointer.setState({ box: undefined });
    };
    const cancel = (): void => {
      if (!held) return;
      cancelGesture();
      release();
    };
    const down = (event: PointerEvent): void => {
      if (!event.isPrimary) return cancel();
      if (event.button !== 0) return;
      // A field that is being typed in commits before the selection changes under it.
      if (document.activeElement?.matches("input, textarea")) (document.activeElement as HTMLElement).blur();
      const kind = event.pointerType === "touch" ? "finger" : "mouse";
      const adding = event.shiftKey || event.ctrlKey || event.metaKey;
      const press = pressAt({ view: viewOf(map), point: pointOf(event), reachPx: REACH_PX[kind], adding });
      held = { press, from: pointOf(event), slackPx: SLACK_PX[kind], dragged: false };
      if (press.drag) map.dragging.disable();
      if (press.doubleClick) map.doubleClickZoom.disable();
      else if (event.timeStamp - lastClick.timeMs > DOUBLE_CLICK_MS) map.doubleClickZoom.enable();
    };
    const hover = (event: PointerEvent): void => {
      const over = container.contains(event.target as Node) && event.pointerType !== "touch";
      if (useWorkspace.getState().tool !== "select")
        return usePointer.setState({ at: over ? pointOf(event) : undefined });
      const hit = over ? hitTest(mapScene(), viewOf(map), pointOf(event), REACH_PX.mouse) : undefined;
      container.classList.toggle("over-item", hit !== undefined && hit.kind !== "areas" && hit.kind !== "buildings");
    };
    const move = (event: PointerEvent): void => {
      if (!held) return hover(event);
      held.dragged ||= gapPx(held.from, pointOf(event)) > held.slackPx;
      if (held.dragged && event.isPrimary) held.press.drag?.(pointOf(event));
    };
    const up = (event: PointerEvent): void => {
      if (!held) return;
      const { press, dragged, from, slackPx } = held;
      release();
      if (dragged) return press.drop?.(pointOf(event));
      const double = event.timeStamp - lastClick.timeMs < DOUBLE_CLICK_MS && gapPx(from, lastClick.point) <= slackPx;
      lastClick = { point: from, timeMs: event.timeStamp };
      if (double && press.doubleClick) press.doubleClick();
      else press.click?.();
    };
    const escape = (event: KeyboardEvent): void => {
      if (event.key !== "Escape" || !held?.dragged) return;
      if (!useWorkspace.getState().draft.length) event.preventDefault();
      cancel();
    };

    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    container.addEventListener("pointerdown", down, options);
    addEventListener("pointermove", move, options);
    addEventListener("pointerup", up, options);
    addEventListener("pointercancel", cancel, options);
    addEventListener("keydown", escape, options);
    return () => listening.abort();
  }, [map]);
}
