import { useEffect, useState } from "react";
import { notify } from "@/lib/store/notices";
import { wording } from "@/lib/store/preferences";
import { importFile, useWorkspace } from "@/lib/store/workspace";
import { isTyping } from "./useShortcuts";

/** Takes a dropped file, or pasted rows, to the import preview. True while a file is held over the window. */
export function useIncoming(): boolean {
  const [dropping, setDropping] = useState(false);
  useEffect(() => {
    const over = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      setDropping(true);
    };
    const drop = (event: DragEvent): void => {
      setDropping(false);
      const [file, ...others] = event.dataTransfer?.files ?? [];
      if (!file) return;
      event.preventDefault();
      importFile(file);
      if (others.length) notify({ text: wording().t.exchange.oneAtATime(file.name), fault: true });
    };
    const paste = (event: ClipboardEvent): void => {
      if (isTyping(event) || useWorkspace.getState().dialog) return;
      // A spreadsheet puts a picture of the cells on the clipboard too, so text comes first.
      const text = event.clipboardData?.getData("text/plain");
      const file = text?.trim() ? new File([text], "pasted.txt") : event.clipboardData?.files[0];
      if (file) importFile(file);
    };
    const listening = new AbortController();
    const { signal } = listening;
    addEventListener("dragover", over, { signal });
    addEventListener("dragleave", ({ relatedTarget }) => !relatedTarget && setDropping(false), { signal });
    addEventListener("drop", drop, { signal });
    addEventListener("paste", paste, { signal });
    return () => listening.abort();
  }, []);
  return dropping;
}
