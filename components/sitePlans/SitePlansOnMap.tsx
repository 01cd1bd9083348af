import { useEffect } from "react";
import type { ReactNode } from "react";
import { floorPlansNote } from "@/lib/words/sitePlanWords";
import { currentPlan, useEditor } from "@/lib/store/editor";
import { useFloors } from "@/lib/store/indoors/floors";
import { usePictures } from "@/lib/store/pictures/pictures";
import { sitePlansOnMap } from "@/lib/store/pictures/sitePlans";
import { useWording } from "@/lib/store/preferences";
import { useCanvas } from "../map/useCanvas";
import { sitePlanLayer } from "./sitePlanLayer";

const layer = sitePlanLayer([useEditor, useFloors, usePictures], () => ({
  ...usePictures.getState(),
  sitePlans: sitePlansOnMap(currentPlan()),
}));

export function SitePlansOnMap(): ReactNode {
  useCanvas(layer);
  useEffect(() => layer.release, []);
  return null;
}

/** With every floor's terminals on the map, it says which floor the drawing under them is of. */
export function FloorPlanNote(): ReactNode {
  const w = useWording();
  const floors = useFloors();
  const note = useEditor(({ plan }) => floorPlansNote(w, plan, sitePlansOnMap(plan, floors)));
  return note && <p className="map-note">{note}</p>;
}
