import { picturesOf } from "@/lib/plan/pictures";
import { useEditor } from "../editor";
import { notifyError } from "../notices";
import { hasStoredPictures } from "../saving/ownFiles";

/** Loads the code that keeps pictures, once there is one to show or to free. */
export function watchForPictures(): void {
  const stop = useEditor.subscribe(({ plan }) => {
    if (!picturesOf(plan).length && !hasStoredPictures()) return;
    stop();
    import("./pictures").then(({ startPictures }) => startPictures(), notifyError);
  });
}
