import { CircleDashed, Pencil } from "lucide-react";
import type { ReactNode } from "react";
import { phaseText } from "@/lib/i18n/phaseText";
import type { Phase } from "@/lib/plan/schema";
import { showPhase, useEditor } from "@/lib/store/editor";
import { usePhaseAnswers } from "@/lib/store/phases/answers";
import { useWording } from "@/lib/store/preferences";
import { openDialog } from "@/lib/store/workspace";
import { describeHeadline } from "@/lib/words/sentences";
import type { Tone } from "@/lib/words/sentences";
import { Button } from "../ui/Button";
import { ToneIcon } from "../ui/status";
import "./phases.css";

/** A phase's verdict in one line. It has no tone until it is worked out. */
export function usePhaseVerdict({ id }: Phase): { text: string; tone?: Tone } {
  const w = useWording();
  const { evaluations, fault } = usePhaseAnswers();
  const evaluation = evaluations.get(id);
  if (evaluation) return describeHeadline(w, evaluation);
  return fault ? { text: fault, tone: "bad" } : { text: phaseText(w).working };
}

function PhaseButton({ phase }: { phase: Phase }): ReactNode {
  const shown = useEditor(({ plan }) => plan.phase?.id === phase.id);
  const { text, tone } = usePhaseVerdict(phase);
  return (
    <button type="button" aria-pressed={shown} title={text} onClick={() => showPhase(phase.id)}>
      {tone ? <ToneIcon tone={tone} /> : <CircleDashed size={16} className="tone note" aria-hidden />}
      <span>{phase.name}</span>
    </button>
  );
}

/** The phases over the map, each with the sign of its verdict. */
export function PhaseSwitcher(): ReactNode {
  const say = phaseText(useWording());
  const phases = useEditor(({ whole }) => whole.phases);
  return (
    <div className="banner card phase-switcher">
      <div className="phase-list" role="group" aria-label={say.phase}>
        {phases?.map((phase) => (
          <PhaseButton key={phase.id} phase={phase} />
        ))}
      </div>
      <Button label={say.edit} icon={Pencil} iconOnly look="quiet" onClick={() => openDialog("phases")} />
    </div>
  );
}
