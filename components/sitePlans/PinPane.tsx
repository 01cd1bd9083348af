import { divIcon, latLng } from "leaflet";
import type { LatLng, Map as LeafletMap, Marker as LeafletMarker } from "leaflet";
import { Minus, Plus } from "lucide-react";
import { useState } from "react";
import type { ReactNode } from "react";
import { MapContainer, Marker, useMap, useMapEvents } from "react-leaflet";
import type { MapContainerProps } from "react-leaflet";
import { sitePlansText } from "@/lib/i18n/sitePlansText";
import { useWording } from "@/lib/store/preferences";
import { Button } from "../ui/Button";

interface PinProps {
  /** Up to two. */
  points: LatLng[];
  pointLabel(number: number): string;
  onPoint(index: number, at: LatLng): void;
}

const PIN_PX = 44;
const ICONS = [1, 2].map((n) => divIcon({ className: "pin", html: `<b>${n}</b>`, iconSize: [PIN_PX, PIN_PX] }));
const STEPS: Record<string, [x: number, y: number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** A click or Enter sets the next point. Once both are set, it moves the nearer one. */
function Pins({ points, pointLabel, onPoint }: PinProps): ReactNode {
  const map = useMap();
  const mark = (at: LatLng): void => {
    const [first, second] = points.map((point) => map.project(point).distanceTo(map.project(at)));
    onPoint(points.length < 2 ? points.length : Number(second < first), at);
  };
  useMapEvents({
    click: ({ latlng }) => mark(latlng),
    keydown({ originalEvent: { key, target } }) {
      if (key === "Enter" && target === map.getContainer()) mark(map.getCenter());
    },
  });
  const nudge = (index: number, event: KeyboardEvent): void => {
    const [x, y] = STEPS[event.key] ?? [];
    if (x === undefined || y === undefined) return;
    event.preventDefault();
    const stepPx = event.shiftKey ? 10 : 1;
    onPoint(index, map.unproject(map.project(points[index]).add([x * stepPx, y * stepPx])));
  };
  return points.map((point, index) => (
    <Marker
      key={index}
      position={latLng(point)}
      icon={ICONS[index]}
      title={pointLabel(index + 1)}
      draggable
      autoPan
      eventHandlers={{
        drag: ({ target }) => onPoint(index, (target as LeafletMarker).getLatLng()),
        keydown: ({ originalEvent }) => nudge(index, originalEvent),
      }}
    />
  ));
}

interface Props extends PinProps {
  label: string;
  /** The next point is to be set here. */
  next: boolean;
  options: MapContainerProps;
  children: ReactNode;
  corner?: ReactNode;
}

/** One side of the matching: a picture or a map to pan and zoom, with its two points. */
export function PinPane({ label, next, options, children, corner, ...pins }: Props): ReactNode {
  const w = useWording();
  const [map, setMap] = useState<LeafletMap | null>(null);
  return (
    <section className={`pin-pane ${next ? "next" : ""}`} aria-label={label}>
      <MapContainer
        ref={setMap}
        zoomSnap={0.25}
        zoomControl={false}
        attributionControl={false}
        doubleClickZoom={false}
        fadeAnimation={false}
        // A zoom that is still running when the dialog closes would reach for a map that is gone.
        zoomAnimation={false}
        keyboardPanDelta={16}
        {...options}
      >
        {children}
        <Pins {...pins} />
      </MapContainer>
      <div className="crosshair" />
      <p className="pin-keys card">{sitePlansText(w).keys}</p>
      <div className="pin-zoom card">
        <Button label={w.t.map.zoomIn} icon={Plus} iconOnly look="quiet" onClick={() => map?.zoomIn()} />
        <Button label={w.t.map.zoomOut} icon={Minus} iconOnly look="quiet" onClick={() => map?.zoomOut()} />
      </div>
      {corner}
    </section>
  );
}
