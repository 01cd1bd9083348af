import { Trash2 } from "lucide-react";
import { useState } from "react";
import type { ReactNode } from "react";
import { sopText } from "@/lib/i18n/sopText";
import { chooseCrest } from "@/lib/store/crest";
import { usePlan } from "@/lib/store/editor";
import { describeError } from "@/lib/store/notices";
import { useWording } from "@/lib/store/preferences";
import { editSop, useSop } from "@/lib/store/sop";
import { Button } from "../../ui/Button";
import { FileButton } from "../../ui/FileButton";
import { Remark } from "../../ui/status";
import { PrintedTick } from "./Sections";
import { Fold, NamedField } from "./SopField";

function Crest(): ReactNode {
  const say = sopText(useWording()).official;
  const { crest } = usePlan().sop;
  const [fault, setFault] = useState<string>();
  const choose = (file: File): void => {
    setFault(undefined);
    chooseCrest(file).catch((error) => setFault(describeError(error)));
  };
  return (
    <>
      <div className="actions">
        <FileButton label={say.chooseCrest} accept="image/png,image/jpeg" onFile={choose} />
        {crest ? (
          <Button
            label={say.removeCrest}
            icon={Trash2}
            look="quiet"
            onClick={() => editSop(({ crest: _, ...rest }) => rest)}
          />
        ) : (
          <span className="hint">{say.crestHint}</span>
        )}
      </div>
      {fault && (
        <div role="alert">
          <Remark tone="bad">{fault}</Remark>
        </div>
      )}
    </>
  );
}

/** What makes the SOP an agency's own document. */
export function Official(): ReactNode {
  const say = sopText(useWording()).official;
  const approval = useSop((state) => state.contents.find(({ id }) => id === "approval"));
  return (
    <Fold title={say.title}>
      <NamedField name="agency" />
      <Crest />
      <NamedField name="address" />
      <div className="fields">
        <NamedField name="number" />
        <NamedField name="reviewDate" />
      </div>
      <NamedField name="marking" hint={say.markingHint} />
      <NamedField name="approvedBy" />
      {approval && <PrintedTick section={approval} label={say.signatures} />}
    </Fold>
  );
}
