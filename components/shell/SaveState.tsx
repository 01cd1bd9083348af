import { TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { planToJson } from "@/lib/formats/planFile";
import { useSaving } from "@/lib/store/autosave";
import { download } from "@/lib/store/download";
import { currentPlan } from "@/lib/store/editor";
import { useWording } from "@/lib/store/preferences";
import { Button } from "../ui/Button";

export function SaveState(): ReactNode {
  const { t } = useWording();
  return <span className="save-state">{t.plans.state[useSaving(({ state }) => state)]}</span>;
}

/** Stays in view for as long as the browser cannot keep the plan. */
export function SaveAlert(): ReactNode {
  const { t } = useWording();
  if (!useSaving(({ state }) => state === "failed")) return null;
  return (
    <div className="save-alert" role="alert">
      <TriangleAlert size={17} aria-hidden />
      <p>{t.plans.cannotSave}</p>
      <Button
        label={t.plans.downloadFile}
        onClick={() => download(planToJson(currentPlan()), currentPlan().name, "dmo.json", "application/json")}
      />
    </div>
  );
}
