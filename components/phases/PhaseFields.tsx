import type { ReactNode } from "react";
import { nameOf } from "@/lib/i18n/names";
import { phaseText } from "@/lib/i18n/phaseText";
import { phasesElsewhere, removeEverywhere, setPresent, standEverywhere } from "@/lib/plan/phaseEdits";
import type { Terminal } from "@/lib/plan/schema";
import { undoAction } from "@/lib/store/commands";
import { editWhole, useEditor, useWholePlan } from "@/lib/store/editor";
import { notify } from "@/lib/store/notices";
import { useWording } from "@/lib/store/preferences";
import { Button } from "../ui/Button";
import { Tick } from "../ui/choices";
import { Paged } from "../ui/Paged";
import "./phases.css";

/** Which phases the selected terminals are in. The one that is shown is left by deleting them there. */
export function PhaseFields({ terminals }: { terminals: Terminal[] }): ReactNode {
  const w = useWording();
  const say = phaseText(w);
  const whole = useWholePlan();
  const shownId = useEditor(({ plan }) => plan.phase?.id);
  if (!whole.phases) return null;
  const ids = terminals.map(({ id }) => id);
  const wanted = new Set(ids);
  const elsewhere = phasesElsewhere(whole, terminals).flatMap(({ id, name }) => (id === shownId ? [] : name));
  const locked = terminals.some((each) => each.locked);
  const remove = (): void => {
    editWhole((old) => removeEverywhere(old, ids));
    notify({ text: w.t.app.deleted(ids.length, 0), action: undoAction() });
  };
  return (
    <>
      <fieldset className="actions">
        <legend>{say.inPhases}</legend>
        {whole.phases.map(({ id, name, absent = [] }) => (
          <Tick
            key={id}
            label={name}
            checked={!absent.some((each) => wanted.has(each))}
            disabled={id === shownId}
            onChange={(present) => editWhole((old) => setPresent(old, id, terminals, present))}
          />
        ))}
      </fieldset>
      {elsewhere.length > 0 && <p className="hint">{say.elsewhere(w.t.verdict.list(elsewhere, 0))}</p>}
      {!locked && (
        <div className="actions">
          {elsewhere.length > 0 && (
            <Button
              label={say.standEverywhere}
              look="link"
              onClick={() => editWhole((old) => standEverywhere(old, terminals))}
            />
          )}
          <Button label={say.removeEverywhere} look="link" onClick={remove} />
        </div>
      )}
    </>
  );
}

/** Those who are not in the phase that is shown, each one press from joining it. */
export function AbsentTerminals(): ReactNode {
  const w = useWording();
  const say = phaseText(w);
  const phase = useEditor(({ plan }) => plan.phase);
  if (!phase?.absent.length) return null;
  return (
    <>
      <h4>{say.absent(phase.name)}</h4>
      <Paged label={say.absent(phase.name)} items={phase.absent}>
        {(terminal) => (
          <li key={terminal.id}>
            <button
              type="button"
              className="row"
              onClick={() => editWhole((old) => setPresent(old, phase.id, [terminal], true))}
            >
              <span className="row-text">{nameOf(w.t, terminal)}</span>{" "}
              <span className="row-action">{say.bringIn}</span>
            </button>
          </li>
        )}
      </Paged>
    </>
  );
}
