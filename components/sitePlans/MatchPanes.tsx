import { CRS, latLng, latLngBounds } from "leaflet";
import { useEffect, useState } from "react";
import type { ReactNode } from "react";
import { ImageOverlay, useMap } from "react-leaflet";
import { create } from "zustand";
import type { KeptPicture } from "@/lib/formats/pictures/keep";
import type { Pin } from "@/lib/geo/corners";
import { wrapLon } from "@/lib/geo/geometry";
import { sitePlansText } from "@/lib/i18n/sitePlansText";
import type { Position, SitePlan } from "@/lib/plan/schema";
import { useBasemap } from "@/lib/store/basemap";
import { useCamera } from "@/lib/store/camera";
import { useWording } from "@/lib/store/preferences";
import { backgroundLayer } from "../map/backgroundLayer";
import { BasemapLayer } from "../map/BasemapLayer";
import { planLayer } from "../map/planLayer";
import { useCanvas } from "../map/useCanvas";
import { PinPane } from "./PinPane";
import { sitePlanLayer } from "./sitePlanLayer";
import type { Underlay } from "./sitePlanLayer";

interface PaneProps<Point> {
  points: Point[];
  next: boolean;
  onPoint(index: number, point: Point): void;
}

const share = (value: number): number => Math.min(1, Math.max(0, value));

/** Its figures are the picture's pixels, with north up. */
export function PicturePane({ picture, points, next, onPoint }: PaneProps<Pin> & { picture: KeptPicture }): ReactNode {
  const say = sitePlansText(useWording());
  const { blob, widthPx, heightPx } = picture;
  const [url, setUrl] = useState<string>();
  useEffect(() => {
    const made = URL.createObjectURL(blob);
    setUrl(made);
    return () => URL.revokeObjectURL(made);
  }, [blob]);
  const bounds = latLngBounds([-heightPx, 0], [0, widthPx]);
  return (
    <PinPane
      key={`${widthPx} ${heightPx}`}
      label={say.picturePane}
      next={next}
      options={{ crs: CRS.Simple, bounds, boundsOptions: { padding: [12, 12] }, minZoom: -6, maxZoom: 4, zoomSnap: 0 }}
      points={points.map(([across, down]) => latLng(-down * heightPx, across * widthPx))}
      pointLabel={say.point.picture}
      onPoint={(index, { lat, lng }) => onPoint(index, [share(lng / widthPx), share(-lat / heightPx)])}
    >
      {url && <ImageOverlay url={url} bounds={bounds} />}
    </PinPane>
  );
}

const useDraft = create<Underlay>(() => ({ sitePlans: [], found: new Map(), missing: [] }));
const draftLayer = sitePlanLayer([useDraft], useDraft.getState);

function Layers({ points }: { points: Position[] }): ReactNode {
  const map = useMap();
  useCanvas(backgroundLayer);
  useCanvas(draftLayer);
  useCanvas(planLayer);
  useEffect(() => draftLayer.release, []);
  // A point whose position was typed may lie anywhere.
  const [seen, setSeen] = useState(points);
  useEffect(() => {
    const moved = points.find((point) => !seen.includes(point));
    if (!moved) return;
    setSeen(points);
    if (!map.getBounds().pad(0.2).contains([moved.lat, moved.lon]))
      map.panTo([moved.lat, moved.lon], { animate: false });
  }, [map, points, seen]);
  return <BasemapLayer />;
}

/** Lets the map show through, whatever opacity the site plan is to have. */
const DRAFT_OPACITY = 0.6;

/** The plan's map, with the picture on it as the points place it. It starts on them, or where the plan's map is. */
export function MapPane(
  props: PaneProps<Position> & { picture: KeptPicture; corners?: SitePlan["corners"] },
): ReactNode {
  const { picture, corners, points, next, onPoint } = props;
  const say = sitePlansText(useWording());
  const credit = useBasemap((state) => state.attribution);
  useEffect(() => {
    const draft = corners && { id: "", name: "", picture: picture.hash, corners, opacity: DRAFT_OPACITY };
    useDraft.setState({ sitePlans: draft ? [draft] : [], found: new Map([[picture.hash, picture.blob]]) });
  }, [picture, corners]);
  const { centre, zoom } = useCamera.getState().view;
  const near = ({ lat, lon }: Position): ReturnType<typeof latLng> => latLng(lat, wrapLon(lon, centre.lon));
  const start = points.length ? { bounds: latLngBounds(points.map(near)).pad(0.4) } : { center: near(centre), zoom };
  return (
    <PinPane
      label={say.mapPane}
      next={next}
      options={{ ...start, minZoom: 1, maxZoom: 21 }}
      points={points.map(near)}
      pointLabel={say.point.map}
      onPoint={(index, { lat, lng }) => onPoint(index, { lat, lon: wrapLon(lng) })}
      corner={credit && <p className="map-note pin-credit">{credit}</p>}
    >
      <Layers points={points} />
    </PinPane>
  );
}
