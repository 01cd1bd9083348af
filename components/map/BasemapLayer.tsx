import { useEffect } from "react";
import type { ReactNode } from "react";
import { useMap } from "react-leaflet";
import { useBasemap } from "@/lib/store/basemap";
import { showTiles } from "./basemapTiles";
import "./basemap.css";

export function BasemapLayer(): ReactNode {
  const map = useMap();
  const source = useBasemap((state) => state.source);
  useEffect(() => source && showTiles(map, source), [map, source]);
  return null;
}
