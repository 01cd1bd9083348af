import { ArrowUp, Plus, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { phaseText } from "@/lib/i18n/phaseText";
import { movePhaseEarlier } from "@/lib/plan/phaseEdits";
import { MAX_PHASES } from "@/lib/plan/limits";
import type { Phase } from "@/lib/plan/schema";
import { editWhole, usePlan, useWholePlan } from "@/lib/store/editor";
import { deletePhase, namePhase, newPhase } from "@/lib/store/phases/commands";
import { useWording } from "@/lib/store/preferences";
import { openDialog } from "@/lib/store/workspace";
import { Button } from "../ui/Button";
import { Dialog } from "../ui/Dialog";
import { Remark } from "../ui/status";
import { TextField } from "../ui/TextField";
import { usePhaseVerdict } from "./PhaseSwitcher";

function PhaseRow({ phase, index }: { phase: Phase; index: number }): ReactNode {
  const say = phaseText(useWording());
  const { text, tone = "note" } = usePhaseVerdict(phase);
  return (
    <li>
      <div className="field-row">
        <TextField label={say.nameOf(index + 1)} value={phase.name} onCommit={(name) => namePhase(phase, name)} />
        <Button
          label={say.earlier(phase.name)}
          icon={ArrowUp}
          iconOnly
          disabled={!index}
          onClick={() => editWhole((whole) => movePhaseEarlier(whole, index))}
        />
        <Button label={say.remove(phase.name)} icon={Trash2} iconOnly onClick={() => deletePhase(phase)} />
      </div>
      <Remark tone={tone}>{text}</Remark>
    </li>
  );
}

export function PhasesDialog(): ReactNode {
  const w = useWording();
  const say = phaseText(w);
  const { phases = [] } = useWholePlan();
  const shown = usePlan().phase;
  const full = phases.length >= MAX_PHASES;
  const footer = (
    <>
      <Button label={say.add} icon={Plus} look={shown ? "plain" : "primary"} disabled={full} onClick={newPhase} />
      <Button label={w.t.app.done} look={shown ? "primary" : "plain"} onClick={() => openDialog(undefined)} />
    </>
  );
  return (
    <Dialog title={w.t.reports.phases} footer={footer}>
      <p>{say.intro}</p>
      {shown && (
        <ol className="phase-rows">
          {phases.map((phase, index) => (
            <PhaseRow key={phase.id} phase={phase} index={index} />
          ))}
        </ol>
      )}
      <p className="hint">{full ? say.limit(MAX_PHASES) : shown ? say.addHint(shown.name) : say.firstHint}</p>
    </Dialog>
  );
}
