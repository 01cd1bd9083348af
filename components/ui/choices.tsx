import { useId } from "react";
import type { ReactNode } from "react";

export type Option<Value extends string> = readonly [value: Value, label: string];

/** Each of `values` with its name from a table of the catalogue. */
export function optionsOf<const Value extends string>(
  values: readonly Value[],
  names: Record<NoInfer<Value>, string>,
): Option<Value>[] {
  return values.map((value) => [value, names[value]]);
}

interface ChoiceProps<Value extends string> {
  label: string;
  /** Undefined where a selection holds several values. */
  value: Value | undefined;
  options: readonly Option<Value>[];
  onChange(value: NoInfer<Value>): void;
}

export function SelectField<Value extends string>(
  props: ChoiceProps<Value> & { hint?: string; hideLabel?: boolean },
): ReactNode {
  const { label, value, options, onChange, hint, hideLabel } = props;
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id} className={hideLabel ? "visually-hidden" : undefined}>
        {label}
      </label>
      <select id={id} value={value ?? "–"} onChange={({ target }) => onChange(target.value as Value)}>
        {value === undefined && <option disabled>–</option>}
        {options.map(([option, name]) => (
          <option key={option} value={option}>
            {name}
          </option>
        ))}
      </select>
      {hint && <p className="hint">{hint}</p>}
    </div>
  );
}

/** A few choices side by side, each one click away. */
export function Segmented<Value extends string>({ label, value, options, onChange }: ChoiceProps<Value>): ReactNode {
  return (
    <div className="segmented" role="group" aria-label={label}>
      {options.map(([option, name]) => (
        <button key={option} type="button" aria-pressed={option === value} onClick={() => onChange(option)}>
          {name}
        </button>
      ))}
    </div>
  );
}

interface TickProps {
  label: string;
  checked: boolean;
  onChange(checked: boolean): void;
  hint?: string;
  disabled?: boolean;
  /** Makes it a radio button of this group. */
  group?: string;
}

export function Tick({ label, checked, onChange, hint, disabled, group }: TickProps): ReactNode {
  const id = useId();
  return (
    <label className="tick">
      <input
        type={group ? "radio" : "checkbox"}
        name={group}
        checked={checked}
        disabled={disabled}
        aria-labelledby={id}
        aria-describedby={hint ? `${id}-hint` : undefined}
        onChange={({ target }) => onChange(target.checked)}
      />
      <span>
        <span id={id}>{label}</span>
        {hint && (
          <span id={`${id}-hint`} className="hint">
            {hint}
          </span>
        )}
      </span>
    </label>
  );
}
