import { useEffect, useState } from "react";
import { notifyError } from "@/lib/store/notices";
import { importFile, useWorkspace } from "@/lib/store/workspace";
import { isTyping } from "./useShortcuts";

export function importFiles(files: File[]): void {
  if (files.length === 1) importFile(files[0]);
  else import("@/lib/store/importing").then(({ importTogether }) => importTogether(files)).catch(notifyError);
}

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
      const files = [...(event.dataTransfer?.files ?? [])];
      if (!files.length) return;
      event.preventDefault();
      importFiles(files);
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
