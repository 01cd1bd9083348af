import type { ReactNode } from "react";
import { MapContainer } from "react-leaflet";
import { useCamera } from "@/lib/store/camera";
import { useEditor } from "@/lib/store/editor";
import { useWorkspace } from "@/lib/store/workspace";
import { Boundary } from "../ui/Boundary";
import { onDemand } from "../ui/onDemand";
import { backgroundLayer } from "./backgroundLayer";
import { BasemapLayer } from "./BasemapLayer";
import { Legend } from "./Legend";
import { MapBanner } from "./MapBanner";
import { MapButtons } from "./MapButtons";
import { MapCorner } from "./MapCorner";
import { liftedLayer, planLayer } from "./planLayer";
import { sketchLayer } from "./sketchLayer";
import { TerminalTargets } from "./TerminalTargets";
import { useCameraMoves } from "./useCameraMoves";
import { useCanvas } from "./useCanvas";
import { useMapKeys } from "./useMapKeys";
import { usePresses } from "./usePresses";

const SectionView = onDemand(() => import("../buildings/SectionView"), "SectionView");
const SitePlansOnMap = onDemand(() => import("../sitePlans/SitePlansOnMap"), "SitePlansOnMap");

function Layers(): ReactNode {
  const hasSitePlans = useEditor((state) => Boolean(state.plan.sitePlans?.length));
  useCameraMoves();
  useCanvas(backgroundLayer);
  useCanvas(planLayer);
  useCanvas(liftedLayer);
  useCanvas(sketchLayer);
  usePresses();
  useMapKeys();
  return (
    <>
      <BasemapLayer />
      {hasSitePlans && (
        <Boundary>
          <SitePlansOnMap />
        </Boundary>
      )}
      <TerminalTargets />
    </>
  );
}

export function MapView(): ReactNode {
  const drawing = useWorkspace((state) => state.tool !== "select");
  const { centre, zoom } = useCamera.getState().view;
  const hasBuildings = useEditor((state) => Boolean(state.plan.buildings?.length));
  return (
    <>
      <div className={`map-frame ${drawing ? "drawing" : ""}`}>
        <MapContainer
          id="map"
          center={[centre.lat, centre.lon]}
          zoom={zoom}
          minZoom={1}
          maxZoom={21}
          zoomSnap={0.25}
          worldCopyJump
          zoomControl={false}
          attributionControl={false}
          boxZoom={false}
          keyboard={false}
          fadeAnimation={false}
        >
          <Layers />
        </MapContainer>
        <div className="crosshair" />
        <MapBanner />
        <MapButtons />
        <Legend />
        <MapCorner />
      </div>
      {hasBuildings && (
        <Boundary>
          <SectionView />
        </Boundary>
      )}
    </>
  );
}
