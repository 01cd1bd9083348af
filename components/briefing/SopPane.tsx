import type { ReactNode } from "react";
import { fieldText, leavesTemplate, withField, withTemplate } from "@/lib/briefing/sop/fields";
import type { Field } from "@/lib/briefing/sop/fields";
import { sopText } from "@/lib/i18n/sopText";
import { PACE_STEPS } from "@/lib/plan/limits";
import { edit, usePlan } from "@/lib/store/editor";
import { useWording } from "@/lib/store/preferences";
import { setDraft, setPaper, useSop } from "@/lib/store/sop";
import { afterPress } from "../ui/afterPress";
import { Button } from "../ui/Button";
import { optionsOf, Segmented } from "../ui/choices";
import { TextField } from "../ui/TextField";
import { SopPreview } from "./SopPreview";
import "./sopPane.css";

/** The preview follows the typing; the plan takes the text, as one undo step, when the field is left. */
function SopField({ field, label, multiline }: { field: Field; label: string; multiline?: boolean }): ReactNode {
  const w = useWording();
  const plan = usePlan();
  return (
    <div
      onChange={({ target }) => setDraft(withField(plan.sop, field, (target as EventTarget as HTMLInputElement).value))}
      onBlur={() => afterPress(() => setDraft(undefined))}
      onKeyDown={({ key }) => key === "Escape" && setDraft(undefined)}
    >
      <TextField
        label={label}
        value={fieldText(w, plan, field)}
        multiline={multiline}
        onCommit={(text) => void edit((old) => ({ ...old, sop: withField(old.sop, field, text) }))}
      />
    </div>
  );
}

export function SopPane(): ReactNode {
  const say = sopText(useWording());
  const paper = useSop((state) => state.paper);
  const { sop } = usePlan();
  return (
    <div className="sop-pane">
      <section className="sop-form stack" aria-label={say.form}>
        <div className="sop-paper">
          <p className="hint">{say.formHint}</p>
          <Segmented
            label={say.paper}
            value={paper}
            options={optionsOf(["a4", "letter"], say.papers)}
            onChange={setPaper}
          />
        </div>
        <SopField field={{ name: "incident" }} label={say.fields.incident} />
        <SopField field={{ name: "period" }} label={say.fields.period} />
        <div className="fields">
          <SopField field={{ name: "preparedBy" }} label={say.fields.preparedBy} />
          <SopField field={{ name: "version" }} label={say.fields.version} />
        </div>
        <h3>{say.pace.title}</h3>
        <p className="hint">{say.templateHint}</p>
        {PACE_STEPS.flatMap((name) =>
          (["trigger", "means"] as const).map((part) => (
            <SopField
              key={`${name}.${part}`}
              field={{ name, part }}
              label={say.pace.field[part](say.pace.steps[name])}
              multiline
            />
          )),
        )}
        <SopField field={{ name: "instructions" }} label={say.fields.instructions} multiline />
        <Button
          label={say.restoreTemplate}
          disabled={!leavesTemplate(sop)}
          onClick={() => edit((old) => ({ ...old, sop: withTemplate(old.sop) }))}
        />
      </section>
      <SopPreview />
    </div>
  );
}
