import { useEffect, useMemo, useState } from "react";
import type { ReactNode } from "react";
import { formatPosition } from "@/lib/geo/coordinates/format";
import { updateFromTable } from "@/lib/formats/phases/updateFromTable";
import { drawingType } from "@/lib/formats/pictures/drawing";
import type { Backup, Features, Imported, ImportOptions } from "@/lib/formats/types";
import { canUpdate, isOwnTable } from "@/lib/formats/update";
import { DEVICE_TEXT } from "@/lib/i18n/device";
import { importText } from "@/lib/i18n/importText";
import { nameOf } from "@/lib/i18n/names";
import { templateText } from "@/lib/i18n/templateText";
import { currentPlan, useWholePlan } from "@/lib/store/editor";
import { addToPlan, describeContent, openImported, readFile, updatePlan } from "@/lib/store/importing";
import { restoreBackup } from "@/lib/store/saving/backups";
import { describeError, notifyError } from "@/lib/store/notices";
import { usePreferences, useWording } from "@/lib/store/preferences";
import { adoptTemplate } from "@/lib/store/template/templates";
import { openDialog, useWorkspace } from "@/lib/store/workspace";
import { TemplatePreview } from "../template/TemplatePreview";
import { Button } from "../ui/Button";
import { Dialog } from "../ui/Dialog";
import { onDemand } from "../ui/onDemand";
import { Paged } from "../ui/Paged";
import { Remark } from "../ui/status";
import { ImportChoices } from "./import/ImportChoices";
import { ImportGrid } from "./import/ImportGrid";
import { ImportTable } from "./import/ImportTable";
import { ImportUpdate } from "./import/ImportUpdate";

const PlaceDialog = onDemand<"PlaceDialog", { file: File; type: string }>(
  () => import("../sitePlans/PlaceDialog"),
  "PlaceDialog",
);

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
        <Remark key={i} tone={note.code === "reprojected" ? "note" : "warning"}>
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
  const [options, setOptions] = useState<ImportOptions>({ frequencyMhz: currentPlan().settings.frequencyMhz });
  const correct = (correction: ImportOptions): void => setOptions({ ...options, ...correction });
  // `last` outlasts a correction that fails, so that the correction can be taken back.
  const [read, setRead] = useState<{ with?: ImportOptions; imported?: Imported; fault?: string; last?: Features }>({});
  useEffect(() => {
    const reading = new AbortController();
    const { signal } = reading;
    readFile(file, options, signal).then(
      (imported) =>
        signal.aborted ||
        setRead({ with: options, imported, last: imported.kind === "features" ? imported : undefined }),
      (error) => signal.aborted || setRead(({ last }) => ({ with: options, last, fault: describeError(error) })),
    );
    return () => reading.abort();
  }, [file, options]);

  const { imported, fault, last } = read;
  const { table, gridPoints } = last ?? {};
  const content = imported?.kind === "backup" || imported?.kind === "template" ? undefined : imported;
  const found = content && describeContent(content);
  const ready = read.with === options;
  const features = imported?.kind === "features" ? imported : undefined;
  // Until the system is chosen every row is skipped, which is a question and no fault.
  const needsSystem = features?.gridPoints && !found && features.notes.some(({ code }) => code === "projected");
  const plan = useWholePlan();
  const [chosenRemoval, setRemoveUnlisted] = useState<boolean>();
  const isOwn = features !== undefined && isOwnTable(features);
  const removeUnlisted = chosenRemoval ?? isOwn;
  const update = useMemo(
    () =>
      features && canUpdate(plan, features)
        ? updateFromTable(plan, features, removeUnlisted, currentPlan().phase?.id)
        : undefined,
    [plan, features, removeUnlisted],
  );
  // A few names in common may be chance: every plan has its "Team 1".
  const meantAsUpdate = update && features && update.added.length * 2 < features.terminals.length;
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
          look={content.kind === "plan" || meantAsUpdate ? "plain" : "primary"}
          disabled={!ready}
          onClick={() => void act(() => addToPlan(content))}
        />
      )}
      {update && (
        <Button
          label={say.update.action}
          look={meantAsUpdate ? "primary" : "plain"}
          disabled={!ready}
          onClick={() => void act(() => updatePlan(update))}
        />
      )}
      {imported?.kind === "template" && (
        <Button
          label={templateText(wording).adopt}
          look="primary"
          onClick={() => void act(() => adoptTemplate(imported))}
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
      size={table || gridPoints ? "wide" : "narrow"}
      footer={footer}
    >
      <div role={fault ? "alert" : "status"} className="stack">
        {!read.with && <p>{say.reading}</p>}
        {fault && <Remark tone="bad">{`${fault} ${say.unchanged}`}</Remark>}
        {content?.kind === "plan" && <h3>{say.planNamed(nameOf(t, content.plan))}</h3>}
        {content && (found || features) && (
          <h3>{found ? say.found(found) : needsSystem ? say.needsSystem : say.foundNothing}</h3>
        )}
        {features && !needsSystem && <Findings features={features} />}
        {imported?.kind === "template" && <TemplatePreview file={imported} />}
        {imported?.kind === "backup" && <BackupContent backup={imported} />}
      </div>
      {update && <ImportUpdate update={update} removeUnlisted={removeUnlisted} onRemoveUnlisted={setRemoveUnlisted} />}
      {gridPoints && <ImportGrid points={gridPoints} options={options} onChange={correct} />}
      {last && <ImportChoices features={last} options={options} onChange={correct} />}
      {table && <ImportTable key={table.sheet} table={table} inGrid={gridPoints !== undefined} onChange={correct} />}
      {features && !needsSystem && features.skipped.length > 0 && (
        <>
          <h3>{say.skippedTitle}</h3>
          <Paged label={say.skippedTitle} items={features.skipped} first={30} className="prose">
            {(skipped, i) => <li key={i}>{say.skipped(skipped)}</li>}
          </Paged>
        </>
      )}
    </Dialog>
  );
}

/** A drawing is placed by hand, and all else is previewed. */
function Incoming({ file }: { file: File }): ReactNode {
  const [drawing, setDrawing] = useState<{ type?: string }>();
  useEffect(() => {
    // The preview says why a file cannot be read.
    drawingType(file).then(
      (type) => setDrawing({ type }),
      () => setDrawing({}),
    );
  }, [file]);
  if (!drawing) return null;
  return drawing.type ? <PlaceDialog file={file} type={drawing.type} /> : <Preview file={file} />;
}

export function ImportDialog(): ReactNode {
  const file = useWorkspace((state) => state.importing);
  return file && <Incoming key={`${file.name} ${file.size} ${file.lastModified}`} file={file} />;
}
