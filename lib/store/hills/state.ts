import { create } from "zustand";
import type { GroundLayer } from "@/lib/map/paint/scene";
import { notifyError } from "../notices";
import { useSurroundings } from "../surroundings";

interface GroundLayerState {
  /** Undefined with neither terrain nor buildings. */
  layer?: GroundLayer;
  /** The shading is being worked out. */
  pending: boolean;
}

export const useGroundLayer = create<GroundLayerState>(() => ({ pending: false }));

/** Loads the code for relief and the contact map, once a plan has terrain or buildings. */
export function startGroundLayer(): void {
  let started = false;
  const check = (): void => {
    if (started || !Object.values(useSurroundings.getState().surroundings).some(Boolean)) return;
    started = true;
    useGroundLayer.setState({ pending: true });
    import("./onScreen")
      .then(({ showGround }) => showGround())
      .catch((error) => {
        useGroundLayer.setState({ pending: false });
        notifyError(error);
      });
  };
  useSurroundings.subscribe(check);
  check();
}
