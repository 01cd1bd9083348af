import { gapPx } from "@/lib/map/paint/hit";

/** A finger's second tap lands this near its first, and this soon. */
const DOUBLE_TAP = { withinPx: 30, withinMs: 400 };

/**
 * Keeps a press on the map from acting on whatever has since come under it. A tap selects a terminal when the finger
 * lifts, a phone's sheet rises, and only then does the browser look for something to click. The second tap of a double
 * tap was aimed at the map too. Returns the way to end it.
 */
export function dropStrayPresses(map: HTMLElement): () => void {
  /** Where and when the latest press ended, if it was aimed at the map. */
  let lifted: { x: number; y: number; timeMs: number } | undefined;
  let aimedAtMap = false;
  const onMap = ({ target }: Event): boolean => target instanceof Node && map.contains(target);
  const isNear = ({ clientX: x, clientY: y }: MouseEvent): boolean =>
    lifted !== undefined && gapPx(lifted, { x, y }) <= DOUBLE_TAP.withinPx;

  const down = (event: PointerEvent): void => {
    const again = lifted !== undefined && event.timeStamp - lifted.timeMs < DOUBLE_TAP.withinMs && isNear(event);
    aimedAtMap = again || onMap(event);
  };
  const up = ({ clientX: x, clientY: y, timeStamp: timeMs }: PointerEvent): void => {
    lifted = aimedAtMap ? { x, y, timeMs } : undefined;
  };
  const drop = (event: MouseEvent): void => {
    // A click by keyboard has no `detail`.
    if (!aimedAtMap || !event.detail || onMap(event) || !isNear(event)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };

  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  addEventListener("pointerdown", down, options);
  addEventListener("pointerup", up, options);
  for (const type of ["mousedown", "click"] as const) addEventListener(type, drop, options);
  return () => listening.abort();
}
