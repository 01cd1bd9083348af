import { useEffect } from "react";
import type { ReactNode } from "react";
import { createPortal } from "react-dom";
import { useMap } from "react-leaflet";
import { missesFile } from "@/lib/briefing/basemap/tileGrid";
import { goToBasemapFile, useBasemap } from "@/lib/store/basemap";
import { useCamera } from "@/lib/store/camera";
import { useWording } from "@/lib/store/preferences";
import { Button } from "../ui/Button";
import { showTiles } from "./basemapTiles";
import "./basemap.css";

/** The basemap's tiles and, among the notes in the map's corner, one for a view that its file does not cover. */
export function BasemapLayer(): ReactNode {
  const map = useMap();
  const say = useWording().t.basemaps;
  const source = useBasemap((state) => state.source);
  const missed = useCamera(({ view }) => source && missesFile(view, source));
  useEffect(() => source && showTiles(map, source), [map, source]);
  const corner = map.getContainer().parentElement?.querySelector(".map-corner");
  if (!source || !missed || !corner) return null;
  return createPortal(
    <p className="map-note basemap-note" role="status">
      {say.outside(source.name)} <Button label={say.goTo} look="link" onClick={goToBasemapFile} />
    </p>,
    corner,
  );
}
