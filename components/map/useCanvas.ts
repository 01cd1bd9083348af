import { DomUtil } from "leaflet";
import type { LatLng, ZoomAnimEvent } from "leaflet";
import { useEffect } from "react";
import { useMap } from "react-leaflet";
import { DARK, LIGHT, newBrush } from "@/lib/map/paint/brush";
import type { Brush } from "@/lib/map/paint/brush";
import { usePreferences } from "@/lib/store/preferences";
import { useWorkspace } from "@/lib/store/workspace";
import { viewOf } from "./viewOf";

export interface CanvasLayer {
  name: string;
  /** Leaflet's tiles are at 200 and its markers at 600. */
  zIndex: number;
  /** The stores whose changes call for a new look at `inputs`. */
  stores: { subscribe(listener: () => void): () => void }[];
  /** The layer is painted again when one of these, or the view, has changed. Undefined when it has nothing to show. */
  inputs(): unknown[] | undefined;
  paint(brush: Brush): void;
}

const PRESENTATION_SIZE = 1.6;

/** Keeps a canvas the size of the map painted, at most once a frame and without going through React. */
export function useCanvas(layer: CanvasLayer): void {
  const map = useMap();
  useEffect(() => {
    const canvas = DomUtil.create("canvas", `map-canvas leaflet-zoom-animated ${layer.name}`, map.getPane("mapPane"));
    canvas.style.zIndex = String(layer.zIndex);
    const ctx = canvas.getContext("2d") as CanvasRenderingContext2D;
    let painted: { inputs: unknown[]; corner: LatLng; zoom: number } | undefined;
    let frame = 0;
    let zooming = false;

    const paint = (): void => {
      frame = 0;
      if (zooming) return;
      const own = layer.inputs();
      canvas.hidden = !own;
      if (!own) return;
      const view = viewOf(map);
      const { wording, dark } = usePreferences.getState();
      const size = useWorkspace.getState().presenting ? PRESENTATION_SIZE : 1;
      const ratio = Math.min(2, devicePixelRatio);
      const inputs = [...own, JSON.stringify(view), wording, dark, size, ratio, document.fonts.status];
      DomUtil.setTransform(canvas, map.containerPointToLayerPoint([0, 0]), 1);
      if (inputs.length === painted?.inputs.length && inputs.every((input, i) => input === painted?.inputs[i])) return;
      painted = { inputs, corner: map.containerPointToLatLng([0, 0]), zoom: view.zoom };

      const [width, height] = [Math.round(view.widthPx * ratio), Math.round(view.heightPx * ratio)];
      if (canvas.width !== width || canvas.height !== height) {
        Object.assign(canvas, { width, height });
        Object.assign(canvas.style, { width: `${view.widthPx}px`, height: `${view.heightPx}px` });
      }
      ctx.setTransform(ratio, 0, 0, ratio, 0, 0);
      ctx.clearRect(0, 0, view.widthPx, view.heightPx);
      layer.paint(newBrush({ ctx, view, palette: dark ? DARK : LIGHT, wording, size }));
    };
    const schedule = (): void => {
      frame ||= requestAnimationFrame(paint);
    };
    const events = {
      move: schedule,
      resize: schedule,
      viewreset: schedule,
      // While Leaflet animates a zoom, the last painting is stretched along with the tiles.
      zoomanim: ({ center, zoom }: ZoomAnimEvent): void => {
        if (!painted) return;
        zooming = true;
        const corner = map
          .project(painted.corner, zoom)
          .subtract(map.project(center, zoom))
          .add(map.getSize().divideBy(2));
        DomUtil.setTransform(canvas, map.containerPointToLayerPoint(corner), map.getZoomScale(zoom, painted.zoom));
      },
      zoomend: (): void => {
        zooming = false;
        schedule();
      },
    };
    map.on(events);
    document.fonts.addEventListener("loadingdone", schedule);
    const unsubscribe = [usePreferences, useWorkspace, ...layer.stores].map((store) => store.subscribe(schedule));
    schedule();
    return () => {
      cancelAnimationFrame(frame);
      for (const stop of unsubscribe) stop();
      document.fonts.removeEventListener("loadingdone", schedule);
      map.off(events);
      canvas.remove();
    };
  }, [map, layer]);
}
