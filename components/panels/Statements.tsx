import type { ReactNode } from "react";
import type { Statement } from "@/lib/words/sentences";
import { reveal } from "@/lib/store/camera";
import { Paged } from "../ui/Paged";
import { Remark, ToneIcon } from "../ui/status";

interface Props {
  label: string;
  statements: Statement[];
  first?: number;
  unlisted?: number;
}

/** Findings, each a link to its place on the map. */
export function Statements({ statements, ...rest }: Props): ReactNode {
  return (
    <Paged items={statements} className="findings" {...rest}>
      {({ text, tone, about }, i) => (
        <li key={i}>
          {about ? (
            <button type="button" className="remark" onClick={() => reveal(about)}>
              <ToneIcon tone={tone} />
              <span>{text}</span>
            </button>
          ) : (
            <Remark tone={tone}>{text}</Remark>
          )}
        </li>
      )}
    </Paged>
  );
}
