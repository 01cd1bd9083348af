import { Archive, Copy } from "lucide-react";
import { useEffect, useState } from "react";
import type { ReactNode } from "react";
import { DEVICE_TEXT } from "@/lib/i18n/device";
import { templateText } from "@/lib/i18n/templateText";
import { edit, usePlan, wholePlan } from "@/lib/store/editor";
import { notifyError } from "@/lib/store/notices";
import { useWording } from "@/lib/store/preferences";
import { downloadBackup } from "@/lib/store/saving/backups";
import { takeInventory } from "@/lib/store/saving/inventory";
import type { Inventory } from "@/lib/store/saving/inventory";
import { openAsNew, openExample } from "@/lib/store/saving/library";
import { useSaving } from "@/lib/store/saving/writes";
import { importFile, openDialog } from "@/lib/store/workspace";
import { ServiceTemplate } from "../template/ServiceTemplate";
import { Button } from "../ui/Button";
import { Dialog } from "../ui/Dialog";
import { FileButton } from "../ui/FileButton";
import { TextField } from "../ui/TextField";
import { Keeping } from "./plans/Keeping";
import { StoredFiles } from "./plans/StoredFiles";
import { StoredPlans } from "./plans/StoredPlans";
import "./plans/plans.css";

export function PlansDialog(): ReactNode {
  const { t, language } = useWording();
  const say = DEVICE_TEXT[language].storage;
  const plan = usePlan();
  const saving = useSaving(({ state }) => state);
  const [inventory, setInventory] = useState<Inventory>();
  const refresh = (): void => void takeInventory().then(setInventory);
  useEffect(refresh, [plan, saving]);

  const footer = (
    <>
      <Button label={say.backUp} icon={Archive} onClick={() => void downloadBackup().then(refresh, notifyError)} />
      <FileButton label={say.restoreBackup} onFile={importFile} />
    </>
  );
  return (
    <Dialog title={t.plans.title} footer={footer}>
      <div className="field-row">
        <TextField label={say.name} value={plan.name} onCommit={(name) => void edit((old) => ({ ...old, name }))} />
        <Button
          label={t.app.duplicate}
          icon={Copy}
          onClick={() => openAsNew({ ...wholePlan(), name: say.copyName(plan.name) })}
        />
      </div>
      {inventory && <StoredPlans inventory={inventory} onChange={refresh} />}
      <section className="stored-part" aria-label={templateText({ language }).title}>
        <h3>{templateText({ language }).title}</h3>
        <ServiceTemplate />
      </section>
      <section className="stored-part">
        <h3>{say.examples}</h3>
        <div className="actions">
          {(["city", "tower", "rural", "hills"] as const).map((name) => (
            <Button
              key={name}
              label={say.example[name]}
              onClick={() => void openExample(name).then(() => openDialog(undefined), notifyError)}
            />
          ))}
        </div>
      </section>
      <StoredFiles />
      {inventory && <Keeping plans={inventory.kept} />}
    </Dialog>
  );
}
