import { divIcon } from "leaflet";
import type { ReactNode } from "react";
import { Marker } from "react-leaflet";
import { inView, project } from "@/lib/map/paint/view";
import { nameOf } from "@/lib/i18n/names";
import { wrapLon } from "@/lib/geo/geometry";
import { useCamera } from "@/lib/store/camera";
import { useEditor } from "@/lib/store/editor";
import { useWording } from "@/lib/store/preferences";
import { select, useWorkspace } from "@/lib/store/workspace";

/** Beyond this many, the list in the panel is the way to a terminal. */
const MOST_TARGETS = 60;
const icon = divIcon({ className: "terminal-target", iconSize: [24, 24] });

/** The canvas says nothing to a screen reader, so each terminal in view has an unseen button over its symbol. */
export function TerminalTargets(): ReactNode {
  const { t } = useWording();
  const { terminals } = useEditor((state) => state.beforeGesture ?? state.plan);
  const talkgroupId = useWorkspace((state) => state.talkgroupId);
  const view = useCamera((state) => state.view);
  const visible = terminals.filter(
    (each) => (!talkgroupId || each.talkgroupIds.includes(talkgroupId)) && inView(view, project(view, each)),
  );
  if (visible.length > MOST_TARGETS) return null;
  return visible.map((terminal) => (
    <Marker
      key={`${terminal.id} ${terminal.name} ${t.terms.unnamed}`}
      position={[terminal.lat, wrapLon(terminal.lon, view.centre.lon)]}
      icon={icon}
      title={nameOf(t, terminal)}
      autoPanOnFocus={false}
      eventHandlers={{
        keydown: ({ originalEvent: { key } }) =>
          (key === "Enter" || key === " ") && select({ kind: "terminals", ids: [terminal.id] }),
      }}
    />
  ));
}
