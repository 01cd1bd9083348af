import { Archive, Copy, Download, Trash2 } from "lucide-react";
import { useEffect, useState } from "react";
import type { ReactNode } from "react";
import { nameOf } from "@/lib/i18n/names";
import { restoreRecord, useSaving } from "@/lib/store/saving/autosave";
import type { PlanRecord } from "@/lib/store/browser/database";
import { currentPlan, edit, useEditor } from "@/lib/store/editor";
import {
  downloadBackup,
  downloadRecord,
  KEEP_DELETED_DAYS,
  listPlans,
  openAsNew,
  openExample,
  openRecord,
  setDeleted,
} from "@/lib/store/saving/library";
import { notify, notifyError } from "@/lib/store/notices";
import { useWording } from "@/lib/store/preferences";
import { importFile, openDialog } from "@/lib/store/workspace";
import { Button } from "../ui/Button";
import { Dialog } from "../ui/Dialog";
import { FileButton } from "../ui/FileButton";
import { TextField } from "../ui/TextField";

export function PlansDialog(): ReactNode {
  const { t, language } = useWording();
  const say = t.plans;
  const { planId, plan } = useEditor();
  const saving = useSaving(({ state }) => state);
  const [records, setRecords] = useState<(PlanRecord & { opens: boolean })[]>([]);
  const refresh = (): void =>
    void listPlans().then((all) => setRecords(all.map((record) => ({ ...record, opens: restoreRecord(record).ok }))));
  useEffect(refresh, [plan, saving]);

  const close = (): void => openDialog(undefined);
  const restore = (record: PlanRecord): void => void setDeleted(record.id, false).then(refresh);
  const remove = async (record: PlanRecord): Promise<void> => {
    await setDeleted(record.id, true);
    refresh();
    const run = (): void => {
      restore(record);
      if (record.id === planId) openRecord(record);
    };
    notify({ text: say.deleted(nameOf(t, record)), action: { label: t.app.undo, run } });
  };
  const deleted = records.filter(({ deletedAt }) => deletedAt);
  const footer = (
    <>
      <Button label={say.backUp} icon={Archive} onClick={() => void downloadBackup().catch(notifyError)} />
      <FileButton label={say.restoreBackup} onFile={importFile} />
    </>
  );
  return (
    <Dialog title={say.title} footer={footer}>
      <div className="field-row">
        <TextField label={say.name} value={plan.name} onCommit={(name) => void edit((old) => ({ ...old, name }))} />
        <Button
          label={t.app.duplicate}
          icon={Copy}
          onClick={() => openAsNew({ ...currentPlan(), name: say.copyName(currentPlan().name) })}
        />
      </div>
      <h3>{say.stored}</h3>
      <ul className="rows" aria-label={say.stored}>
        {records
          .filter(({ deletedAt }) => !deletedAt)
          .map((record) => (
            <li key={record.id} className="with-buttons">
              <button
                type="button"
                className="row"
                aria-current={record.id === planId}
                onClick={() => (record.id === planId || openRecord(record)) && close()}
              >
                <span className="row-text">
                  <strong>{nameOf(t, record)}</strong>{" "}
                  <small>
                    {new Date(record.savedAt).toLocaleString(language === "en" ? "en-GB" : language, {
                      dateStyle: "medium",
                      timeStyle: "short",
                    })}
                  </small>
                </span>
                {!record.opens && <span className="chip out-of-range">{say.damaged}</span>}
              </button>
              <Button
                label={say.downloadNamed(nameOf(t, record))}
                icon={Download}
                iconOnly
                look="quiet"
                onClick={() => downloadRecord(record)}
              />
              <Button
                label={say.deleteNamed(nameOf(t, record))}
                icon={Trash2}
                iconOnly
                look="quiet"
                onClick={() => void remove(record)}
              />
            </li>
          ))}
      </ul>
      {deleted.length > 0 && (
        <details>
          <summary>{say.recentlyDeleted(KEEP_DELETED_DAYS)}</summary>
          {deleted.map((record) => (
            <button key={record.id} type="button" className="row" onClick={() => restore(record)}>
              <span className="row-text">{nameOf(t, record)}</span> <span className="row-action">{say.restore}</span>
            </button>
          ))}
        </details>
      )}
      <h3>{say.examples}</h3>
      <div className="actions">
        {(["city", "rural"] as const).map((name) => (
          <Button
            key={name}
            label={say.example[name]}
            onClick={() => void openExample(name).then(close, notifyError)}
          />
        ))}
      </div>
      <p className="hint">{say.whereKept}</p>
    </Dialog>
  );
}
