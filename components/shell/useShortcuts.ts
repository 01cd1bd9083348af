import { useEffect } from "react";
import { deleteSelection, duplicateSelection, selectAllTerminals, stepBack } from "@/lib/store/commands";
import { redo, undo } from "@/lib/store/editor";
import { setWorkspace, useWorkspace } from "@/lib/store/workspace";

export const isTyping = ({ target }: Event): boolean =>
  target instanceof Element &&
  target.matches("textarea, input:not([type=checkbox], [type=radio], [type=file], [type=color])");

function commandFor(event: KeyboardEvent): (() => void) | undefined {
  const { draft, dialog } = useWorkspace.getState();
  // With a Korean layout the key has another name, and only its place says which it is.
  const key = /^[\x20-\x7e]+$/.test(event.key) ? event.key.toLowerCase() : event.code.replace("Key", "").toLowerCase();
  const chord = event.ctrlKey || event.metaKey;
  if (key === "escape") return dialog ? undefined : stepBack;
  if (isTyping(event)) return undefined;
  const takeBackPoint = draft.length ? (): void => setWorkspace({ draft: draft.slice(0, -1) }) : undefined;
  if (chord && key === "z") return event.shiftKey ? redo : (takeBackPoint ?? undo);
  if (chord && key === "y") return redo;
  if (dialog) return undefined;
  if (chord) return { d: duplicateSelection, a: selectAllTerminals }[key];
  return key === "delete" || key === "backspace" ? (takeBackPoint ?? deleteSelection) : undefined;
}

export function useShortcuts(): void {
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const command = event.defaultPrevented ? undefined : commandFor(event);
      if (!command) return;
      event.preventDefault();
      command();
    };
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, []);
}
