import { useState } from "react";
import type { ReactNode } from "react";
import type { PlaceChange } from "@/lib/buildings/edits";
import { moveTo } from "@/lib/buildings/leaving";
import { judgeCheck } from "@/lib/calibration/checks";
import { nameOf, radioName } from "@/lib/i18n/names";
import { radioOf } from "@/lib/link/stations";
import { compact, updateItems } from "@/lib/plan/edits";
import { ENVIRONMENTS, GRADES, LIMITS } from "@/lib/plan/limits";
import type { Check } from "@/lib/plan/schema";
import { edit, usePlan } from "@/lib/store/editor";
import { useLinkModel } from "@/lib/store/linkModel";
import { useWording } from "@/lib/store/preferences";
import { FloorFields, StandsField } from "../buildings/PlaceFields";
import { optionsOf, SelectField } from "../ui/choices";
import { NumberField } from "../ui/NumberField";
import { PositionField } from "../ui/PositionField";
import { Remark } from "../ui/status";
import { TextField } from "../ui/TextField";
import { DetailsHead } from "./DetailsHead";

interface Part {
  check: Check;
  change(fields: Partial<Check>): void;
}

/** A level or a loss is stored only once its figure has been typed: no figure is ever made up. */
function ResultFields({ check: { result }, change }: Part): ReactNode {
  const { t } = useWording();
  const [awaited, setAwaited] = useState<"level" | "loss">();
  const kind = awaited ?? result.kind;
  const set = (next: Check["result"]): void => {
    setAwaited(undefined);
    change({ result: next });
  };
  return (
    <>
      <SelectField
        label={t.checks.result}
        value={kind}
        options={[...optionsOf(GRADES, t.terms.grade), ["level", t.checks.level], ["loss", t.checks.loss]]}
        onChange={(chosen) => (chosen === "level" || chosen === "loss" ? setAwaited(chosen) : set({ kind: chosen }))}
      />
      {kind === "level" && (
        <NumberField
          label={t.checks.level}
          unit="dBm"
          value={result.kind === "level" ? result.levelDbm : undefined}
          bounds={LIMITS.levelDbm}
          onChange={(levelDbm) => set({ kind, levelDbm })}
        />
      )}
      {kind === "loss" && (
        <NumberField
          label={t.checks.loss}
          unit="dB"
          value={result.kind === "loss" ? result.lossDb : undefined}
          bounds={LIMITS.pathLossDb}
          onChange={(lossDb) => set({ kind, lossDb })}
        />
      )}
    </>
  );
}

function EndFields({ check, change, which }: Part & { which: "from" | "to" }): ReactNode {
  const { t } = useWording();
  const plan = usePlan();
  const end = check[which];
  const changeEnd = (fields: Partial<Check["from"]>): void => change({ [which]: compact({ ...end, ...fields }) });
  const place = (move: PlaceChange): void => change({ [which]: move(end) });
  return (
    <fieldset className="fields">
      <legend>{t.checks.end[which]}</legend>
      <PositionField label={t.terminals.position} value={end} onChange={(to) => changeEnd(moveTo(plan, end, to))} />
      <SelectField
        label={t.terminals.radio}
        value={end.radioId}
        options={plan.radios.map((radio) => [radio.id, radioName(t, radio)])}
        onChange={(radioId) => changeEnd({ radioId })}
      />
      <NumberField
        label={t.terminals.height}
        unit="m"
        value={end.heightM}
        placeholder={radioOf(plan, end.radioId).heightM}
        bounds={LIMITS.heightM}
        onChange={(heightM) => changeEnd({ heightM })}
        onClear={() => changeEnd({ heightM: undefined })}
      />
      <StandsField places={[end]} onChange={place} />
      <FloorFields places={[end]} onChange={place} />
    </fieldset>
  );
}

export function CheckDetails({ ids }: { ids: string[] }): ReactNode {
  const w = useWording();
  const { t } = w;
  const plan = usePlan();
  const model = useLinkModel(plan);
  const check = plan.checks.find(({ id }) => id === ids[0]);
  if (!check) return null;
  const change = (fields: Partial<Check>): void => void edit((old) => updateItems(old, "checks", ids, fields));
  const { distanceKm, predicted, predictedLossDb, measuredLossDb, worse, terrainUnknown } = judgeCheck(
    plan,
    check,
    model,
  );
  return (
    <>
      <DetailsHead title={nameOf(t, check)} />
      <p className="figure">
        <strong>{w.distance(distanceKm)}</strong> {worse && <span className="chip out-of-range">{t.checks.worse}</span>}
      </p>
      <div>
        <Remark tone="note">
          {t.checks.predicted(t.terms.status[predicted], w.db(predictedLossDb))}{" "}
          {measuredLossDb !== undefined && t.checks.measured(w.db(measuredLossDb))}
        </Remark>
        {terrainUnknown && <Remark tone="warning">{t.links.terrainUnknown}</Remark>}
        {check.illustrative && <Remark tone="note">{t.checks.illustrativeNote}</Remark>}
      </div>
      <div className="fields">
        <ResultFields check={check} change={change} />
        <TextField label={t.terminals.name} value={check.name} onCommit={(name) => change({ name })} />
        <NumberField
          label={t.settings.frequency}
          unit="MHz"
          value={check.frequencyMhz}
          bounds={LIMITS.frequencyMhz}
          onChange={(frequencyMhz) => change({ frequencyMhz })}
        />
        <SelectField
          label={t.terminals.environment}
          value={check.environment}
          options={optionsOf(ENVIRONMENTS, t.terms.environment)}
          onChange={(environment) => change({ environment })}
        />
      </div>
      <TextField label={t.checks.time} type="datetime-local" value={check.time} onCommit={(time) => change({ time })} />
      <EndFields check={check} change={change} which="from" />
      <EndFields check={check} change={change} which="to" />
    </>
  );
}
