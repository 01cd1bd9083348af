import { Download, Save, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { templateText } from "@/lib/i18n/templateText";
import { notifyError } from "@/lib/store/notices";
import { useWording } from "@/lib/store/preferences";
import { useTemplate } from "@/lib/store/template/state";
import { downloadTemplate, inForce, removeTemplate, saveAsTemplate } from "@/lib/store/template/templates";
import { importFile } from "@/lib/store/workspace";
import { Button } from "../ui/Button";
import { FileButton } from "../ui/FileButton";
import { TemplateContent } from "./TemplateContent";

/** The template that new plans start from, and the ways to save, pass on and remove one. */
export function ServiceTemplate(): ReactNode {
  const say = templateText(useWording());
  const file = useTemplate(inForce);
  const own = useTemplate((state) => state.own);
  return (
    <>
      {file ? (
        <>
          <p className="template-name">
            <strong>{file.template.name}</strong> <span className="hint">{say.source[own ? "own" : "agency"]}</span>
          </p>
          <TemplateContent file={file} />
        </>
      ) : (
        <p className="hint">{say.about}</p>
      )}
      <div className="actions">
        <Button label={say.save} icon={Save} onClick={() => void saveAsTemplate().catch(notifyError)} />
        {file && (
          <Button label={say.download} icon={Download} onClick={() => void downloadTemplate(file).catch(notifyError)} />
        )}
        <FileButton label={say.open} onFile={importFile} />
        {own && (
          <Button
            label={say.remove}
            icon={Trash2}
            look="quiet"
            onClick={() => void removeTemplate().catch(notifyError)}
          />
        )}
      </div>
    </>
  );
}
