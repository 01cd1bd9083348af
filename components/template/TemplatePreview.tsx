import type { ReactNode } from "react";
import type { TemplateFile } from "@/lib/formats/types";
import { templateText } from "@/lib/i18n/templateText";
import { useWording } from "@/lib/store/preferences";
import { useTemplate } from "@/lib/store/template/state";
import { inForce } from "@/lib/store/template/templates";
import { TemplateContent } from "./TemplateContent";

/** A template file, before the user takes it. */
export function TemplatePreview({ file }: { file: TemplateFile }): ReactNode {
  const say = templateText(useWording());
  const { name } = file.template;
  const current = useTemplate(inForce);
  return (
    <>
      <h3 className="template-name">{name ? say.named(name) : say.title}</h3>
      <TemplateContent file={file} />
      <p className="hint">
        {say.adoptHint} {current && say.replaces(current.template.name || say.title)}
      </p>
    </>
  );
}
