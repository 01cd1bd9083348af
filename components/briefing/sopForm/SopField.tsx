import type { ReactNode } from "react";
import { fieldText, withField } from "@/lib/briefing/sop/written/fields";
import type { Field, TextName } from "@/lib/briefing/sop/written/fields";
import { sopText } from "@/lib/i18n/sopText";
import type { Sop } from "@/lib/plan/sopSchema";
import { usePlan } from "@/lib/store/editor";
import { useWording } from "@/lib/store/preferences";
import { editSop, setDraft } from "@/lib/store/sop";
import { afterPress } from "../../ui/afterPress";
import { TextField } from "../../ui/TextField";
import type { TextFieldProps } from "../../ui/TextField";

type Look = Pick<TextFieldProps, "hint" | "multiline" | "autoFocus">;

interface Props extends Look {
  label: string;
  value: string;
  withText(sop: Sop, text: string): Sop;
}

/** The preview follows the typing; the plan takes the text, as one undo step, when the field is left. */
export function LiveField({ withText, ...field }: Props): ReactNode {
  const { sop } = usePlan();
  return (
    <div
      onChange={({ target }) => setDraft(withText(sop, (target as EventTarget as HTMLInputElement).value))}
      onBlur={() => afterPress(() => setDraft(undefined))}
      onKeyDown={({ key }) => key === "Escape" && setDraft(undefined)}
    >
      <TextField {...field} onCommit={(text) => editSop((old) => withText(old, text))} />
    </div>
  );
}

export function SopField({ field, ...rest }: Look & { field: Field; label: string }): ReactNode {
  const value = fieldText(useWording(), usePlan(), field);
  return <LiveField value={value} withText={(sop, text) => withField(sop, field, text)} {...rest} />;
}

export function NamedField({ name, ...look }: Look & { name: TextName }): ReactNode {
  return <SopField field={{ name }} label={sopText(useWording()).fields[name]} {...look} />;
}

/** Fields that are out of sight until they are wanted. */
export function Fold({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <details className="boxed" aria-label={title}>
      <summary>{title}</summary>
      <div className="stack">{children}</div>
    </details>
  );
}
