/** A finger that moves less than this may still be tapping, and a cancelled move would cost it its click. */
const TREMBLE_PX = 6;

/**
 * For an element whose drags are our own; usable as a `ref`. Chromium ends a quick drag in a fling even where
 * `touch-action` lets nothing scroll, and for up to a second takes the next tap anywhere as "stop that fling".
 * No fling starts from moves that were cancelled.
 */
export function withoutFling(element: (Element & GlobalEventHandlers) | null): (() => void) | undefined {
  if (!element) return;
  let from: Touch | undefined;
  const start = ({ touches }: TouchEvent): void => void (from = touches[0]);
  const move = (event: TouchEvent): void => {
    if (!from || !event.cancelable) return;
    const dxPx = Math.abs(event.touches[0].clientX - from.clientX);
    const dyPx = Math.abs(event.touches[0].clientY - from.clientY);
    const scrolls = dyPx > dxPx && getComputedStyle(element).touchAction === "pan-y";
    if (!scrolls && Math.hypot(dxPx, dyPx) > TREMBLE_PX) event.preventDefault();
  };
  const listening = new AbortController();
  const target: GlobalEventHandlers = element;
  target.addEventListener("touchstart", start, { signal: listening.signal, passive: true });
  target.addEventListener("touchmove", move, { signal: listening.signal, passive: false });
  return () => listening.abort();
}
