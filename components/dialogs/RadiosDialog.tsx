import { Plus, Trash2 } from "lucide-react";
import { useState } from "react";
import type { ReactNode } from "react";
import { radioName } from "@/lib/i18n/names";
import { HANDHELD, newId, VEHICLE } from "@/lib/plan/defaults";
import { addItems, nameGiver, radioInUse, removeItems, updateItems } from "@/lib/plan/edits";
import { LIMITS, RADIO_KINDS } from "@/lib/plan/limits";
import type { RadioType } from "@/lib/plan/schema";
import { dbmToWatts, wattsToDbm } from "@/lib/propagation/budget";
import { defaultRadios } from "@/lib/store/config";
import { edit, usePlan } from "@/lib/store/editor";
import { usePreferences, useWording } from "@/lib/store/preferences";
import { openDialog } from "@/lib/store/workspace";
import { Button } from "../ui/Button";
import { optionsOf, SelectField } from "../ui/choices";
import { Dialog } from "../ui/Dialog";
import { NumberField } from "../ui/NumberField";
import { TextField } from "../ui/TextField";

const WATTS = { min: dbmToWatts(LIMITS.powerDbm.min), max: dbmToWatts(LIMITS.powerDbm.max) };
/** Gain is kept in dBi. Data sheets also give it over a half-wave dipole. */
const GAIN_UNITS = [
  ["dBi", 0],
  ["dBd", 2.15],
] as const;
const TERMS = [
  ["txLossDb", "dB", LIMITS.lossDb],
  ["rxLossDb", "dB", LIMITS.lossDb],
  ["sensitivityDbm", "dBm", LIMITS.sensitivityDbm],
  ["heightM", "m", LIMITS.heightM],
] as const;

export function RadiosDialog(): ReactNode {
  const { t } = useWording();
  const say = t.radios;
  const plan = usePlan();
  const config = usePreferences((state) => state.config);
  const [chosenId, setChosenId] = useState(HANDHELD);
  const radio = plan.radios.find(({ id }) => id === chosenId) ?? plan.radios[0];
  const original = defaultRadios(config).find(({ id }) => id === radio.id);
  const essential = radio.id === HANDHELD || radio.id === VEHICLE;
  const change = (fields: Partial<RadioType>): void =>
    void edit((old) => updateItems(old, "radios", [radio.id], fields));
  const add = (): void => {
    const copy = { ...radio, id: newId(), name: nameGiver(plan.radios)(say.stem) };
    edit((old) => addItems(old, "radios", [copy]));
    setChosenId(copy.id);
  };
  return (
    <Dialog
      title={say.title}
      footer={<Button label={t.app.done} look="primary" onClick={() => openDialog(undefined)} />}
    >
      <div className="field-row">
        <SelectField
          label={t.terminals.radio}
          value={radio.id}
          options={plan.radios.map((each) => [each.id, radioName(t, each)])}
          onChange={setChosenId}
        />
        <Button label={say.add} icon={Plus} onClick={add} />
      </div>
      <div key={radio.id} className="fields">
        <TextField
          label={t.terminals.name}
          value={radio.name}
          placeholder={radioName(t, radio)}
          onCommit={(name) => change({ name })}
        />
        <SelectField
          label={say.kind}
          value={radio.kind}
          options={optionsOf(essential ? [radio.kind] : RADIO_KINDS, t.terms.kind)}
          onChange={(kind) => change({ kind })}
        />
        <NumberField
          label={say.power}
          unit="W"
          value={Number(dbmToWatts(radio.powerDbm).toPrecision(3))}
          bounds={WATTS}
          onChange={(watts) => change({ powerDbm: wattsToDbm(watts) })}
        />
        <NumberField
          label={say.power}
          unit="dBm"
          value={Number(radio.powerDbm.toFixed(2))}
          bounds={LIMITS.powerDbm}
          onChange={(powerDbm) => change({ powerDbm })}
        />
        {GAIN_UNITS.map(([unit, overIsotropicDb]) => (
          <NumberField
            key={unit}
            label={say.gainDb}
            unit={unit}
            value={radio.gainDb - overIsotropicDb}
            bounds={{ min: LIMITS.gainDb.min - overIsotropicDb, max: LIMITS.gainDb.max - overIsotropicDb }}
            onChange={(gain) => change({ gainDb: Number((gain + overIsotropicDb).toFixed(6)) })}
          />
        ))}
        {TERMS.map(([term, unit, bounds]) => (
          <NumberField
            key={term}
            label={say[term]}
            unit={unit}
            value={radio[term]}
            bounds={bounds}
            onChange={(value) => change({ [term]: value })}
          />
        ))}
      </div>
      <p className="hint">{radio.id === HANDHELD ? say.standardHint : say.hint}</p>
      <div className="actions">
        {original && <Button label={say.reset} onClick={() => change(original)} />}
        {!essential && (
          <Button
            label={t.app.delete}
            icon={Trash2}
            disabled={radioInUse(plan, radio.id)}
            onClick={() => edit((old) => removeItems(old, "radios", [radio.id]))}
          />
        )}
        {!essential && radioInUse(plan, radio.id) && <p className="hint">{say.inUse}</p>}
      </div>
    </Dialog>
  );
}
