import { useEffect, useRef } from "react";
import type { RefObject } from "react";

/** A drop-down list swallows the release of the button, so the hold also ends by itself. */
const LONGEST_PRESS_MS = 1200;

/**
 * Holds an element's height during a press below it. Pressing a button commits the field that was being typed in,
 * and a verdict that grew or shrank just then would move the button from under the pointer.
 */
export function useSteadyHeight(): RefObject<HTMLElement | null> {
  const ref = useRef<HTMLElement>(null);
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const releaseAfter = (delayMs: number): void => {
      clearTimeout(timer);
      timer = setTimeout(() => ref.current?.removeAttribute("style"), delayMs);
    };
    const hold = ({ target }: MouseEvent): void => {
      const element = document.activeElement?.matches("input, textarea") && ref.current;
      if (!element || element.contains(target as Node) || !element.parentElement?.contains(target as Node)) return;
      Object.assign(element.style, { height: `${element.getBoundingClientRect().height}px`, overflow: "hidden" });
      releaseAfter(LONGEST_PRESS_MS);
    };
    const listening = new AbortController();
    addEventListener("mousedown", hold, { signal: listening.signal, capture: true });
    addEventListener("mouseup", () => releaseAfter(0), { signal: listening.signal });
    return () => listening.abort();
  }, []);
  return ref;
}
