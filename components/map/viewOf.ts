import type { Map as LeafletMap } from "leaflet";
import type { View } from "@/lib/map/paint/view";

/** Taken through Leaflet's own pixel origin, so that our painting lines up with its tiles. */
export function viewOf(map: LeafletMap): View {
  const size = map.getSize();
  const { lat, lng } = map.containerPointToLatLng(size.divideBy(2));
  return { centre: { lat, lon: lng }, zoom: map.getZoom(), widthPx: size.x, heightPx: size.y };
}
