import type { MouseEvent } from "react";

/** A drop-down list swallows the release of the button, so the hold also ends by itself. */
const LONGEST_PRESS_MS = 1200;

/**
 * Keeps the heights of an element's children for the length of a press. Pressing a button commits the field that was
 * being typed in, and a verdict that grew or shrank just then would move the button from under the pointer.
 */
export function holdStill({ currentTarget }: MouseEvent<HTMLElement>): void {
  if (!document.activeElement?.matches("input[type=text], input:not([type]), textarea")) return;
  const parts = [...currentTarget.children] as HTMLElement[];
  const heightsPx = parts.map((part) => part.getBoundingClientRect().height);
  parts.forEach((part, i) => Object.assign(part.style, { height: `${heightsPx[i]}px`, overflow: "clip" }));
  const release = (): void => parts.forEach((part) => part.removeAttribute("style"));
  const timer = setTimeout(release, LONGEST_PRESS_MS);
  const releaseAfterClick = (): void => {
    clearTimeout(timer);
    setTimeout(release);
  };
  addEventListener("mouseup", releaseAfterClick, { once: true });
}
