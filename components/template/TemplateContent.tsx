import { Fragment } from "react";
import type { ReactNode } from "react";
import type { TemplateFile } from "@/lib/formats/types";
import { templateText } from "@/lib/i18n/templateText";
import { useWording } from "@/lib/store/preferences";
import { describeTemplate } from "@/lib/words/templateWords";
import { Remark } from "../ui/status";
import "./template.css";

/** What a template holds. */
export function TemplateContent({ file: { template, pictures } }: { file: TemplateFile }): ReactNode {
  const w = useWording();
  return (
    <>
      <dl className="template-content">
        {describeTemplate(w, template).map(([label, text]) => (
          <Fragment key={label}>
            <dt>{label}</dt>
            <dd>{text}</dd>
          </Fragment>
        ))}
      </dl>
      {template.sop?.crest && !pictures.size && <Remark tone="warning">{templateText(w).crestLacking}</Remark>}
    </>
  );
}
