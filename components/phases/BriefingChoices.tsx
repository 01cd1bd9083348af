import { Images, LoaderCircle } from "lucide-react";
import { useState } from "react";
import type { ReactNode } from "react";
import { phaseText } from "@/lib/i18n/phaseText";
import { usesReporting } from "@/lib/plan/reporting";
import { showPhase, usePlan, useWholePlan } from "@/lib/store/editor";
import { notify, notifyError } from "@/lib/store/notices";
import { downloadEveryPhase } from "@/lib/store/phases/slides";
import { usePictureChoices } from "@/lib/store/picture";
import { useWording } from "@/lib/store/preferences";
import { Button } from "../ui/Button";
import { optionsOf, SelectField } from "../ui/choices";
import "./phases.css";

/** The phase that the picture shows, or that the SOP's first page is for. It is the map's too. */
export function PhaseChoice({ of }: { of: "picture" | "sop" }): ReactNode {
  const say = phaseText(useWording());
  const [{ phases }, { phase }] = [useWholePlan(), usePlan()];
  if (!phases || !phase) return null;
  return (
    <SelectField
      label={of === "sop" ? say.firstPage : say.phase}
      value={phase.id}
      options={phases.map(({ id, name }) => [id, name])}
      onChange={showPhase}
    />
  );
}

function EveryPhaseButton(): ReactNode {
  const say = phaseText(useWording());
  const [busy, setBusy] = useState(false);
  const save = (): void => {
    if (busy) return;
    setBusy(true);
    downloadEveryPhase()
      .then((notes) => notes.length && notify({ text: notes.join(" ") }), notifyError)
      .finally(() => setBusy(false));
  };
  return <Button label={say.allSlides} icon={busy ? LoaderCircle : Images} aria-busy={busy} onClick={save} />;
}

/** The picture's choices that only a plan with phases or reports has. */
export function PictureSubject(): ReactNode {
  const say = phaseText(useWording()).diagram;
  const plan = usePlan();
  const subject = usePictureChoices((choices) => choices.subject ?? "map");
  return (
    <>
      {usesReporting(plan) && (
        <SelectField
          label={say.subject}
          value={subject}
          options={optionsOf(["map", "diagram"], say.subjects)}
          onChange={(chosen) => usePictureChoices.setState({ subject: chosen })}
        />
      )}
      {plan.phase && <EveryPhaseButton />}
    </>
  );
}
