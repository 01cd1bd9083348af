import type { ReactNode } from "react";
import { buildingsText } from "@/lib/i18n/buildingsText";
import { retryBuildings } from "@/lib/store/buildings/refresh";
import { useBuildings } from "@/lib/store/buildings/state";
import { useWording } from "@/lib/store/preferences";
import { changeSettings } from "../panels/QuickSettings";
import { Button } from "../ui/Button";
import { Remark } from "../ui/status";

/** Why some of the map's buildings are unknown, and what the map has against Rural. */
export function BuildingNotes(): ReactNode {
  const w = useWording();
  const { faults, rural, retriable } = useBuildings();
  return (
    <>
      {faults.length > 0 && (
        <Remark tone="warning">
          {faults.join(" ")} {retriable && <Button label={w.t.app.retry} look="link" onClick={retryBuildings} />}
        </Remark>
      )}
      {rural && (
        <Remark tone="warning">
          {rural}{" "}
          <Button
            label={buildingsText(w).suburban}
            look="link"
            onClick={() => changeSettings({ environment: "suburban" })}
          />
        </Remark>
      )}
    </>
  );
}
