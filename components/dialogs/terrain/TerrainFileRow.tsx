import { Trash2 } from "lucide-react";
import { useCallback } from "react";
import type { ReactNode } from "react";
import { crsText } from "@/lib/i18n/crsText";
import type { FileRecord } from "@/lib/store/browser/database";
import { notifyError } from "@/lib/store/notices";
import { useWording } from "@/lib/store/preferences";
import { forgetOwnFile } from "@/lib/store/saving/ownFiles";
import { changeHeightUnit } from "@/lib/store/saving/terrainFiles";
import { sourceOfFile } from "@/lib/store/terrain";
import { HEIGHT_UNITS } from "@/lib/terrain/read/choices";
import { terrainNote } from "@/lib/words/terrainNotes";
import { Button } from "../../ui/Button";
import { optionsOf, SelectField } from "../../ui/choices";
import { useLoaded } from "../crs/useLoaded";

/** A stored terrain file and, while it is in use, what it is read with though it does not say so itself. */
export function TerrainFileRow({ file, label, inUse }: { file: FileRecord; label: string; inUse: boolean }): ReactNode {
  const w = useWording();
  const say = crsText(w).terrain;
  const { value: notes = [] } = useLoaded(
    useCallback(async () => (inUse ? (await sourceOfFile(file)).notes : []), [file, inUse]),
  );
  const unit = notes.find((note) => note.code === "unit")?.unit;
  return (
    <div role="group" aria-label={label}>
      <div className="with-buttons">
        <span className="row-text">{label}</span>
        {unit && (
          <SelectField
            label={say.unit}
            hideLabel
            value={unit}
            options={optionsOf(HEIGHT_UNITS, say.units)}
            onChange={(chosen) => void changeHeightUnit(file, chosen).catch(notifyError)}
          />
        )}
        <Button
          label={w.t.settings.removeFile(label)}
          icon={Trash2}
          iconOnly
          look="quiet"
          onClick={() => void forgetOwnFile(file.id)}
        />
      </div>
      {notes.length > 0 && <p className="hint">{notes.map((note) => terrainNote(note, w)).join(" ")}</p>}
    </div>
  );
}
