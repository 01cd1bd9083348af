import { tileLayer } from "leaflet";
import { useEffect } from "react";
import type { ReactNode } from "react";
import { useMap } from "react-leaflet";
import { useBasemap } from "@/lib/store/basemap";

export function BasemapLayer(): ReactNode {
  const map = useMap();
  const basemap = useBasemap((state) => state.basemap);
  useEffect(() => {
    if (basemap.kind !== "service") return;
    const { url, maxZoom } = basemap.service;
    const layer = tileLayer(url, {
      maxNativeZoom: maxZoom,
      maxZoom: 22,
      referrerPolicy: "strict-origin-when-cross-origin",
    });
    layer.on({
      tileerror: () => useBasemap.setState({ failing: true }),
      tileload: () => useBasemap.setState({ failing: false }),
    });
    layer.addTo(map);
    return () => void layer.remove();
  }, [map, basemap]);
  return null;
}
