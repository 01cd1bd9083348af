import type { Map as LeafletMap } from "leaflet";
import { useEffect } from "react";
import { useMap } from "react-leaflet";
import { fitView, inView, project, unproject } from "@/lib/map/paint/view";
import { positionsOf } from "@/lib/map/extent";
import { boxAround } from "@/lib/geo/boxes";
import { wrapLon } from "@/lib/geo/geometry";
import { rememberView, useCamera } from "@/lib/store/camera";
import type { Move } from "@/lib/store/camera";
import { currentPlan } from "@/lib/store/editor";
import { useWorkspace } from "@/lib/store/workspace";
import { viewOf } from "./viewOf";

const STREET_ZOOM = 15;
/** The scale bar and the buttons lie over the map's edges. */
const CLEAR_OF_EDGE_PX = 70;
/** The open legend of a plan with terrain, from the map's lower edge. */
const LEGEND_PX = 90;

function make(map: LeafletMap, move: Move): void {
  const go = ({ lat, lon }: { lat: number; lon: number }, zoom: number): void =>
    void map.setView([lat, wrapLon(lon)], Math.floor(zoom * 4) / 4, { animate: false });
  if (move.kind === "go") return go(move.centre, move.zoom);
  const view = viewOf(map);
  const { box } = move;
  if (move.kind === "fit") {
    // On level ground a plan's edges are its circles, which the legend may cover. Over hills they are its crews and areas.
    const legendPx =
      currentPlan().settings.terrain !== "off" && document.querySelector(".legend[open]") ? LEGEND_PX : 0;
    const above = fitView(box, view.widthPx, view.heightPx - legendPx, 16);
    return go(legendPx ? unproject(above, { x: view.widthPx / 2, y: view.heightPx / 2 }) : above.centre, above.zoom);
  }

  const fitted = fitView(box, view.widthPx, view.heightPx, CLEAR_OF_EDGE_PX);
  const corners = [project(view, { lat: box.north, lon: box.west }), project(view, { lat: box.south, lon: box.east })];
  const tiny = view.zoom < 11 && fitted.zoom - view.zoom > 4;
  if (tiny) return go(fitted.centre, Math.min(fitted.zoom, STREET_ZOOM));
  // On a phone the phases' switcher lies far down a small map, so the middle is taken of what it leaves.
  const switcher = document.querySelector(".phase-switcher")?.getBoundingClientRect();
  const coveredPx = switcher ? switcher.bottom - map.getContainer().getBoundingClientRect().top : 0;
  if (corners.every((corner) => inView(view, corner, -CLEAR_OF_EDGE_PX) && corner.y > coveredPx + CLEAR_OF_EDGE_PX / 2))
    return;
  const clear = fitView(box, view.widthPx, view.heightPx - coveredPx / 2, CLEAR_OF_EDGE_PX);
  const next = { ...fitted, zoom: Math.min(clear.zoom, view.zoom) };
  go(coveredPx ? unproject(next, { x: view.widthPx / 2, y: (view.heightPx - coveredPx) / 2 }) : next.centre, next.zoom);
}

/** Makes the moves that the camera store asks for, and reports back what the map shows. */
export function useCameraMoves(): void {
  const map = useMap();
  useEffect(() => {
    const report = (): void => rememberView(viewOf(map));
    const follow = (): void => {
      const { move } = useCamera.getState();
      if (!move) return;
      useCamera.setState({ move: undefined });
      map.invalidateSize({ animate: false });
      make(map, move);
    };
    // A phone's sheet takes room from the map; what is selected stays in sight.
    const resized = new ResizeObserver(() => {
      const before = map.getSize();
      map.invalidateSize({ animate: false });
      const { selection } = useWorkspace.getState();
      const box = selection && map.getSize().y < before.y && boxAround(positionsOf(currentPlan(), selection));
      if (box) make(map, { kind: "reveal", box });
    });
    resized.observe(map.getContainer());
    map.on("moveend", report);
    // A frame later, so that several moves asked for at once come to the last, and the layout has settled.
    const unsubscribe = useCamera.subscribe(({ move }) => move && requestAnimationFrame(follow));
    follow();
    return () => {
      unsubscribe();
      map.off("moveend", report);
      resized.disconnect();
    };
  }, [map]);
}
