import { Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { DEVICE_TEXT, formatBytes } from "@/lib/i18n/device";
import { useWording } from "@/lib/store/preferences";
import { fileLabel } from "@/lib/store/saving/fileLabel";
import { forgetOwnFile, useOwnFiles } from "@/lib/store/saving/ownFiles";
import { Button } from "../../ui/Button";

export function StoredFiles(): ReactNode {
  const { t, language } = useWording();
  const say = DEVICE_TEXT[language].storage;
  const { files, unstoredIds } = useOwnFiles();
  if (!files.length) return null;
  return (
    <section className="stored-part">
      <div className="stored-head">
        <h3>{say.files}</h3>
        <small>{formatBytes(files.reduce((sum, { blob }) => sum + blob.size, 0))}</small>
      </div>
      <ul className="rows" aria-label={say.files}>
        {files.map((file) => (
          <li key={file.id} className="with-buttons">
            <span className="row-text plain-row">
              <strong>{fileLabel(file, files)}</strong>{" "}
              <small>
                {say.fileUse[file.use]} · {formatBytes(file.blob.size)}
              </small>
            </span>
            {unstoredIds.includes(file.id) && <span className="chip out-of-range">{t.plans.state.failed}</span>}
            <Button
              label={say.removeNamed(fileLabel(file, files))}
              icon={Trash2}
              iconOnly
              look="quiet"
              onClick={() => void forgetOwnFile(file.id)}
            />
          </li>
        ))}
      </ul>
      <p className="hint">{say.filesHint}</p>
    </section>
  );
}
