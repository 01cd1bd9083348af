import { useEffect, useRef } from "react";
import type { RefObject } from "react";

/** While `open`, calls `close` on Escape, and on a press or focus outside the element that takes the ref. */
export function useDismiss(open: boolean, close: () => void): RefObject<HTMLDivElement | null> {
  const ref = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!open) return;
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    const outside = ({ target }: Event): void => {
      if (!ref.current?.contains(target as Node)) close();
    };
    const escape = (event: KeyboardEvent): void => {
      if (event.key !== "Escape") return;
      event.preventDefault();
      ref.current?.querySelector<HTMLElement>("button, input")?.focus();
      close();
    };
    addEventListener("pointerdown", outside, options);
    addEventListener("focusin", outside, options);
    addEventListener("keydown", escape, options);
    return () => listening.abort();
  }, [open, close]);
  return ref;
}
