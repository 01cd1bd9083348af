import { create } from "zustand";
import { loadWorld, paintBackground, WORLD_BELOW_ZOOM } from "@/lib/map/paint/background";
import type { World } from "@/lib/map/paint/background";
import type { CanvasLayer } from "./useCanvas";

const useWorld = create<{ world?: World }>(() => ({}));

/** Lies under the tiles, and shows wherever they are missing. */
export const backgroundLayer: CanvasLayer = {
  name: "background",
  zIndex: 100,
  stores: [useWorld],
  inputs: () => [useWorld.getState().world],
  paint(brush) {
    const { world } = useWorld.getState();
    if (!world && brush.view.zoom < WORLD_BELOW_ZOOM)
      void loadWorld().then((loaded) => useWorld.setState({ world: loaded }));
    paintBackground(brush, world);
  },
};
