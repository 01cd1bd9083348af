import { useState } from "react";
import type { ReactNode } from "react";
import type { CalibrationResult, CalibrationScope, Errors } from "@/lib/calibration/calibrate";
import { acceptCalibration, covers, scopesOf } from "@/lib/calibration/scopes";
import { replaceCalibration } from "@/lib/plan/edits";
import { edit, usePlan } from "@/lib/store/editor";
import { useWording } from "@/lib/store/preferences";
import { describeCalibration } from "@/lib/words/checkWords";
import { Button } from "../ui/Button";
import { SelectField } from "../ui/choices";
import { Remark } from "../ui/status";
import { Progress } from "./proposals";
import { useJob } from "./useJob";

function Fit({ fit, onDiscard }: { fit: Extract<CalibrationResult, { ok: true }>; onDiscard(): void }): ReactNode {
  const w = useWording();
  const say = w.t.checks;
  const { calibration, before, after, levels, bounds } = fit;
  const row = (label: string, read: (errors: Errors) => string): ReactNode => (
    <tr>
      <th scope="row">{label}</th>
      <td>{read(before)}</td>
      <td>{read(after)}</td>
    </tr>
  );
  const noBetter = (after.rmsDb ?? 0) >= (before.rmsDb ?? 0) && after.wrongBounds >= before.wrongBounds;
  return (
    <div className="proposal shown stack">
      <p>{describeCalibration(w, calibration)}</p>
      <table className="table" aria-label={say.errors}>
        <thead>
          <tr>
            <th scope="col">{say.errors}</th>
            <th scope="col">{say.before}</th>
            <th scope="col">{say.after}</th>
          </tr>
        </thead>
        <tbody>
          {levels > 0 && row(say.rms(levels), ({ rmsDb }) => w.db(rmsDb ?? NaN))}
          {bounds > 0 && row(say.wrongBounds(bounds), ({ wrongBounds }) => `${wrongBounds}`)}
        </tbody>
      </table>
      {noBetter && <Remark tone="warning">{say.noBetter}</Remark>}
      <p className="hint">{say.fitHint}</p>
      <div className="actions">
        <Button
          label={say.accept}
          look="primary"
          onClick={() => edit((plan) => acceptCalibration(plan, calibration))}
        />
        <Button label={w.t.network.discard} onClick={onDiscard} />
      </div>
    </div>
  );
}

export function Calibrate(): ReactNode {
  const w = useWording();
  const { t } = w;
  const say = t.checks;
  const plan = usePlan();
  const [chosen, setChosen] = useState(0);
  const { progress, result, ready, start, cancel } = useJob<CalibrationResult>();
  const scopes = scopesOf(plan);
  const scope = scopes[chosen] ?? scopes[0];
  const name = ({ environment, frequencyMhz }: CalibrationScope): string =>
    `${t.terms.environment[environment]}, ${frequencyMhz} MHz`;
  return (
    <>
      {plan.calibrations.map((calibration, i) => (
        <Remark key={i} tone="note">
          <b>{say.accepted(name(calibration), t.terms.model[calibration.model])}</b>{" "}
          {describeCalibration(w, calibration)}{" "}
          {!(covers(calibration, plan.settings) && calibration.model === plan.settings.model) && say.notInForce}{" "}
          <Button label={say.remove} look="link" onClick={() => edit((old) => replaceCalibration(old, calibration))} />
        </Remark>
      ))}
      {scope && progress === undefined && (
        <div className="field-row">
          <SelectField
            label={say.scope}
            value={`${scopes.indexOf(scope)}`}
            options={scopes.map((each, i) => [`${i}`, name(each)])}
            onChange={(i) => {
              cancel();
              setChosen(Number(i));
            }}
          />
          <Button
            label={say.calibrate}
            disabled={!ready}
            onClick={() => void start((tasks, current) => tasks.calibrate(current, scope))}
          />
        </div>
      )}
      {progress !== undefined && <Progress share={progress} onCancel={cancel} />}
      <div role="status">
        {result &&
          (result.ok ? (
            <Fit fit={result} onDiscard={cancel} />
          ) : (
            <Remark tone="warning">
              {result.reason === "too-few" ? say.tooFew(result.have, result.need) : say.oneSided}
            </Remark>
          ))}
      </div>
    </>
  );
}
