import type { Brush } from "@/lib/map/paint/brush";
import { paintLabels } from "@/lib/map/paint/labels";
import { paintScene } from "@/lib/map/paint/paintScene";
import { shadeGrids } from "@/lib/map/paint/shading";
import { useEditor } from "@/lib/store/editor";
import { useGroundLayer } from "@/lib/store/hills/state";
import { useResults } from "@/lib/store/results";
import { liftedIds, mapScene, sceneOf, sceneWithout, useBuildingLayer } from "@/lib/store/scene";
import { useWorkspace } from "@/lib/store/workspace";
import type { CanvasLayer } from "./useCanvas";

/** Labels keep clear of the legend and the buttons that lie over the map. */
function avoidOverlays({ ctx, obstacles }: Brush): void {
  const frame = ctx.canvas.closest(".map-frame");
  if (!frame) return;
  const origin = frame.getBoundingClientRect();
  for (const overlay of frame.querySelectorAll(".legend, .map-buttons, .floor-switcher, .map-corner > *")) {
    const { x, y, width, height } = overlay.getBoundingClientRect();
    obstacles.push({ x: x - origin.x, y: y - origin.y, width, height });
  }
}

export const planLayer: CanvasLayer = {
  name: "plan",
  zIndex: 400,
  stores: [useResults, useGroundLayer, useEditor, useBuildingLayer],
  inputs: () => [liftedIds() ?? mapScene()],
  paint(brush) {
    const lifted = liftedIds();
    const { preview } = useWorkspace.getState();
    if (preview?.grid)
      for (const shade of ["helpfulSite", "bestSite"] as const) shadeGrids(brush, [preview.grid], shade);
    paintScene(brush, lifted ? sceneWithout(lifted) : mapScene());
    avoidOverlays(brush);
    paintLabels(brush);
  },
};

/** The terminals being dragged in a large plan. */
export const liftedLayer: CanvasLayer = {
  name: "lifted",
  zIndex: 410,
  stores: [useResults, useEditor],
  inputs: () => liftedIds() && [useResults.getState().shown],
  paint(brush) {
    paintScene(brush, sceneOf(liftedIds() ?? []));
    paintLabels(brush);
  },
};
