import { sopText } from "@/lib/i18n/sopText";
import { download } from "./download";
import { notify, notifyError } from "./notices";
import { wording } from "./preferences";
import { retrySop, useSop } from "./sop";
import type { SopState } from "./sop";
import { useWorkspace } from "./workspace";

type Finished = Required<Pick<SopState, "document" | "map" | "paper">>;

/** Waits for the SOP of the plan as it stands, with its map. Gives nothing if that fails or the briefing is closed. */
export function finishedSop(): Promise<Finished | undefined> {
  if (useSop.getState().fault) retrySop();
  return new Promise((resolve) => {
    const check = (): void => {
      const { document, map, paper, fault } = useSop.getState();
      const finished = document && map && { document, map, paper };
      if (!finished && !fault && useWorkspace.getState().dialog === "briefing") return;
      for (const stop of stops) stop();
      if (fault) notify({ text: fault, fault: true });
      resolve(finished);
    };
    // The map's arrival rewrites the document, so the state is looked at once that is done.
    const stops = [useSop, useWorkspace].map((store) => store.subscribe(() => queueMicrotask(check)));
    check();
  });
}

export async function downloadWord(): Promise<void> {
  try {
    const [{ writeWord, WORD_TYPE }, finished] = await Promise.all([
      import("@/lib/briefing/sop/word/writeWord"),
      finishedSop(),
    ]);
    if (!finished) return;
    const { document, map, paper } = finished;
    const bytes = await writeWord(document, paper, new Uint8Array(await map.blob.arrayBuffer()));
    const say = sopText(wording());
    download(bytes, [document.title, document.extent === "wall" ? say.wall.short : say.short], "docx", WORD_TYPE);
  } catch (error) {
    notifyError(error);
  }
}
