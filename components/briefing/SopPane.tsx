import type { ReactNode } from "react";
import { leavesStockText, withStockText } from "@/lib/briefing/sop/written/fields";
import { SIGNALS } from "@/lib/briefing/sop/written/procedure";
import { sopText } from "@/lib/i18n/sopText";
import { templateText } from "@/lib/i18n/templateText";
import { PACE_STEPS } from "@/lib/plan/limits";
import { usePlan } from "@/lib/store/editor";
import { useWording } from "@/lib/store/preferences";
import { editSop, setExtent, setPaper, useSop } from "@/lib/store/sop";
import { ServiceTemplate } from "../template/ServiceTemplate";
import { Button } from "../ui/Button";
import { optionsOf, Segmented } from "../ui/choices";
import { FrameChoice } from "./FrameChoice";
import { Channels, Contacts } from "./sopForm/Lists";
import { Official } from "./sopForm/Official";
import { Sections } from "./sopForm/Sections";
import { Fold, NamedField, SopField } from "./sopForm/SopField";
import { SopPreview } from "./SopPreview";
import "./sopPane.css";

export function SopPane(): ReactNode {
  const w = useWording();
  const say = sopText(w);
  const paper = useSop((state) => state.paper);
  const extent = useSop((state) => state.extent);
  const { sop } = usePlan();
  return (
    <div className="sop-pane">
      <section className="sop-form stack" aria-label={say.form}>
        <div className="sop-paper">
          <Segmented
            label={say.extent}
            value={extent}
            options={optionsOf(["full", "wall"], say.extents)}
            onChange={setExtent}
          />
          <Segmented
            label={say.paper}
            value={paper}
            options={optionsOf(["a4", "letter"], say.papers)}
            onChange={setPaper}
          />
        </div>
        <FrameChoice />
        <p className="hint">{say.formHint}</p>
        <NamedField name="incident" />
        <NamedField name="period" />
        <div className="fields sop-author">
          <NamedField name="preparedBy" />
          <NamedField name="version" />
        </div>
        <div className="sop-folds">
          <Official />
          <Channels />
          <Contacts />
          <Fold title={say.signals.title}>
            <p className="hint">{say.signals.hint}</p>
            {SIGNALS.map((name) => (
              <NamedField key={name} name={name} multiline />
            ))}
          </Fold>
          <Sections />
          <Fold title={templateText(w).title}>
            <ServiceTemplate />
          </Fold>
        </div>
        <h3>{say.pace.title}</h3>
        <p className="hint">{say.stockHint}</p>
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
        <NamedField name="instructions" hint={say.proseHint} multiline />
        <Button label={say.restoreStock} disabled={!leavesStockText(sop)} onClick={() => editSop(withStockText)} />
      </section>
      <SopPreview />
    </div>
  );
}
