import { useEffect, useState } from "react";
import type { ReactNode } from "react";
import { formatPosition } from "@/lib/geo/coordinates/format";
import type { Backup, Features, Imported, ImportOptions, TablePreview } from "@/lib/formats/types";
import { DEVICE_TEXT } from "@/lib/i18n/device";
import { importText } from "@/lib/i18n/importText";
import { nameOf } from "@/lib/i18n/names";
import { addToPlan, describeContent, openImported, readFile } from "@/lib/store/importing";
import { restoreBackup } from "@/lib/store/saving/backups";
import { describeError, notifyError } from "@/lib/store/notices";
import { usePreferences, useWording } from "@/lib/store/preferences";
import { openDialog, useWorkspace } from "@/lib/store/workspace";
import { Button } from "../ui/Button";
import { Dialog } from "../ui/Dialog";
import { Paged } from "../ui/Paged";
import { Remark } from "../ui/status";
import { ImportTable } from "./ImportTable";

function Findings({ features: { notes, skipped, terminals } }: { features: Features }): ReactNode {
  const wording = useWording();
  const { t } = wording;
  const say = importText(wording);
  const format = usePreferences((state) => state.coordinates);
  const [first] = terminals;
  return (
    <div>
      {first && <Remark tone="note">{say.firstTerminal(nameOf(t, first), formatPosition(first, format))}</Remark>}
      {notes.map((note, i) => (
        <Remark key={i} tone="warning">
          {say.note(note)}
        </Remark>
      ))}
      {skipped.length > 0 && <Remark tone="warning">{say.skippedCount(skipped.length)}</Remark>}
    </div>
  );
}

function BackupContent({ backup: { plans, refused } }: { backup: Backup }): ReactNode {
  const { t, language } = useWording();
  return (
    <>
      <h3>{DEVICE_TEXT[language].storage.backupOf(plans.length + refused.length)}</h3>
      <ul className="prose">
        {plans.map((plan, i) => (
          <li key={i}>{nameOf(t, plan)}</li>
        ))}
      </ul>
      {refused.map(({ name, failure }, i) => (
        <Remark key={i} tone="bad">{`${nameOf(t, { name })}: ${t.formats.failure(failure)}`}</Remark>
      ))}
    </>
  );
}

/** Nothing changes until the user has seen what was found, and chooses where it goes. */
function Preview({ file }: { file: File }): ReactNode {
  const wording = useWording();
  const { t } = wording;
  const say = importText(wording);
  const [options, setOptions] = useState<ImportOptions>({});
  // The table outlasts a correction that fails, so that the correction can be taken back.
  const [read, setRead] = useState<{ with?: ImportOptions; imported?: Imported; fault?: string; table?: TablePreview }>(
    {},
  );
  useEffect(() => {
    const reading = new AbortController();
    const { signal } = reading;
    readFile(file, options, signal).then(
      (imported) =>
        signal.aborted ||
        setRead({ with: options, imported, table: imported.kind === "features" ? imported.table : undefined }),
      (error) => signal.aborted || setRead(({ table }) => ({ with: options, table, fault: describeError(error) })),
    );
    return () => reading.abort();
  }, [file, options]);

  const { imported, fault, table } = read;
  const content = imported?.kind === "backup" ? undefined : imported;
  const found = content && describeContent(content);
  const ready = read.with === options;
  const act = async (action: () => unknown): Promise<void> => {
    try {
      await action();
      openDialog(undefined);
    } catch (error) {
      notifyError(error);
    }
  };
  const footer = (
    <>
      <Button label={t.app.cancel} look="quiet" onClick={() => openDialog(undefined)} />
      {content && (found || content.kind === "plan") && (
        <Button
          label={say.openAsNew}
          look={content.kind === "plan" ? "primary" : "plain"}
          disabled={!ready}
          onClick={() => void act(() => openImported(content, file.name))}
        />
      )}
      {content && found && (
        <Button
          label={say.add}
          look={content.kind === "plan" ? "plain" : "primary"}
          disabled={!ready}
          onClick={() => void act(() => addToPlan(content))}
        />
      )}
      {imported?.kind === "backup" && (
        <Button
          label={DEVICE_TEXT[wording.language].storage.restoreAll}
          look="primary"
          onClick={() => void act(() => void restoreBackup(imported).catch(notifyError))}
        />
      )}
    </>
  );
  return (
    <Dialog
      title={say.importing(file.name === "pasted.txt" ? say.pasted : file.name)}
      size={table ? "wide" : "narrow"}
      footer={footer}
    >
      <div role={fault ? "alert" : "status"} className="stack">
        {!read.with && <p>{say.reading}</p>}
        {fault && <Remark tone="bad">{`${fault} ${say.unchanged}`}</Remark>}
        {content?.kind === "plan" && <h3>{say.planNamed(nameOf(t, content.plan))}</h3>}
        {content && (found || content.kind !== "plan") && <h3>{found ? say.found(found) : say.foundNothing}</h3>}
        {imported?.kind === "features" && <Findings features={imported} />}
        {imported?.kind === "backup" && <BackupContent backup={imported} />}
      </div>
      {table && (
        <ImportTable
          key={table.sheet}
          table={table}
          onChange={(correction) => setOptions({ ...options, ...correction })}
        />
      )}
      {imported?.kind === "features" && imported.skipped.length > 0 && (
        <>
          <h3>{say.skippedTitle}</h3>
          <Paged label={say.skippedTitle} items={imported.skipped} first={30} className="prose">
            {(skipped, i) => <li key={i}>{say.skipped(skipped)}</li>}
          </Paged>
        </>
      )}
    </Dialog>
  );
}

export function ImportDialog(): ReactNode {
  const file = useWorkspace((state) => state.importing);
  return file && <Preview key={`${file.name} ${file.size} ${file.lastModified}`} file={file} />;
}
