import { Layers, Minus, Plus, Scan } from "lucide-react";
import type { ReactNode } from "react";
import { talkgroupName } from "@/lib/i18n/names";
import { setShown } from "@/lib/plan/edits";
import { fitPlan, moveCamera, useCamera } from "@/lib/store/camera";
import { edit, useEditor } from "@/lib/store/editor";
import { useWording } from "@/lib/store/preferences";
import { openDialog, setWorkspace, useWorkspace } from "@/lib/store/workspace";
import { Button } from "../ui/Button";
import { SelectField, Tick } from "../ui/choices";
import { Popover } from "../ui/Popover";
import { PartnerFields } from "../panels/PartnerFields";

function zoomBy(steps: number): void {
  const { centre, zoom } = useCamera.getState().view;
  moveCamera({ kind: "go", centre, zoom: zoom + steps });
}

function ShowOptions(): ReactNode {
  const { t } = useWording();
  const { show, talkgroups } = useEditor((state) => state.plan);
  const talkgroupId = useWorkspace((state) => state.talkgroupId);
  return (
    <div className="stack">
      <div>
        {(["circles", "links", "commandRadius", "teamRadius", "checks"] as const).map((layer) => (
          <Tick
            key={layer}
            label={t.map.layer[layer]}
            checked={show[layer]}
            onChange={(shown) => edit((plan) => setShown(plan, layer, shown))}
          />
        ))}
      </div>
      {talkgroups.length > 1 && (
        <SelectField
          label={t.network.talkgroup}
          value={talkgroupId ?? ""}
          options={[
            ["", t.network.allTalkgroups],
            ...talkgroups.map((group) => [group.id, talkgroupName(t, group)] as const),
          ]}
          onChange={(id) => setWorkspace({ talkgroupId: id || undefined })}
        />
      )}
      <PartnerFields />
      <Button label={t.reports.phases} look="link" onClick={() => openDialog("phases")} />
      <Button label={t.map.basemap} look="link" onClick={() => openDialog("preferences")} />
    </div>
  );
}

export function MapButtons(): ReactNode {
  const { t } = useWording();
  return (
    <div className="map-buttons card">
      <Popover label={t.map.show} icon={Layers}>
        <ShowOptions />
      </Popover>
      <Button label={t.map.fit} icon={Scan} iconOnly look="quiet" onClick={fitPlan} />
      <Button label={t.map.zoomIn} icon={Plus} iconOnly look="quiet" className="zoom" onClick={() => zoomBy(1)} />
      <Button label={t.map.zoomOut} icon={Minus} iconOnly look="quiet" className="zoom" onClick={() => zoomBy(-1)} />
    </div>
  );
}
