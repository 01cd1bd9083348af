import { TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { useSaving } from "@/lib/store/saving/writes";
import { wholePlan } from "@/lib/store/editor";
import { downloadRecord } from "@/lib/store/saving/library";
import { useWording } from "@/lib/store/preferences";
import { openDialog } from "@/lib/store/workspace";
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
        onClick={() => downloadRecord({ name: wholePlan().name, json: JSON.stringify(wholePlan()) })}
      />
      <Button label={t.plans.seeStored} onClick={() => openDialog("plans")} />
    </div>
  );
}
