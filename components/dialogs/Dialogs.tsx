import type { ComponentType, ReactNode } from "react";
import { openDialog, useWorkspace } from "@/lib/store/workspace";
import type { DialogName } from "@/lib/store/workspace";
import { Boundary } from "../ui/Boundary";
import { onDemand } from "../ui/onDemand";

const DIALOGS: Record<DialogName, ComponentType> = {
  plans: onDemand(() => import("./PlansDialog"), "PlansDialog"),
  settings: onDemand(() => import("./SettingsDialog"), "SettingsDialog"),
  radios: onDemand(() => import("./RadiosDialog"), "RadiosDialog"),
  preferences: onDemand(() => import("./PreferencesDialog"), "PreferencesDialog"),
  phases: onDemand(() => import("../phases/PhasesDialog"), "PhasesDialog"),
  ranges: onDemand(() => import("./RangesDialog"), "RangesDialog"),
  import: onDemand(() => import("./ImportDialog"), "ImportDialog"),
  sitePlan: onDemand(() => import("../sitePlans/AdjustDialog"), "AdjustDialog"),
  share: onDemand(() => import("./ShareDialog"), "ShareDialog"),
  briefing: onDemand(() => import("../briefing/BriefingDialog"), "BriefingDialog"),
};

export function Dialogs(): ReactNode {
  const name = useWorkspace((state) => state.dialog);
  if (!name) return null;
  const Open = DIALOGS[name];
  return (
    <Boundary key={name} onFail={() => openDialog(undefined)}>
      <Open />
    </Boundary>
  );
}
