import { useEffect } from "react";
import type { ReactNode } from "react";
import { currentPlan, useEditor } from "@/lib/store/editor";
import { useFloors } from "@/lib/store/indoors/floors";
import { usePictures } from "@/lib/store/pictures/pictures";
import { sitePlansOnMap } from "@/lib/store/pictures/sitePlans";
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
