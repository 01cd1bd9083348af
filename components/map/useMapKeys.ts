import { useEffect } from "react";
import { useMap } from "react-leaflet";
import { unproject } from "@/lib/map/paint/view";
import { edit } from "@/lib/store/editor";
import { useWording } from "@/lib/store/preferences";
import { addPoint, finishDraft, TOOLS } from "@/lib/store/tools";
import { useWorkspace } from "@/lib/store/workspace";
import { viewOf } from "./viewOf";
import { shifted, terminalNear } from "./presses";

const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** With the map in focus: arrows move the selection, or else the map; Space and Enter use the tool at the crosshair. */
export function useMapKeys(): void {
  const map = useMap();
  const { t } = useWording();
  useEffect(() => {
    const container = map.getContainer();
    container.tabIndex = 0;
    container.setAttribute("role", "application");
    container.setAttribute("aria-label", t.map.name);
    container.setAttribute("aria-description", t.map.keys);

    const onKey = (event: KeyboardEvent): void => {
      const { tool, draft, selection, presenting } = useWorkspace.getState();
      const view = viewOf(map);
      const arrow = ARROWS[event.key];
      if (arrow && selection && selection.kind !== "link" && selection.kind !== "checks" && !presenting) {
        const stepPx = event.shiftKey ? 40 : 8;
        edit(shifted(view, selection, arrow[0] * stepPx, arrow[1] * stepPx), `nudge ${selection.ids.join()}`);
      } else if (arrow) {
        const stepPx = event.shiftKey ? 160 : 40;
        map.panBy([arrow[0] * stepPx, arrow[1] * stepPx], { animate: false });
      } else if (event.key === "+" || event.key === "=" || event.key === "-") {
        if (event.ctrlKey || event.metaKey) return;
        map.setZoom(map.getZoom() + (event.key === "-" ? -1 : 1));
      } else if ((event.key === "Enter" || event.key === " ") && tool !== "select") {
        const middle = { x: view.widthPx / 2, y: view.heightPx / 2 };
        const terminal = TOOLS[tool].snaps && terminalNear(view, middle, 25);
        if (event.key === "Enter" && TOOLS[tool].finish && draft.length >= TOOLS[tool].least) finishDraft();
        else addPoint(terminal || unproject(view, middle));
      } else return;
      event.preventDefault();
    };
    container.addEventListener("keydown", onKey);
    return () => container.removeEventListener("keydown", onKey);
  }, [map, t]);
}
